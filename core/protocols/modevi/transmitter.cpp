#include "core/protocols/modevi/transmitter.h"

#include "core/protocols/modevi/timers.h"

#include <utility>

namespace wilco::modevi {
namespace {

/// A far end that keeps rejecting gets this much longer each time to repair its store.
constexpr Duration rejectionPause = std::chrono::seconds(2);
constexpr int maxOwedAnswers = 64;

/// Counts an answer against the requests made; false if none was owed.
bool collect(int& owed) {
    return std::exchange(owed, std::max(0, owed - 1)) > 0;
}

} // namespace

Transmitter::Transmitter(const Settings& settings, Events& events)
    : m_settings(settings), m_events(events), m_group(settings, m_errors) {}

void Transmitter::submit(MessageId id, Precedence precedence, Message message) {
    m_outbox.add({.id = id, .precedence = precedence, .message = std::move(message)});
}

void Transmitter::withdraw(MessageId id) {
    if (m_current && m_current->id == id) {
        m_current = nullptr;
        ++m_counters.cancellations;
        enter(SendState::Cancelling);
    }
    m_outbox.remove(id);
}

void Transmitter::enter(SendState state) {
    m_state = state;
    m_request = {};
    m_hold.reset();
}

bool Transmitter::awaitsCak() const {
    return m_state == SendState::Establishing || m_state == SendState::Cancelling;
}

// Table IX's second, unless the path is so long or slow that no answer can be back by then (4.5). An answer
// may have to wait for a whole block going the other way.
Duration Transmitter::answerWait() const {
    constexpr std::size_t blockAndAnswers = 100;
    const Duration path = m_roundTrip.value_or(Duration{});
    return std::max<Duration>(timers::blockRepeat, path + path / 8 + m_settings.airtime(blockAndAnswers));
}

void Transmitter::measure(Duration roundTrip) {
    roundTrip = std::min(roundTrip, maxRoundTrip);
    // Quick to rise and slow to fall: waiting too little costs more than waiting too long.
    m_roundTrip = m_roundTrip && roundTrip < *m_roundTrip ? (*m_roundTrip * 7 + roundTrip) / 8 : roundTrip;
    m_shortestRoundTrip = earliest(m_shortestRoundTrip, std::optional(roundTrip));
}

void Transmitter::lineRestored() {
    // The far end may be a terminal that has just started, and has seen no CAN.
    if (!m_current && !awaitsCak())
        enter(SendState::Establishing);
    m_request = {};
}

void Transmitter::onControl(Control control, Instant now) {
    switch (control.code) {
    case ACK:
    case NAK: onAnswer(control, now); break;
    case VT: onVt(now); break;
    case CAK: onCak(now); break;
    case RM: onRm(now); break;
    case WBT: onWbt(now); break;
    case GS: restart(); break;
    // The far end's own CAN shows that it is listening now.
    case CAN: repeatCanIfStale(now); break;
    case INV: ++m_counters.invalid; break;
    default: break;
    }
}

void Transmitter::onAnswer(Control answer, Instant now) {
    const Group::Answered answered = m_group.onAnswer(answer, now);
    m_invDue = m_invDue || !answered.expected;
    if (answered.roundTrip)
        measure(*answered.roundTrip);
    if (m_state != SendState::Sending)
        return;
    m_acknowledged += answered.acknowledgedCharacters;
    m_counters.characters += answered.acknowledgedCharacters;
    checkGroup();
}

void Transmitter::checkGroup() {
    if (m_group.isAcknowledged()) {
        m_vtOwed = 0;
        enter(SendState::AwaitingVt);
    } else if (m_group.isExhausted()) {
        m_events.emplace_back(Alarm::EightTries);
        interrupt(Setback::EightTries);
    }
}

void Transmitter::onVt(Instant now) {
    const bool owed = collect(m_vtOwed);
    m_invDue = m_invDue || !owed;
    if (m_state != SendState::AwaitingVt || !owed)
        return;
    if (m_group.endsMessage()) {
        // VT is recognised at its second character.
        const Instant end = now + m_settings.airtime(sequenceCharacters - 2);
        const Duration path = m_shortestRoundTrip.value_or(Duration{}) - m_settings.airtime(4);
        m_events.emplace_back(Delivered{
            m_current->id, end - *m_current->begun,
            theoreticalTime(m_settings, m_current->message.characters.size(), std::max(path, Duration{}))});
        m_outbox.remove(std::exchange(m_current, nullptr)->id);
    }
    m_group.clear();
    enter(SendState::AwaitingGs);
    m_resumeAt = now + timers::restart;
}

void Transmitter::onCak(Instant now) {
    if (!collect(m_cakOwed)) {
        m_invDue = true;
        return;
    }
    if (!m_roundTrip || m_cakOwed == 0)
        measure(now - m_lastCanStart);
    // A CAK that comes before the new CAN has left answers an older one.
    if (awaitsCak() && m_request.alarm) {
        m_group.clear();
        enter(SendState::Idle);
    }
}

void Transmitter::onRm(Instant now) {
    if (m_current) {
        m_resumeAt = now + rejectionPause * m_current->setbacks;
        interrupt(Setback::Rejected);
    } else if (awaitsCak()) {
        repeatCanIfStale(now);
    } else {
        m_resumeAt = now;
        enter(SendState::Establishing);
    }
}

void Transmitter::repeatCanIfStale(Instant now) {
    if (awaitsCak() && m_request.lastEnd && now >= *m_request.lastEnd + answerWait())
        m_request.lastEnd.reset();
}

void Transmitter::onWbt(Instant now) {
    if (!m_hold)
        m_hold = Hold{.since = now};
    m_hold->latest = now;
    m_group.forgiveTries();
    if (m_request.alarm)
        m_request.alarm = now + timers::restart + timers::unansweredAlarm;
    const bool afterVt = m_state == SendState::AwaitingGs;
    if (now - m_hold->since >= (afterVt ? timers::waitAfterVtAlarm : timers::waitAlarm) &&
        !std::exchange(m_hold->alarmed, true))
        m_events.emplace_back(afterVt ? Alarm::LongWaitAfterVt : Alarm::LongWait);
}

void Transmitter::restart() {
    if (m_state == SendState::AwaitingGs) {
        m_resumeAt = {};
        enter(m_current ? SendState::Sending : SendState::Idle);
    } else if (std::exchange(m_hold, std::nullopt)) {
        // What was sent into the wait was answered by WBT, not kept.
        m_group.expire();
    }
}

void Transmitter::interrupt(Setback cause) {
    Outgoing& outgoing = *std::exchange(m_current, nullptr);
    outgoing.setbacks += cause == Setback::Preempted ? 0 : 1;
    const bool willRetry = outgoing.setbacks <= m_settings.retries;
    m_events.emplace_back(Interrupted{outgoing.id, cause, willRetry});
    if (!willRetry) {
        m_resumeAt = {};
        m_outbox.remove(MessageId{outgoing.id});
    }
    ++m_counters.cancellations;
    enter(SendState::Cancelling);
}

void Transmitter::advance(Instant now) {
    if (m_hold ? now >= m_hold->latest + timers::restart
               : m_state == SendState::AwaitingGs && now >= m_resumeAt)
        restart();
    // Once the last FS may have left, cancelling would only deliver the message twice.
    const bool nearlyDelivered = m_state == SendState::AwaitingVt && m_group.endsMessage();
    if (m_current && !nearlyDelivered && m_outbox.preempts(*m_current))
        interrupt(Setback::Preempted);
    if (m_hold)
        return;
    if (m_state == SendState::Idle && m_outbox.first() &&
        (now >= m_resumeAt || m_outbox.first()->setbacks == 0)) {
        m_current = m_outbox.first();
        m_position = m_acknowledged = 0;
        m_shortestRoundTrip.reset();
        enter(SendState::Sending);
    }
    if (m_state == SendState::Sending && !hasBlock() && now >= m_group.lastBlockEnd() + answerWait()) {
        m_group.expire();
        checkGroup();
    }
}

std::optional<Control> Transmitter::nextControl(Instant now) {
    if (std::exchange(m_invDue, false))
        return Control{INV};
    const bool cancel = awaitsCak();
    if (m_hold || (!cancel && m_state != SendState::AwaitingVt))
        return std::nullopt;
    // Repeats run from start to start, but leave a slow line as long again for other traffic.
    const Duration length = m_settings.airtime(sequenceCharacters);
    const Duration gap = std::max((cancel ? timers::canRepeat : timers::fsRepeat) - length, length);
    if (m_request.lastEnd && now < *m_request.lastEnd + gap)
        return std::nullopt;
    m_request.lastEnd = now + length;
    if (!m_request.alarm)
        m_request.alarm = now + timers::unansweredAlarm;
    else if (now >= *m_request.alarm && !std::exchange(m_request.alarmed, true))
        m_events.emplace_back(cancel ? Alarm::CanUnanswered : Alarm::FsUnanswered);
    int& owed = cancel ? m_cakOwed : m_vtOwed;
    owed = std::min(owed + 1, maxOwedAnswers);
    if (cancel)
        m_lastCanStart = now;
    return Control{cancel ? CAN : FS};
}

bool Transmitter::hasBlock() const {
    return m_state == SendState::Sending && !m_hold && (m_group.hasRepeat() || m_group.isOpen());
}

const Octets& Transmitter::nextBlock(Instant now) {
    ++m_counters.blocks;
    if (m_group.hasRepeat()) {
        ++m_counters.retransmissions;
        return m_group.sendRepeat(now);
    }
    const Message& message = m_current->message;
    m_blockLength = message.hasRecords()
                        ? normalBlockCharacters
                        : bestBlockLength(m_settings, m_errors.ratio(), m_roundTrip.value_or(Duration{}),
                                          {message.characters.size(), message.characters.size() - m_position,
                                           m_group.room()});
    const bool first = m_position == 0;
    Block block = message.cut(m_position, m_blockLength);
    if (first) {
        block.select = message.select;
        m_current->begun = m_current->begun.value_or(now);
    }
    return m_group.sendNew(std::move(block), now);
}

std::optional<Progress> Transmitter::progress() const {
    if (!m_current)
        return std::nullopt;
    return Progress{m_current->id, m_acknowledged, m_current->message.characters.size(),
                    m_current->setbacks + 1};
}

std::vector<BlockState> Transmitter::blockMap() const {
    if (!m_current)
        return {};
    std::vector<BlockState> map = m_group.blockMap();
    if (m_group.isOpen()) {
        // Blocks are cut only as they leave, so the rest is a forecast.
        const std::size_t uncut = (m_current->message.characters.size() - m_position) / m_blockLength + 1;
        map.resize(std::min(map.size() + uncut, static_cast<std::size_t>(m_settings.groupBlocks)));
    }
    return map;
}

} // namespace wilco::modevi
