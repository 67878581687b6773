#include "core/links/udp/udp_address.h"

#include "core/io/ports/host_names.h"
#include "core/links/udp/udp_settings.h"

#include <QNetworkInterface>
#include <QRegularExpression>

namespace wilco::links {

Result<QHostAddress> parseIpAddress(const QString& text) {
    QHostAddress host(text);
    if (host.isNull() || (host.protocol() == QAbstractSocket::IPv4Protocol && host.toString() != text))
        return failWith(ErrorCode::Invalid,
                        UdpText::tr("\"%1\" is not an IP address, such as 192.168.1.20.").arg(text));
    // An adapter is known by its name, which outlasts its number.
    if (const QString name = QNetworkInterface::interfaceNameFromIndex(host.scopeId().toInt());
        !name.isEmpty())
        host.setScopeId(name);
    return host;
}

Result<UdpAddress> parseHost(const QString& text) {
    if (const Result<QHostAddress> host = parseIpAddress(text))
        return UdpAddress{.host = *host};
    if (ports::isHostName(text))
        return UdpAddress{.name = text};
    return failWith(
        ErrorCode::Invalid,
        UdpText::tr("\"%1\" is not an IP address, such as 192.168.1.20, or a host name.").arg(text));
}

Result<UdpAddress> parseUdpAddress(const QString& text, const UdpAddress& own) {
    static const QRegularExpression withPort(uR"(^(?|\[(.+)\]|([^:]+)):(\d{1,5})(?:/(\d{1,5}))?$)"_qs);
    const QRegularExpressionMatch match = withPort.match(text);
    const UdpAddress given = WILCO_TRY(parseHost(match.hasMatch() ? match.captured(1) : text));
    if (!match.hasMatch())
        return UdpAddress{given.host, own.port, own.segmentPort, given.name};
    const int port = match.captured(2).toInt();
    const int usual = port == own.port ? own.segmentPort : std::min(port + segmentPortOffset, UINT16_MAX);
    const int segmentPort = match.hasCaptured(3) ? match.captured(3).toInt() : usual;
    if (std::min(port, segmentPort) < 1 || std::max(port, segmentPort) > UINT16_MAX)
        return failWith(ErrorCode::Invalid,
                        UdpText::tr("In \"%1\", a port must be from 1 to 65535.").arg(text));
    return UdpAddress{given.host, static_cast<quint16>(port), static_cast<quint16>(segmentPort), given.name};
}

QString endpointText(const QHostAddress& host, quint16 port) {
    const bool brackets = host.protocol() == QAbstractSocket::IPv6Protocol;
    return (brackets ? u"[%1]:%2"_qs : u"%1:%2"_qs).arg(host.toString(), QString::number(port));
}

} // namespace wilco::links
