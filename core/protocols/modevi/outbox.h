#pragma once

#include "core/base/markings.h"
#include "core/protocols/modevi/events.h"

#include <list>

namespace wilco::modevi {

struct Outgoing {
    MessageId id = 0;
    Precedence precedence = Precedence::Routine;
    Message message;
    int setbacks = 0;
    /// When its first SOH left.
    Deadline begun;
};

/// The messages to be sent, by precedence and then in order of arrival.
class Outbox {
public:
    void add(Outgoing outgoing) {
        const auto lower = std::ranges::find_if(
            m_queue, [&](const Outgoing& queued) { return queued.precedence < outgoing.precedence; });
        m_queue.insert(lower, std::move(outgoing));
    }

    void remove(MessageId id) {
        m_queue.remove_if([id](const Outgoing& queued) { return queued.id == id; });
    }

    /// The most urgent, or null. It stays where it is until it is removed.
    [[nodiscard]] Outgoing* first() { return m_queue.empty() ? nullptr : &m_queue.front(); }
    [[nodiscard]] std::size_t size() const { return m_queue.size(); }

    /// Flash and above break into anything lower.
    [[nodiscard]] bool preempts(const Outgoing& current) const {
        const Precedence highest = m_queue.front().precedence;
        return highest >= Precedence::Flash && highest > current.precedence;
    }

private:
    std::list<Outgoing> m_queue;
};

} // namespace wilco::modevi
