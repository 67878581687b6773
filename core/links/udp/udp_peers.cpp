#include "core/links/udp/udp_peers.h"

namespace wilco::links {

Result<UdpAddress> UdpPeers::parse(const QString& address) {
    // An adapter's number may have become another adapter's.
    if (!m_lastParsed || m_lastParsed->first != address || address.contains(u'%'))
        m_lastParsed.emplace(address, WILCO_TRY(parseUdpAddress(address, m_settings.own)));
    return m_lastParsed->second;
}

void UdpPeers::heard(const UdpDatagram& datagram) {
    if (isWildcard(m_settings.own.host) && !datagram.shared)
        m_writtenTo.insert(datagram.source.toString(), new QHostAddress(datagram.destination));
}

QHostAddress UdpPeers::ownAddressFor(const QHostAddress& host) const {
    const QHostAddress* own = m_writtenTo.isEmpty() ? nullptr : m_writtenTo.object(host.toString());
    return own ? *own : QHostAddress();
}

const UdpPeers::SourceTexts& UdpPeers::textsOf(const UdpDatagram& datagram) {
    const QHostAddress& source = datagram.source;
    if (m_lastSource.source != source || m_lastSource.port != datagram.sourcePort ||
        m_lastSource.source.scopeId() != source.scopeId())
        m_lastSource = {source, datagram.sourcePort, source.toString(),
                        endpointText(source, datagram.sourcePort)};
    return m_lastSource;
}

QString UdpPeers::answerAddress(const UdpDatagram& datagram) {
    const bool ownNumber = !m_settings.answerToSourcePort || datagram.sourcePort == m_settings.own.port;
    return ownNumber ? textsOf(datagram).host : textsOf(datagram).endpoint;
}

QString UdpPeers::answerAddress(const segments::Peer& from, quint16 plainPort) {
    QString host = toQString(from.host);
    m_applicationPorts.insert(host, new quint16(plainPort));
    if (!m_settings.answerToSourcePort)
        return host;
    const quint16 port = plainPort != 0 ? plainPort : m_settings.own.port;
    // Table C-II lets segments come from any port, while their sender listens on 1624. Revisions B and C
    // send them from the plain port. Only a pair as far apart as the standard's is a sign of other ports.
    const bool anyPort = from.port != port + segmentPortOffset;
    quint16 segmentPort = from.port;
    if (anyPort && (onStandardPorts(from) || from.port == segments::servedPort))
        segmentPort = segments::segmentPort;
    if (segmentPort != from.port && from.port != segments::servedPort)
        m_segmentSources.insert(host, new quint16(from.port));
    else if (segmentPort == segments::segmentPort)
        m_segmentSources.remove(host);
    if (port == m_settings.own.port && segmentPort == m_settings.own.segmentPort)
        return host;
    return u"%1/%2"_qs.arg(endpointText(QHostAddress(host), port), QString::number(segmentPort));
}

/// C.3.2.1 sends every reply to port 1624, but a peer on other ports hears only at its source port. Peers of
/// revisions B and C send from 1581, where a reply would be mistaken for a PDU.
QList<quint16> UdpPeers::replyPorts(const segments::Peer& from) const {
    if (from.port == segments::segmentPort || from.port == segments::servedPort)
        return {segments::segmentPort};
    if (!onStandardPorts(from))
        return {from.port};
    return {segments::segmentPort, from.port};
}

std::optional<quint16> UdpPeers::otherPortOf(const segments::Peer& to) const {
    const quint16* port =
        to.port == segments::segmentPort ? m_segmentSources.object(toQString(to.host)) : nullptr;
    return port ? std::optional(*port) : std::nullopt;
}

/// Where both ports are unusual they may only be forwarded to the usual ones, so there the peer must have
/// named the port itself.
quint16 UdpPeers::applicationPortOf(const UdpAddress& to) const {
    const quint16* named = m_applicationPorts.object(to.host.toString());
    return to.segmentPort == segments::segmentPort || (named && *named == to.port) ? to.port
                                                                                   : segments::servedPort;
}

/// Whether both ends can be taken to listen on the standard's ports, whatever the far one sends from.
bool UdpPeers::onStandardPorts(const segments::Peer& peer) const {
    return m_settings.own.segmentPort == segments::segmentPort &&
           QHostAddress(toQString(peer.host)) != m_settings.own.host && peer.host != peer.local;
}

} // namespace wilco::links
