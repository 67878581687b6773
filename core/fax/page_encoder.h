#pragma once

#include "core/fax/bit_stream.h"
#include "core/fax/mode.h"

namespace wilco::fax {

/// Codes a page a line at a time; in compressed gray scale a "line" is a pair of rows.
/// Between writeLine() and closeLine() is the place for a response SOM (5.2.5.3.6).
class PageEncoder {
public:
    /// `page` fits `mode`. No row takes fewer than `minRowBits`.
    PageEncoder(Page page, const Mode& mode, std::size_t minRowBits);

    /// The first line's synchronization code.
    void open(BitStream& out) const;
    void writeLine(BitStream& out);
    /// Fill, and the next synchronization code or RTC.
    void closeLine(BitStream& out) const;

    [[nodiscard]] bool done() const { return m_row >= m_page.height(); }
    [[nodiscard]] double fraction() const {
        return std::min(1.0, 1.0 * m_row / std::max(1, m_page.height()));
    }

private:
    [[nodiscard]] bool paired() const;
    [[nodiscard]] bool codedAgainstAbove() const;
    void writePels(BitStream& out) const;
    void writePair(BitStream& out) const;

    Page m_page;
    Mode m_mode;
    std::size_t m_minRowBits;
    int m_row = 0;
    Position m_lineStart = 0;
};

/// Turns each octet end for end: pels are packed top bit first, and the line's bits bottom bit first.
constexpr std::uint64_t mirrorOctets(std::uint64_t bits) {
    bits = (bits & 0x0F0F0F0F0F0F0F0F) << 4 | (bits >> 4 & 0x0F0F0F0F0F0F0F0F);
    bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
    return (bits & 0x5555555555555555) << 1 | (bits >> 1 & 0x5555555555555555);
}

} // namespace wilco::fax
