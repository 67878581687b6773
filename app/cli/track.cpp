#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/context/labels.h"
#include "core/station/outbound/tracker.h"

namespace wilco::cli {
namespace {

Result<> showTracker(const Cli& cli, bool all) {
    const auto deliveries =
        WILCO_TRY(readStation(cli, [all](station::Context& context) -> Result<QList<store::Delivery>> {
            return store::trackedDeliveries(context.db(), all, -1);
        }));
    if (cli.json()) {
        printJson(station::toJsonArray(deliveries));
        return {};
    }
    QList<QStringList> rows{u"ID ADDRESSEE LINK STATE TRIES NEXT DETAIL"_qs.split(u' ')};
    for (const store::Delivery& d : deliveries)
        rows.append({idText(*d.message), d.name, d.link, station::stateText(d),
                     QString::number(d.tracking.transmissions), station::nextEventText(d.tracking, utcNow()),
                     station::detailText(d)});
    printTable(rows, u"Nothing is under way."_qs);
    return {};
}

const Command trackCommands([](Cli& cli) {
    struct Arguments {
        store::MessageId id{};
        QString recipient;
        bool all = false;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* track = cli.add("track", "List what is queued or awaits an answer, by recipient",
                              [&cli, given] { return showTracker(cli, given->all); });
    track->add_flag("--all", given->all, "What is finished too");
    track->footer("Example:\n  wilco-cli track --json");

    const auto define = [&](const std::string& name, const std::string& summary,
                            decltype(&station::cancel) act) {
        CLI::App* command = cli.add(name, summary, [&cli, given, act] {
            return writeStation(
                cli, [&](station::Context& context) { return act(context, given->id, given->recipient); });
        });
        addId(command, given->id);
        addText(command, "--to", given->recipient, "Only for this recipient");
        command->footer("Example:\n  wilco-cli " + name + " 12 --to BRAVO");
    };
    define("retry", "Send a message again now, with its DTG", station::retryNow);
    define("cancel", "Stop sending and tracking a message", station::cancel);
});

} // namespace
} // namespace wilco::cli
