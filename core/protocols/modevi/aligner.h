#pragma once

#include <cstdint>

namespace wilco::modevi {

/// Finds where characters begin in a stream of bits, and which way up the line is. It never stops looking, so
/// a slip costs only what lies between it and the next four SYN characters.
class Aligner {
public:
    struct Step {
        std::uint8_t character;
        /// The boundary or the polarity has just changed: what went before was misread.
        bool moved;
    };

    /// Eight more bits complete exactly one character.
    Step take(std::uint8_t octet);

    [[nodiscard]] bool inverted() const { return m_inverted; }

private:
    bool findRun(std::uint8_t character);

    std::uint64_t m_history = 0; ///< The newest bit is the highest.
    unsigned m_offset = 0;       ///< Bits that have come since the last whole character.
    bool m_inverted = false;
};

} // namespace wilco::modevi
