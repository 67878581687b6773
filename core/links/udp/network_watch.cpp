#include "core/links/udp/network_watch.h"

#include <QNetworkInterface>

#include <linux/rtnetlink.h>
#include <sys/socket.h>
#include <unistd.h>

namespace wilco::links {
namespace {
/// One change comes as a burst of notices.
constexpr std::chrono::milliseconds settlingTime{100};
/// For a process that may not listen to the kernel's notices.
constexpr std::chrono::seconds networkPoll{3};
} // namespace

Attachment Attachment::of(const QHostAddress& own) {
    Attachment found;
    const bool all = isWildcard(own);
    if (!all)
        found.addresses = {own};
    for (const QNetworkInterface& adapter : QNetworkInterface::allInterfaces()) {
        const bool running =
            adapter.flags().testFlags(QNetworkInterface::IsUp | QNetworkInterface::IsRunning);
        const bool loopback = adapter.flags().testFlag(QNetworkInterface::IsLoopBack);
        const bool inScope = own.scopeId().isEmpty() || own.scopeId() == adapter.name();
        for (const QNetworkAddressEntry& entry : adapter.addressEntries()) {
            if (all)
                found.addresses.append(entry.ip());
            if (all && running && !loopback && entry.ip().protocol() == own.protocol() &&
                !found.candidates.contains(adapter.index()))
                found.candidates.append(adapter.index());
            // Every address of 127/8 is ours, though loopback lists only one.
            const bool has =
                entry.ip() == own || (loopback && own.isInSubnet(entry.ip(), entry.prefixLength()));
            if (!all && has && inScope && !found.running) {
                found.interface = adapter.index();
                found.interfaceName = adapter.name();
                found.running = running;
            }
        }
    }
    return found;
}

NetworkWatch::NetworkWatch(const std::function<void()>& changed)
    : m_descriptor(::socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_ROUTE)) {
    m_settling.callOnTimeout(&m_settling, changed);
    const sockaddr_nl notices{.nl_family = AF_NETLINK,
                              .nl_groups =
                                  RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV4_ROUTE | RTMGRP_IPV6_IFADDR};
    if (::bind(m_descriptor, reinterpret_cast<const sockaddr*>(&notices), sizeof notices) != 0) {
        m_settling.start(networkPoll);
        return;
    }
    m_settling.setSingleShot(true);
    m_notifier = std::make_unique<QSocketNotifier>(m_descriptor, QSocketNotifier::Read);
    QObject::connect(m_notifier.get(), &QSocketNotifier::activated, &m_settling, [this] {
        while (::recv(m_descriptor, nullptr, 0, MSG_TRUNC) >= 0) {
        }
        if (!m_settling.isActive())
            m_settling.start(settlingTime);
    });
}

NetworkWatch::~NetworkWatch() {
    m_notifier.reset();
    ::close(m_descriptor);
}

} // namespace wilco::links
