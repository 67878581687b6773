#include "core/station/mailbox/forwarding.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/fax/fax_file.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {

using store::Kind;

Result<store::Message> forwardable(Context& context, store::MessageId id) {
    store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (isDraft(message) || message.kind == Kind::Unreadable)
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 is a draft, or is unreadable, and cannot be forwarded.")
                            .arg(static_cast<qint64>(id)));
    return message;
}

/// Record text, a tape or a fax has no header to keep, so it goes as its parts and what describes them.
Draft draftOfParts(Context& context, const store::Message& message) {
    Draft draft = draftMarkedLike(settingsOf(context), message);
    draft.kind = message.kind;
    draft.parts = store::partsOf(context.db(), message.id);
    if (draft.kind == Kind::Fax)
        draft.details = faxModeOf(draft.parts);
    if (draft.kind == Kind::Tape)
        draft.details[key::tracks] = message.direction == links::Direction::In
                                         ? message.details[key::tracks]
                                         : message.details[key::draft][u"details"][key::tracks];
    return draft;
}

} // namespace

Result<Draft> forwardDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(forwardable(context, id));
    Draft draft = draftOfParts(context, message);
    if (!draft.parts.isEmpty() || !message.pdu)
        return draft;
    const QByteArray pdu = store::pduOctets(context.db(), *message.pdu);
    const Reading held = readForwarded(*context.catalogue(), pdu);
    draft.kind = Kind::Forward;
    draft.parts = {{message.subject, pdu}};
    draft.precedence = std::max(draft.precedence, held.innerPrecedence);
    draft.classification = std::max(draft.classification, held.innerMarking);
    return draft;
}

Result<Draft> anewDraft(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(forwardable(context, id));
    Draft draft = draftOfParts(context, message);
    if (!draft.parts.isEmpty() || !message.pdu)
        return draft;
    if (message.kind == Kind::Memo)
        return memoDraft(context, id, MemoAction::Forward);

    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    const auto index = static_cast<std::size_t>(message.details[key::index].toInt());
    const Reading reading = readMessage(*context.catalogue(), pdu, index);
    if (reading.refusal || !reading.file)
        return failWith(ErrorCode::Refused,
                        StationText::tr("Message %1 cannot be read, so it cannot be sent anew.")
                            .arg(static_cast<qint64>(id)));
    const header::Message& handling = pdu.messages[index];
    draft.operation = handling.operation;
    draft.release = releaseMarkingOf(handling);
    if (const auto perishes = delivery::perishesAt(handling); perishes > context.now())
        draft.perishes = perishes;
    if (message.kind != Kind::Vmf) {
        draft.format = handling.format;
        draft.parts = {*reading.file};
        if (handling.vmf)
            draft.details[vmfNumberKey] = toQString(handling.vmf->text());
    } else if (handling.vmf == vmf::freeTextForm().identity) {
        draft.text = reading.text;
    } else {
        draft.form = reading.details[key::form].toString();
        draft.fields = reading.fields;
    }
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
    if (!message.pdu || store::countParts(context.db(), id) > 0)
        return warnings;

    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    QStringList neighbours;
    for (std::size_t index = 0; index < pdu.messages.size(); ++index) {
        const header::Message& handling = pdu.messages[index];
        if (std::cmp_not_equal(index, message.details[key::index].toInt()))
            neighbours.append(u"\"%1\" (%2)"_qs.arg(readMessage(*context.catalogue(), pdu, index).subject,
                                                    label(handling.classification)));
        else if (const auto perishes = delivery::perishesAt(handling);
                 delivery::hasPerished(perishes, context.now()))
            warnings.append(StationText::tr("Message %1 perished at %2.").arg(number, isoText(*perishes)));
    }
    if (!neighbours.isEmpty())
        warnings.append(
            StationText::tr("Message %1 came in one PDU with others, and a forward takes them along: %2.")
                .arg(number, neighbours.join(u", ")));
    return warnings;
}

Result<Draft> finishForward(Context& context, Draft draft) {
    if (draft.parts.size() != 1)
        return draft; // Refused when it is packed.
    const Reading held = readForwarded(*context.catalogue(), draft.parts.first().octets);
    if (delivery::hasPerished(held.innerPerishes, context.now()))
        return failWith(
            ErrorCode::Refused,
            StationText::tr("The forwarded message perished at %1, so its recipient would discard it "
                            "(5.7.4.1). If it still matters, send its content anew.")
                .arg(isoText(*held.innerPerishes)));
    // Flash Override exists only in revision D1, and the addressee may use another.
    draft.precedence = std::max(draft.precedence, std::min(held.innerPrecedence, Precedence::Flash));
    draft.perishes = earliest(draft.perishes, held.innerPerishes);
    return draft;
}

} // namespace wilco::station
