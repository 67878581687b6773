#pragma once

#include "core/base/octets.h"

#include <utility>

namespace wilco {

/// Packs fields least significant bit first; the reverse of BitReader.
class BitWriter {
public:
    static constexpr unsigned maxWidth = 57;

    void write(std::uint64_t value, unsigned width) {
        m_pending |= (value & ((std::uint64_t{1} << width) - 1)) << m_pendingBits;
        for (m_pendingBits += width; m_pendingBits >= 8; m_pendingBits -= 8) {
            m_octets.push_back(static_cast<std::uint8_t>(m_pending));
            m_pending >>= 8;
        }
    }

    void writeBit(bool bit) { write(bit ? 1 : 0, 1); }

    [[nodiscard]] std::size_t position() const { return m_octets.size() * 8 + m_pendingBits; }

    /// Fills the last octet with zeros and hands over everything written.
    Octets finish() {
        write(0, (8 - m_pendingBits) % 8);
        return std::exchange(m_octets, {});
    }

private:
    Octets m_octets;
    std::uint64_t m_pending = 0;
    unsigned m_pendingBits = 0;
};

} // namespace wilco
