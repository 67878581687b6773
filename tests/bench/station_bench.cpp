#include "core/station/directory/directory.h"
#include "core/station/outbound/sending.h"
#include "core/store/database_files.h"
#include "core/store/sql.h"
#include "tests/bench/bench.h"
#include "tests/bench/station_load.h"
#include "tests/support/crash_trial.h"

#include <thread>

using namespace wilco;
using namespace wilco::test;
using bench::report;

namespace {

/// One row of 1 KiB to a commit, in WAL mode with synchronous=FULL, on the disk that the stations use.
double bareCommitsPerSecond() {
    const QTemporaryDir folder;
    must(store::createPrivately(folder.filePath(u"bare.db"_qs)));
    store::Connection sql(folder.filePath(u"bare.db"_qs), false);
    for (const char* statement :
         {"PRAGMA journal_mode = WAL", "PRAGMA synchronous = FULL", "CREATE TABLE rows (octets BLOB)"})
        sql.run(QLatin1String(statement));
    constexpr int commits = 10'000;
    const Instant start = steadyNow();
    for (int commit = 0; commit < commits; ++commit)
        sql.run(u"INSERT INTO rows VALUES (?)"_qs, {QByteArray(1024, 'x')});
    return commits / toSeconds(steadyNow() - start);
}

qint64 countIn(const LiveStation& station, const QString& folder) {
    station::Context context = must(station::Context::open(station::Folder(station.folder())));
    return store::countFolders(context.db()).value(folder).total;
}

/// Until none of the station's messages is queued or awaits its receipt.
bool settles(const LiveStation& station) {
    station::Context context = must(station::Context::open(station::Folder(station.folder())));
    return eventually([&] { return store::trackedDeliveries(context.db(), false, 1).isEmpty(); });
}

} // namespace

WILCO_BENCHMARK(load) {
    constexpr int messages = 30'000;
    LiveStation alpha(u"ALPHA"_qs, 1);
    LiveStation bravo(u"BRAVO"_qs, 2);
    alpha.introduce(bravo);
    bravo.start();
    const auto sender = must(station::Station::start(station::Folder(alpha.folder())));
    const double bare = bareCommitsPerSecond();

    const Instant start = steadyNow();
    bench::Feeder(*sender, bravo.name).pour(messages);
    const bool settled = settles(alpha);
    const double rate = messages / toSeconds(steadyNow() - start);
    const qint64 filed = countIn(bravo, store::folder::inbox);
    report("Messages queued, sent, committed and acknowledged between two stations",
           fmt::format("{:.0f} a second; {} of {} filed", rate, filed, messages),
           fmt::format("at least 1,000; this is {:.0f}% of bare SQLite's {:.0f} commits a second",
                       100 * rate / bare, bare),
           settled && rate >= 1000 && filed == messages);
}

WILCO_BENCHMARK(fifty) {
    constexpr int count = 50;
    std::vector<std::unique_ptr<LiveStation>> stations;
    for (int urn = 1; urn <= count; ++urn)
        stations.emplace_back(std::make_unique<LiveStation>(u"S%1"_qs.arg(urn), urn))->start();

    const Instant start = steadyNow();
    for (const auto& own : stations) {
        station::Context context = must(station::Context::open(station::Folder(own->folder())));
        must(context.db().write([&]() -> Result<> {
            for (const auto& far : stations) {
                if (far == own)
                    continue;
                WILCO_TRY(station::saveUnit(context,
                                            {far->name, u"net"_qs, static_cast<quint32>(far->urn), far->host},
                                            station::Saving::New));
                WILCO_TRY(station::send(context, bench::loadMessage(far->name, own->urn)));
            }
            return {};
        }));
    }
    qint64 acknowledged = 0;
    qint64 filed = 0;
    const bool settled = std::ranges::all_of(stations, [](const auto& station) { return settles(*station); });
    const double seconds = toSeconds(steadyNow() - start);
    for (const auto& station : stations) {
        filed += countIn(*station, store::folder::inbox);
        for (const auto& row : station->array(u"track --all"_qs))
            acknowledged += row[u"state"] == u"received"_qs ? 1 : 0;
    }
    constexpr int pairs = count * (count - 1);
    report("Fifty station processes, each writing to every other",
           fmt::format("{} filed and {} acknowledged in {:.1f} s", filed, acknowledged, seconds),
           fmt::format("all {}", pairs), settled && filed == pairs && acknowledged == pairs);
}

WILCO_BENCHMARK(soak) {
    constexpr int perSecond = 50;
    constexpr int minutes = 20;
    constexpr int warmUpMinutes = 2;
    LiveStation alpha(u"ALPHA"_qs, 1);
    LiveStation bravo(u"BRAVO"_qs, 2);
    alpha.introduce(bravo);
    alpha.start();
    bravo.start();
    std::array contexts{must(station::Context::open(station::Folder(alpha.folder()))),
                        must(station::Context::open(station::Folder(bravo.folder())))};

    double warm = 0;
    const Instant start = steadyNow();
    for (int second = 1; second <= minutes * 60; ++second) {
        for (station::Context& context : contexts)
            must(context.db().write([&]() -> Result<> {
                for (int number = 0; number < perSecond; ++number)
                    WILCO_TRY(station::send(
                        context, bench::loadMessage(&context == contexts.data() ? bravo.name : alpha.name,
                                                    second * perSecond + number)));
                return {};
            }));
        std::this_thread::sleep_until(start + std::chrono::seconds(second));
        if (second == warmUpMinutes * 60)
            warm = bravo.megabytes("VmRSS");
    }
    const bool whole = settles(alpha) && countIn(bravo, store::folder::inbox) == minutes * 60 * perSecond;
    const double last = bravo.megabytes("VmRSS");
    report("A station's memory over 20 minutes of 50 messages a second each way",
           fmt::format("{:.1f} MB at minute 2, {:.1f} MB at minute 20", warm, last),
           "flat (within 5%), nothing lost", whole && last <= 1.05 * warm);
}

WILCO_BENCHMARK(crashes) {
    constexpr int kills = 200;
    const CrashReport trial = runCrashTrial(kills, 2);
    for (const QString& fault : trial.faults)
        fmt::print(stderr, "{}\n", fault);
    report("200 SIGKILLs under two-way traffic on udp, modevi and fax",
           fmt::format("{} messages and {} faxes: {} lost, doubled or stuck. {} kills came within a second "
                       "of a page's commit; "
                       "they left {} further faxes marked as repeats, and {} as incomplete",
                       trial.messages, trial.faxes, trial.faults.size(), trial.killsAtAPage,
                       trial.repeatedFaxes, trial.brokenFaxes),
           "none lost or doubled; both databases sound", trial.faults.isEmpty());
}
