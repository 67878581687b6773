#include "core/protocols/fax/framing.h"

#include "core/protocols/fax/foreign_appended.h"
#include "core/protocols/fax/signalling.h"

namespace wilco::fax {

Framing::Framing(const Mode& mode) : m_mode(mode), m_width(mode.width()) {
    if (!mode.gray())
        for (int row = 0; row < mode.kFactor(); ++row)
            m_slots.push_back({.leadBits = mode.twoDimensional ? 1U : 0U, .againstAbove = row > 0});
    else
        for (int half = 0; half < 2; ++half) {
            m_slots.push_back({half, 0, pairMarkerZeros, 1 + resolutionCodeBits});
            for (int plane = 1; plane < planesOf(mode.shades); ++plane)
                m_slots.push_back({half, plane});
        }
    for (std::size_t at = 0; at < rtcBits(); at += period()) {
        m_rtcOnes |= std::uint64_t{1} << (at + period() - 1);
        m_rtc |= m_rtcOnes | std::uint64_t{mode.twoDimensional} << at;
    }
}

bool Framing::rtcAt(const BitStream& data, Position start) const {
    return data.peek(start, rtcBits()) == m_rtc;
}

std::optional<Position> Framing::findRtc(const BitStream& data, Position from, Position to) const {
    // Fill is nearly as close to RTC as a damaged RTC is, so the ones are counted on their own.
    constexpr int maxWrongInHalf = 5;
    constexpr int fewestOnes = 7;
    for (Position at = from; at + 2 * rtcBits() <= to; ++at) {
        const std::uint64_t first = data.peek(at, rtcBits());
        if ((first & m_rtcOnes & lowBits(period())) == 0 || std::popcount(first ^ m_rtc) > maxWrongInHalf)
            continue;
        const std::uint64_t second = data.peek(at + rtcBits(), rtcBits());
        if (std::popcount(second ^ m_rtc) <= maxWrongInHalf &&
            std::popcount(first & m_rtcOnes) + std::popcount(second & m_rtcOnes) >= fewestOnes)
            return at;
    }
    return std::nullopt;
}

std::optional<Position> findMarker(const BitStream& data, Position& cursor, std::size_t zeros,
                                   int tolerance) {
    for (; cursor + zeros < data.end(); ++cursor)
        if (data.bit(cursor + zeros) && data.distance(cursor, 0, zeros) <= tolerance)
            return cursor + zeros + 1;
    return std::nullopt;
}

Position skipResponse(const BitStream& data, Position at) {
    constexpr int tolerance = 4;
    constexpr std::size_t pairBits = 2 * syncBits;
    const Position tooEarly = data.end() + 1;
    if (data.peek(at, eolZeros) == 0)
        return at;
    if (at + pairBits > data.end())
        return tooEarly;
    if (data.distance(at, syncPair(s1, s0), pairBits) > tolerance)
        return at;
    // The last frame's closing pair tells which of the three lengths the frames have.
    for (int x = static_cast<int>(Response::Ack); isResponse(x); ++x) {
        const Position end = at + somRepetitions * somBits(x);
        if (end + 32 > data.end())
            return tooEarly;
        if (data.distance(end - pairBits, syncPair(s0, s1), pairBits) <= tolerance)
            return appendedStartsAt(data, end) ? end + appendedBits : skipRepeatedMessage(data, end);
    }
    return at;
}

} // namespace wilco::fax
