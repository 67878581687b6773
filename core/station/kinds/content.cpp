#include "core/station/kinds/content.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/draft.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {

void readStored(Context& context, Content& content) {
    const store::Message& message = content.message;
    const MessageType& type = typeOf(message.kind);
    if (message.pdu) {
        const QByteArray octets = store::pduOctets(context.db(), *message.pdu);
        const header::Pdu pdu = header::decodePdu(asOctets(octets)).pdu;
        const auto index = static_cast<std::size_t>(message.details[key::index].toInt());
        if (!type.canBeSent() || index >= pdu.messages.size()) {
            content.reading = readAsItIs(unreadableKind, {{}, octets});
            return;
        }
        content.header = headerLines(pdu, index);
        content.reading = readMessage(*context.catalogue(), pdu, index);
        // The dictionary that once explained it may be gone; what was read then is still here.
        if ((content.reading.refusal || !content.reading.undescribed.isEmpty()) &&
            !message.details.contains(key::problem) && !message.details.contains(key::undescribed))
            content.reading = {.kind = message.kind,
                               .text = store::textOf(context.db(), message.id),
                               .file = content.reading.file};
    } else if (isDraft(message)) {
        content.reading = {.kind = message.kind, .text = store::textOf(context.db(), message.id)};
    } else {
        content.reading = readPart(message.kind, store::partOf(context.db(), message.id, 0).value_or(Part()));
    }
    if (type.completeReading)
        type.completeReading(context, message, content.reading);
}

} // namespace

Result<Content> contentOf(Context& context, store::MessageId id) {
    Content content;
    content.message = WILCO_TRY(store::getMessage(context.db(), id));
    readStored(context, content);
    return refreshed(context, std::move(content));
}

Result<Content> refreshed(Context& context, Content content) {
    constexpr qint64 historyShown = 200;
    const store::MessageId id = content.message.id;
    const store::Message before =
        std::exchange(content.message, WILCO_TRY(store::getMessage(context.db(), id)));
    // A message that follows a track changes with each event.
    const bool followed =
        !before.pdu && before.dtg &&
        (before.filed != content.message.filed || before.details != content.message.details);
    if (isDraft(content.message) || followed)
        readStored(context, content);
    content.deliveries = store::deliveriesOf(context.db(), id);
    content.history = store::listLog(context.db(), {.message = id, .limit = historyShown});
    return content;
}

Result<Part> fileOf(Context& context, store::MessageId id) {
    Content content;
    content.message = WILCO_TRY(store::getMessage(context.db(), id));
    readStored(context, content);
    if (!content.reading.file)
        return failWith(ErrorCode::NotFound,
                        StationText::tr("Message %1 holds no file.").arg(static_cast<qint64>(id)));
    return std::move(*content.reading.file);
}

Result<Exported> exportOctets(Context& context, const ExportRequest& request) {
    const Part file = WILCO_TRY(fileOf(context, request.message.id));
    return Exported{file.octets};
}

Result<QByteArray> pduOf(Context& context, store::MessageId id) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (!message.pdu)
        return failWith(ErrorCode::NotFound,
                        StationText::tr("Message %1 has no 47001 PDU.").arg(static_cast<qint64>(id)));
    return store::pduOctets(context.db(), *message.pdu);
}

QList<Line> envelopeLines(const Content& content) {
    const store::Message& message = content.message;
    QString to = message.addressees;
    if (message.details[key::addresseeRole] == toQString(delivery::AddresseeRole::Information))
        to = StationText::tr("%1 (this station for information)").arg(to);
    if (message.details[key::addresseeRole] == toQString(delivery::AddresseeRole::Group))
        to = StationText::tr("%1 (this station as a member of a group)").arg(to);
    QStringList how{dtgText(message.filed), message.link, message.details[key::cameFrom].toString(),
                    sizeText(message.size)};
    if (message.details.contains(key::revision))
        how.append(u"47001"_qs + message.details[key::revision].toString());
    how.removeAll(QString());

    QList<Line> lines{
        {StationText::tr("From"), message.originator},
        {StationText::tr("To"), to},
        {StationText::tr("Markings"),
         message.details.contains(key::unmarked)
             ? StationText::tr("None; held as %1, the clearance of its link")
                   .arg(label(message.classification))
             : label(message.precedence) + u", "_qs + label(message.classification)},
        {message.direction == links::Direction::In ? StationText::tr("Received") : StationText::tr("Written"),
         how.join(u" · ")}};
    if (const auto addressLines = typeOf(content.reading.kind).addressLines;
        addressLines && !isDraft(message))
        lines = addressLines(message, content.reading) + lines.mid(2);
    if (message.details.contains(key::via))
        lines.append({StationText::tr("Sent by"), message.details[key::via].toString()});
    if (message.details.contains(key::listedAddress))
        lines.append(
            {StationText::tr("Came from"), StationText::tr("%1, though the address book had %2")
                                               .arg(message.details[key::cameFrom].toString(),
                                                    message.details[key::listedAddress].toString())});
    if (!content.reading.form.isEmpty())
        lines.append({StationText::tr("Form"), content.reading.form});
    lines += content.header;
    if (message.details.contains(key::problem))
        lines.append({StationText::tr("Problem"), message.details[key::problem].toString()});
    else if (content.reading.refusal)
        lines.append({StationText::tr("Problem"), toQString(content.reading.refusal->why)});
    else if (!content.reading.undescribed.isEmpty())
        lines.append({StationText::tr("Not described"), content.reading.undescribed});
    if (message.details.contains(key::pduCut))
        lines.append(
            {u"PDU"_qs, StationText::tr("A message that came in the same PDU was deleted for good.")});
    if (message.details.contains(key::sameAs))
        lines.append(
            {StationText::tr("Possible duplicate"),
             StationText::tr("It is the same as message %1.").arg(message.details[key::sameAs].toInteger())});
    if (message.details.contains(key::cantpro))
        lines.append({StationText::tr("Answered"),
                      u"CANTPRO "_qs + cantproText(message.details[key::cantpro].toInt())});
    return lines;
}

} // namespace wilco::station
