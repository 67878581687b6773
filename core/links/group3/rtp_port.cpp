#include "core/links/group3/rtp_port.h"

#include "core/io/ports/endpoint.h"
#include "core/io/ports/host_names.h"
#include "core/io/ports/socket_address.h"
#include "core/links/group3/group3_text.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QRandomGenerator>

namespace wilco::links {
namespace {
/// A buffer that is full for a moment is only packet loss.
constexpr Duration maxRtpRefusal = std::chrono::milliseconds(500);
/// So that a flood cannot hold up this end's own audio.
constexpr int maxDatagramsAtOnce = 500;
constexpr std::chrono::seconds silentPeerLookUpInterval{10};
} // namespace

Result<RtpPort::Address> RtpPort::addressOf(const QJsonObject& options, const QString& key) {
    const QString text = options[key].toString();
    const ports::HostPort where = ports::HostPort::parse(text).value_or(ports::HostPort{});
    const QHostAddress host = where.ipAddress();
    if ((host.isNull() && !ports::isHostName(where.host)) || where.port == 0)
        return failWith(
            ErrorCode::Invalid,
            Group3Text::tr(
                "The setting \"%1\" must be IP:PORT or NAME:PORT, such as 127.0.0.1:5004, not \"%2\".")
                .arg(key, text));
    return Address{host, where.port, where.toString(), host.isNull() ? where.host : QString()};
}

RtpPort::RtpPort(const QJsonObject& options)
    : m_options(options), m_sender(options[u"law"].toString() == u"a" ? group3::Law::A : group3::Law::Mu,
                                   QRandomGenerator::system()->generate64()),
      m_buffer(std::chrono::milliseconds(options[u"jitter"].toInt())),
      m_twice(options[u"packets-twice"].toBool()) {}

Result<> RtpPort::open() {
    m_local = WILCO_TRY(addressOf(m_options, u"listen"_qs));
    m_peer = WILCO_TRY(addressOf(m_options, u"peer"_qs));
    if (!m_local.name.isEmpty())
        m_local.host = WILCO_TRY(ports::ownAddressNamed(
            m_local.name, m_peer.host.isNull() ? QAbstractSocket::IPv4Protocol : m_peer.host.protocol()));
    findPeer(steadyNow());
    m_socket.setProxy(QNetworkProxy::NoProxy);
    if (!m_socket.bind(m_local.host, m_local.port, QAbstractSocket::DontShareAddress))
        return failWith(ErrorCode::Io,
                        Group3Text::tr("Cannot listen on %1: %2.").arg(m_local.text, m_socket.errorString()));
    return {};
}

/// A peer that is heard is where it was; one that is not may have moved.
void RtpPort::findPeer(Instant now) {
    if (m_peer.name.isEmpty() || m_presence.audible(now))
        return;
    const Result<QHostAddress> found =
        ports::lookUp(m_peer.name, silentPeerLookUpInterval).addressFor(m_local.host.protocol());
    m_peer.host = found.value_or(QHostAddress());
    m_unfound = found ? QString() : toQString(found.error().message);
}

void RtpPort::send(group3::Samples samples, Instant now) {
    findPeer(now);
    if (m_peer.host.isNull())
        return;
    const QByteArray datagram = toByteArray(m_sender.next(std::move(samples)));
    if (m_twice && !m_previous.isEmpty())
        transmit(m_previous, now);
    transmit(datagram, now);
    m_previous = datagram;
}

/// Not through QUdpSocket, which does not say why a datagram was refused.
void RtpPort::transmit(const QByteArray& datagram, Instant now) {
    const ports::SocketAddress peer = ports::socketAddress(m_peer.host, m_peer.port);
    if (::sendto(static_cast<int>(m_socket.socketDescriptor()), datagram.constData(),
                 static_cast<std::size_t>(datagram.size()), 0, &peer.any, sizeof peer) >= 0) {
        m_octetsOut += datagram.size();
        m_refusedSince.reset();
        return;
    }
    m_sendError = errno;
    m_refusedSince = m_refusedSince.value_or(now);
    ++m_unsent;
}

bool RtpPort::cannotSend(Instant now) const {
    return m_refusedSince && now - *m_refusedSince >= maxRtpRefusal;
}

std::vector<group3::Audio> RtpPort::receive(Instant now) {
    for (int count = 0; count < maxDatagramsAtOnce && m_socket.hasPendingDatagrams(); ++count) {
        const QNetworkDatagram datagram = m_socket.receiveDatagram();
        if (!datagram.senderAddress().isEqual(m_peer.host, QHostAddress::ConvertV4MappedToIPv4)) {
            ++m_ignored;
            continue;
        }
        Result<group3::RtpPacket> packet = group3::decodeRtp(asOctets(datagram.data()));
        m_fault = packet ? QString() : toQString(packet.error().message);
        m_ignored += packet ? 0 : 1;
        if (packet) {
            m_octetsIn += datagram.data().size();
            m_presence.heard(*packet, now);
            m_buffer.push(std::move(*packet), now);
        }
    }
    return m_buffer.pull(now);
}

bool RtpPort::isUp(Instant now, bool inCall) const {
    return m_unfound.isEmpty() && !cannotSend(now) && m_presence.alive(now, inCall);
}

QString RtpPort::words(Instant now) const {
    if (!m_unfound.isEmpty())
        return m_unfound;
    if (cannotSend(now))
        return Group3Text::tr("Cannot send to %1: %2.").arg(m_peer.text, qt_error_string(m_sendError));
    if (m_presence.audible(now))
        return Group3Text::tr("Ready, on the circuit between %1 and %2.").arg(m_local.text, m_peer.text);
    if (isUp(now, false))
        return Group3Text::tr(
                   "Ready. %1 sends no packets during silence, so only a call shows that it is still there.")
            .arg(m_peer.text);
    return Group3Text::tr("Listening on %1; no audio comes from %2. %3")
        .arg(m_local.text, m_peer.text, m_fault)
        .trimmed();
}

QMap<QString, double> RtpPort::metrics() const {
    return {{metric::octetsOut, static_cast<double>(m_octetsOut)},
            {metric::octetsIn, static_cast<double>(m_octetsIn)},
            {u"packets_lost"_qs, static_cast<double>(m_buffer.counters().lost)},
            {u"packets_late"_qs, static_cast<double>(m_buffer.counters().late)},
            {u"packets_unsent"_qs, static_cast<double>(m_unsent)},
            {u"packets_ignored"_qs, static_cast<double>(m_ignored)}};
}

} // namespace wilco::links
