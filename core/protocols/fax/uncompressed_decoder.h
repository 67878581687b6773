#pragma once

#include "core/protocols/fax/page_decoder.h"

namespace wilco::fax {

/// Lines of S0 S0 and pels (5.2.3.1, 5.3.3.3.1).
class UncompressedDecoder : public PageDecoder {
public:
    UncompressedDecoder(const Mode& mode, const BitStream& data);

    void advance(bool complete) override;
    [[nodiscard]] Position needsFrom() const override;
    [[nodiscard]] bool withinLine() const override { return m_locked; }

private:
    bool takeLine(bool complete);
    bool hunt(bool complete);
    void concealUpTo(Position start);

    const BitStream& m_data;
    std::size_t m_lineBits;
    /// Where the next line should start, and where the hunt for it has got to if it does not.
    Position m_expected = 0;
    Position m_cursor = 0;
    bool m_locked = false;
    /// The hunt found the sync code at m_expected, so it needs no second look.
    bool m_found = false;
};

} // namespace wilco::fax
