#include "app/cli/listing.h"
#include "core/links/line_condition.h"
#include "core/station/context/labels.h"
#include "core/station/context/settings.h"
#include "core/station/mailbox/mailbox.h"
#include "core/store/link_history.h"

namespace wilco::cli {
namespace {

Result<QJsonObject> statusOf(station::Context& context, const std::optional<QJsonObject>& engine) {
    const station::Settings settings = station::settingsOf(context);
    const auto counts = store::countFolders(context.db());
    const QString fault = engine ? engineFault(*engine) : QString();
    QList<store::Alarm> alarms = store::listAlarms(context.db());
    if (!fault.isEmpty())
        alarms.prepend({.time = context.now(), .kind = store::AlarmKind::Store, .text = fault});

    // The store says which links there are and what waits on each; the engine may not have caught up yet.
    QJsonArray links;
    for (const links::LinkSettings& link : store::listLinks(context.db())) {
        QJsonObject report =
            station::toJson(station::LinkReport{link,
                                                {.words = !engine           ? u"The station is not running"_qs
                                                          : fault.isEmpty() ? u"Starting"_qs
                                                                            : fault}});
        for (const auto& running : engine.value_or(QJsonObject())[u"links"].toArray())
            if (running[u"name"] == link.name)
                report = running.toObject();
        report[u"queued"] = store::queueLength(context.db(), link.name);
        const std::optional<UtcTime> heard =
            links::LineCondition::of(report[u"monitor"].toObject()).hearsFarEnd
                ? context.now()
                : store::lastHeard(context.db(), store::FarEnd::Link, link.name);
        report[u"last_heard"] = heard ? QJsonValue(station::isoText(*heard)) : QJsonValue();
        links.append(report);
    }
    return QJsonObject{{u"name"_qs, settings.name},
                       {u"urn"_qs, static_cast<qint64>(settings.urn)},
                       {u"folder"_qs, context.folder().path},
                       {u"running"_qs, engine.has_value()},
                       {u"store_fault"_qs, fault},
                       {u"unread"_qs, counts.value(store::folder::inbox).unread},
                       {u"needs_action"_qs, counts.value(store::folder::needsAction).total},
                       {u"outbox"_qs, counts.value(store::folder::outbox).total},
                       {u"links"_qs, links},
                       {u"alarms"_qs, station::toJsonArray(alarms)}};
}

const QString alarmTitles = u"ALARM TIME KIND TIMES TEXT"_qs;

QStringList alarmCells(const QJsonObject& alarm) {
    return {QString::number(alarm[u"id"].toInteger()), alarm[u"time"].toString(), alarm[u"kind"].toString(),
            QString::number(alarm[u"count"].toInt()), alarm[u"text"].toString()};
}

void printAlarms(const QJsonArray& alarms) {
    QList<QStringList> rows{alarmTitles.split(u' ')};
    for (const auto& alarm : alarms)
        rows.append(alarmCells(alarm.toObject()));
    if (alarms.isEmpty())
        print(u"No alarms."_qs);
    else
        printTable(rows, {});
}

Result<> showAlarms(const Cli& cli, bool dismissedToo) {
    auto listing = WILCO_TRY(openListing<store::Alarm>(cli, [dismissedToo](station::Context& context) {
        return store::chooseAlarms(context.db(), {.dismissedToo = dismissedToo});
    }));
    if (cli.json())
        return listing.printJson();
    if (listing.rows.size() == 0)
        printAlarms({});
    return listing.printTable(alarmTitles,
                              [](const store::Alarm& alarm) { return alarmCells(station::toJson(alarm)); });
}

void printStatus(const QJsonObject& status) {
    print(u"%1, URN %2: %3"_qs.arg(status[u"name"].toString(), QString::number(status[u"urn"].toInt()),
                                   status[u"running"].toBool() ? u"running"_qs : u"not running"_qs));
    print(u"Unread %1, needing action %2, in the outbox %3\n"_qs.arg(status[u"unread"].toInt())
              .arg(status[u"needs_action"].toInt())
              .arg(status[u"outbox"].toInt()));
    for (const auto& link : status[u"links"].toArray()) {
        print(u"%1 (%2) %3: %4"_qs.arg(link[u"name"].toString(), link[u"protocol"].toString(),
                                       link[u"state"].toString(), link[u"words"].toString()));
        QStringList facts{u"queued %1"_qs.arg(link[u"queued"].toInt()),
                          u"last heard "_qs + link[u"last_heard"].toString(u"never"_qs)};
        const QJsonObject counters = link[u"counters"].toObject();
        for (auto counter = counters.begin(); counter != counters.end(); ++counter)
            facts.append(counter.key() + u' ' + QString::number(counter.value().toDouble(), 'g', 12));
        print(u"  "_qs + facts.join(u", "));
        if (!link[u"waiting"].toString().isEmpty())
            print(u"  The queue waits: "_qs + link[u"waiting"].toString());
        print({});
    }
    printAlarms(status[u"alarms"].toArray());
}

const Command statusCommands([](Cli& cli) {
    using station::Context;
    cli.add("status", "Show the links, their counters and the alarms",
            [&cli]() -> Result<> {
                const auto engine = station::visitEngine(station::Folder(cli.stationFolder()));
                const Result<QJsonObject> status =
                    readStation(cli, [&](Context& context) { return statusOf(context, engine); });
                // An engine that has lost its files knows more than this program can find out.
                if (!status && engine && !engineFault(*engine).isEmpty())
                    return failWith(ErrorCode::Storage, engineFault(*engine));
                WILCO_TRY(status);
                cli.json() ? printJson(*status) : printStatus(*status);
                return {};
            })
        ->footer("Example:\n  wilco-cli status --json | jq '.links[] | {name, state}'");

    struct Arguments {
        bool all = false;
        std::vector<qint64> ids;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* alarm =
        cli.add("alarm", "List and dismiss alarms")->footer("Example:\n  wilco-cli alarm dismiss --all");
    cli.add(
           "list", "List the standing alarms", [&cli, given] { return showAlarms(cli, given->all); }, alarm)
        ->add_flag("--all", given->all, "The dismissed ones too");

    CLI::App* dismiss = cli.add(
        "dismiss", "Dismiss alarms",
        [&cli, given] {
            return writeStation(cli, [&](Context& context) -> Result<> {
                for (const qint64 id : given->ids)
                    WILCO_TRY(station::dismissAlarm(context, store::AlarmId{id}));
                return given->all ? station::dismissAllAlarms(context) : Result<>();
            });
        },
        alarm);
    dismiss->add_option("ids", given->ids, "The alarms' numbers");
    dismiss->add_flag("--all", given->all, "Every standing alarm");
    dismiss->require_option(1);
});

} // namespace
} // namespace wilco::cli
