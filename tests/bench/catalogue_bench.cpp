#include "tests/bench/bench.h"
#include "tests/support/generated_catalogue.h"
#include "tests/support/live_station.h"

#include <QElapsedTimer>
#include <fmt/format.h>

using namespace wilco;

WILCO_BENCHMARK(catalogue) {
    test::LiveStation station(u"ALPHA"_qs, 1);
    const QString table = station.write(u"catalogue.csv"_qs, test::GeneratedCatalogue(200, 500).table);
    station.run(u"unit add BRAVO --link net --urn 2 --address"_qs, {test::freshLoopback()});
    QElapsedTimer clock;
    clock.start();
    station.run(u"dictionary import"_qs, {table});
    bench::report("Importing 200 messages of 500 fields", fmt::format("{} ms", clock.restart()), "", true);
    station.run(u"send --to BRAVO --text Hello --dry-run"_qs);
    const qint64 taken = clock.elapsed();
    bench::report("A command that reads all those dictionaries, from start to end",
                  fmt::format("{} ms", taken), "1,000 ms", taken < 1000);
}
