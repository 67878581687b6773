#include "core/protocols/modevi/receiver.h"

#include "core/protocols/modevi/timers.h"

#include <algorithm>
#include <utility>

namespace wilco::modevi {
namespace {
int numberOf(OctetView framed) {
    return framed[0] == SOH ? firstBlockNumber : withoutParity(framed[1]);
}
} // namespace

Receiver::Receiver(const Settings& settings, Events& events)
    : m_settings(settings), m_events(events), m_group(static_cast<std::size_t>(settings.groupBlocks)) {}

int Receiver::framingCase(const Token& token) const {
    if (token.kind == Token::Kind::FramingError) {
        const int found = token.framingCase;
        if (!m_firstGroup && found <= 4)
            return found == 4 ? 6 : 5;
        // Every select character is also a block number.
        return found == 1 && m_group.front().block ? 3 : found;
    }
    const bool soh = token.octets[0] == SOH;
    const int number = numberOf(token.octets);
    if (soh && !m_firstGroup)
        return 5;
    if (number >= firstBlockNumber + m_settings.groupBlocks)
        return m_firstGroup ? 4 : 6;
    if (!soh && m_firstGroup && number == firstBlockNumber)
        return 4;
    if (!m_etxNumber)
        return 0;
    if (token.octets[token.octets.size() - 2] == ETX)
        return number == *m_etxNumber ? 0 : 10;
    return number < *m_etxNumber ? 0 : 11;
}

int Receiver::onBlock(const Token& token, Instant now) {
    if (m_state == ReceiveState::Unestablished && token.kind == Token::Kind::Block) {
        reject(Rejection::NotEstablished, now);
        return 0;
    }
    if (const int fault = framingCase(token); fault != 0) {
        ++m_counters.framingErrors.at(static_cast<std::size_t>(fault - 1));
        m_errors.add(normalBlockCharacters, true);
        return fault;
    }
    if (m_state == ReceiveState::Rejecting)
        answerOnce(RM);
    else if (m_busy || m_state == ReceiveState::Storing)
        m_nextWbt = now;
    else
        accept(numberOf(token.octets), token.octets, now);
    return 0;
}

void Receiver::accept(int number, OctetView framed, Instant now) {
    m_state = ReceiveState::Receiving;
    Slot& slot = m_group.at(static_cast<std::size_t>(number - firstBlockNumber));
    std::optional<Block> block = decodeBlock(framed);
    m_errors.add(framed.size(), !block);
    if (!block) {
        ++m_counters.damaged;
        slot.refused = true;
        answer({NAK, number});
        return;
    }
    if (slot.block && slot.block != block) {
        reject(Rejection::ConflictingBlock, now);
        return;
    }
    answer({ACK, number});
    if (slot.block) {
        ++m_counters.duplicates;
        return;
    }
    ++m_counters.blocks;
    m_counters.characters += block->data.size();
    if (block->last)
        m_etxNumber = number;
    if (block->select == 'F' || block->select == 'S')
        m_events.emplace_back(Alarm::FlashSelect);
    slot.block = std::move(block);
}

bool Receiver::groupIsEmpty() const {
    return std::ranges::none_of(m_group, [](const Slot& slot) { return slot.block.has_value(); });
}

bool Receiver::groupIsWhole() const {
    const int last = m_etxNumber.value_or(firstBlockNumber + m_settings.groupBlocks - 1);
    int number = firstBlockNumber;
    return std::ranges::all_of(
        m_group, [&](const Slot& slot) { return slot.block.has_value() == (number++ <= last); });
}

void Receiver::onFs(Instant now) {
    if (m_state == ReceiveState::Storing)
        return;
    if (m_state == ReceiveState::Rejecting)
        answerOnce(RM);
    else if (m_state == ReceiveState::Unestablished)
        reject(Rejection::NotEstablished, now);
    else if (m_confirmed && groupIsEmpty())
        confirm(now);
    else if (groupIsWhole())
        closeGroup(now);
    else
        reject(Rejection::IncompleteGroup, now);
}

void Receiver::closeGroup(Instant now) {
    for (const Slot& slot : m_group)
        if (slot.block)
            m_message.add(*slot.block);
    const bool complete = m_etxNumber.has_value();
    clearGroup();
    m_firstGroup = complete;
    if (m_message.characters.size() > maxMessageCharacters) {
        reject(Rejection::TooLong, now);
    } else if (complete) {
        m_state = ReceiveState::Storing;
        m_nextWbt = now + timers::wbtRepeat;
        m_events.emplace_back(Received{std::exchange(m_message, {})});
    } else {
        confirm(now);
    }
}

void Receiver::confirm(Instant now) {
    m_confirmed = true;
    answer({VT});
    m_nextWbt = m_busy ? Deadline(now + timers::wbtRepeat) : std::nullopt;
    if (!m_busy)
        answer({GS});
}

void Receiver::stored(bool safely, Instant now) {
    if (m_state != ReceiveState::Storing)
        return;
    m_state = ReceiveState::Idle;
    if (std::exchange(m_cancelled, false))
        onCan();
    else if (safely)
        confirm(now);
    else
        reject(Rejection::NotStored, now);
}

void Receiver::onCan() {
    // A commit cannot be called back, and the next message must not start before it ends.
    if (m_state == ReceiveState::Storing) {
        m_cancelled = true;
        return;
    }
    discardMessage();
    m_state = ReceiveState::Idle;
    answer({CAK});
}

void Receiver::reject(Rejection cause, Instant now) {
    discardMessage();
    m_state = ReceiveState::Rejecting;
    m_nextRm = now + timers::rmRepeat;
    m_rmAlarm = now + timers::unansweredAlarm;
    m_events.emplace_back(cause);
    answer({RM});
}

void Receiver::clearGroup() {
    std::ranges::fill(m_group, Slot{});
    m_etxNumber.reset();
}

void Receiver::discardMessage() {
    clearGroup();
    m_message = {};
    m_firstGroup = true;
    m_confirmed = false;
    m_nextWbt.reset();
}

void Receiver::setBusy(bool busy) {
    m_busy = busy;
    if (!busy && state() == ReceiveState::Holding) {
        m_nextWbt.reset();
        answer({GS});
    }
}

void Receiver::advance(Instant now) {
    if (m_nextWbt && now >= *m_nextWbt) {
        answerOnce(WBT);
        // On the slowest lines a sequence a second would leave no room for this end's own blocks.
        m_nextWbt = now + std::max<Duration>(timers::wbtRepeat, m_settings.airtime(2 * sequenceCharacters));
    }
    if (m_state != ReceiveState::Rejecting || now < m_nextRm)
        return;
    answerOnce(RM);
    m_nextRm = now + timers::rmRepeat;
    if (m_rmAlarm && now >= *m_rmAlarm) {
        m_rmAlarm.reset();
        m_events.emplace_back(Alarm::RmUnanswered);
    }
}

void Receiver::answerOnce(Code code) {
    if (m_answers.empty() || m_answers.back().code != code)
        answer({code});
}

void Receiver::answer(Control control) {
    if (m_answers.size() < maxQueuedAnswers)
        m_answers.push_back(control);
}

std::optional<Control> Receiver::nextControl() {
    if (m_answers.empty())
        return std::nullopt;
    const Control control = m_answers.front();
    m_answers.pop_front();
    return control;
}

ReceiveState Receiver::state() const {
    return m_nextWbt && m_state != ReceiveState::Storing ? ReceiveState::Holding : m_state;
}

std::vector<BlockState> Receiver::blockMap() const {
    std::vector<BlockState> map;
    if (m_state != ReceiveState::Receiving)
        return map;
    for (const Slot& slot : m_group)
        map.push_back(slot.block     ? BlockState::Acknowledged
                      : slot.refused ? BlockState::Refused
                                     : BlockState::Waiting);
    if (m_etxNumber)
        map.resize(static_cast<std::size_t>(*m_etxNumber - firstBlockNumber) + 1);
    return map;
}

} // namespace wilco::modevi
