#pragma once

#include "core/protocols/group3/rtp.h"

#include <map>
#include <set>

namespace wilco::group3 {

inline constexpr std::size_t maxBufferedPackets = 500;

struct JitterCounters {
    std::uint64_t packets = 0;
    /// Not there when their turn came.
    std::uint64_t lost = 0;
    /// Came after their turn, or twice.
    std::uint64_t late = 0;
};

/// Puts RTP packets back in order.
///
/// A modem needs every sample but no steady beat, so audio is handed on as soon as it is in order, and only a
/// gap is waited for. A difference between the two ends' clocks thus never costs a sample.
class JitterBuffer {
public:
    /// `timeout` is how long a gap is waited for.
    explicit JitterBuffer(Duration timeout) : m_gapTimeout(timeout) {}

    void push(RtpPacket packet, Instant now);

    /// Once packets stop it gives silence at the pace of `now`, so that T.30's timers run on.
    std::vector<Audio> pull(Instant now);

    [[nodiscard]] const JitterCounters& counters() const { return m_counters; }

private:
    struct Held {
        RtpPacket packet;
        Instant arrival;
    };

    void release(const RtpPacket& packet, std::int64_t position, std::vector<Audio>& audio);

    Duration m_gapTimeout;
    /// By position, which is the timestamp with no wrapping.
    std::map<std::int64_t, Held> m_held;
    std::int64_t m_position = 0;
    std::uint16_t m_sequence = 0;
    /// The numbers of packets that had no audio, which are not missing.
    std::set<std::uint16_t> m_silent;
    /// Empty between streams.
    std::optional<std::uint32_t> m_source;
    Deadline m_heardUntil;
    JitterCounters m_counters;
};

} // namespace wilco::group3
