#include "widgets/kinds/fax_ui.h"

#include "core/station/kinds/fax/fax_type.h"
#include "widgets/fax/fax_composer.h"
#include "widgets/fax/stored_fax.h"
#include "widgets/kinds/kind_text.h"

namespace wilco::widgets {
namespace {

DraftWindow* composeFax(Workspace& workspace, const station::Draft& draft,
                        std::optional<store::MessageId> saved) {
    return new FaxComposer(workspace, draft, saved);
}

MessageViewer faxViewer(Workspace& workspace) {
    auto* pages = new StoredFax(workspace);
    return {pages, 3, [pages](const station::Content& content, bool opened) {
                const bool isFax = content.message.kind == station::faxKind;
                pages->setVisible(isFax);
                if (opened && isFax)
                    pages->open(content.message.id);
            }};
}

} // namespace

MessageUi faxUi() {
    return {.kind = station::faxKind,
            .icon = u"fax"_qs,
            .newAction = {{u"composeFax"_qs, u"fax"_qs, KindText::tr("New fax"),
                           Qt::CTRL | Qt::SHIFT | Qt::Key_F}},
            .compose = composeFax,
            .makeViewer = faxViewer,
            .problemBadge = KindText::tr("Incomplete"),
            .exportAlone = exportStoredFax,
            .printAlone = printStoredFax};
}

} // namespace wilco::widgets
