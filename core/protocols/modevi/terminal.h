#pragma once

#include "core/protocols/modevi/receiver.h"
#include "core/protocols/modevi/transmitter.h"

#include <utility>

namespace wilco::modevi {

/// A Mode VI terminal: a transmitter and a receiver that share one duplex line.
///
/// The line is synchronous and never silent, so there is no deadline: the timers run as transmit() is called.
class Terminal {
public:
    explicit Terminal(const Settings& settings);

    /// The line's bits, eight to an octet, at any alignment.
    void receive(OctetView octets, Instant now);

    /// The next `count` octets for the line, the first of which starts at `now`.
    Octets transmit(std::size_t count, Instant now);

    /// Queues a message. It ends in Delivered, or in an Interrupted that will not be retried.
    void submit(MessageId id, Precedence precedence, Message message) {
        m_transmitter.submit(id, precedence, std::move(message));
    }
    /// Takes a message back with no event, by CAN if it has begun.
    void withdraw(MessageId id) { m_transmitter.withdraw(id); }

    /// The verdict on the last Received: VT follows, or RM (5.13).
    void stored(bool safely, Instant now) { m_receiver.stored(safely, now); }
    /// While busy, blocks are answered by WBT.
    void setBusy(bool busy) { m_receiver.setBusy(busy); }

    /// A lost connection is back. A message in progress goes on from where it was.
    void lineRestored();

    void setTracing(bool on) { m_tracing = on; }
    Events takeEvents() { return std::exchange(m_events, {}); }

    [[nodiscard]] const Transmitter& transmitter() const { return m_transmitter; }
    [[nodiscard]] const Receiver& receiver() const { return m_receiver; }
    [[nodiscard]] const Framer& framer() const { return m_framer; }

    /// Characters other than idle SYN.
    [[nodiscard]] std::uint64_t charactersOut() const { return m_charactersOut; }
    [[nodiscard]] std::uint64_t charactersIn() const { return m_charactersIn; }

private:
    void dispatch(Token& token, Instant now);
    /// Chooses what follows on the line, and leaves nothing if that is SYN.
    void choose(Instant now);

    Settings m_settings;
    Events m_events;
    Framer m_framer;
    Transmitter m_transmitter;
    Receiver m_receiver;
    Octets m_leaving;
    std::size_t m_left = 0; ///< How much of m_leaving has gone.
    std::size_t m_synRun = 0;
    std::size_t m_synOwed = synBetweenBlocks;
    std::uint64_t m_charactersOut = 0;
    std::uint64_t m_charactersIn = 0;
    bool m_tracing = false;
};

} // namespace wilco::modevi
