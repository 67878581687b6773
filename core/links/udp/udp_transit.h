#pragma once

#include "core/base/octets.h"

#include <QHostAddress>

#include <list>

namespace wilco::links {

/// Follows a socket's datagrams through the kernel, where one may wait for ARP or in an adapter's queue, and
/// be dropped there long after it was accepted.
class UdpTransit {
public:
    using Ticket = qint64;

    struct Fate {
        Ticket ticket = 0;
        /// 0 if it left, or the errno that says why it never will.
        int error = 0;
    };

    /// Asks the socket for the reports that the rest needs.
    void attach(int descriptor, bool v6);
    /// Whatever the socket still held is lost with it.
    void detach();

    /// Whether the next datagram should ask for a software timestamp. One costs a copy of the datagram, and
    /// tells nothing while the socket is empty after every send.
    [[nodiscard]] bool wantsTimestamp() const { return !m_prompt; }
    /// Call it as soon as the socket has taken the datagram.
    void add(Ticket ticket, const QHostAddress& host, quint16 sourcePort, quint16 port, std::size_t size);
    /// Until this is done the socket counts as readable, and an old error may fail the next call on it.
    void readReports();
    std::vector<Fate> takeFates();

private:
    struct Held {
        Ticket ticket = 0;
        QHostAddress host;
        /// Its destination address and UDP header up to the checksum, which stand together in a packet.
        std::string signature;
    };

    [[nodiscard]] bool isSocketEmpty() const;
    void settle(int error, const std::function<bool(const Held&)>& concerns);

    int m_descriptor = -1;
    bool m_prompt = false;
    std::list<Held> m_held;
    std::vector<Fate> m_fates;
};

} // namespace wilco::links
