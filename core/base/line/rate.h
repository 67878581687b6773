#pragma once

#include "core/base/time.h"

#include <cstdint>

namespace wilco::line {

inline constexpr int minRate = 50;
inline constexpr int maxRate = 2'000'000;

/// How long `octets` occupy a line of `rate` bit/s, rounded up.
constexpr Duration airtime(std::int64_t octets, int rate) {
    return Duration((octets * 8'000'000 + rate - 1) / rate);
}

/// Numbers the octet times of a line from one origin, so that rounding never adds up to drift.
class OctetClock {
public:
    OctetClock(int rate, Instant origin) : m_rate(rate), m_origin(origin) {}

    /// When the next octet starts, or the one `ahead` of it.
    [[nodiscard]] Instant next(std::int64_t ahead = 0) const {
        return m_origin + airtime(m_used + ahead, m_rate);
    }

    /// How many unused octet times have started by `now`.
    [[nodiscard]] std::int64_t due(Instant now) const {
        return now < next() ? 0 : (now - m_origin).count() * m_rate / 8'000'000 + 1 - m_used;
    }

    void use(std::int64_t octets) {
        // `rate` octets last exactly eight seconds: moving the origin by those keeps the products small.
        m_used += octets;
        m_origin += std::chrono::seconds(8) * (m_used / m_rate);
        m_used %= m_rate;
    }

    /// Gives up the octet times that went unused before `time`.
    void skipTo(Instant time) {
        if (next() < time)
            *this = OctetClock(m_rate, time);
    }

private:
    int m_rate;
    Instant m_origin;
    std::int64_t m_used = 0;
};

} // namespace wilco::line
