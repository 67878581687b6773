#include "tests/bench/bench.h"
#include "tests/core/protocols/47001/pacing/radio_net.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

using namespace wilco;
using test::RadioNet;

namespace {

constexpr std::size_t pacedTextOctets = 100;

void measurePacedBatch() {
    constexpr int texts = 40;
    double slowest = 0;
    double stretch = 0;
    std::size_t wasted = 0;
    for (int tenths = 0; tenths < 100; ++tenths) {
        RadioNet net({});
        for (int sent = 0; sent < texts; ++sent)
            net.send(0, 1, pacedTextOctets);
        net.run(tenths / 10.0);
        const std::size_t flash = net.send(0, 1, pacedTextOctets, Precedence::Flash);
        net.run();
        slowest = std::max(slowest, RadioNet::secondsAt(net.messages[flash].receipted) - tenths / 10.0);
        stretch = std::max(stretch, net.secondsToLastReceipt() / toSeconds(net.airtime));
        wasted += net.dropped + net.sentTwice();
    }
    bench::report("4800 bit/s, 0.15 s: a Flash behind 40 texts, to its receipt; the worst of 100 moments",
                  fmt::format("{:.2f} s", slowest), "2 s", slowest <= 2);
    bench::report("The same batch, against the airtime of its datagrams",
                  fmt::format("{:.2f} times, {} dropped or sent twice", stretch, wasted), "1.15 times, none",
                  stretch <= 1.15 && wasted == 0);
}

void measurePacedFile(std::size_t octets, RadioNet::Conditions conditions, double goal) {
    std::vector<double> shares;
    for (conditions.seed = 1; conditions.seed <= (conditions.loss > 0 ? 100U : 1U); ++conditions.seed)
        shares.push_back(100 * test::shareOfRate(octets, conditions));
    std::ranges::sort(shares);
    const double median = shares[shares.size() / 2];
    bench::report(fmt::format("{} kB at {} bit/s, {} s, {:.0f}% lost: share of the rate", octets / 1000,
                              conditions.rate, conditions.delay, conditions.loss * 100),
                  shares.size() == 1 ? fmt::format("{:.0f}%", median)
                                     : fmt::format("median {:.0f}%; {} of 100 runs reach the goal", median,
                                                   std::ranges::count_if(
                                                       shares, [&](double share) { return share >= goal; })),
                  fmt::format("{:.0f}%", goal), median >= goal);
}

/// `addressee` gives the station to which a station's message of that number goes.
void measurePacedCrowd(const char* what, std::size_t count, std::size_t octets,
                       std::size_t (*addressee)(std::size_t from, std::size_t number)) {
    constexpr std::size_t stations = 8;
    RadioNet net({.stations = stations + 1});
    for (std::size_t number = 0; number < count; ++number)
        for (std::size_t from = 0; from < stations; ++from)
            net.send(from, addressee(from, number), octets);
    net.run();
    // Each station's longest wait for its next receipt.
    double longestGap = 0;
    for (std::size_t from = 0; from < stations; ++from) {
        std::vector<double> times;
        for (const RadioNet::Message& message : net.messages)
            if (message.from == from)
                times.push_back(RadioNet::secondsAt(message.receipted));
        std::ranges::sort(times);
        std::adjacent_difference(times.begin(), times.end(), times.begin());
        longestGap = std::max(longestGap, std::ranges::max(times));
    }
    const double stretch = net.secondsToLastReceipt() / toSeconds(net.airtime);
    bench::report(
        fmt::format("Eight stations at 4800 bit/s, each with {} of {} octets {}", count, octets, what),
        fmt::format("{:.2f} times the airtime of {:.0f} s, {} dropped, {} sent twice; at most {:.0f} s "
                    "between a station's receipts",
                    stretch, toSeconds(net.airtime), net.dropped, net.sentTwice(), longestGap),
        "all delivered, none dropped or sent twice", stretch <= 1.15 && net.dropped + net.sentTwice() == 0);
}

} // namespace

WILCO_BENCHMARK(pacing) {
    measurePacedBatch();
    measurePacedFile(40'000, {.rate = 16000}, 85);
    measurePacedFile(40'000, {.rate = 16000, .loss = 0.1}, 65);
    measurePacedFile(120'000, {.rate = 64000, .delay = 0.3}, 75);
    for (const auto& [count, octets] :
         {std::pair<std::size_t, std::size_t>{40, pacedTextOctets}, {20, 450}, {2, 10'000}}) {
        measurePacedCrowd("for its neighbour", count, octets,
                          [](std::size_t from, std::size_t) { return (from + 1) % 8; });
        measurePacedCrowd("for the others in turn", count, octets,
                          [](std::size_t from, std::size_t number) { return (from + 1 + number % 7) % 8; });
        measurePacedCrowd("for a ninth", count, octets,
                          [](std::size_t, std::size_t) { return std::size_t{8}; });
    }
}
