#include "core/tools/exchange/export.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/message_reader.h"
#include "core/tools/exchange/paper.h"

namespace wilco::exchange {
namespace {

bool wantsPdf(const QString& name) {
    return name.endsWith(u".pdf", Qt::CaseInsensitive);
}

QString markedText(const station::Content& content) {
    QString text = content.reading.plainText();
    if (content.message.classification == Classification::Unclassified)
        return text;
    return u"%1\n\n%2\n\n%1\n"_qs.arg(station::label(content.message.classification), text.trimmed());
}

} // namespace

QString exportWarning(const store::Message& message) {
    const QString id = QString::number(static_cast<qint64>(message.id));
    QStringList sentences;
    if (message.classification != Classification::Unclassified)
        sentences.append(
            station::StationText::tr("Message %1 is marked %2, and this file must be treated as such.")
                .arg(id, station::label(message.classification)));
    if (message.details.contains(station::key::problem))
        sentences.append(station::StationText::tr("Message %1 is damaged or incomplete: %2")
                             .arg(id, message.details[station::key::problem].toString()));
    return sentences.join(u' ');
}

Result<QString> exportWarning(station::Context& context, store::MessageId id, ExportForm form) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (form != ExportForm::Pdu || !message.pdu)
        return exportWarning(message);
    const header::Pdu pdu = store::decodedPdu(context.db(), *message.pdu);
    Classification highest = message.classification;
    for (std::size_t index = 0; pdu.messages.size() > 1 && index < pdu.messages.size(); ++index)
        highest = std::max({highest, pdu.messages[index].classification,
                            station::readMessage(*context.catalogue(), pdu, index).innerMarking});
    if (highest == message.classification)
        return exportWarning(message);
    return station::StationText::tr("This file is %1, because another message in the same PDU is.")
        .arg(station::label(highest));
}

Result<QByteArray> exportMessage(station::Context& context, store::MessageId id, const QString& name,
                                 ExportForm form) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (form == ExportForm::Pdu)
        return station::pduOf(context, id);
    const auto exportAs = station::typeOf(message.kind).exportAs;
    const station::ExportRequest request{message, name, form == ExportForm::Body};
    const station::Exported exported =
        WILCO_TRY((exportAs ? exportAs : station::exportOctets)(context, request));
    if (!exported.typeset)
        return exported.octets;
    const station::Content content = WILCO_TRY(station::contentOf(context, id));
    if (!wantsPdf(name))
        return markedText(content).toUtf8();
    return toPdf([&](Paper& paper) { paper.printMessage(content); });
}

QString suggestedName(const store::Message& message) {
    const station::MessageType& type = station::typeOf(message.kind);
    if (!type.exportAs && message.details.contains(station::key::fileName))
        return message.details[station::key::fileName].toString();
    return u"message-%1.%2"_qs.arg(static_cast<qint64>(message.id)).arg(type.fileEnding);
}

} // namespace wilco::exchange
