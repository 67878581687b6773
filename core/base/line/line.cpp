#include "core/base/line/line.h"

#include <algorithm>

namespace wilco::line {

Line::Line(const Conditions& conditions, std::uint64_t seed, Duration slack)
    : m_conditions(conditions), m_slack(slack), m_noise(conditions.impairments, seed),
      m_clock(conditions.rate, Instant{}) {}

void Line::setConditions(const Conditions& conditions) {
    if (conditions.impairments != m_conditions.impairments)
        m_noise.setImpairments(conditions.impairments);
    m_clock = OctetClock(conditions.rate, m_clock.next());
    m_conditions = conditions;
}

void Line::send(OctetView octets, Instant now) {
    m_clock.skipTo(now - m_slack);
    const Octets damaged = m_noise.apply(octets);
    const auto sent = std::ssize(octets);
    std::int64_t slot = 0;
    for (const std::uint8_t octet : damaged) {
        // An octet that slips have added takes no line time of its own.
        slot = std::min(slot + 1, sent);
        m_inFlight.push_back({std::max(now, m_clock.next(slot)) + m_conditions.delay, octet});
    }
    m_clock.use(sent);
}

Octets Line::receive(Instant now) {
    Octets arrived;
    for (; !m_inFlight.empty() && m_inFlight.front().arrival <= now; m_inFlight.pop_front())
        arrived.push_back(m_inFlight.front().octet);
    return arrived;
}

Deadline Line::nextArrival() const {
    return m_inFlight.empty() ? Deadline() : m_inFlight.front().arrival;
}

} // namespace wilco::line
