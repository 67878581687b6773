#include "core/protocols/fax/fec.h"

namespace wilco::fax {
namespace {

using Block = std::array<std::uint64_t, wordsPerBlock>;

/// Block edges are checked this often, over this many blocks and this far to either side.
constexpr std::size_t slipCheckBlocks = 12;
constexpr std::size_t slipReach = 24;
/// Corrections that another alignment must save before it is believed.
constexpr int slipEvidence = 4;

Block deinterleave(const BitStream& line, Position at) {
    constexpr unsigned columnsPerLoad = 9;
    Block words{};
    for (unsigned first = 0; first < bch::wordBits; first += columnsPerLoad) {
        std::uint64_t bits = line.peek(at + first * wordsPerBlock);
        for (unsigned column = first; column < first + columnsPerLoad; ++column)
            for (std::uint64_t& word : words) {
                word |= (bits & 1) << column;
                bits >>= 1;
            }
    }
    return words;
}

int correctionsFrom(const BitStream& line, Position at, std::size_t blocks) {
    int count = 0;
    for (std::size_t block = 0; block < blocks; ++block)
        for (const std::uint64_t word : deinterleave(line, at + block * blockBits)) {
            const auto errors = bch::errorsOf(word);
            count += errors ? std::popcount(*errors) : 3;
        }
    return count;
}

} // namespace

void encodeBlock(const BitStream& data, Position at, BitStream& line) {
    Block words{};
    for (std::size_t row = 0; row < wordsPerBlock; ++row)
        words[row] = bch::encode(data.peek(at + row * bch::dataBits, bch::dataBits));
    BitStream::Burst burst(line, blockBits);
    for (unsigned column = 0; column < bch::wordBits; ++column) {
        std::uint64_t bits = 0;
        for (std::size_t row = 0; row < wordsPerBlock; ++row)
            bits |= (words[row] >> column & 1) << row;
        burst.append(bits, wordsPerBlock);
    }
}

void FecDecoder::decode(BitStream& data, std::deque<Suspect>& suspects) {
    constexpr std::uint64_t edges = 1 | std::uint64_t{1} << (bch::wordBits - 1);
    while (m_next + blockBits <= m_line.end()) {
        for (const std::uint64_t word : deinterleave(m_line, m_next)) {
            const auto errors = bch::errorsOf(word);
            if (errors != 0U) {
                const int corrected = std::popcount(errors.value_or(0));
                if (corrected != 1)
                    suspects.push_back({.start = data.end(), .received = word, .failed = !errors});
                m_correctedBits += corrected;
                m_edgeErrors += (errors.value_or(edges) & edges) != 0 ? 1 : 0;
            }
            data.append(word ^ errors.value_or(0), bch::dataBits);
        }
        m_next += blockBits;
        if (++m_blocksSinceCheck > slipCheckBlocks)
            realign();
    }
}

/// The code is cyclic, so after a slip the words still decode, wrongly, with corrections at their edges.
void FecDecoder::realign() {
    const Position first = m_next - slipCheckBlocks * blockBits - slipReach;
    if (m_edgeErrors >= slipEvidence) {
        const std::size_t blocks = slipCheckBlocks - 1;
        int fewest = correctionsFrom(m_line, first + slipReach, blocks) - slipEvidence + 1;
        std::size_t best = slipReach;
        for (std::size_t shift = 0; shift <= 2 * slipReach; ++shift) {
            const int corrections = correctionsFrom(m_line, first + shift, blocks);
            // Noise needs over two corrections a word however it is cut.
            if (corrections < fewest && corrections < static_cast<int>(blocks * wordsPerBlock * 3 / 2)) {
                fewest = corrections;
                best = shift;
            }
        }
        m_next = m_next + best - slipReach;
    }
    m_blocksSinceCheck = 0;
    m_edgeErrors = 0;
    m_line.dropBefore(m_next - slipReach);
}

} // namespace wilco::fax
