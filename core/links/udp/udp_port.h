#pragma once

#include "core/links/udp/network_watch.h"
#include "core/links/udp/udp_settings.h"
#include "core/links/udp/udp_transit.h"

#include <QSocketNotifier>

#include <functional>
#include <list>

namespace wilco::links {

struct UdpDatagram {
    QHostAddress source;
    quint16 sourcePort = 0;
    QHostAddress destination;
    bool shared = false;
    quint8 tos = 0;
    /// Valid during the call only.
    OctetView octets;
};

/// Where a datagram is to go.
struct UdpRoute {
    QHostAddress host;
    quint16 port = 0;
    quint8 tos = 0;
    bool shared = false;
    /// On a link that is bound to all addresses, the one to send from; null for the system's choice.
    QHostAddress from;
};

/// Why a link is off the network; empty while it is not. The link keeps `hadAdapter` from call to call.
QString attachmentTrouble(const UdpSettings& settings, const Attachment& attachment, bool& hadAdapter);

/// One port number of a link: a socket on its own address, and one on each shared address that it hears.
/// QUdpSocket is not used because it can neither read a datagram's TOS octet nor tell a full buffer from a
/// fault.
class UdpPort {
public:
    using Handler = std::function<void(const UdpDatagram&)>;

    /// `drained` follows each run of calls to `received`.
    UdpPort(const UdpSettings& settings, quint16 number, Handler received, std::function<void()> drained);

    Result<> open(const Attachment& attachment);
    /// After a change of the network: an adapter that comes back is a new one, in no group.
    Result<> reattach(const Attachment& attachment);

    /// 0, or the errno that says why the system did not take it. With a ticket, takeFates() tells the rest.
    int send(const UdpRoute& route, OctetView octets, std::optional<UdpTransit::Ticket> ticket = {});
    std::vector<UdpTransit::Fate> takeFates() { return m_transit.takeFates(); }

    [[nodiscard]] quint16 number() const { return m_number; }

private:
    struct Socket {
        explicit Socket(int opened) : descriptor(opened), notifier(opened, QSocketNotifier::Read) {}
        ~Socket();
        Q_DISABLE_COPY_MOVE(Socket)

        int descriptor;
        QSocketNotifier notifier;
        /// The groups that it is to hear, and those that it has joined, each with its adapter.
        QList<QHostAddress> groups;
        QList<std::pair<QHostAddress, int>> joined;
    };

    Result<> listen(const QHostAddress& address);
    Result<> joinGroups();
    [[nodiscard]] int sendOnce(const UdpRoute& route, int interface, OctetView octets, bool timestamp) const;
    void drain(int descriptor);
    [[nodiscard]] bool wanted(const UdpDatagram& datagram, int interface) const;

    const UdpSettings& m_settings;
    quint16 m_number;
    Handler m_received;
    std::function<void()> m_drained;
    std::list<Socket> m_sockets; ///< The first is the one that sends.
    Octets m_buffer;
    Attachment m_attachment;
    UdpTransit m_transit;
    quint8 m_tos = 0;
    bool m_mayBroadcast = false;
};

} // namespace wilco::links
