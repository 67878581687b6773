#pragma once

#include "core/protocols/fax/bit_stream.h"

#include <cmath>

namespace wilco::fax {

/// Learns how likely each bit of some lines' codewords is, given the bits just before it.
class BitModel {
public:
    static constexpr std::size_t contextBits = 11;

    void learn(const BitStream& data, Position from, Position to) {
        for (Position at = from; at + contextBits < to; ++at) {
            const std::size_t seen = data.peek(at, contextBits + 1);
            const std::size_t other = seen ^ std::size_t{1} << contextBits;
            const float both = ++m_counts[seen] + m_counts[other] + 2 * prior;
            for (const std::size_t bits : {seen, other})
                m_gains[bits] = std::log2(2 * (m_counts[bits] + prior) / both);
        }
    }

    /// For each place from `from` to `to`: how much likelier the bits up to there are than random ones, in
    /// bits.
    [[nodiscard]] std::vector<float> gains(const BitStream& data, Position from, Position to) const {
        std::vector<float> sums(to - from + 1);
        for (std::size_t at = contextBits; from + at < to; ++at)
            sums[at + 1] = sums[at] + m_gains[data.peek(from + at - contextBits, contextBits + 1)];
        return sums;
    }

private:
    /// Each bit counts as seen so often to start with.
    static constexpr float prior = 8;

    /// Both by a bit and, below it, its context.
    std::vector<float> m_counts = std::vector<float>(std::size_t{2} << contextBits);
    std::vector<float> m_gains = m_counts;
};

} // namespace wilco::fax
