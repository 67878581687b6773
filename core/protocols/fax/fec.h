#pragma once

#include "core/protocols/fax/bch.h"
#include "core/protocols/fax/bit_stream.h"

#include <array>
#include <deque>

/// BCH words, interleaved five to a block (5.2.3.3.3).
namespace wilco::fax {

inline constexpr std::size_t wordsPerBlock = 5;
inline constexpr std::size_t blockBits = wordsPerBlock * bch::wordBits;
inline constexpr std::size_t blockDataBits = wordsPerBlock * bch::dataBits;

/// Codes the blockDataBits from `at`.
void encodeBlock(const BitStream& data, Position at, BitStream& line);

/// A word that may still be wrong: it could not be corrected, or took two corrections.
struct Suspect {
    Position start = 0; ///< Of its data, in the decoded stream.
    std::uint64_t received = 0;
    /// Its data is known not to be what the decoder made of it.
    bool failed = false;
    /// A search has since made a codeword of it.
    bool settled = false;
    /// The patterns of three and of four errors, once someone has needed them.
    std::array<std::optional<std::vector<std::uint64_t>>, 2> patterns;
};

/// Decodes blocks as they complete, and finds their edges again if the line drops or repeats bits.
class FecDecoder {
public:
    /// The line's bits go here, from the first of a block on.
    [[nodiscard]] BitStream& input() { return m_line; }
    void decode(BitStream& data, std::deque<Suspect>& suspects);

    [[nodiscard]] std::size_t correctedBits() const { return m_correctedBits; }

private:
    void realign();

    BitStream m_line;
    Position m_next = 0;
    std::size_t m_blocksSinceCheck = 0;
    int m_edgeErrors = 0;
    std::size_t m_correctedBits = 0;
};

} // namespace wilco::fax
