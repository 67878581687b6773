#pragma once

#include "core/protocols/group3/rtp.h"

namespace wilco::group3 {

/// Whether the far end of a circuit is there. Many gateways send nothing while their side is silent, so the
/// lack of packets counts only against one that is known to send its silence too.
class Presence {
public:
    void heard(const RtpPacket& packet, Instant now);
    /// A call has gone unanswered, or its far end has stopped responding.
    void doubt() { m_doubted = true; }

    /// `inCall`: a call has been answered, and T.30's own timers watch the far end.
    [[nodiscard]] bool alive(Instant now, bool inCall) const;
    /// Packets have come lately.
    [[nodiscard]] bool audible(Instant now) const;

private:
    enum class Habit { Unknown, SendsSilence, SuppressesSilence };

    Habit m_habit = Habit::Unknown;
    Deadline m_lastHeard;
    std::uint16_t m_sequence = 0;
    Duration m_silenceSent{};
    bool m_doubted = false;
};

} // namespace wilco::group3
