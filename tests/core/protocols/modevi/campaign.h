#pragma once

#include "core/protocols/modevi/simulation.h"

#include <cmath>

/// Seeded traffic for the tests and the benchmarks.
namespace wilco::test {

inline modevi::Payload randomPayload(modevi::PayloadKind kind, std::size_t size, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    modevi::Payload payload{.kind = kind, .octets = Octets(size)};
    for (std::uint8_t& octet : payload.octets)
        octet = static_cast<std::uint8_t>(kind == modevi::PayloadKind::Text ? ' ' + random() % 95 : random());
    return payload;
}

struct OneWay {
    bool delivered = false;
    double seconds = 0;
    std::size_t cancellations = 0;
};

/// Table X's message of 6900 characters, from one end to the other.
inline OneWay sendTableMessage(const modevi::Simulation::Setup& setup) {
    modevi::Simulation simulation(setup);
    const modevi::Payload payload = randomPayload(modevi::PayloadKind::Text, 6900, setup.seed);
    modevi::Simulation::End& sender = simulation.end(0);
    sender.terminal.submit(1, Precedence::Routine, *modevi::pack(payload));
    if (!simulation.settle(std::chrono::minutes(10)) || sender.delivered.empty())
        return {};
    return {simulation.end(1).filed == std::vector{payload}, toSeconds(sender.delivered[0].elapsed),
            sender.interruptions.size()};
}

struct TableRow {
    int rate;
    /// For groups of 96, 64, 32 and 16, each with round trips of 1, 0.5 and 0 s.
    std::array<double, 12> seconds;
};

/// Calls `check(setup, seconds)` for each of the 96 cells of MIL-STD-188-174 Table X.
template <typename Check>
void forEachCellOfTableX(Check check) {
    constexpr auto rows = std::to_array<TableRow>({
        {16000, {6.93, 5.93, 4.93, 8.97, 6.97, 4.97, 11.00, 8.00, 5.00, 17.12, 11.12, 5.12}},
        {9600, {9.54, 8.54, 7.54, 11.61, 9.61, 7.61, 13.67, 10.67, 7.67, 19.86, 13.86, 7.86}},
        {8000, {10.85, 9.85, 8.85, 12.93, 10.93, 8.93, 15.00, 12.00, 9.00, 21.23, 15.23, 9.23}},
        {4800, {16.08, 15.08, 14.08, 18.21, 16.21, 14.21, 20.34, 17.34, 14.34, 26.72, 20.72, 14.72}},
        {4000, {18.70, 17.70, 16.70, 20.85, 18.85, 16.85, 23.00, 20.00, 17.00, 29.46, 23.46, 17.46}},
        {2400, {29.16, 28.16, 27.16, 31.42, 29.42, 27.42, 33.67, 30.67, 27.67, 40.43, 34.43, 28.43}},
        {2000, {34.39, 33.39, 32.39, 36.70, 34.70, 32.70, 39.00, 36.00, 33.00, 45.91, 39.91, 33.91}},
        {1200, {55.32, 54.32, 53.32, 57.83, 55.83, 53.83, 60.33, 57.33, 54.33, 67.85, 61.85, 55.85}},
    });
    for (const TableRow& row : rows)
        for (std::size_t cell = 0; cell < row.seconds.size(); ++cell)
            check(modevi::Simulation::Setup{.settings = {row.rate, modevi::groupSizes[3 - cell / 3]},
                                            .roundTrip = std::chrono::milliseconds(1000 - 500 * (cell % 3))},
                  row.seconds[cell]);
}

struct Tally {
    std::size_t messages = 0;
    std::size_t intact = 0;
    std::size_t reportedFailed = 0;
    /// Reported delivered, yet absent or filed twice.
    std::size_t miscounted = 0;
    /// Plain text with an error that the block parity missed. It has no other check.
    std::size_t damagedText = 0;
    std::size_t caughtByCrc = 0;
    std::size_t stalls = 0;
    std::uint64_t damagedBlocks = 0;
    std::uint64_t blocks = 0;
};

/// A line whose rate, group, delay and kinds of damage all follow from the seed.
inline modevi::Simulation::Setup roughLine(std::uint64_t seed) {
    std::mt19937_64 random(seed);
    const auto sometimes = [&random](double ratio) { return random() % 2 == 0 ? ratio : 0; };
    modevi::Simulation::Setup setup{.seed = seed, .stride = 4};
    setup.settings = {1200 << random() % 4, modevi::groupSizes[random() % 4], random() % 4 != 0};
    setup.roundTrip = std::chrono::milliseconds(random() % 1500);
    setup.storeTime = std::chrono::milliseconds(random() % 8 == 0 ? 2500 : 20);
    setup.impairments = {.errorRatio = std::array{0.0, 1e-5, 1e-4, 3e-4, 1e-3}[random() % 5],
                         .burstRatio = sometimes(1e-4),
                         .burstBits = static_cast<unsigned>(8 + random() % 120),
                         .slipRatio = sometimes(5e-5),
                         .outageRatio = sometimes(0.02 / setup.settings.rate),
                         .outageBits = static_cast<unsigned>(setup.settings.rate * (1 + random() % 15))};
    return setup;
}

/// Three messages each way at once, judged by what each end reports and the other files.
inline void runDuplex(std::uint64_t seed, Tally& tally) {
    using modevi::PayloadKind;
    modevi::Simulation simulation(roughLine(seed));
    std::mt19937_64 random(~seed);
    std::array<std::vector<modevi::Payload>, 2> sent;
    for (std::size_t side = 0; side < 2; ++side) {
        for (const PayloadKind kind : {PayloadKind::Text, PayloadKind::Pdu, PayloadKind::File}) {
            const std::size_t size = 1 + random() % 4000;
            sent[side].push_back(randomPayload(kind, size, random()));
            simulation.end(side).terminal.submit(std::ssize(sent[side]) - 1, Precedence::Routine,
                                                 *modevi::pack(sent[side].back()));
        }
    }
    tally.stalls += simulation.settle(std::chrono::minutes(10)) ? 0 : 1;
    for (std::size_t side = 0; side < 2; ++side) {
        const modevi::Simulation::End& from = simulation.end(side);
        const modevi::Simulation::End& to = simulation.end(1 - side);
        tally.messages += sent[side].size();
        tally.caughtByCrc += to.crcFailures;
        tally.blocks += from.terminal.transmitter().counters().blocks;
        tally.damagedBlocks += to.terminal.receiver().counters().damaged;
        tally.reportedFailed +=
            std::ranges::count(from.interruptions, false, &modevi::Interrupted::willRetry);
        for (const modevi::Delivered& delivered : from.delivered) {
            const modevi::Payload& payload = sent[side].at(static_cast<std::size_t>(delivered.id));
            const bool once = std::ranges::count(to.filed, payload.kind, &modevi::Payload::kind) == 1;
            const bool intact = std::ranges::count(to.filed, payload) == 1;
            ++(once && intact                              ? tally.intact
               : once && payload.kind == PayloadKind::Text ? tally.damagedText
                                                           : tally.miscounted);
        }
    }
}

} // namespace wilco::test
