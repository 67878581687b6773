#pragma once

#include "core/io/files/convert.h"

#include <QHostAddress>

namespace wilco::links {

/// How far above the plain port the segment port lies unless it is given: 1624 less 1581.
inline constexpr int segmentPortOffset = 43;

struct UdpAddress {
    QHostAddress host;
    quint16 port = 0;
    quint16 segmentPort = 0;
    /// A host name, if one was given. `host` is then null until it has been looked up.
    QString name;
};

/// Only a full, plain spelling: QHostAddress would take "10.1" or "7" as well.
Result<QHostAddress> parseIpAddress(const QString& text);

/// An IP address or a host name, with no ports. Nothing is looked up.
Result<UdpAddress> parseHost(const QString& text);

/// "HOST", which has the ports of `own`; "HOST:PORT"; or "HOST:PORT/SEGMENT-PORT". With a port, an IPv6
/// address stands in brackets.
Result<UdpAddress> parseUdpAddress(const QString& text, const UdpAddress& own = {});

/// "127.0.0.1:1581" or "[::1]:1581"
QString endpointText(const QHostAddress& host, quint16 port);

} // namespace wilco::links
