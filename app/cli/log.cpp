#include "app/cli/listing.h"
#include "app/cli/options.h"
#include "core/io/files/signals.h"
#include "core/station/context/labels.h"
#include "core/station/mailbox/handover.h"
#include "core/tools/exchange/log_export.h"

#include <QJsonDocument>
#include <QTimer>

namespace wilco::cli {
namespace {

QString entryLine(const store::LogEntry& entry) {
    return u"%1  %2  %3"_qs.arg(station::isoText(entry.time), toQString(entry.kind).leftJustified(9),
                                entry.text.simplified());
}

Result<> saveLog(const Cli& cli, const store::LogQuery& query, const QString& path) {
    station::Context context = WILCO_TRY(openContext(cli));
    const QString warning = WILCO_TRY(exchange::exportLog(context, query, path, exchange::logFormatOf(path)));
    if (!warning.isEmpty())
        inform(warning);
    return {};
}

Result<> showLog(const Cli& cli, const store::LogQuery& query, const QString& output) {
    if (output == u"-")
        return untilPipeCloses([&] { return saveLog(cli, query, output); });
    if (!output.isEmpty())
        return saveLog(cli, query, output);
    auto listing = WILCO_TRY(openListing<store::LogEntry>(
        cli, [&](station::Context& context) { return store::chooseLog(context.db(), query); }));
    return cli.json() ? listing.printJson() : listing.printLines(entryLine);
}

/// Follows the log in the store, so that it misses nothing when the station restarts.
Result<> watchLog(const Cli& cli, std::optional<qint64> after) {
    constexpr std::chrono::milliseconds pollInterval{100};
    station::Context context = WILCO_TRY(openContext(cli));
    const auto follow = [&context](const store::LogQuery& query,
                                   const std::function<void(const store::LogEntry&)>& visit) -> Result<> {
        const auto chosen = WILCO_TRY(context.db().read([&]() -> Result<store::Selection<store::LogEntry>> {
            return store::chooseLog(context.db(), query);
        }));
        WILCO_TRY(chosen.read(context.db(), [&](const QList<store::LogEntry>& entries) -> Result<> {
            std::ranges::for_each(entries, visit);
            return {};
        }));
        return {};
    };
    qint64 seen = after.value_or(0);
    if (!after)
        WILCO_TRY(follow({.limit = 1}, [&](const store::LogEntry& newest) { seen = newest.id; }));
    Result<> outcome;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        outcome = follow({.afterId = seen}, [&](const store::LogEntry& entry) {
            seen = entry.id;
            print(cli.json() ? QString::fromUtf8(
                                   QJsonDocument(station::toJson(entry)).toJson(QJsonDocument::Compact))
                             : entryLine(entry));
        });
        if (!outcome)
            QCoreApplication::quit();
    });
    poll.start(pollInterval);
    runUntilSignalled([] { inform(u"Watching. Ctrl+C stops."_qs); });
    return outcome;
}

const Command logCommands([](Cli& cli) {
    struct Arguments {
        store::LogQuery query;
        QString output;
        QString entry;
        std::optional<qint64> after;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* log = cli.add("log", "Show, export or add to the station log", [&cli, given] {
        if (given->entry.isNull())
            return showLog(cli, given->query, given->output);
        return writeStation(
            cli, [&](station::Context& context) { return station::writeLogEntry(context, given->entry); });
    });
    addText(log, "--add", given->entry, "Write an entry of your own");
    addTime(log, "--since", given->query.from, "ISO 8601, a DTG, or such as -12h");
    addTime(log, "--until", given->query.to, "Likewise");
    addWordOption<store::LogKind>(log, "--event", given->query.kind, "Only this kind of event");
    addText(log, "--search", given->query.contains, "Only entries that hold this text");
    log->add_option("--limit", given->query.limit, "Only the newest so many")->check(CLI::NonNegativeNumber);
    addText(log, "-o,--output", given->output, "Write CSV, or PDF if the name ends in .pdf");
    log->footer("Example:\n  wilco-cli log --since=-12h -o watch.pdf");

    CLI::App* watch = cli.add("watch", "Print events as they happen; with --json, one object a line",
                              [&cli, given] { return watchLog(cli, given->after); });
    watch->add_option("--after", given->after, "Start after the event with this id, not from now");
    watch->footer("Example:\n  wilco-cli watch --json | jq 'select(.event == \"received\") | .message'");
});

} // namespace
} // namespace wilco::cli
