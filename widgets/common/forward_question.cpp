#include "widgets/common/forward_question.h"

#include "core/station/mailbox/forwarding.h"
#include "widgets/common/controls.h"

namespace wilco::widgets {
namespace {

struct ForwardChoices {
    station::Draft untouched;
    QStringList warnings;
    /// Empty where it would be no different, or is not possible.
    std::optional<station::Draft> anew;
};

Result<ForwardChoices> forwardChoices(station::Context& context, store::MessageId id) {
    ForwardChoices choices;
    choices.untouched = WILCO_TRY(station::forwardDraft(context, id));
    choices.warnings = WILCO_TRY(station::forwardWarnings(context, id));
    if (!choices.warnings.isEmpty() &&
        station::forwardsItsPdu(context, WILCO_TRY(store::getMessage(context.db(), id))))
        if (const Result<station::Draft> anew = station::anewDraft(context, id))
            choices.anew = *anew;
    return choices;
}

} // namespace

void forwardMessage(Workspace& workspace, QWidget* parent, store::MessageId id) {
    const auto composing = [&workspace](const station::Draft& draft) {
        return [&workspace, draft] { Q_EMIT workspace.compose(draft, std::nullopt); };
    };
    workspace.station.query(
        parent, [id](station::Context& context) { return forwardChoices(context, id); },
        [parent, composing](const Result<ForwardChoices>& choices) {
            if (!choices)
                return showError(parent, choices.error());
            if (choices->warnings.isEmpty())
                return composing(choices->untouched)();
            QList<QuestionButton> buttons{
                {u"forwardUntouched"_qs, Workspace::tr("Forward as it is"), composing(choices->untouched)}};
            if (choices->anew)
                buttons.prepend(
                    {u"forwardAnew"_qs, Workspace::tr("Send this one anew"), composing(*choices->anew)});
            askWhich(parent, choices->warnings.join(u"\n\n"), buttons);
        });
}

} // namespace wilco::widgets
