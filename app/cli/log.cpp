#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/io/files/signals.h"
#include "core/station/context/labels.h"
#include "core/tools/exchange/export.h"

#include <QJsonDocument>
#include <QTimer>

namespace wilco::cli {
namespace {

void printEntry(const store::LogEntry& entry) {
    print(u"%1  %2  %3"_qs.arg(station::isoText(entry.time), toQString(entry.kind).leftJustified(9),
                               entry.text.simplified()));
}

Result<> showLog(const Cli& cli, const store::LogQuery& query, const QString& output) {
    return readStation(cli, [&](station::Context& context) -> Result<> {
        if (!output.isEmpty())
            return writeFile(output, asOctets(exchange::exportLog(context, query, output)));
        const QList<store::LogEntry> entries = store::listLog(context.db(), query);
        if (cli.json())
            printJson(station::toJsonArray(entries));
        else
            std::ranges::for_each(entries, printEntry);
        return {};
    });
}

/// Follows the log in the store, so that it misses nothing when the station restarts.
Result<> watchLog(const Cli& cli, std::optional<qint64> after) {
    constexpr std::chrono::milliseconds pollInterval{100};
    station::Context context = WILCO_TRY(openContext(cli));
    const auto fetch = [&context](const store::LogQuery& query) {
        return context.db().read(
            [&]() -> Result<QList<store::LogEntry>> { return store::listLog(context.db(), query); });
    };
    qint64 seen = after ? *after : WILCO_TRY(fetch({.limit = 1})).value(0).id;
    Result<> outcome;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        outcome = fetch({.afterId = seen}).map([&](const QList<store::LogEntry>& entries) {
            for (const store::LogEntry& entry : entries) {
                seen = entry.id;
                if (cli.json())
                    print(QString::fromUtf8(
                        QJsonDocument(station::toJson(entry)).toJson(QJsonDocument::Compact)));
                else
                    printEntry(entry);
            }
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
        std::optional<qint64> after;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* log = cli.add("log", "Show or export the station log",
                            [&cli, given] { return showLog(cli, given->query, given->output); });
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
