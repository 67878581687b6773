#pragma once

#include "core/base/octets.h"
#include "core/base/time.h"

#include <string>

/// What a satellite receiver says in NMEA 0183. Qt Positioning has a reader too, but it takes dead reckoning
/// and a simulator for a fix.
namespace wilco::nmea {

/// Twice the 82 of the standard, which receivers with many decimals exceed.
inline constexpr std::size_t maxSentenceCharacters = 164;

enum class SentenceType { Rmc, Gga, Gll };

struct Sentence {
    SentenceType type = SentenceType::Rmc;
    /// The receiver has measured its position. Otherwise the rest means nothing.
    bool hasFix = false;
    std::chrono::milliseconds timeOfDay{};
    /// Degrees; north and east are positive.
    double latitude = 0;
    double longitude = 0;
    /// In metres above sea level, degrees from true north, and km/h.
    std::optional<double> elevation;
    std::optional<double> course;
    std::optional<double> speed;

    bool operator==(const Sentence&) const = default;
};

/// Finds the sentences that give a position, of any talker, among whatever else is in a stream.
class SentenceReader {
public:
    /// One with a wrong checksum, or none, is dropped.
    std::vector<Sentence> push(OctetView octets);

private:
    /// From the last "$" on; empty between sentences.
    std::string m_line;
};

/// `fields` between "$" and its checksum, as a whole line.
std::string sentenceOf(std::string_view fields);

} // namespace wilco::nmea
