#include "core/protocols/fax/terminal.h"

namespace wilco::fax {
namespace {

/// A response counts only from 2 s after the command (5.2.5.3.3), and is owed within 12 s (5.2.5.4.2.2).
constexpr std::chrono::milliseconds responseDelay{2100};
constexpr std::chrono::seconds longestWaitForStore{9};

} // namespace

bool Terminal::canSend() const {
    return !m_transmitter.busy() && (m_settings.duplex || (!m_receiver.busy() && !m_owed && !m_responding));
}

void Terminal::pageStored(bool stored, Instant now) {
    if (m_unstored.empty())
        return;
    m_lastPage = stored ? m_unstored.front() : PageQuality::Unacceptable;
    m_unstored.pop_front();
    advance(now);
}

void Terminal::receive(OctetView octets, Instant now) {
    m_receiver.receive(octets, now);
    advance(now);
}

Octets Terminal::pull(std::size_t count, Instant now) {
    advance(now);
    Octets octets = m_transmitter.pull(count, now);
    if (m_responding && !m_transmitter.responding()) {
        m_responding = false;
        m_receiver.responded(now);
    }
    collect(now);
    return octets;
}

void Terminal::advance(Instant now) {
    m_receiver.advance(now);
    collect(now);
    m_transmitter.advance(now);
    respondIfDue(now);
    collect(now);
}

void Terminal::lineLost() {
    m_receiver.finish();
    collect({});
    m_transmitter = Transmitter(m_settings);
    m_owed.reset();
    m_responding = false;
}

Deadline Terminal::deadline() const {
    Deadline next = earliest(m_receiver.deadline(), m_transmitter.deadline());
    if (m_owed)
        next = earliest(next, Deadline(m_owed->heard + (m_unstored.empty() ? Duration(responseDelay)
                                                                           : Duration(longestWaitForStore))));
    return next;
}

void Terminal::collect(Instant now) {
    for (Event& event : m_receiver.takeEvents()) {
        react(event, now);
        m_events.push_back(std::move(event));
    }
    for (Event& event : m_transmitter.takeEvents())
        m_events.push_back(std::move(event));
}

void Terminal::react(const Event& event, Instant now) {
    if (const auto* page = std::get_if<ReceivedPage>(&event))
        m_unstored.push_back(page->quality());
    if (!m_settings.handshake)
        return;
    if (const auto* command = std::get_if<Commanded>(&event))
        m_owed = Owed{command->mode ? Response::Ack : Response::Ill, now};
    else if (const auto* responded = std::get_if<Responded>(&event))
        m_transmitter.heard(responded->response, now);
    else if (const auto* capabilities = std::get_if<CapabilitiesHeard>(&event))
        m_transmitter.heard(capabilities->information);
    else if (const auto* ended = std::get_if<TransmissionEnded>(&event); ended && ended->byEot)
        m_owed = m_settings.appended ? std::optional(Owed{Response::Ack, now, false}) : std::nullopt;
}

void Terminal::respondIfDue(Instant now) {
    if (!m_owed || now < m_owed->heard + responseDelay ||
        (!m_unstored.empty() && now < m_owed->heard + longestWaitForStore))
        return;
    Owed owed = *std::exchange(m_owed, std::nullopt);
    const bool transmitting = !m_settings.duplex && m_transmitter.busy();
    if (owed.forCommand && owed.response == Response::Ack &&
        (!m_ready || transmitting || !m_unstored.empty())) {
        owed.response = Response::Nak;
        m_receiver.refuse();
    }
    if (transmitting && !m_transmitter.awaitingFarEnd())
        return;
    std::optional<Information> capabilities;
    if (m_settings.appended)
        capabilities = Information::capabilities(m_settings.lineTime,
                                                 m_unstored.empty() ? m_lastPage : PageQuality::Unacceptable,
                                                 std::exchange(m_alert, false), m_settings.terminalId);
    if (owed.forCommand && owed.response == Response::Ack)
        m_lastPage = PageQuality::Unacceptable;
    m_transmitter.respond(owed.response, std::move(capabilities));
    m_responding = true;
}

} // namespace wilco::fax
