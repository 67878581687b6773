#include "core/protocols/modevi/terminal.h"

namespace wilco::modevi {

Terminal::Terminal(const Settings& settings)
    : m_settings(settings), m_transmitter(settings, m_events), m_receiver(settings, m_events) {}

void Terminal::receive(OctetView octets, Instant now) {
    std::vector<Token> tokens;
    m_framer.take(octets, tokens);
    for (Token& token : tokens)
        dispatch(token, now);
}

void Terminal::dispatch(Token& token, Instant now) {
    m_charactersIn += token.octets.size();
    int framingCase = 0;
    switch (token.kind) {
    case Token::Kind::Excess:
        m_events.emplace_back(Alarm::ExcessiveCharacters);
        // 5.9.7: the far end may have lost the boundary too.
        m_synOwed = synBetweenBlocks;
        return;
    case Token::Kind::Block:
    case Token::Kind::FramingError: framingCase = m_receiver.onBlock(token, now); break;
    case Token::Kind::Control:
        if (token.control.code == FS)
            m_receiver.onFs(now);
        else if (token.control.code == CAN)
            m_receiver.onCan();
        m_transmitter.onControl(token.control, now);
        break;
    }
    if (m_tracing)
        m_events.emplace_back(Traced{false, std::move(token.octets), framingCase});
}

void Terminal::lineRestored() {
    m_left = m_leaving.size();
    m_synOwed = synBetweenBlocks;
    m_transmitter.lineRestored();
}

void Terminal::choose(Instant now) {
    m_leaving.clear();
    m_left = 0;
    m_receiver.advance(now);
    m_transmitter.advance(now);
    if (m_synOwed > 0) {
        --m_synOwed;
        return;
    }
    if (m_synRun > 0 && m_transmitter.hasBlock()) {
        // The six SYN before a block are not broken into (5.8.1.11); answers follow the block (5.8).
        if (m_synRun >= synBetweenBlocks)
            m_leaving = m_transmitter.nextBlock(now);
    } else if (const std::optional<Control> answer = m_receiver.nextControl()) {
        m_leaving = encode(*answer);
    } else if (const std::optional<Control> request = m_transmitter.nextControl(now)) {
        m_leaving = encode(*request);
    }
    m_charactersOut += m_leaving.size();
    if (m_tracing && !m_leaving.empty())
        m_events.emplace_back(Traced{true, m_leaving});
}

Octets Terminal::transmit(std::size_t count, Instant now) {
    Octets octets(count, SYN);
    for (std::size_t at = 0; at < count; ++at) {
        if (m_left == m_leaving.size())
            choose(now + m_settings.airtime(at));
        m_synRun = m_leaving.empty() ? m_synRun + 1 : 0;
        if (!m_leaving.empty())
            octets[at] = m_leaving[m_left++];
    }
    return octets;
}

} // namespace wilco::modevi
