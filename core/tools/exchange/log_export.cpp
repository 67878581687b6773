#include "core/tools/exchange/log_export.h"

#include "core/io/files/output.h"
#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/store/selection.h"
#include "core/tools/exchange/csv.h"
#include "core/tools/exchange/log_pages.h"
#include "core/tools/exchange/paper.h"

#include <QFileDevice>

namespace wilco::exchange {
namespace {

using LogEntries = QList<store::LogEntry>;
/// Goes once through the chosen entries.
using LogPass = std::function<Result<>(const store::Selection<store::LogEntry>::Visit&)>;

Result<> writeLogCsv(Output& output, const LogPass& pass) {
    WILCO_TRY(
        output.write(writeCsv({u"time event link message unit state text classification"_qs.split(u' ')})));
    return pass([&](const LogEntries& entries) {
        QByteArray lines;
        for (const store::LogEntry& entry : entries)
            lines +=
                csvLine({station::isoText(entry.time), toQString(entry.kind), entry.link,
                         entry.message ? QString::number(static_cast<qint64>(*entry.message)) : QString(),
                         entry.unit, entry.state ? toQString(*entry.state) : QString(), entry.text,
                         toQString(entry.classification)});
        return output.write(lines);
    });
}

/// The first sheet already bears the marking and the number of sheets, so a first pass only finds those.
Result<> writeLogPdf(Output& output, const LogPass& pass, const QString& stationName) {
    Result<> outcome;
    writePdf(output.device(), [&](Paper& paper) {
        Classification highest = Classification::Unclassified;
        const auto layOut = [&](LogPages& pages) {
            return pass([&](const LogEntries& entries) {
                for (const store::LogEntry& entry : entries) {
                    highest = std::max(highest, entry.classification);
                    pages.add(entry);
                }
                return output.check();
            });
        };
        LogPages counted(stationName, paper.body().size(), {});
        outcome = layOut(counted);
        if (!outcome)
            return;
        LogPages printed(stationName, paper.body().size(), [&](int page, const Paper::Drawing& drawing) {
            paper.printSheet(station::label(highest), page, counted.count(), drawing);
        });
        outcome = layOut(printed);
        printed.finishPage();
    });
    return outcome;
}

} // namespace

LogFormat logFormatOf(const QString& name) {
    return name.endsWith(u".pdf", Qt::CaseInsensitive) ? LogFormat::Pdf : LogFormat::Csv;
}

Result<QString> exportLog(station::Context& context, const store::LogQuery& query, const QString& path,
                          LogFormat format, const std::function<bool()>& abandoned) {
    QString stationName;
    const auto chosen = WILCO_TRY(context.db().read([&]() -> Result<store::Selection<store::LogEntry>> {
        stationName = station::settingsOf(context).name;
        return store::chooseLog(context.db(), query);
    }));
    qsizetype deleted = 0;
    const LogPass pass = [&](const auto& visit) -> Result<> {
        deleted = WILCO_TRY(chosen.read(context.db(), [&](const LogEntries& entries) -> Result<> {
            if (abandoned && abandoned())
                return fail(ErrorCode::Refused, "The export of the log was abandoned.");
            return visit(entries);
        }));
        return {};
    };
    WILCO_TRY(writeInPieces(path, [&](Output& output) {
        return format == LogFormat::Pdf ? writeLogPdf(output, pass, stationName) : writeLogCsv(output, pass);
    }));
    if (deleted == 0)
        return QString();
    return station::StationText::tr("The log dropped %1 of its oldest entries before they could be exported.")
        .arg(deleted);
}

} // namespace wilco::exchange
