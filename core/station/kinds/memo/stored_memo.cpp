#include "core/station/kinds/memo/stored_memo.h"

#include "core/protocols/memo/janap.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/draft.h"
#include "core/station/kinds/memo/memo_type.h"

namespace wilco::station {

Result<memo::Memo> memoOf(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (!isDraft(message) && message.kind == memoKind)
        return memo::Memo::decode(asOctets(WILCO_TRY(fileOf(context, id)).octets));
    if (!isDraft(message) && typeOf(message.kind).bareContent == links::Content::PlainText)
        return memo::fromJanap(asText(asOctets(WILCO_TRY(fileOf(context, id)).octets)));
    return failWith(
        ErrorCode::Invalid,
        StationText::tr("Message %1 is not a memo that was sent or received.").arg(static_cast<qint64>(id)));
}

} // namespace wilco::station
