#pragma once

#include "core/base/line/noise.h"
#include "core/base/line/rate.h"

#include <deque>

namespace wilco::line {

inline constexpr Duration maxDelay = std::chrono::seconds(60);

struct Conditions {
    int rate = 2400;  ///< In bit/s, from minRate to maxRate.
    Duration delay{}; ///< One way.
    Impairments impairments;
};

/// One direction of a simulated line: octets queue for their turn, are damaged, and arrive after the delay.
class Line {
public:
    /// A sender on a real clock is sometimes late; the line lets it make up as much time as `slack`.
    Line(const Conditions& conditions, std::uint64_t seed, Duration slack = {});

    /// Takes effect for what is sent from now on. Octets never overtake each other.
    void setConditions(const Conditions& conditions);

    void send(OctetView octets, Instant now);

    /// Every octet whose last bit has arrived by `now`.
    Octets receive(Instant now);

    [[nodiscard]] Deadline nextArrival() const;

    /// When the last octet given to send() will have left.
    [[nodiscard]] Instant busyUntil() const { return m_clock.next(); }
    [[nodiscard]] const Conditions& conditions() const { return m_conditions; }
    [[nodiscard]] const NoiseCounters& counters() const { return m_noise.counters(); }

private:
    struct InFlight {
        Instant arrival;
        std::uint8_t octet;
    };

    Conditions m_conditions;
    Duration m_slack;
    Noise m_noise;
    OctetClock m_clock;
    std::deque<InFlight> m_inFlight;
};

} // namespace wilco::line
