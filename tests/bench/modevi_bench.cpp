#include "tests/bench/bench.h"
#include "tests/core/protocols/modevi/campaign.h"

using namespace wilco;

namespace {

struct Goodput {
    double seconds = 0;
    double uncancelledSeconds = 0;
};

/// Mean times over many seeds: of all messages, and of those that went through at the first attempt.
Goodput meanModeViTimes(modevi::Simulation::Setup setup, bool adaptive, int runs) {
    setup.settings.adaptive = adaptive;
    setup.settings.retries = 50;
    Goodput sum;
    int uncancelled = 0;
    for (setup.seed = 1; setup.seed <= static_cast<std::uint64_t>(runs); ++setup.seed) {
        const test::OneWay run = test::sendTableMessage(setup);
        sum.seconds += run.seconds;
        sum.uncancelledSeconds += run.cancellations == 0 ? run.seconds : 0;
        uncancelled += run.cancellations == 0 ? 1 : 0;
    }
    return {sum.seconds / runs, sum.uncancelledSeconds / uncancelled};
}

} // namespace

WILCO_BENCHMARK(modeviTableX) {
    for (const int storeSeconds : {0, 1}) {
        int met = 0;
        double worst = 1e9;
        test::forEachCellOfTableX([&](modevi::Simulation::Setup setup, double allowed) {
            setup.storeTime = std::chrono::seconds(storeSeconds);
            const test::OneWay run = test::sendTableMessage(setup);
            met += run.delivered && run.seconds <= allowed ? 1 : 0;
            worst = std::min(worst, allowed / run.seconds);
        });
        bench::report(fmt::format("Mode VI Table X, store taking {} s", storeSeconds),
                      fmt::format("{} of 96 cells; lowest efficiency {:.1f}%", met, 100 * worst),
                      "96 of 96; the standard asks 95%", met == 96);
    }
}

WILCO_BENCHMARK(modeviAdaptive) {
    for (const auto& [rate, roundTripMs] : {std::pair{2400, 0}, {2400, 500}, {9600, 0}, {9600, 500}}) {
        const modevi::Simulation::Setup setup{.settings = {rate, 96},
                                              .roundTrip = std::chrono::milliseconds(roundTripMs),
                                              .impairments = {.errorRatio = 1e-3}};
        const Goodput fixed = meanModeViTimes(setup, false, 200);
        const Goodput adaptive = meanModeViTimes(setup, true, 200);
        const double gain = fixed.seconds / adaptive.seconds;
        bench::report(
            fmt::format("Mode VI adaptive blocks at 1e-3, {} bit/s, {} ms round trip", rate, roundTripMs),
            fmt::format("{:.2f} times fixed blocks ({:.2f} leaving out messages that 5.9.5 cancelled)", gain,
                        fixed.uncancelledSeconds / adaptive.uncancelledSeconds),
            "1.2 times", gain >= 1.2);
    }
    const modevi::Simulation::Setup clean{.settings = {2400, 96}};
    const double gain = meanModeViTimes(clean, false, 1).seconds / meanModeViTimes(clean, true, 1).seconds;
    bench::report("Mode VI adaptive blocks, clean line", fmt::format("{:.3f} times fixed blocks", gain),
                  "no cost", gain >= 1);
}

WILCO_BENCHMARK(modeviDuplexRuns) {
    test::Tally tally;
    for (std::uint64_t seed = 1; seed <= 1000; ++seed)
        test::runDuplex(seed, tally);
    bench::report("Mode VI, 1,000 duplex runs on rough lines",
                  fmt::format("{} messages: {} intact, {} reported failed, {} lost or doubled; {} stalls",
                              tally.messages, tally.intact, tally.reportedFailed, tally.miscounted,
                              tally.stalls),
                  "none lost, no stall", tally.miscounted == 0 && tally.stalls == 0);
    bench::report(
        "Mode VI errors that passed block parity in those runs",
        fmt::format("{} in {} blocks, of which {} were refused: {} in plain text, {} caught by the CRC-32",
                    tally.damagedText + tally.caughtByCrc, tally.blocks, tally.damagedBlocks,
                    tally.damagedText, tally.caughtByCrc),
        "none filed in a binary message", tally.miscounted == 0);
}
