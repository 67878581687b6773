#pragma once

#include "core/protocols/fax/bit_stream.h"
#include "core/protocols/fax/mode.h"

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

} // namespace wilco::fax
