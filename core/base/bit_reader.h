#pragma once

#include "core/base/octets.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace wilco {

/// Reads fields packed least significant bit first: the order of 47001 (5.5.6) and of a line's octets.
///
/// Past the end it yields zeros and sets overrun(), so that a decoder may check once, not at every field.
class BitReader {
public:
    /// The widest field that one unaligned 64-bit load always covers.
    static constexpr unsigned maxWidth = 57;

    explicit BitReader(OctetView octets) : m_octets(octets) {}

    [[nodiscard]] std::uint64_t peek(unsigned width) const {
        static_assert(std::endian::native == std::endian::little);
        const std::size_t first = m_position / 8;
        std::uint64_t word = 0;
        if (first + sizeof word <= m_octets.size())
            std::memcpy(&word, m_octets.data() + first, sizeof word);
        else
            for (std::size_t at = first; at < m_octets.size(); ++at)
                word |= std::uint64_t{m_octets[at]} << (8 * (at - first));
        return (word >> (m_position % 8)) & ((std::uint64_t{1} << width) - 1);
    }

    std::uint64_t read(unsigned width) {
        const std::uint64_t value = peek(width);
        m_position += width;
        return value;
    }

    bool readBit() { return read(1) != 0; }
    void skip(std::size_t bits) { m_position += bits; }
    void seek(std::size_t position) { m_position = position; }

    [[nodiscard]] std::size_t position() const { return m_position; }
    [[nodiscard]] std::size_t size() const { return m_octets.size() * 8; }
    [[nodiscard]] std::size_t remaining() const { return size() - std::min(size(), m_position); }
    [[nodiscard]] bool overrun() const { return m_position > size(); }

private:
    OctetView m_octets;
    std::size_t m_position = 0;
};

} // namespace wilco
