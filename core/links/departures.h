#pragma once

#include "core/links/link.h"

#include <QTimer>

#include <functional>
#include <map>

namespace wilco::links {

/// "Sent" means that a job has left this machine. No link reports Outcome::Sent itself: once it has written a
/// job to its port it hands it over here, with the port's test of whether any buffer still holds it.
class Departures {
public:
    using HasLeft = std::function<bool()>;

    /// `departed` follows each report.
    explicit Departures(Link& link, std::function<void(JobId)> departed = {});

    /// Asks at once, and then until the answer is yes.
    void await(JobId id, HasLeft hasLeft, const QString& detail = {});
    /// The job was cancelled, or its port lost it.
    void forget(JobId id) { m_awaited.erase(id); }
    void check();

private:
    struct Awaited {
        HasLeft hasLeft;
        QString detail;
    };

    void report(JobId id, const QString& detail);

    Link& m_link;
    std::function<void(JobId)> m_departed;
    std::map<JobId, Awaited> m_awaited;
    QTimer m_poll;
};

} // namespace wilco::links
