#include "core/links/udp/udp_port.h"

#include <QNetworkInterface>

#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cstring>

namespace wilco::links {
namespace {

/// The kernel grants at most net.core.rmem_max of this.
constexpr int socketBufferOctets = 4 * 1024 * 1024;
/// Leaves the thread's timers and commands their turn during a flood.
constexpr int datagramsPerTurn = 256;

union SocketAddress {
    sockaddr any;
    sockaddr_in v4;
    sockaddr_in6 v6;
};

bool isV6(const QHostAddress& host) {
    return host.protocol() == QAbstractSocket::IPv6Protocol;
}

bool isWildcard(const QHostAddress& host) {
    return host == QHostAddress::AnyIPv4 || host == QHostAddress::AnyIPv6;
}

SocketAddress socketAddress(const QHostAddress& host, quint16 port) {
    SocketAddress address{.v6 = {}};
    if (isV6(host)) {
        address.v6 = {.sin6_family = AF_INET6, .sin6_port = htons(port)};
        std::memcpy(&address.v6.sin6_addr, host.toIPv6Address().c, sizeof address.v6.sin6_addr);
        if (!host.scopeId().isEmpty())
            address.v6.sin6_scope_id = QNetworkInterface::interfaceIndexFromName(host.scopeId());
    } else {
        address.v4 = {
            .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(host.toIPv4Address())}};
    }
    return address;
}

template <typename T>
bool setOption(int descriptor, int level, int name, const T& value) {
    return ::setsockopt(descriptor, level, name, &value, sizeof value) == 0;
}

template <typename T>
T controlData(cmsghdr* control) {
    T value{};
    std::memcpy(&value, CMSG_DATA(control), sizeof value);
    return value;
}

/// Fills in what the kernel says about a datagram, and gives the interface by which it came.
int readControls(msghdr& message, UdpDatagram& datagram) {
    int interface = 0;
    for (cmsghdr* control = CMSG_FIRSTHDR(&message); control; control = CMSG_NXTHDR(&message, control)) {
        const std::pair kind(control->cmsg_level, control->cmsg_type);
        if (kind == std::pair<int, int>(IPPROTO_IP, IP_PKTINFO)) {
            const auto info = controlData<in_pktinfo>(control);
            datagram.destination.setAddress(ntohl(info.ipi_addr.s_addr));
            datagram.shared = info.ipi_addr.s_addr != info.ipi_spec_dst.s_addr;
            interface = info.ipi_ifindex;
        } else if (kind == std::pair<int, int>(IPPROTO_IP, IP_TOS)) {
            datagram.tos = controlData<quint8>(control);
        } else if (kind == std::pair<int, int>(IPPROTO_IPV6, IPV6_TCLASS)) {
            datagram.tos = static_cast<quint8>(controlData<int>(control));
        }
    }
    return interface;
}

int interfaceOf(const QHostAddress& host) {
    int inSubnet = 0; // Every address of 127/8 is ours, though loopback lists only one.
    for (const QNetworkInterface& interface : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : interface.addressEntries()) {
            if (entry.ip() == host)
                return interface.index();
            if (host.isInSubnet(entry.ip(), entry.prefixLength()))
                inSubnet = interface.index();
        }
    }
    return inSubnet;
}

Failure cannotListen(const QHostAddress& host, quint16 port) {
    const QString cause = errno == EADDRINUSE      ? UdpText::tr("another program or link is using it")
                          : errno == EADDRNOTAVAIL ? UdpText::tr("this computer has no such address")
                                                   : qt_error_string(errno);
    return failWith(ErrorCode::Io,
                    UdpText::tr("Cannot listen on %1: %2.").arg(endpointText(host, port), cause));
}

} // namespace

UdpPort::Socket::~Socket() {
    notifier.setEnabled(false);
    ::close(descriptor);
}

UdpPort::UdpPort(const UdpSettings& settings, quint16 number, Handler received, std::function<void()> drained)
    : m_settings(settings), m_number(number), m_received(std::move(received)), m_drained(std::move(drained)),
      m_buffer(UINT16_MAX) {}

Result<> UdpPort::open() {
    const QHostAddress& own = m_settings.own.host;
    m_ownAddresses = isWildcard(own) ? QNetworkInterface::allAddresses() : QList{own};
    m_interface = isWildcard(own) ? 0 : interfaceOf(own);
    WILCO_TRY(listen(own));
    if (!isV6(own)) {
        const int sender = m_sockets.front().descriptor;
        setOption(sender, IPPROTO_IP, IP_MULTICAST_TTL, m_settings.hops);
        setOption(sender, IPPROTO_IP, IP_MULTICAST_IF, socketAddress(own, 0).v4.sin_addr);
    }
    for (const QHostAddress& shared : m_settings.shared) {
        // A socket that is bound to one address hears nothing sent to any other.
        if (!isWildcard(own))
            WILCO_TRY(listen(shared));
        if (shared.isMulticast())
            WILCO_TRY(join(shared));
    }
    return {};
}

Result<> UdpPort::listen(const QHostAddress& address) {
    const int descriptor =
        ::socket(isV6(address) ? AF_INET6 : AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return cannotListen(address, m_number);
    Socket& socket = m_sockets.emplace_back(descriptor);
    // Stations on one computer may share a shared address, but never their own.
    setOption(descriptor, SOL_SOCKET, SO_REUSEADDR, m_sockets.size() > 1 ? 1 : 0);
    setOption(descriptor, SOL_SOCKET, SO_RCVBUF, socketBufferOctets);
    if (isV6(address)) {
        setOption(descriptor, IPPROTO_IPV6, IPV6_V6ONLY, 1);
        setOption(descriptor, IPPROTO_IPV6, IPV6_RECVTCLASS, 1);
    } else {
        setOption(descriptor, IPPROTO_IP, IP_PKTINFO, 1);
        setOption(descriptor, IPPROTO_IP, IP_RECVTOS, 1);
        setOption(descriptor, IPPROTO_IP, IP_MULTICAST_ALL, 0);
    }
    const SocketAddress local = socketAddress(address, m_number);
    if (::bind(descriptor, &local.any, sizeof local) != 0)
        return cannotListen(address, m_number);
    QObject::connect(&socket.notifier, &QSocketNotifier::activated, &socket.notifier,
                     [this, descriptor] { drain(descriptor); });
    return {};
}

Result<> UdpPort::join(const QHostAddress& group) {
    const ip_mreqn request{.imr_multiaddr = socketAddress(group, 0).v4.sin_addr, .imr_ifindex = m_interface};
    if (!setOption(m_sockets.back().descriptor, IPPROTO_IP, IP_ADD_MEMBERSHIP, request))
        return cannotListen(group, m_number);
    return {};
}

int UdpPort::send(const QHostAddress& host, quint16 port, OctetView octets, quint8 tos, bool shared) {
    const int descriptor = m_sockets.front().descriptor;
    if (std::exchange(m_tos, tos) != tos)
        setOption(descriptor, isV6(host) ? IPPROTO_IPV6 : IPPROTO_IP, isV6(host) ? IPV6_TCLASS : IP_TOS,
                  int{tos});
    if (std::exchange(m_mayBroadcast, shared) != shared)
        setOption(descriptor, SOL_SOCKET, SO_BROADCAST, shared ? 1 : 0);
    const SocketAddress far = socketAddress(host, port);
    return ::sendto(descriptor, octets.data(), octets.size(), 0, &far.any, sizeof far) < 0 ? errno : 0;
}

void UdpPort::drain(int descriptor) {
    for (int count = 0; count < datagramsPerTurn; ++count) {
        SocketAddress far{.v6 = {}};
        iovec buffer{m_buffer.data(), m_buffer.size()};
        alignas(cmsghdr) std::array<char, 128> controls{};
        msghdr message{&far, sizeof far, &buffer, 1, controls.data(), controls.size(), 0};
        const ssize_t size = ::recvmsg(descriptor, &message, 0);
        if (size < 0)
            break;
        UdpDatagram datagram{.source = QHostAddress(&far.any),
                             .sourcePort = ntohs(far.v4.sin_port),
                             .destination = m_settings.own.host,
                             .octets = OctetView(m_buffer).first(static_cast<std::size_t>(size))};
        if (wanted(datagram, readControls(message, datagram)))
            m_received(datagram);
    }
    m_drained();
}

bool UdpPort::wanted(const UdpDatagram& datagram, int interface) const {
    if (!datagram.shared)
        return true;
    const bool ownEcho = datagram.sourcePort == m_number && m_ownAddresses.contains(datagram.source);
    return !ownEcho && (m_interface == 0 || interface == m_interface);
}

} // namespace wilco::links
