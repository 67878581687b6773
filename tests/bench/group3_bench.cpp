#include "tests/bench/bench.h"
#include "tests/core/protocols/group3/circuit.h"

using namespace wilco;

namespace {

void reportGroup3Loss(bool packetsTwice) {
    constexpr int seedsPerPage = 10;
    int faxes = 0;
    int delivered = 0;
    int atFirstCall = 0;
    int repeated = 0;
    int damaged = 0;
    for (int number = 1; number <= 8; ++number) {
        const fax::Page page = test::ccittPage(number);
        for (int run = 0; run < seedsPerPage; ++run) {
            test::Circuit circuit({"ALPHA"}, {"BRAVO"}, static_cast<std::uint64_t>(++faxes));
            circuit.loss = 0.01;
            circuit.jitter = std::chrono::milliseconds(40);
            circuit.twice = packetsTwice;
            circuit.near.send(1, {page});
            if (circuit.settle() && circuit.near.called.back().confirmed == 1) {
                ++delivered;
                atFirstCall += circuit.near.called.size() == 1 ? 1 : 0;
            }
            repeated += circuit.far.pages.size() > 1 ? 1 : 0;
            for (const fax::Page& arrived : circuit.far.pages)
                damaged += test::samePels(arrived, page) ? 0 : 1;
        }
    }
    bench::report(fmt::format("Group 3 with ECM, CCITT pages, 1% of packets lost each way{}",
                              packetsTwice ? ", each sent twice" : ""),
                  fmt::format("{} of {} delivered ({} at the first call); {} reported "
                              "failed; {} arrived twice; {} with a wrong pel",
                              delivered, faxes, atFirstCall, faxes - delivered, repeated, damaged),
                  "all, once and pel for pel", damaged == 0 && repeated == 0 && delivered == faxes);
}

} // namespace

WILCO_BENCHMARK(group3Loss) {
    reportGroup3Loss(false);
    reportGroup3Loss(true);
}
