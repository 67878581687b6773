#pragma once

#include "core/links/link_type.h"
#include "core/protocols/47001/delivery/rate_limit.h"
#include "core/station/context/context.h"

#include <map>

namespace wilco::station {

/// What one IP address may have waiting, so that it cannot fill the backlog of its whole link.
inline constexpr std::size_t maxWaitingArrivals = 3000;
inline constexpr qsizetype maxWaitingOctets = qsizetype{12} * 1024 * 1024;

/// The link and the IP address, by which the station's time and its answers are rationed.
QString sourceOf(const links::LinkSettings& link, const links::Arrival& arrival);

/// What cheap traffic may cost this station. New, valid messages are slowed by nothing but their commit.
class FloodLimits {
public:
    enum class Limit {
        Answers, ///< To one source, of any kind.
        Repeats, ///< Refusals, and answers to duplicates, to one source.
        Rejects, ///< Rejected PDUs kept, and stray acknowledgments logged, on one link.
        Backlog, ///< Arrivals of one source that wait for the store; the engine counts those.
    };

    FloodLimits();

    bool allows(Limit limit, const links::LinkSettings& link, const links::Arrival& arrival, UtcTime now);
    void notePassed(Limit limit, const links::LinkSettings& link, const links::Arrival& arrival, UtcTime now);
    /// Names the limits that were passed: each at most once a minute on a link, lest that be the flood.
    void raiseAlarms(Context& context);

private:
    std::map<Limit, delivery::RateLimit> m_rates;
    delivery::RateLimit m_alarmRate;
    std::map<QString, store::Alarm> m_alarms; ///< By topic.
};

} // namespace wilco::station
