#include "widgets/common/link_controls.h"

#include "core/station/directory/directory.h"
#include "core/station/outbound/link_removal.h"
#include "widgets/common/controls.h"

namespace wilco::widgets {

Tone toneOf(links::LinkState state) {
    switch (state) {
    case links::LinkState::Up: return Tone::Good;
    case links::LinkState::Down: return Tone::Warning;
    case links::LinkState::Fault: return Tone::Bad;
    case links::LinkState::Stopped: break;
    }
    return Tone::Quiet;
}

QIcon lampOf(links::LinkState state) {
    return icon(state == links::LinkState::Up ? u"lamp"_qs : u"lamp-off"_qs, toneOf(state));
}

void askToRemoveLink(Workspace& workspace, QWidget* parent, const QString& name) {
    confirm(parent, Workspace::tr("Remove the link \"%1\"?").arg(name), Workspace::tr("Remove"),
            [&workspace, parent, name] {
                workspace.station.command(
                    parent, [name](station::Context& context) { return station::removeLink(context, name); },
                    reportingTo(parent));
            });
}

} // namespace wilco::widgets
