#include "core/links/udp/udp_port.h"

#include "core/io/ports/socket_address.h"

#include <linux/net_tstamp.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cstring>

namespace wilco::links {
namespace {

/// The kernel grants at most net.core.rmem_max and wmem_max of this.
constexpr int socketBufferOctets = 4 * 1024 * 1024;
/// Leaves the thread's timers and commands their turn during a flood.
constexpr int datagramsPerTurn = 256;

/// An error that ICMP reported of an earlier datagram fails the next call, whatever its destination.
constexpr int sendTries = 3;

using ports::isV6;
using ports::SocketAddress;
using ports::socketAddress;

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
        } else if (kind == std::pair<int, int>(IPPROTO_IPV6, IPV6_PKTINFO)) {
            const auto info = controlData<in6_pktinfo>(control);
            SocketAddress own{.v6 = {.sin6_family = AF_INET6, .sin6_addr = info.ipi6_addr}};
            own.v6.sin6_scope_id = IN6_IS_ADDR_LINKLOCAL(&info.ipi6_addr) ? info.ipi6_ifindex : 0;
            datagram.destination = ports::hostOf(own);
            datagram.shared = datagram.destination.isMulticast();
        } else if (kind == std::pair<int, int>(IPPROTO_IP, IP_TOS)) {
            datagram.tos = controlData<quint8>(control);
        } else if (kind == std::pair<int, int>(IPPROTO_IPV6, IPV6_TCLASS)) {
            datagram.tos = static_cast<quint8>(controlData<int>(control));
        }
    }
    return interface;
}

template <typename T>
void addControl(msghdr& message, int level, int type, const T& value) {
    auto* control =
        reinterpret_cast<cmsghdr*>(static_cast<char*>(message.msg_control) + message.msg_controllen);
    control->cmsg_len = CMSG_LEN(sizeof value);
    control->cmsg_level = level;
    control->cmsg_type = type;
    std::memcpy(CMSG_DATA(control), &value, sizeof value);
    message.msg_controllen += CMSG_SPACE(sizeof value);
}

bool setMembership(int descriptor, int change, const QHostAddress& group, int interface) {
    const ip_mreqn request{.imr_multiaddr = socketAddress(group, 0).v4.sin_addr, .imr_ifindex = interface};
    return setOption(descriptor, IPPROTO_IP, change, request);
}

/// The adapter by which the routing table sends to a group; 0 if it has no route.
int routedInterface(const QHostAddress& group) {
    const int probe = ::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    SocketAddress address = socketAddress(group, segments::servedPort);
    socklen_t size = sizeof address;
    const bool routed =
        ::connect(probe, &address.any, size) == 0 && ::getsockname(probe, &address.any, &size) == 0;
    ::close(probe);
    return routed ? Attachment::of(ports::hostOf(address)).interface : 0;
}

Failure cannotListen(const QHostAddress& host, quint16 port) {
    const QString cause = errno == EADDRINUSE      ? UdpText::tr("another program or link is using it")
                          : errno == EADDRNOTAVAIL ? UdpText::tr("this computer has no such address")
                                                   : qt_error_string(errno);
    return failWith(ErrorCode::Io,
                    UdpText::tr("Cannot listen on %1: %2.").arg(endpointText(host, port), cause));
}

} // namespace

QString attachmentTrouble(const UdpSettings& settings, const Attachment& attachment, bool& hadAdapter) {
    hadAdapter = hadAdapter || attachment.interface != 0;
    if (attachment.interface != 0 && !attachment.running)
        return UdpText::tr("The network adapter %1 is unplugged or switched off.")
            .arg(attachment.interfaceName);
    if (attachment.interface == 0 && hadAdapter)
        return UdpText::tr("No network adapter has the address %1 any more.")
            .arg(settings.own.host.toString());
    if (isWildcard(settings.own.host) && !settings.shared.isEmpty() && attachment.candidates.isEmpty())
        return UdpText::tr("No network adapter is connected.");
    return {};
}

UdpPort::Socket::~Socket() {
    notifier.setEnabled(false);
    ::close(descriptor);
}

UdpPort::UdpPort(const UdpSettings& settings, quint16 number, Handler received, std::function<void()> drained)
    : m_settings(settings), m_number(number), m_received(std::move(received)), m_drained(std::move(drained)),
      m_buffer(UINT16_MAX) {}

Result<> UdpPort::open(const Attachment& attachment) {
    const QHostAddress& own = m_settings.own.host;
    m_attachment = attachment;
    WILCO_TRY(listen(own));
    m_transit.attach(m_sockets.front().descriptor, isV6(own));
    for (const QHostAddress& shared : m_settings.shared) {
        // A socket that is bound to one address hears nothing sent to any other.
        if (!isWildcard(own))
            WILCO_TRY(listen(shared));
        if (shared.isMulticast())
            m_sockets.back().groups.append(shared);
    }
    return joinGroups();
}

Result<> UdpPort::reattach(const Attachment& attachment) {
    const bool moved = std::exchange(m_attachment, attachment).interface != attachment.interface;
    // A socket on a link-local address is tied to its adapter's number.
    if (m_settings.own.host.scopeId().isEmpty() || !(moved || m_sockets.empty()))
        return joinGroups();
    m_transit.detach();
    m_sockets.clear();
    m_tos = 0;
    Result<> opened = open(attachment);
    if (!opened)
        m_sockets.clear();
    return opened;
}

Result<> UdpPort::listen(const QHostAddress& address) {
    const int descriptor =
        ::socket(isV6(address) ? AF_INET6 : AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return cannotListen(address, m_number);
    Socket& socket = m_sockets.emplace_back(descriptor);
    // Stations on one computer may share a shared address, but never their own.
    setOption(descriptor, SOL_SOCKET, SO_REUSEADDR, m_sockets.size() > 1 || m_settings.sharesPort ? 1 : 0);
    setOption(descriptor, SOL_SOCKET, SO_RCVBUF, socketBufferOctets);
    setOption(descriptor, SOL_SOCKET, SO_SNDBUF, socketBufferOctets);
    if (isV6(address)) {
        setOption(descriptor, IPPROTO_IPV6, IPV6_V6ONLY, 1);
        setOption(descriptor, IPPROTO_IPV6, IPV6_RECVTCLASS, 1);
        setOption(descriptor, IPPROTO_IPV6, IPV6_RECVPKTINFO, 1);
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

Result<> UdpPort::joinGroups() {
    const QHostAddress& own = m_settings.own.host;
    if (isV6(own))
        return {};
    setOption(m_sockets.front().descriptor, IPPROTO_IP, IP_MULTICAST_TTL, m_settings.hops);
    setOption(m_sockets.front().descriptor, IPPROTO_IP, IP_MULTICAST_IF, socketAddress(own, 0).v4.sin_addr);
    for (Socket& socket : m_sockets) {
        for (const auto& [group, interface] : std::exchange(socket.joined, {}))
            setMembership(socket.descriptor, IP_DROP_MEMBERSHIP, group, interface);
        for (const QHostAddress& group : std::as_const(socket.groups)) {
            const int chosen = isWildcard(own) ? routedInterface(group) : m_attachment.interface;
            for (const int interface : chosen != 0 ? QList{chosen} : m_attachment.candidates) {
                if (!setMembership(socket.descriptor, IP_ADD_MEMBERSHIP, group, interface))
                    return cannotListen(group, m_number);
                socket.joined.append({group, interface});
            }
        }
    }
    return {};
}

int UdpPort::send(const UdpRoute& route, OctetView octets, std::optional<UdpTransit::Ticket> ticket) {
    if (m_sockets.empty())
        return ENETDOWN;
    const int descriptor = m_sockets.front().descriptor;
    const bool v6 = isV6(route.host);
    if (std::exchange(m_tos, route.tos) != route.tos)
        setOption(descriptor, v6 ? IPPROTO_IPV6 : IPPROTO_IP, v6 ? IPV6_TCLASS : IP_TOS, int{route.tos});
    if (std::exchange(m_mayBroadcast, route.shared) != route.shared)
        setOption(descriptor, SOL_SOCKET, SO_BROADCAST, route.shared ? 1 : 0);
    UdpRoute usable = route;
    if (!isWildcard(m_settings.own.host) ||
        !(route.from.isLoopback() || m_attachment.addresses.contains(route.from)))
        usable.from.clear();
    const bool timestamp = ticket && m_transit.wantsTimestamp();
    int error = sendOnce(usable, 0, octets, timestamp);
    for (int tries = 1; tries < sendTries && error != 0 && error != EAGAIN && error != ENOBUFS; ++tries) {
        m_transit.readReports();
        const bool needsNoRoute = route.host.isMulticast() || route.host.isBroadcast();
        const int interface = error == ENETUNREACH && needsNoRoute ? m_attachment.candidates.value(0) : 0;
        error = sendOnce(usable, interface, octets, timestamp);
    }
    if (error == 0 && ticket)
        m_transit.add(*ticket, route.host, m_number, route.port, octets.size());
    return error;
}

int UdpPort::sendOnce(const UdpRoute& route, int interface, OctetView octets, bool timestamp) const {
    SocketAddress far = socketAddress(route.host, route.port);
    iovec buffer{const_cast<std::uint8_t*>(octets.data()), octets.size()};
    alignas(cmsghdr) std::array<char, 128> controls{};
    msghdr message{&far, sizeof far, &buffer, 1, controls.data(), 0, 0};
    const SocketAddress from = socketAddress(route.from, 0);
    if (isV6(route.from))
        addControl(message, IPPROTO_IPV6, IPV6_PKTINFO,
                   in6_pktinfo{from.v6.sin6_addr, from.v6.sin6_scope_id});
    else if (!route.from.isNull() || interface != 0)
        addControl(message, IPPROTO_IP, IP_PKTINFO, in_pktinfo{interface, from.v4.sin_addr, {}});
    if (timestamp)
        addControl(message, SOL_SOCKET, SO_TIMESTAMPING, std::uint32_t{SOF_TIMESTAMPING_TX_SOFTWARE});
    return ::sendmsg(m_sockets.front().descriptor, &message, 0) < 0 ? errno : 0;
}

void UdpPort::drain(int descriptor) {
    m_transit.readReports();
    for (int count = 0; count < datagramsPerTurn; ++count) {
        SocketAddress far{.v6 = {}};
        iovec buffer{m_buffer.data(), m_buffer.size()};
        alignas(cmsghdr) std::array<char, 128> controls{};
        msghdr message{&far, sizeof far, &buffer, 1, controls.data(), controls.size(), 0};
        const ssize_t size = ::recvmsg(descriptor, &message, 0);
        if (size < 0)
            break;
        UdpDatagram datagram{.source = ports::hostOf(far),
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
    const bool ownEcho = !m_settings.sharesPort && datagram.sourcePort == m_number &&
                         m_attachment.addresses.contains(datagram.source);
    return !ownEcho && (m_attachment.interface == 0 || interface == m_attachment.interface);
}

} // namespace wilco::links
