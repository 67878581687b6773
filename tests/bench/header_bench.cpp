#include "core/protocols/47001/header/codec.h"
#include "tests/bench/bench.h"

using namespace wilco;

WILCO_BENCHMARK(header) {
    constexpr std::size_t count = 1'000'000;
    const Octets tableB1 = fromHex("E16700805567921AFC77000000520288107C036E3703").value();
    std::size_t octets = 0;
    const double seconds = bench::medianSeconds(5, [&] {
        octets = 0;
        for (std::size_t done = 0; done < count; ++done)
            octets += header::decodePdu(tableB1).headerOctets;
    });
    const double millions = count / seconds / 1e6;
    bench::report("47001 Table B-1 headers decoded, without a trace",
                  fmt::format("{:.1f} million/s", millions), "at least 2 million/s",
                  millions >= 2 && octets == count * tableB1.size());
}
