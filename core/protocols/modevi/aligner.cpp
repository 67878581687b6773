#include "core/protocols/modevi/aligner.h"

#include "core/protocols/modevi/characters.h"

namespace wilco::modevi {

// Four in a row span three whole characters of even parity at any offset, which data cannot imitate.
bool Aligner::findRun(std::uint8_t character) {
    for (unsigned offset = 0; offset < 8; ++offset) {
        if (static_cast<std::uint32_t>(m_history >> (32 - offset)) == character * 0x01010101U) {
            m_offset = offset;
            return true;
        }
    }
    return false;
}

Aligner::Step Aligner::take(std::uint8_t octet) {
    const auto upright = static_cast<std::uint8_t>(m_inverted ? ~octet : octet);
    m_history = m_history >> 8 | std::uint64_t{upright} << 56;
    const unsigned offsetBefore = m_offset;
    bool flipped = false;
    const bool repeating =
        static_cast<std::uint8_t>(m_history >> 48) == static_cast<std::uint8_t>(m_history >> 40);
    if (repeating && !findRun(SYN)) {
        // SYN inverted is SYN shifted by four bits, so only other sequences can show the polarity.
        for (const Code code : {CAN, CAK, FS, RM})
            flipped = flipped || findRun(static_cast<std::uint8_t>(~code));
    }
    if (flipped) {
        m_inverted = !m_inverted;
        m_history = ~m_history;
    }
    return {static_cast<std::uint8_t>(m_history >> (56 - m_offset)), flipped || m_offset != offsetBefore};
}

} // namespace wilco::modevi
