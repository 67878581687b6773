#include "widgets/shell/first_contact.h"

#include "widgets/common/controls.h"
#include "widgets/settings/link_dialog.h"
#include "widgets/settings/radio_check_dialog.h"
#include "widgets/settings/unit_dialog.h"

#include <QBoxLayout>

namespace wilco::widgets {
namespace {

class FirstContact {
    Q_DECLARE_TR_FUNCTIONS(FirstContact)
};

void openStep(QDialog* dialog, const QString& words) {
    QLabel* step = named(u"firstContactStep"_qs, plainLabel(words, Tone::Accent));
    step->setWordWrap(true);
    if (auto* column = qobject_cast<QBoxLayout*>(dialog->layout()))
        column->insertWidget(0, step);
    dialog->open();
}

void askForFirstUnit(Workspace& workspace, QWidget* window) {
    if (workspace.station.links().isEmpty()) { // The link is stored, but the engine has yet to report it.
        QObject::connect(
            &workspace.station, &station::Station::linksChanged, window,
            [&workspace, window] { askForFirstUnit(workspace, window); }, Qt::SingleShotConnection);
        return;
    }
    auto* dialog = new UnitDialog(workspace, std::nullopt, window);
    QObject::connect(
        dialog, &QDialog::accepted, window,
        [&workspace, window] {
            openStep(new RadioCheckDialog(workspace, {}, RadioCheckDialog::Start::AtOnce, window),
                     FirstContact::tr("Step 3 of 3: see whether the unit hears you."));
        },
        Qt::QueuedConnection);
    openStep(dialog, FirstContact::tr("Step 2 of 3: name a station that you will write to. Saving sends it a "
                                      "radio check."));
}

} // namespace

void leadToFirstContact(Workspace& workspace, QWidget* window) {
    auto* dialog = new LinkDialog(workspace, {}, window);
    QObject::connect(
        dialog, &QDialog::accepted, window, [&workspace, window] { askForFirstUnit(workspace, window); },
        Qt::QueuedConnection);
    openStep(dialog, FirstContact::tr("Step 1 of 3: add the link by which this station reaches others."));
}

} // namespace wilco::widgets
