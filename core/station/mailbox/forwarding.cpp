#include "core/station/mailbox/forwarding.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {

Result<store::Message> forwardable(Context& context, store::MessageId id) {
    store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (isDraft(message) || !typeOf(message.kind).canBeSent())
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 is a draft, or is unreadable, and cannot be forwarded.")
                            .arg(static_cast<qint64>(id)));
    return message;
}

/// Record text, a tape or a fax has no header to keep, so it goes as its parts and what describes them.
Draft draftOfParts(Context& context, const store::Message& message) {
    Draft draft = draftMarkedLike(context, message);
    draft.kind = message.kind;
    draft.parts = store::partsOf(context.db(), message.id);
    if (const auto details = typeOf(message.kind).forwardedDetails)
        draft.details = details(message, draft.parts);
    return draft;
}

} // namespace

bool forwardsItsPdu(Context& context, const store::Message& message) {
    return message.pdu && store::countParts(context.db(), message.id) == 0;
}

Result<Draft> forwardDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(forwardable(context, id));
    Draft draft = draftOfParts(context, message);
    if (!forwardsItsPdu(context, message))
        return draft;
    return forwardOf(context, draft, {message.subject, store::pduOctets(context.db(), *message.pdu)});
}

Result<Draft> anewDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(forwardable(context, id));
    Draft draft = draftOfParts(context, message);
    if (!forwardsItsPdu(context, message))
        return draft;

    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    const auto index = static_cast<std::size_t>(message.details[key::index].toInt());
    const Reading reading = readMessage(*context.catalogue(), pdu, index);
    if (reading.refusal || !reading.file)
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 cannot be read, so it cannot be sent anew.")
                            .arg(static_cast<qint64>(id)));
    const header::Message& handling = pdu.messages[index];
    if (const auto perishes = delivery::perishesAt(handling); perishes > context.now())
        draft.perishes = perishes;
    if (const auto fill = typeOf(message.kind).draftAnew)
        return fill(context, message, handling, reading, std::move(draft));
    draft.format = handling.format;
    draft.parts = {*reading.file};
    return draft;
}

Result<QStringList> forwardWarnings(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(forwardable(context, id));
    const QString number = QString::number(static_cast<qint64>(id));
    QStringList warnings;
    if (message.details.contains(key::problem))
        warnings.append(
            StationText::tr("Message %1 has a problem, of which its recipient will not be told: %2")
                .arg(number, message.details[key::problem].toString()));
    if (!forwardsItsPdu(context, message))
        return warnings;

    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    QStringList neighbours;
    for (std::size_t index = 0; index < pdu.messages.size(); ++index) {
        const header::Message& handling = pdu.messages[index];
        const auto perishes = delivery::perishesAt(handling);
        const bool perished = delivery::hasPerished(perishes, context.now());
        if (std::cmp_not_equal(index, message.details[key::index].toInt()))
            neighbours.append((perished ? StationText::tr("\"%1\" (%2, perished)") : u"\"%1\" (%2)"_qs)
                                  .arg(readMessage(*context.catalogue(), pdu, index).subject,
                                       label(handling.classification)));
        else if (perished)
            warnings.append(StationText::tr("Message %1 perished at %2.").arg(number, isoText(*perishes)));
    }
    if (!neighbours.isEmpty())
        warnings.append(
            StationText::tr("Message %1 came in one PDU with others, and a forward takes them along: %2.")
                .arg(number, neighbours.join(u", ")));
    return warnings;
}

} // namespace wilco::station
