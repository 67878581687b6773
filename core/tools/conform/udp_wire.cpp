#include "core/tools/conform/udp_wire.h"

#include "core/io/ports/socket_address.h"
#include "core/links/udp/udp_address.h"
#include "core/protocols/47001/header/pdu.h"
#include "core/protocols/47001/segments/segment.h"

#include <cstring>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace wilco::conform {
namespace {

using links::FrameKind;

constexpr qsizetype largestDatagram = 65535;

quint16 portOf(const links::UdpAddress& end, FrameKind kind) {
    return kind == FrameKind::Segment ? end.segmentPort : end.port;
}

/// QUdpSocket is not used because it hides "port unreachable", which tells at once that nobody listens.
class UdpWire final : public Wire {
public:
    UdpWire(links::UdpAddress own, links::UdpAddress target)
        : m_own(std::move(own)), m_target(std::move(target)) {}
    ~UdpWire() override {
        for (const pollfd& socket : m_sockets)
            if (socket.fd >= 0)
                ::close(socket.fd);
    }
    Q_DISABLE_COPY_MOVE(UdpWire)

    Result<> open(FrameKind kind) {
        const bool v6 = ports::isV6(m_own.host);
        const int socket = socketOf(kind).fd =
            ::socket(v6 ? AF_INET6 : AF_INET, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
        const ports::SocketAddress address = ports::socketAddress(m_own.host, portOf(m_own, kind));
        if (socket < 0 || ::bind(socket, &address.any, sizeof address) != 0) {
            const int error = errno;
            return fail(ErrorCode::Io,
                        "The bench cannot listen on {}: {}. It needs an address of this computer on which no "
                        "station has these ports; others are given as IP:PORT.",
                        links::endpointText(m_own.host, portOf(m_own, kind)), std::strerror(error));
        }
        const int on = 1;
        if (kind == FrameKind::Pdu && v6)
            ::setsockopt(socket, IPPROTO_IPV6, IPV6_RECVERR, &on, sizeof on);
        else if (kind == FrameKind::Pdu)
            ::setsockopt(socket, IPPROTO_IP, IP_RECVERR, &on, sizeof on);
        return {};
    }

    links::Frame send(FrameKind kind, OctetView octets) override {
        const ports::SocketAddress address = ports::socketAddress(m_target.host, portOf(m_target, kind));
        takeErrors(kind);
        if (::sendto(socketOf(kind).fd, octets.data(), octets.size(), 0, &address.any, sizeof address) < 0)
            noteObstacle(errno);
        return {.time = utc(),
                .direction = links::Direction::Out,
                .kind = kind,
                .source = links::endpointText(m_own.host, portOf(m_own, kind)),
                .destination = links::endpointText(m_target.host, portOf(m_target, kind)),
                .octets = toByteArray(octets)};
    }

    std::optional<links::Frame> receive(Instant until) override {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(until - now()).count();
        if (::poll(m_sockets.data(), m_sockets.size(), static_cast<int>(std::max<std::int64_t>(left, 0))) <=
            0)
            return std::nullopt;
        for (const FrameKind kind : {FrameKind::Segment, FrameKind::Pdu})
            if (std::optional<links::Frame> frame = read(kind))
                return frame;
        return std::nullopt;
    }

    [[nodiscard]] Instant now() const override { return steadyNow(); }
    [[nodiscard]] UtcTime utc() const override { return utcNow(); }
    [[nodiscard]] std::uint16_t ownPort() const override { return m_own.port; }
    [[nodiscard]] std::string obstacle() const override { return m_obstacle; }
    [[nodiscard]] std::string otherHost() const override { return m_otherHost; }

private:
    pollfd& socketOf(FrameKind kind) { return m_sockets[kind == FrameKind::Segment ? 1 : 0]; }

    std::optional<links::Frame> read(FrameKind kind) {
        takeErrors(kind);
        ports::SocketAddress from{};
        socklen_t length = sizeof from;
        const ssize_t size =
            ::recvfrom(socketOf(kind).fd, m_buffer.data(), m_buffer.size(), 0, &from.any, &length);
        if (size < 0)
            return std::nullopt;
        const QHostAddress host = ports::hostOf(from);
        if (host != m_target.host) {
            m_otherHost = host.toString().toStdString();
            return std::nullopt;
        }
        return links::Frame{.time = utc(),
                            .kind = kind,
                            .source = links::endpointText(
                                host, ntohs(ports::isV6(host) ? from.v6.sin6_port : from.v4.sin_port)),
                            .destination = links::endpointText(m_own.host, portOf(m_own, kind)),
                            .octets = QByteArray(m_buffer.constData(), size)};
    }

    /// One that stayed would fail the next send, and wake every poll.
    void takeErrors(FrameKind kind) {
        int error = 0;
        socklen_t length = sizeof error;
        if (::getsockopt(socketOf(kind).fd, SOL_SOCKET, SO_ERROR, &error, &length) == 0 && error != 0)
            noteObstacle(error);
        for (msghdr queued{}; ::recvmsg(socketOf(kind).fd, &queued, MSG_ERRQUEUE) >= 0;)
            queued = {};
    }

    void noteObstacle(int error) {
        m_obstacle = error == ECONNREFUSED ? fmt::format("nothing listens on its UDP port {}", m_target.port)
                                           : fmt::format("from {} the system says \"{}\"",
                                                         m_own.host.toString(), std::strerror(error));
    }

    links::UdpAddress m_own;
    links::UdpAddress m_target;
    std::array<pollfd, 2> m_sockets{{{-1, POLLIN, 0}, {-1, POLLIN, 0}}};
    QByteArray m_buffer{largestDatagram, '\0'};
    std::string m_obstacle;
    std::string m_otherHost;
};

Result<links::UdpAddress> oneAddress(const QString& text) {
    Result<links::UdpAddress> address =
        links::parseUdpAddress(text, {.port = header::applicationPort, .segmentPort = segments::segmentPort});
    if (!address)
        return fail(ErrorCode::Usage, "{}", address.error().message);
    const QHostAddress& host = address->host;
    if (host.isNull() || host.isMulticast() || host.isBroadcast() || host == QHostAddress::AnyIPv4 ||
        host == QHostAddress::AnyIPv6)
        return fail(ErrorCode::Usage, "\"{}\" is not the IP address of one computer, such as 192.168.1.20.",
                    text);
    return address;
}

} // namespace

Result<std::unique_ptr<Wire>> openUdpWire(const QString& bind, const QString& target) {
    const links::UdpAddress far = WILCO_TRY(oneAddress(target));
    const links::UdpAddress own = WILCO_TRY(oneAddress(bind));
    if (own.host.protocol() != far.host.protocol())
        return fail(ErrorCode::Usage, "The bench and its target must both be on IPv4, or both on IPv6.");
    if (own.host == far.host && (own.port == far.port || own.segmentPort == far.segmentPort))
        return fail(ErrorCode::Usage, "The bench needs another address, or other ports, than its target.");
    auto wire = std::make_unique<UdpWire>(own, far);
    WILCO_TRY(wire->open(FrameKind::Pdu));
    WILCO_TRY(wire->open(FrameKind::Segment));
    return wire;
}

} // namespace wilco::conform
