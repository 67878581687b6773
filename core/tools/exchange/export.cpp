#include "core/tools/exchange/export.h"

#include "core/io/documents/export.h"
#include "core/io/mail/forms.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/memo/stored_memo.h"
#include "core/tools/exchange/csv.h"
#include "core/tools/exchange/paper.h"

namespace wilco::exchange {
namespace {

using store::Kind;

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

documents::Caption captionOf(const store::Message& fax) {
    const QString problem = fax.details[station::key::problem].toString();
    return {station::label(fax.classification),
            station::StationText::tr("Fax %1 from %2 to %3, %4")
                .arg(QString::number(static_cast<qint64>(fax.id)), fax.originator, fax.addressees,
                     station::dtgText(fax.filed)),
            problem.isEmpty() ? QString() : station::StationText::tr("INCOMPLETE: %1").arg(problem)};
}

std::optional<documents::Caption> captionFor(const store::Message& fax, const QString& fileName) {
    if (!wantsPdf(fileName) && fax.classification == Classification::Unclassified)
        return std::nullopt;
    return captionOf(fax);
}

QString exportWarning(const store::Message& message) {
    const QString id = QString::number(static_cast<qint64>(message.id));
    QStringList sentences;
    if (message.classification != Classification::Unclassified)
        sentences.append(station::StationText::tr("Message %1 is %2, and so is this file.")
                             .arg(id, station::label(message.classification)));
    if (message.details.contains(station::key::problem))
        sentences.append(station::StationText::tr("Message %1 is damaged or incomplete: %2")
                             .arg(id, message.details[station::key::problem].toString()));
    return sentences.join(u' ');
}

Result<QByteArray> exportMessage(station::Context& context, store::MessageId id, const QString& name,
                                 ExportForm form) {
    const store::Message message = WILCO_TRY(store::getMessage(context.db(), id));
    if (form == ExportForm::Pdu)
        return station::pduOf(context, id);
    if (message.kind == Kind::Fax)
        return documents::toFile(store::partsOf(context.db(), id), name,
                                 form == ExportForm::Body ? std::nullopt : captionFor(message, name));
    const bool isMemo = message.kind == Kind::Memo && form == ExportForm::Natural;
    if (const mail::Form wanted = mail::formOfName(name.toStdString());
        isMemo && wanted != mail::Form::Encoded) {
        const memo::Memo memo = WILCO_TRY(station::memoOf(context, id));
        // JSON is a transcript, which must encode to the octets that came.
        return toByteArray(
            WILCO_TRY(mail::writeMemo(wanted == mail::Form::Eml ? station::asDelivered(memo, message) : memo,
                                      wanted, message.precedence, message.classification)));
    }
    const bool readable = message.kind == Kind::Vmf ||
                          (isMemo && (wantsPdf(name) || name.endsWith(u".txt", Qt::CaseInsensitive)));
    if (form == ExportForm::Body || !readable)
        return WILCO_TRY(station::fileOf(context, id)).octets;

    const station::Content content = WILCO_TRY(station::contentOf(context, id));
    if (!wantsPdf(name))
        return markedText(content).toUtf8();
    return toPdf([&](Paper& paper) { paper.printMessage(content); });
}

QString suggestedName(const store::Message& message) {
    if (message.kind != Kind::Fax && message.details.contains(station::key::fileName))
        return message.details[station::key::fileName].toString();
    const QString ending =
        message.kind == Kind::Fax || message.kind == Kind::Vmf || message.kind == Kind::Memo ? u"pdf"_qs
        : message.kind == Kind::Plain                                                        ? u"txt"_qs
                                                                                             : u"bin"_qs;
    return u"message-%1.%2"_qs.arg(static_cast<qint64>(message.id)).arg(ending);
}

QByteArray exportLog(station::Context& context, const store::LogQuery& query, const QString& name) {
    const QList<store::LogEntry> entries = store::listLog(context.db(), query);
    if (wantsPdf(name))
        return toPdf([&](Paper& paper) { paper.printLog(station::settingsOf(context).name, entries); });
    QList<QStringList> rows{u"time event link message unit state text classification"_qs.split(u' ')};
    for (const store::LogEntry& entry : entries)
        rows.append({station::isoText(entry.time), toQString(entry.kind), entry.link,
                     entry.message ? QString::number(static_cast<qint64>(*entry.message)) : QString(),
                     entry.unit, entry.state ? toQString(*entry.state) : QString(), entry.text,
                     toQString(entry.classification)});
    return writeCsv(rows);
}

} // namespace wilco::exchange
