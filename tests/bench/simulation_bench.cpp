#include "tests/bench/bench.h"
#include "tests/simulation/net/simulation.h"

#include <fmt/core.h>

using namespace wilco;

WILCO_BENCHMARK(simulation) {
    constexpr std::uint64_t seeds = 10'000;
    std::map<std::string, std::int64_t> counts;
    int failures = 0;
    const double start = bench::threadSeconds();
    for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
        const simulation::Report report = simulation::runSeed(seed);
        if (!report.failure.empty()) {
            ++failures;
            fmt::print(stderr, "WILCO_SEED={}: {}\n", seed, report.failure);
        }
        for (const auto& [what, count] : report.counts)
            counts[what] += count;
    }
    for (const auto& [what, count] : counts)
        fmt::print(stderr, "{:9} {}\n", count, what);
    bench::report("Seeded nets of three to five stations, with faults, in simulated time",
                  fmt::format("{} of {} broke a promise; {} rounds in {:.0f} s of processor time", failures,
                              seeds, counts["rounds"], bench::threadSeconds() - start),
                  "None", failures == 0);
}
