#pragma once

#include "core/links/udp/udp_port.h"

#include <map>
#include <unordered_map>

namespace wilco::links {

/// Datagrams that nobody will acknowledge, kept until they have left this machine: plain PDUs, and segments
/// to a shared address. Each host has its own queue, so that one that cannot be reached holds up no other.
class UdpOutbox {
public:
    struct Datagram {
        JobId job{};
        Precedence precedence = Precedence::Routine;
        UdpPort* port = nullptr;
        UdpRoute route;
        QByteArray octets;
    };

    struct Reports {
        std::function<void(const Datagram&)> left;
        /// All of the job has been dropped from here.
        std::function<void(JobId, Outcome, const QString& why)> failed;
    };

    UdpOutbox(std::array<UdpPort*, 2> ports, Reports reports);

    void add(Datagram datagram);
    void cancel(JobId job);
    void pump();

    /// Why the link's own address is off the network; empty while it is not.
    void setTrouble(const QString& trouble);

    [[nodiscard]] bool holds(JobId job) const { return m_counts.contains(job); }
    /// Why datagrams wait, if any do.
    [[nodiscard]] QString obstacle() const;

    static QString sendFailure(const QHostAddress& host, int error);

private:
    struct Host {
        std::multimap<Precedence, Datagram, std::greater<>> waiting;
        std::map<UdpTransit::Ticket, Datagram> inKernel;
        Instant nextTry;
        /// Since when it has not answered ARP.
        Deadline absentSince;
        QString obstacle;
    };

    struct HostHash {
        std::size_t operator()(const QHostAddress& host) const { return qHash(host); }
    };

    /// A link-local address on another adapter is another host.
    struct SameHost {
        bool operator()(const QHostAddress& a, const QHostAddress& b) const {
            return a == b && a.scopeId() == b.scopeId();
        }
    };

    bool collectFates(Instant now);
    void settle(Host& host, const UdpTransit::Fate& fate, Instant now);
    bool sendNext(Host& host, Instant now);
    void giveUp(JobId job, Outcome outcome, const QString& why);

    std::array<UdpPort*, 2> m_ports;
    Reports m_reports;
    std::unordered_map<QHostAddress, Host, HostHash, SameHost> m_hosts;
    std::map<JobId, qsizetype> m_counts;
    QList<std::tuple<JobId, Outcome, QString>> m_failures;
    UdpTransit::Ticket m_lastTicket = 0;
    QString m_trouble;
    QTimer m_timer;
};

} // namespace wilco::links
