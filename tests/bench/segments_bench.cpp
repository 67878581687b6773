#include "tests/bench/bench.h"
#include "tests/core/links/udp/loopback.h"
#include "tests/core/protocols/47001/segments/network.h"

#include <QElapsedTimer>

using namespace wilco;

WILCO_BENCHMARK(segments) {
    const auto measure = [](const char* settingsName, double loss, const segments::Settings& settings,
                            int needed) {
        int intact = 0;
        for (std::uint32_t seed = 1; seed <= 100; ++seed)
            intact += test::megabyteArrives(loss, seed, settings) ? 1 : 0;
        bench::report(fmt::format("1 MB in segments at {:.0f}% loss, 5% doubled, 10% late, {}", loss * 100,
                                  settingsName),
                      fmt::format("{} of 100 runs", intact), needed == 0 ? "no target" : "100 of 100",
                      intact >= needed);
    };
    measure("default settings", 0.05, {}, 100);
    measure("default settings", 0.20, {}, 0);
    measure("the retries of D1", 0.05, {.requestRetries = 3, .segmentRetries = 2}, 0);
}

WILCO_BENCHMARK(udp) {
    constexpr qsizetype count = 50'000;
    constexpr qsizetype burst = 100;
    constexpr qint64 timeout = 60'000;
    const std::array addresses{test::loopbackAddress(1), test::loopbackAddress(2)};
    test::UdpEnd near({{u"bind"_qs, addresses[0]}});
    test::UdpEnd far({{u"bind"_qs, addresses[1]}});
    const QByteArray pdu(100, 'x');
    QElapsedTimer clock;
    clock.start();
    while (near.jobs < count && !clock.hasExpired(timeout)) {
        for (qsizetype sent = 0; sent < burst; ++sent) {
            near.send(addresses[1], pdu);
            far.send(addresses[0], pdu);
        }
        while (std::min(near.arrivals.size(), far.arrivals.size()) < near.jobs && !clock.hasExpired(timeout))
            QCoreApplication::processEvents();
    }
    const qsizetype rate = std::min(near.arrivals.size(), far.arrivals.size()) * 1000 / (clock.elapsed() + 1);
    bench::report("Datagrams each way between two UDP links on one thread", fmt::format("{}/s", rate),
                  "at least 5000/s", rate >= 5000);
}
