#include "app/cli/listing.h"
#include "app/cli/options.h"
#include "app/cli/waiting.h"
#include "core/station/context/labels.h"
#include "core/station/outbound/airtime.h"
#include "core/station/outbound/tracker.h"

namespace wilco::cli {
namespace {

QString whyQueued(const std::optional<QJsonObject>& engine, const store::Delivery& d) {
    if (!d.tracking.queued)
        return {};
    if (!engine)
        return u"The station is not running."_qs;
    const QString words = liveWords(engine, d);
    return words.isEmpty() ? u"It waits its turn on the link."_qs : words;
}

QStringList deliveryCells(const store::Delivery& d, const QString& waiting) {
    QStringList details{station::detailText(d), waiting};
    details.removeAll(QString());
    return {idText(*d.message),
            d.name,
            d.link,
            station::stateText(d),
            QString::number(d.tracking.transmissions),
            station::nextEventText(d.tracking, utcNow()),
            details.join(u" · ")};
}

Result<> showTracker(const Cli& cli, bool all) {
    auto listing = WILCO_TRY(openListing<store::Delivery>(
        cli, [all](station::Context& context) { return store::chooseTracked(context.db(), all); }));
    const auto engine = station::visitEngine(listing.context.folder());
    using Turns = QHash<qint64, station::Turn>;
    const Turns turns = WILCO_TRY(
        listing.context.db().read([&]() -> Result<Turns> { return station::queuedTurns(listing.context); }));
    if (cli.json())
        return listing.printJson([&](const store::Delivery& d) {
            QJsonObject json = station::toJson(d);
            json[u"waiting"] = whyQueued(engine, d);
            if (const auto turn = turns.find(static_cast<qint64>(d.id)); turn != turns.end()) {
                json[u"wait_seconds"] = toSeconds(turn->wait);
                json[u"airtime_seconds"] = toSeconds(turn->airtime);
            }
            return json;
        });
    if (listing.rows.size() == 0)
        inform(u"Nothing is under way."_qs);
    return listing.printTable(u"ID ADDRESSEE LINK STATE TRIES NEXT DETAIL"_qs, [&](const store::Delivery& d) {
        const auto turn = turns.find(static_cast<qint64>(d.id));
        return deliveryCells(d, whyQueued(engine, d) +
                                    (turn == turns.end() ? QString() : u' ' + station::turnText(*turn)));
    });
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
