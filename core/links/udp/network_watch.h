#pragma once

#include <QHostAddress>
#include <QSocketNotifier>
#include <QTimer>

#include <functional>
#include <memory>

namespace wilco::links {

/// How a link's own address is attached to the network just now.
struct Attachment {
    static Attachment of(const QHostAddress& own);

    /// Every address that the link can send from.
    QList<QHostAddress> addresses;
    /// The adapter that has the bound address; 0 if none has, or the link is bound to all.
    int interface = 0;
    QString interfaceName;
    bool running = false;
    /// For a link that is bound to all: the adapters that can carry a group, should no route name one.
    QList<int> candidates;
};

inline bool isWildcard(const QHostAddress& host) {
    return host == QHostAddress::AnyIPv4 || host == QHostAddress::AnyIPv6;
}

/// Calls back soon after an adapter, an address or a route of this computer has changed.
class NetworkWatch {
public:
    explicit NetworkWatch(const std::function<void()>& changed);
    ~NetworkWatch();
    Q_DISABLE_COPY_MOVE(NetworkWatch)

private:
    int m_descriptor;
    std::unique_ptr<QSocketNotifier> m_notifier;
    QTimer m_settling;
};

} // namespace wilco::links
