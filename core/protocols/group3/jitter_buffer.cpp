#include "core/protocols/group3/jitter_buffer.h"

#include <algorithm>

namespace wilco::group3 {
namespace {

/// A timestamp further off than this starts a new stream.
constexpr std::int64_t maxJump = 5 * sampleRate;
/// A modem cannot coast through more; it had better see the carrier drop.
constexpr std::int64_t maxConcealed = sampleRate / 5;
/// Beyond the timeout, how long without a packet means that the stream has stopped.
constexpr Duration streamTimeout = std::chrono::milliseconds(500);

} // namespace

void JitterBuffer::push(RtpPacket packet, Instant now) {
    ++m_counters.packets;
    if (packet.silent) {
        if (m_source && m_silent.size() < maxBufferedPackets)
            m_silent.insert(packet.sequence);
        return;
    }
    std::int64_t ahead = static_cast<std::int32_t>(packet.timestamp - static_cast<std::uint32_t>(m_position));
    if (m_source != packet.source || std::abs(ahead) > maxJump) {
        m_held.clear();
        m_silent.clear();
        m_source = packet.source;
        m_position = packet.timestamp;
        m_sequence = packet.sequence;
        ahead = 0;
    }
    const bool kept = ahead >= 0 && m_held.size() < maxBufferedPackets &&
                      m_held.try_emplace(m_position + ahead, Held{std::move(packet), now}).second;
    m_counters.late += kept ? 0 : 1;
}

void JitterBuffer::release(const RtpPacket& packet, std::int64_t position, std::vector<Audio>& audio) {
    const auto silent = static_cast<std::int64_t>(std::erase_if(m_silent, [&](std::uint16_t number) {
        return static_cast<std::int16_t>(packet.sequence - number) > 0;
    }));
    if (const std::int64_t gap = position - m_position; gap > 0) {
        // With no number skipped, the sender only left out a silence.
        const auto missing = std::clamp<std::int64_t>(
            static_cast<std::int16_t>(packet.sequence - m_sequence) - silent, 0, gap);
        m_counters.lost += static_cast<std::uint64_t>(missing);
        audio.push_back({Samples(static_cast<std::size_t>(gap)), missing > 0 && gap <= maxConcealed});
    }
    audio.push_back({packet.samples});
    m_position = position + std::ssize(packet.samples);
    m_sequence = static_cast<std::uint16_t>(packet.sequence + 1);
}

std::vector<Audio> JitterBuffer::pull(Instant now) {
    std::vector<Audio> audio;
    for (auto next = m_held.begin(); next != m_held.end(); next = m_held.erase(next)) {
        if (next->first > m_position && now - next->second.arrival < m_gapTimeout)
            return audio;
        release(next->second.packet, next->first, audio);
        m_heardUntil = now;
    }
    const Duration quiet = now - m_heardUntil.value_or(now);
    if (m_source && quiet < m_gapTimeout + streamTimeout)
        return audio;
    m_source.reset();
    m_heardUntil = now - quiet % sampleTime;
    if (quiet >= sampleTime)
        audio.push_back({Samples(static_cast<std::size_t>(std::min(quiet / sampleTime, maxJump)))});
    return audio;
}

} // namespace wilco::group3
