#pragma once

#include "core/base/octets.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace wilco::fax {

/// A bit's place in a stream, counted from the stream's very first bit.
using Position = std::size_t;

constexpr std::uint64_t lowBits(std::size_t width) {
    return (std::uint64_t{1} << width) - 1;
}

/// A codeword as the standard prints it, turned so that its first bit is the least significant.
constexpr std::uint64_t codeword(std::string_view bits) {
    std::uint64_t value = 0;
    for (std::size_t at = 0; at < bits.size(); ++at)
        value |= std::uint64_t{bits[at] == '1'} << at;
    return value;
}

/// Turns each octet end for end: pels are packed top bit first, and the line's bits bottom bit first.
constexpr std::uint64_t mirrorOctets(std::uint64_t bits) {
    bits = (bits & 0x0F0F0F0F0F0F0F0F) << 4 | (bits >> 4 & 0x0F0F0F0F0F0F0F0F);
    bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
    return (bits & 0x5555555555555555) << 1 | (bits >> 1 & 0x5555555555555555);
}

/// A window on an endless stream of bits: it grows at the back, is dropped at the front, and can be read
/// and mended anywhere between. The first bit of an octet is its least significant.
class BitStream {
public:
    /// The most that append() takes and that peek() is sure to give.
    static constexpr unsigned maxWidth = 56;

    BitStream() = default;
    explicit BitStream(OctetView octets) { append(octets); }

    [[nodiscard]] Position begin() const { return m_begin; }
    [[nodiscard]] Position end() const { return m_end; }

    /// The bits from `at`, which is not before begin(). Past end() they are zero.
    [[nodiscard]] std::uint64_t peek(Position at) const {
        const Position inside = std::min(at, m_end);
        return load(&m_octets[(inside - m_begin) / 8]) >> (inside % 8);
    }
    [[nodiscard]] std::uint64_t peek(Position at, std::size_t width) const {
        return peek(at) & lowBits(width);
    }
    [[nodiscard]] bool bit(Position at) const { return (peek(at) & 1) != 0; }
    [[nodiscard]] int distance(Position at, std::uint64_t pattern, std::size_t width) const {
        return std::popcount(peek(at, width) ^ pattern);
    }
    /// The first 1 from `at` on, or end().
    [[nodiscard]] Position nextOne(Position at) const;
    [[nodiscard]] Octets octets(Position from, Position to) const;

    void append(std::uint64_t value, std::size_t width) {
        std::uint8_t* const last = reserve(width);
        store(last, *last | (value & lowBits(width)) << (m_end % 8));
        m_end += width;
    }
    void append(OctetView octets);
    void append(const BitStream& other, Position from, Position to, bool inverted = false);
    void repeat(bool bit, std::size_t count);

    /// Inverts the bits from `at` that `mask` names.
    void flip(Position at, std::uint64_t mask) {
        std::uint8_t* const first = &m_octets[(at - m_begin) / 8];
        store(first, load(first) ^ mask << (at % 8));
    }

    /// Lets go of what lies before `at`; begin() may stay earlier.
    void dropBefore(Position at);

    /// Appends many short fields at speed, up to the number of bits that it was promised.
    class Burst {
    public:
        Burst(BitStream& stream, std::size_t mostBits)
            : m_stream(stream), m_next(stream.reserve(mostBits)), m_pending(*m_next),
              m_used(stream.m_end % 8) {}
        ~Burst() { m_stream.m_end = m_stream.m_begin + 8 * (m_next - m_stream.m_octets.data()) + m_used; }
        Burst(const Burst&) = delete;
        Burst& operator=(const Burst&) = delete;

        void append(std::uint64_t value, unsigned width) {
            m_pending |= value << m_used;
            m_used += width;
            store(m_next, m_pending);
            m_next += m_used / 8;
            m_pending >>= m_used & ~std::size_t{7};
            m_used %= 8;
        }

    private:
        BitStream& m_stream;
        std::uint8_t* m_next;
        std::uint64_t m_pending;
        std::size_t m_used;
    };

    /// For a decoder's inner loop. It must stop within a codeword or two of end(), where zeros begin.
    class Cursor {
    public:
        Cursor(const BitStream& stream, Position at)
            : m_octets(stream.m_octets.data()), m_begin(stream.m_begin),
              m_offset(std::min(at, stream.m_end) - stream.m_begin) {}

        [[nodiscard]] std::uint64_t peek() const { return load(m_octets + m_offset / 8) >> (m_offset % 8); }
        void skip(std::size_t bits) { m_offset += bits; }
        [[nodiscard]] Position position() const { return m_begin + m_offset; }

    private:
        const std::uint8_t* m_octets;
        Position m_begin;
        std::size_t m_offset;
    };

private:
    /// Zero octets kept past the end, so that whole words can be loaded and stored there.
    static constexpr std::size_t slack = 24;

    static std::uint64_t load(const std::uint8_t* octets) {
        static_assert(std::endian::native == std::endian::little);
        std::uint64_t word = 0;
        std::memcpy(&word, octets, sizeof word);
        return word;
    }
    static void store(std::uint8_t* octets, std::uint64_t word) { std::memcpy(octets, &word, sizeof word); }

    /// Makes room, and gives the octet that holds end().
    std::uint8_t* reserve(std::size_t bits) {
        const std::size_t needed = (m_end - m_begin + bits) / 8 + slack;
        if (needed > m_octets.size())
            m_octets.resize(needed + needed / 2);
        return &m_octets[(m_end - m_begin) / 8];
    }

    Octets m_octets = Octets(slack);
    Position m_begin = 0;
    Position m_end = 0;
};

} // namespace wilco::fax
