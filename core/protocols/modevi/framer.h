#pragma once

#include "core/protocols/modevi/aligner.h"
#include "core/protocols/modevi/frame.h"

namespace wilco::modevi {

/// 5.9.7.
inline constexpr std::size_t excessiveCharacters = 170;

/// Something recognised on the line.
struct Token {
    enum class Kind {
        Block, ///< Properly framed as far as the block alone shows; its parity is not yet checked.
        Control,
        FramingError,
        Excess, ///< 170 unexpected characters in a row.
    };

    Kind kind = Kind::Block;
    Octets octets;
    Control control;
    /// Of Table VIII, as it would be in a message's first group.
    int framingCase = 0;
};

/// Cuts the incoming bits into blocks and control sequences.
class Framer {
public:
    /// Appends whatever these octets complete.
    void take(OctetView octets, std::vector<Token>& tokens);

    [[nodiscard]] bool synchronised() const { return m_synchronised; }
    [[nodiscard]] bool inverted() const { return m_aligner.inverted(); }
    [[nodiscard]] std::uint64_t slips() const { return m_slips; }

private:
    void realign();
    void takeCharacter(std::uint8_t character);
    void takeInBlock(std::uint8_t character);
    void takeBetweenBlocks(std::uint8_t character);
    void takeSequence(Code code);
    [[nodiscard]] int faultOfLastCharacter() const;
    void abandon(int framingCase);
    void expected();
    [[nodiscard]] std::uint8_t back(unsigned characters) const {
        return static_cast<std::uint8_t>(m_recent >> (8 * characters));
    }

    Aligner m_aligner;
    std::vector<Token> m_tokens;
    Octets m_block;
    std::uint32_t m_recent = 0;
    std::size_t m_run = 0;        ///< Equal characters in a row.
    std::size_t m_unexpected = 0; ///< Characters since the last that made sense.
    Code m_sequence = SYN;
    std::size_t m_sequenceLeft = 0;
    std::uint64_t m_slips = 0;
    bool m_synchronised = false;
};

} // namespace wilco::modevi
