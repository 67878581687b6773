#include "core/protocols/nmea/sentences.h"
#include "tests/fuzz/target.h"

#include <cmath>

namespace wilco::fuzz {
namespace {

/// The input is tried as a stream, and as the fields of one sentence, which gets it past the checksum.
bool runNmea(OctetView input) {
    Octets stream = toOctets(input);
    append(stream, asOctets(nmea::sentenceOf(std::string(input.begin(), input.end()))));
    const std::vector<nmea::Sentence> whole = nmea::SentenceReader().push(stream);
    nmea::SentenceReader reader;
    std::vector<nmea::Sentence> pieced;
    for (const std::uint8_t& octet : stream)
        for (const nmea::Sentence& sentence : reader.push({&octet, 1}))
            pieced.push_back(sentence);
    require(pieced == whole, "where the stream is cut makes no difference");
    for (const nmea::Sentence& sentence : whole)
        require(std::abs(sentence.latitude) <= 90 && std::abs(sentence.longitude) <= 180 &&
                    sentence.timeOfDay.count() >= 0 && sentence.timeOfDay <= std::chrono::seconds(86'401),
                "a fix is on the earth, and within a day");
    return !whole.empty() && whole.back().hasFix;
}

Seeds nmeaSeeds() {
    return {seedOf("GPRMC,123519.50,A,4807.038,N,01131.000,E,022.4,084.4,201226,003.1,W,A"),
            seedOf("GNGGA,235959,3351.500,S,17959.999,W,2,08,0.9,-45.4,M,46.9,M,,"),
            seedOf("GPGLL,9000.00,N,00000.00,E,000000,A,D")};
}

} // namespace

WILCO_FUZZ_TARGET(nmea, runNmea, nmeaSeeds)

} // namespace wilco::fuzz
