#pragma once

#include <QHostAddress>

#include <netinet/in.h>

namespace wilco::ports {

/// An IP address and port as the system's socket calls take them.
union SocketAddress {
    sockaddr any;
    sockaddr_in v4;
    sockaddr_in6 v6;
};

inline bool isV6(const QHostAddress& host) {
    return host.protocol() == QAbstractSocket::IPv6Protocol;
}

SocketAddress socketAddress(const QHostAddress& host, quint16 port);

/// A link-local address keeps its scope, as the name of its interface.
QHostAddress hostOf(const SocketAddress& address);

} // namespace wilco::ports
