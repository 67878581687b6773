#include "core/protocols/modevi/group.h"

#include <algorithm>

namespace wilco::modevi {
namespace {
constexpr std::size_t answerLength = 4;
/// More tries than this lost in a row are an outage, which says nothing of the error ratio.
constexpr int maxLossesCounted = 3;
} // namespace

bool Group::isOpen() const {
    return !m_endsMessage && std::ssize(m_slots) < m_settings.groupBlocks;
}

const Octets& Group::sendNew(Block block, Instant now) {
    block.number = firstBlockNumber + static_cast<int>(m_slots.size());
    m_endsMessage = block.last;
    m_slots.push_back({.octets = encode(block), .characters = block.data.size()});
    return send(m_slots.size() - 1, now);
}

const Octets& Group::sendRepeat(Instant now) {
    std::deque<std::size_t>& due = m_refused.empty() ? m_overdue : m_refused;
    const std::size_t index = due.front();
    due.pop_front();
    return send(index, now);
}

const Octets& Group::send(std::size_t index, Instant now) {
    Slot& slot = m_slots[index];
    slot.state = BlockState::Sent;
    ++slot.tries;
    m_lastBlockEnd = slot.end = now + m_settings.airtime(slot.octets.size());
    m_unanswered.push_back({index, slot.end});
    return slot.octets;
}

// Answers come in the order of the blocks, so one answer shows that every earlier try went unheard.
std::optional<Duration> Group::match(std::size_t index, Instant now) {
    if (std::ranges::find(m_unanswered, index, &Try::slot) == m_unanswered.end())
        return std::nullopt;
    for (int losses = 0; m_unanswered.front().slot != index; m_unanswered.pop_front()) {
        const Try& lost = m_unanswered.front();
        const Slot& slot = m_slots[lost.slot];
        if (++losses <= maxLossesCounted)
            m_errors.add(slot.octets.size() + answerLength, true);
        if (slot.state == BlockState::Sent && slot.end == lost.end)
            repeat(lost.slot, BlockState::Waiting);
    }
    const Instant end = m_unanswered.front().end;
    m_unanswered.pop_front();
    // With a later try also out, this answer may be to that one.
    return end == m_slots[index].end ? std::optional(std::max(now - end, Duration{})) : std::nullopt;
}

Group::Answered Group::onAnswer(Control answer, Instant now) {
    const auto index = static_cast<std::size_t>(answer.number - firstBlockNumber);
    if (index >= m_slots.size())
        return {};
    Answered result{.expected = true, .roundTrip = match(index, now)};
    Slot& slot = m_slots[index];
    m_errors.add(slot.octets.size() + answerLength, answer.code == NAK);
    if (slot.state == BlockState::Acknowledged)
        return result;
    std::erase(m_refused, index);
    std::erase(m_overdue, index);
    if (answer.code == NAK) {
        slot.everRefused = true;
        repeat(index, BlockState::Refused);
    } else {
        slot.state = BlockState::Acknowledged;
        ++m_acknowledged;
        result.acknowledgedCharacters = slot.characters;
    }
    return result;
}

void Group::repeat(std::size_t index, BlockState why) {
    m_slots[index].state = why;
    m_exhausted = m_exhausted || m_slots[index].tries >= maxTries;
    (why == BlockState::Refused ? m_refused : m_overdue).push_back(index);
}

void Group::expire() {
    for (std::size_t index = 0; index < m_slots.size(); ++index)
        if (m_slots[index].state == BlockState::Sent)
            repeat(index, BlockState::Waiting);
}

void Group::forgiveTries() {
    m_unanswered.clear();
    for (Slot& slot : m_slots)
        slot.tries = 0;
}

void Group::clear() {
    m_slots.clear();
    m_unanswered.clear();
    m_refused.clear();
    m_overdue.clear();
    m_acknowledged = 0;
    m_endsMessage = m_exhausted = false;
}

std::vector<BlockState> Group::blockMap() const {
    std::vector<BlockState> map(m_slots.size());
    std::ranges::transform(m_slots, map.begin(), [](const Slot& slot) {
        return slot.everRefused && slot.state != BlockState::Acknowledged ? BlockState::Refused : slot.state;
    });
    return map;
}

} // namespace wilco::modevi
