#include "core/protocols/group3/presence.h"

namespace wilco::group3 {
namespace {
constexpr Duration maxRtpSilence = std::chrono::seconds(5);
/// Far longer than a gateway goes on sending after a sound has ended.
constexpr Duration beyondHangover = std::chrono::seconds(2);
constexpr Duration shortestSuppression = std::chrono::seconds(1);
} // namespace

void Presence::heard(const RtpPacket& packet, Instant now) {
    // With no number skipped, nothing was lost in the pause: nothing was sent.
    const bool paused = m_lastHeard && now - *m_lastHeard >= shortestSuppression &&
                        packet.sequence == static_cast<std::uint16_t>(m_sequence + 1);
    if (packet.silent || paused)
        m_habit = Habit::SuppressesSilence;
    const bool quiet = !packet.silent && !paused && isQuiet(packet.samples);
    m_silenceSent = quiet ? m_silenceSent + std::ssize(packet.samples) * sampleTime : Duration{};
    if (m_silenceSent >= beyondHangover)
        m_habit = Habit::SendsSilence;
    m_lastHeard = now;
    m_sequence = packet.sequence;
    m_doubted = false;
}

bool Presence::audible(Instant now) const {
    return m_lastHeard && now - *m_lastHeard < maxRtpSilence;
}

bool Presence::alive(Instant now, bool inCall) const {
    if (audible(now))
        return true;
    return !m_doubted && (m_habit == Habit::SuppressesSilence || (m_habit == Habit::Unknown && inCall));
}

} // namespace wilco::group3
