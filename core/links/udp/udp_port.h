#pragma once

#include "core/links/udp/udp_settings.h"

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

/// One port number of a link: a socket on its own address, and one on each shared address that it hears.
/// QUdpSocket is not used because it can neither read a datagram's TOS octet nor tell a full buffer from a
/// fault.
class UdpPort {
public:
    using Handler = std::function<void(const UdpDatagram&)>;

    /// `drained` follows each run of calls to `received`.
    UdpPort(const UdpSettings& settings, quint16 number, Handler received, std::function<void()> drained);

    Result<> open();

    /// 0, or the errno that says why the datagram did not leave.
    int send(const QHostAddress& host, quint16 port, OctetView octets, quint8 tos, bool shared);

    [[nodiscard]] quint16 number() const { return m_number; }

private:
    struct Socket {
        explicit Socket(int opened) : descriptor(opened), notifier(opened, QSocketNotifier::Read) {}
        ~Socket();
        Q_DISABLE_COPY_MOVE(Socket)

        int descriptor;
        QSocketNotifier notifier;
    };

    Result<> listen(const QHostAddress& address);
    Result<> join(const QHostAddress& group);
    void drain(int descriptor);
    [[nodiscard]] bool wanted(const UdpDatagram& datagram, int interface) const;

    const UdpSettings& m_settings;
    quint16 m_number;
    Handler m_received;
    std::function<void()> m_drained;
    std::list<Socket> m_sockets; ///< The first is the one that sends.
    Octets m_buffer;
    QList<QHostAddress> m_ownAddresses;
    int m_interface = 0; ///< That of the bound address; 0 for any.
    quint8 m_tos = 0;
    bool m_mayBroadcast = false;
};

} // namespace wilco::links
