#pragma once

#include "core/protocols/fax/gray.h"

namespace wilco::fax {

/// A compressed page is a cycle of segments, each after a marker of zeros and a one: a row after each EOL,
/// in two-dimensional coding K rows, or in gray scale each plane of each half. A segment starts with the bit
/// after that one.
struct Slot {
    int half = 0;
    int plane = 0;
    std::size_t markerZeros = eolZeros;
    /// Between the marker and the runs: the tag of T.4 4.2.2, or the half's number and its resolution code.
    std::size_t leadBits = 0;
    /// The tag should say so. It is the tag that decides: this only helps to count damaged rows.
    bool againstAbove = false;

    /// Fill, a response or RTC may come before it.
    [[nodiscard]] bool opensLine() const { return half == 0 && plane == 0; }
};

class Framing {
public:
    explicit Framing(const Mode& mode);

    [[nodiscard]] const Mode& mode() const { return m_mode; }
    [[nodiscard]] int width() const { return m_width; }
    [[nodiscard]] std::size_t slotCount() const { return m_slots.size(); }
    [[nodiscard]] const Slot& slot(std::size_t index) const { return m_slots[index]; }
    [[nodiscard]] std::size_t after(std::size_t index) const { return (index + 1) % m_slots.size(); }
    /// Above the longest that a segment's codewords can be.
    [[nodiscard]] std::size_t maxSegmentBits() const { return 16 * static_cast<std::size_t>(m_width); }

    /// Whether the segment that would start here is more EOLs, and so the page has ended.
    [[nodiscard]] bool rtcAt(const BitStream& data, Position start) const;
    /// The bits that rtcAt() looks at.
    [[nodiscard]] std::size_t rtcBits() const { return 4 * period(); }
    /// The start of the segment after the first EOL of a damaged RTC, if there is one within these bits.
    [[nodiscard]] std::optional<Position> findRtc(const BitStream& data, Position from, Position to) const;

private:
    [[nodiscard]] std::size_t period() const { return eolBits + (m_mode.twoDimensional ? 1 : 0); }

    Mode m_mode;
    int m_width;
    std::vector<Slot> m_slots;
    std::uint64_t m_rtc = 0;
    /// The last bit of each EOL in m_rtc.
    std::uint64_t m_rtcOnes = 0;
};

/// Finds a one that follows `zeros` zeros with at most `tolerance` wrong, and gives the place after it.
/// `cursor` is where the zeros may start; it is moved up, so that the hunt can go on when more has come.
std::optional<Position> findMarker(const BitStream& data, Position& cursor, std::size_t zeros, int tolerance);

/// Where a response that was inserted at `at` ends (5.2.5.3.6): `at` if there is none, and past the end of
/// `data` if it is too early to tell.
Position skipResponse(const BitStream& data, Position at);

} // namespace wilco::fax
