#include "core/links/departures.h"

namespace wilco::links {
namespace {
constexpr std::chrono::milliseconds departurePoll{10};
} // namespace

Departures::Departures(Link& link, std::function<void(JobId)> departed)
    : m_link(link), m_departed(std::move(departed)) {
    m_poll.setInterval(departurePoll);
    m_poll.callOnTimeout(&link, [this] {
        check();
        // Only here: to stop and start it for each job costs more than a datagram does.
        if (m_awaited.empty())
            m_poll.stop();
    });
}

void Departures::await(JobId id, HasLeft hasLeft, const QString& detail) {
    if (hasLeft())
        return report(id, detail);
    m_awaited[id] = {std::move(hasLeft), detail};
    if (!m_poll.isActive())
        m_poll.start();
}

void Departures::check() {
    QList<JobId> left;
    for (const auto& [id, awaited] : m_awaited)
        if (awaited.hasLeft())
            left.append(id);
    // Whoever hears a report may add or cancel jobs.
    for (const JobId id : std::as_const(left))
        if (const auto node = m_awaited.extract(id))
            report(id, node.mapped().detail);
}

void Departures::report(JobId id, const QString& detail) {
    Q_EMIT m_link.finished(id, Outcome::Sent, detail);
    if (m_departed)
        m_departed(id);
}

} // namespace wilco::links
