#include "core/protocols/modevi/framer.h"

#include <utility>

namespace wilco::modevi {
namespace {
/// Of a normal block's ETB or ETX, counting from one (5.5.5).
constexpr std::size_t endPosition = normalBlockCharacters + 3;
} // namespace

void Framer::take(OctetView octets, std::vector<Token>& tokens) {
    m_tokens.swap(tokens);
    for (const std::uint8_t octet : octets) {
        const Aligner::Step step = m_aligner.take(octet);
        if (step.moved)
            realign();
        takeCharacter(step.character);
    }
    m_tokens.swap(tokens);
}

void Framer::realign() {
    if (!m_block.empty())
        abandon(9);
    m_slips += m_synchronised ? 1 : 0;
    m_recent = 0;
    expected();
}

void Framer::expected() {
    m_unexpected = 0;
    m_synchronised = true;
}

void Framer::abandon(int framingCase) {
    m_tokens.push_back({.kind = Token::Kind::FramingError,
                        .octets = std::exchange(m_block, {}),
                        .framingCase = framingCase});
}

void Framer::takeCharacter(std::uint8_t character) {
    m_run = character == back(0) ? m_run + 1 : 1;
    m_recent = m_recent << 8 | character;
    m_sequenceLeft -= m_sequenceLeft > 0 ? 1 : 0;
    ++m_unexpected;
    if (m_block.empty())
        takeBetweenBlocks(character);
    else
        takeInBlock(character);
    if (m_unexpected == excessiveCharacters) {
        m_synchronised = false;
        m_tokens.push_back({.kind = Token::Kind::Excess});
    }
}

void Framer::takeBetweenBlocks(std::uint8_t character) {
    if (character == SYN) {
        if (m_run >= 2) {
            m_sequenceLeft = 0;
            expected();
        }
    } else if (isBlockStart(character)) {
        m_block.push_back(character);
    } else if (isSequenceCode(character)) {
        takeSequence(Code{character});
    } else if (!isBlockNumber(character)) {
        return;
    } else if (m_run == 2 && back(2) == back(3) && isAnswerCode(back(2))) {
        const Control answer{Code{back(2)}, withoutParity(character)};
        m_tokens.push_back({.kind = Token::Kind::Control, .octets = encode(answer), .control = answer});
        expected();
    } else if (m_unexpected == 2 && back(1) != SYN && back(2) == SYN) {
        m_block = {back(1), character};
        abandon(isSelect(character) ? 1 : 3);
    }
}

void Framer::takeSequence(Code code) {
    // Two suffice (5.8), except in the midst of rubbish, where a chance pair could pass for VT.
    const std::size_t needed = m_unexpected <= m_run ? 2 : 4;
    if (m_run < needed)
        return;
    expected();
    // The rest of the twenty are the same sequence, even if an error splits them.
    if (code == m_sequence && m_sequenceLeft > 0)
        return;
    m_sequence = code;
    m_sequenceLeft = sequenceCharacters;
    m_tokens.push_back({.kind = Token::Kind::Control, .octets = encode(Control{code}), .control = {code}});
}

void Framer::takeInBlock(std::uint8_t character) {
    const bool parityIsDue = m_block.size() >= 4 && isBlockEnd(m_block.back());
    if (!parityIsDue && isBlockStart(character)) {
        abandon(7);
        m_block.push_back(character);
        return;
    }
    m_block.push_back(character);
    if (parityIsDue) {
        m_tokens.push_back({.kind = Token::Kind::Block, .octets = std::exchange(m_block, {})});
        m_run = 0;
        expected();
    } else if (const int fault = faultOfLastCharacter(); fault != 0) {
        abandon(fault);
    }
}

int Framer::faultOfLastCharacter() const {
    const std::size_t position = m_block.size();
    const std::uint8_t character = back(0);
    if (position == 2)
        return character == EM ? 13 : 0;
    if (position == 3) {
        // The second character is judged only now, to tell a wrong one from a displaced one.
        const auto fits = m_block[0] == SOH ? isSelect : isBlockNumber;
        if (!fits(back(1)))
            return fits(character) ? 8 : m_block[0] == SOH ? 2 : 4;
    }
    if (isBlockEnd(character))
        return position == endPosition || back(1) == EM ? 0 : 12;
    if (position == endPosition)
        return character == EM ? 13 : 9;
    const bool lineMovedOn =
        m_run >= 2 && (character == SYN || isAnswerCode(character) || isSequenceCode(character));
    return back(1) == EM || lineMovedOn ? 9 : 0;
}

} // namespace wilco::modevi
