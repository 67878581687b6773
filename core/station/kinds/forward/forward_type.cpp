#include "core/station/kinds/forward/forward_type.h"

#include "core/protocols/47001/delivery/redistribution.h"
#include "core/protocols/47001/header/codec.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/draft_files.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {

QString addressesText(const std::vector<header::Address>& addresses) {
    QStringList names;
    for (const header::Address& address : addresses)
        names.append(toQString(address.text()));
    return names.join(u", ");
}

/// The inner header's requests are not ours to answer (D1 5.6.4.2), nor are its faults ours to refuse.
Reading readForward(const vmf::Catalogue& catalogue, QByteArray body, int depth) {
    Reading reading{.kind = forwardKind};
    if (depth == 0)
        reading.file = Part{u"forwarded.pdu"_qs, body};
    if (depth >= maxForwardDepth) {
        reading.refusal = {header::CantproReason::TooManyRepeats,
                           fmt::format("It is forwarded more than the limit of {} times.", maxForwardDepth)};
        return reading;
    }
    header::Decoded inner = header::decodePdu(asOctets(body));
    body.clear();
    if (inner.fault) {
        reading.refusal = {header::CantproReason::FieldContentInvalid,
                           "The forwarded PDU is unreadable. " + inner.fault->message};
        return reading;
    }
    const header::Pdu& pdu = inner.pdu;
    reading.lines = {
        {StationText::tr("Original from"), pdu.originator ? toQString(pdu.originator->text()) : QString()},
        {StationText::tr("Original to"), addressesText(pdu.recipients)}};
    for (std::size_t index = 0; index < pdu.messages.size(); ++index) {
        // Were all opened, nested and compressed concatenations would multiply without bound.
        constexpr qint64 enoughOctets = qint64{1024} * 1024;
        const header::Message& message = pdu.messages[index];
        const bool opened =
            index == 0 || (message.format != header::Format::Forwarded && reading.unpacked < enoughOctets);
        const Reading part = opened ? readAndRelease(catalogue, inner.pdu, index, depth + 1)
                                    : Reading{.subject = toQString(header::nameOf(message.format))};
        reading.innerMarking = std::max({reading.innerMarking, message.classification, part.innerMarking});
        reading.innerPrecedence =
            std::max({reading.innerPrecedence, message.precedence, part.innerPrecedence});
        const auto perishes = earliest(delivery::perishesAt(message), part.innerPerishes);
        if (index == 0 || !perishes || (reading.innerPerishes && perishes > reading.innerPerishes))
            reading.innerPerishes = perishes;
        reading.unpacked += part.unpacked;
        reading.lines.append({StationText::tr("Forwarded message"), part.subject});
        reading.lines.append({StationText::tr("Markings"),
                              label(message.precedence) + u", "_qs + label(message.classification), 1});
        for (Line line : headerLines(pdu, index) + part.lines) {
            ++line.depth;
            reading.lines.append(std::move(line));
        }
        if (part.refusal && part.kind == forwardKind)
            reading.refusal = part.refusal;
        else if (part.refusal)
            reading.lines.append({StationText::tr("Problem"), toQString(part.refusal->why), 1});
        else if (!part.undescribed.isEmpty())
            reading.lines.append({StationText::tr("Not described"), part.undescribed, 1});
        if (index == 0) {
            reading.subject =
                part.kind == forwardKind ? part.subject : StationText::tr("Fwd: %1").arg(part.subject);
        }
        if (pdu.messages.size() == 1)
            reading.text = part.text;
        else if (!part.text.isEmpty())
            reading.lines.append({StationText::tr("Text"), part.text, 1});
        reading.enclosed += part.enclosed;
        reading.plots += part.plots;
        reading.attachments += part.attachments;
    }
    return reading;
}

/// A forward has the precedence and the perishability of what it holds.
Result<Draft> finishForward(Context& context, const Draft& given, QStringList&) {
    Draft draft = given;
    if (draft.parts.size() != 1)
        return draft; // Refused when it is packed.
    const Reading held = readForward(*context.catalogue(), draft.parts.first().octets, 0);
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

Result<> packForward(Context&, const Draft& draft, header::Message& message, QStringList&) {
    const Part pdu = WILCO_TRY(onlyPart(draft));
    message.format = header::Format::Forwarded;
    message.userData = toOctets(asOctets(pdu.octets));
    delivery::markLikeOriginal(message);
    return {};
}

bool isForwarded(const header::Message& handling) {
    return handling.format == header::Format::Forwarded;
}

std::optional<Reading> readForwardBody(ReceivedBody& body) {
    if (!isForwarded(body.handling))
        return std::nullopt;
    return readForward(body.catalogue, std::move(body.octets), body.depth);
}

} // namespace

MessageType forwardType() {
    return {.kind = forwardKind,
            .label = [] { return StationText::tr("Forwarded"); },
            .layout = MessageType::Layout::Prose,
            .finish = finishForward,
            .packBody = packForward,
            .readBody = readForwardBody,
            .isCostly = isForwarded};
}

Draft forwardOf(Context& context, Draft draft, const Part& pdu) {
    const Reading held = readForward(*context.catalogue(), pdu.octets, 0);
    draft.kind = forwardKind;
    draft.parts = {pdu};
    draft.precedence = std::max(draft.precedence, held.innerPrecedence);
    draft.classification = std::max(draft.classification, held.innerMarking);
    return draft;
}

} // namespace wilco::station
