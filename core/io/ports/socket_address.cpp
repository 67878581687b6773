#include "core/io/ports/socket_address.h"

#include <QNetworkInterface>

#include <cstring>

namespace wilco::ports {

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

QHostAddress hostOf(const SocketAddress& address) {
    QHostAddress host(&address.any);
    if (isV6(host) && address.v6.sin6_scope_id != 0)
        host.setScopeId(
            QNetworkInterface::interfaceNameFromIndex(static_cast<int>(address.v6.sin6_scope_id)));
    return host;
}

} // namespace wilco::ports
