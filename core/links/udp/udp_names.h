#pragma once

#include "core/links/traffic.h"
#include "core/links/udp/udp_address.h"

#include <QSet>
#include <QTimer>

#include <functional>
#include <map>

namespace wilco::links {

/// Jobs for units that are listed by host name, kept until the name has an address.
class JobsByName {
public:
    /// Gets each job once: with its address, or with why the wait for one was given up.
    using Found = std::function<void(const Job&, const Result<UdpAddress>&)>;

    /// `own` says which IP version is needed.
    JobsByName(const UdpAddress& own, Found found);

    void add(const Job& job, const UdpAddress& to);
    void cancel(JobId id);
    /// Why jobs wait, if any do.
    [[nodiscard]] const QString& obstacle() const { return m_obstacle; }

private:
    struct Waiting {
        Job job;
        UdpAddress to;
        Instant since;
    };

    void check();

    const UdpAddress& m_own;
    Found m_found;
    std::multimap<Precedence, Waiting, std::greater<>> m_waiting;
    QString m_obstacle;
    QTimer m_poll;
};

/// The addresses of the host names that a restricted link may hear.
class KnownNames {
public:
    /// `admits` is the link's test of a host.
    explicit KnownNames(std::function<bool(const QString&)> admits);

    bool include(const QHostAddress& address);

private:
    void refresh();

    std::function<bool(const QString&)> m_admits;
    QSet<QHostAddress> m_addresses;
    Instant m_refreshed;
    QTimer m_timer;
};

} // namespace wilco::links
