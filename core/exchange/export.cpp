#include "core/exchange/export.h"

#include "core/documents/export.h"
#include "core/exchange/csv.h"
#include "core/exchange/paper.h"
#include "core/mail/forms.h"
#include "core/station/details.h"
#include "core/station/labels.h"
#include "core/station/memo_reading.h"
#include "core/station/settings.h"
#include "core/station/stored_memo.h"

namespace wilco::exchange {
namespace {

using store::Kind;

bool wantsPdf(const QString& name) {
    return name.endsWith(u".pdf", Qt::CaseInsensitive);
}

} // namespace

Result<QByteArray> exportMessage(station::Desk& desk, store::MessageId id, const QString& name,
                                 ExportForm form) {
    const store::Message message = WILCO_TRY(store::getMessage(desk.db(), id));
    if (form == ExportForm::Pdu)
        return station::pduOf(desk, id);
    if (message.kind == Kind::Fax)
        return documents::toFile(store::partsOf(desk.db(), id), name);
    const bool isMemo = message.kind == Kind::Memo && form == ExportForm::Natural;
    if (const mail::Form wanted = mail::formOfName(name.toStdString());
        isMemo && wanted != mail::Form::Encoded) {
        const memo::Memo memo = WILCO_TRY(station::memoOf(desk, id));
        // JSON is a transcript, which must encode to the octets that came.
        return toByteArray(
            WILCO_TRY(mail::writeMemo(wanted == mail::Form::Eml ? station::asDelivered(memo, message) : memo,
                                      wanted, message.precedence, message.classification)));
    }
    const bool readable = message.kind == Kind::Vmf ||
                          (isMemo && (wantsPdf(name) || name.endsWith(u".txt", Qt::CaseInsensitive)));
    if (form == ExportForm::Body || !readable)
        return WILCO_TRY(station::fileOf(desk, id)).octets;

    const station::Content content = WILCO_TRY(station::contentOf(desk, id));
    if (!wantsPdf(name))
        return content.reading.plainText().toUtf8();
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

QByteArray exportLog(station::Desk& desk, const store::LogQuery& query, const QString& name) {
    const QList<store::LogEntry> entries = store::listLog(desk.db(), query);
    if (wantsPdf(name))
        return toPdf([&](Paper& paper) { paper.printLog(station::settingsOf(desk).name, entries); });
    QList<QStringList> rows{u"time event link message unit state text"_qs.split(u' ')};
    for (const store::LogEntry& entry : entries)
        rows.append({station::isoText(entry.time), toQString(entry.kind), entry.link,
                     entry.message ? QString::number(static_cast<qint64>(*entry.message)) : QString(),
                     entry.unit, entry.state ? toQString(*entry.state) : QString(), entry.text});
    return writeCsv(rows);
}

} // namespace wilco::exchange
