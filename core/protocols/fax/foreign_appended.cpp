#include "core/protocols/fax/foreign_appended.h"

#include "core/protocols/fax/signalling.h"

namespace wilco::fax {
namespace {

/// A sync octet, the 40 bits of Table VIII and a check octet; and room for an ID of a hundred characters.
constexpr std::size_t shortestMessageBits = 56;
constexpr std::size_t longestMessageBits = 1024;
constexpr std::size_t stuffingProbeBits = 32;
constexpr int mostZerosInStuffing = 4;

int zerosIn(const BitStream& data, Position at, std::size_t width) {
    return data.distance(at, lowBits(width), width);
}

bool nearlyAMarker(const BitStream& data, Position at) {
    constexpr int tolerance = 2;
    return data.distance(at, 0, eolZeros) <= tolerance;
}

/// Whether the `length` bits from `at` come again directly, with few of them wrong.
bool comesAgain(const BitStream& data, Position at, std::size_t length) {
    const int tolerance = static_cast<int>(length / 32);
    int wrong = 0;
    for (std::size_t done = 0; done < length && wrong <= tolerance; done += 8)
        wrong += data.distance(at + done, data.peek(at + length + done, 8), 8);
    return wrong <= tolerance;
}

} // namespace

void LeadIn::watch(const BitStream& data) {
    constexpr std::size_t probeBits = 16;
    while (m_after == After::Unknown && m_stuffingEnd + probeBits <= data.end()) {
        if (data.bit(m_stuffingEnd) || zerosIn(data, m_stuffingEnd, probeBits) < mostZerosInStuffing)
            ++m_stuffingEnd;
        else
            m_after = nearlyAMarker(data, m_stuffingEnd) ? After::Marker : After::Message;
    }
}

LeadIn::Marker LeadIn::judge(const BitStream& data, Position start, const Mode& mode) const {
    if (m_after == After::Unknown)
        return Marker::TooEarly;
    if (m_after == After::Marker || start > m_stuffingEnd + (somRepetitions + 1) * longestMessageBits)
        return Marker::OpensPage;
    const Framing framing(mode);
    const std::size_t before = framing.slot(0).markerZeros + 1 + stuffingProbeBits;
    if (start >= before && zerosIn(data, start - before, stuffingProbeBits) <= mostZerosInStuffing)
        return Marker::OpensPage;

    const Position runs = start + framing.slot(0).leadBits;
    if (runs > data.end())
        return Marker::TooEarly;
    Octets line(strideOf(framing.width()));
    const Parsed parsed = decodeRuns(data, runs, framing.width(), line);
    if (parsed.fit == Fit::Broken)
        return Marker::False;
    if (parsed.fit == Fit::Short || parsed.end + eolZeros > data.end())
        return Marker::TooEarly;
    if (!nearlyAMarker(data, parsed.end))
        return Marker::False;

    // An ID can be a whole line by chance, and its filling the next marker.
    const bool directlyAfterSom = m_stuffingEnd < 8 && data.begin() == 0;
    const Position messageEnd = directlyAfterSom ? skipRepeatedMessage(data, 0) : 0;
    if (messageEnd > data.end())
        return Marker::TooEarly;
    return start <= messageEnd ? Marker::False : Marker::OpensPage;
}

bool messageStartsAt(const BitStream& data, Position at) {
    constexpr int somTolerance = 6;
    return zerosIn(data, at, stuffingProbeBits / 2) >= mostZerosInStuffing && !nearlyAMarker(data, at) &&
           data.distance(at, syncPair(s1, s0), 2 * syncBits) > somTolerance;
}

Position skipRepeatedMessage(const BitStream& data, Position at) {
    if (nearlyAMarker(data, at))
        return at;
    for (std::size_t length = shortestMessageBits; length <= longestMessageBits; length += 8) {
        if (at + somRepetitions * length > data.end())
            return data.end() + 1;
        if (comesAgain(data, at, length) && comesAgain(data, at + length, length))
            return at + somRepetitions * length;
    }
    return at;
}

} // namespace wilco::fax
