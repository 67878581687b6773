#include "core/station/mailbox/circulation.h"

#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/outbound/sending.h"

namespace wilco::station {

Result<store::MessageId> passOn(Context& context, store::MessageId id, const QString& comment,
                                const QString& unit) {
    Draft draft = WILCO_TRY(passOnDraft(context, id, comment));
    if (!unit.isEmpty())
        draft.to = {unit};
    const store::MessageId sent = WILCO_TRY(send(context, draft));
    store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    MemoDetails{.passedOn = sent}.storeIn(message.details);
    store::updateMessage(context.db(), message);
    return sent;
}

} // namespace wilco::station
