#include "widgets/kinds/message_uis.h"

#include "widgets/composer/composer.h"
#include "widgets/kinds/fax_ui.h"
#include "widgets/kinds/memo_ui.h"
#include "widgets/kinds/plain_uis.h"

namespace wilco::widgets {

const QList<MessageUi>& messageUis() {
    static QList<MessageUi> uis;
    // The language can change while the program runs, and then this text does.
    if (uis.isEmpty() || uis.first().newAction->text != vmfUi().newAction->text)
        uis = {vmfUi(),  memoUi(),    faxUi(),  fileUi(), dataUi(),      recordUi(),
               tapeUi(), forwardUi(), chatUi(), cotUi(),  unreadableUi()};
    return uis;
}

const MessageUi& uiOf(const store::Kind& kind) {
    static const MessageUi none;
    const QList<MessageUi>& uis = messageUis();
    const auto found = std::ranges::find(uis, kind, &MessageUi::kind);
    return found != uis.end() ? *found : none;
}

DraftWindow* makeComposer(Workspace& workspace, const ComposerSetting& setting, const station::Draft& draft,
                          std::optional<store::MessageId> saved) {
    if (const auto compose = uiOf(draft.kind).compose)
        return compose(workspace, draft, saved);
    QList<BodyChoice> choices;
    for (const MessageUi& ui : messageUis())
        for (BodyChoice choice : ui.bodyChoices ? ui.bodyChoices(*setting.catalogue) : QList<BodyChoice>()) {
            choice.kind = ui.kind;
            choice.icon = choice.icon.isEmpty() ? ui.icon : choice.icon;
            choices.append(choice);
        }
    return new Composer(workspace, setting, choices, draft, saved);
}

} // namespace wilco::widgets
