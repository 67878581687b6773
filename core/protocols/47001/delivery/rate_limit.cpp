#include "core/protocols/47001/delivery/rate_limit.h"

namespace wilco::delivery {

RateLimit::RateLimit(double perSecond, int burst)
    : m_cost(fromSeconds(1.0 / perSecond)), m_allowance(m_cost * burst) {}

bool RateLimit::allows(const std::string& key, Instant now) {
    if (now + m_allowance < m_nextSweep - std::chrono::seconds(1)) { // The clock was set back.
        m_clearAt.clear();
        m_nextSweep = now;
    }
    if (now >= m_nextSweep) {
        std::erase_if(m_clearAt, [now](const auto& entry) { return entry.second <= now; });
        m_nextSweep = now + std::chrono::seconds(1);
    }
    Instant& clearAt = m_clearAt.try_emplace(key, now).first->second;
    const Instant after = std::max(clearAt, now) + m_cost;
    if (after - now > m_allowance)
        return false;
    clearAt = after;
    return true;
}

} // namespace wilco::delivery
