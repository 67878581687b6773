#pragma once

#include "core/protocols/fax/receiver.h"
#include "core/protocols/fax/transmitter.h"

namespace wilco::fax {

/// A transmitter and a receiver on one line, with the handshake between them (5.2.5.3).
class Terminal {
public:
    explicit Terminal(const Settings& settings) : m_settings(settings), m_transmitter(settings) {}

    /// Without full duplex, a transmission from the far end has to end first.
    [[nodiscard]] bool canSend() const;
    void send(Document document) { m_transmitter.send(std::move(document)); }
    void stopAfterPage() { m_transmitter.stopAfterPage(); }
    void cancel() { m_transmitter.cancel(); }

    /// The verdict of the owner's store on the oldest ReceivedPage that has had none. No response leaves
    /// while one is due.
    void pageStored(bool stored, Instant now);
    /// While not ready, commands are answered with NAK.
    void setReady(bool ready) { m_ready = ready; }
    /// The next capabilities alert the far operator.
    void alert() { m_alert = true; }

    void receive(OctetView octets, Instant now);
    Octets pull(std::size_t count, Instant now);
    void advance(Instant now);
    /// Keeps what has come of a page, and forgets what was being sent.
    void lineLost();

    [[nodiscard]] bool wantsLine() const { return m_transmitter.wantsLine(); }
    [[nodiscard]] Deadline deadline() const;
    std::vector<Event> takeEvents() { return std::exchange(m_events, {}); }
    [[nodiscard]] const Transmitter& transmitter() const { return m_transmitter; }
    [[nodiscard]] const Receiver& receiver() const { return m_receiver; }

private:
    struct Owed {
        Response response = Response::Ack;
        Instant heard;
        bool forCommand = true;
    };

    void collect(Instant now);
    void react(const Event& event, Instant now);
    void respondIfDue(Instant now);

    Settings m_settings;
    Transmitter m_transmitter;
    Receiver m_receiver;
    std::vector<Event> m_events;
    std::optional<Owed> m_owed;
    bool m_responding = false;
    bool m_ready = true;
    bool m_alert = false;
    std::deque<PageQuality> m_unstored;
    /// Of the page that followed the latest ACK; it is unacceptable until it has been stored.
    PageQuality m_lastPage = PageQuality::Unacceptable;
};

} // namespace wilco::fax
