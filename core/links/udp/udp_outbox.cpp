#include "core/links/udp/udp_outbox.h"

namespace wilco::links {
namespace {

constexpr std::chrono::milliseconds outboxPoll{10};
constexpr std::chrono::milliseconds noRoutePause{1000};
/// A host that has not answered ARP for so long is taken to be switched off.
constexpr std::chrono::seconds longestAbsence{30};
/// Few, so that an urgent datagram can still go first, and one host cannot fill the socket.
constexpr std::size_t maxInKernel = 8;

/// ECONNREFUSED is only ever news of an earlier datagram.
bool isPassing(int error) {
    return error == EAGAIN || error == ENOBUFS || error == EINTR || error == ECONNREFUSED;
}

/// Whether the net may yet come back, so that the datagram is worth keeping.
bool isOutage(int error) {
    return error == ENETUNREACH || error == ENETDOWN || error == EHOSTUNREACH || error == EADDRNOTAVAIL ||
           error == ENODEV;
}

} // namespace

UdpOutbox::UdpOutbox(std::array<UdpPort*, 2> ports, Reports reports)
    : m_ports(ports), m_reports(std::move(reports)) {
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(&m_timer, [this] { pump(); });
}

void UdpOutbox::add(Datagram datagram) {
    ++m_counts[datagram.job];
    auto& waiting = m_hosts[datagram.route.host].waiting;
    const Precedence precedence = datagram.precedence;
    waiting.emplace(precedence, std::move(datagram));
}

void UdpOutbox::cancel(JobId job) {
    if (m_counts.erase(job) == 0)
        return;
    const auto belongs = [job](const auto& entry) { return entry.second.job == job; };
    for (auto& [name, host] : m_hosts) {
        std::erase_if(host.waiting, belongs);
        std::erase_if(host.inKernel, belongs);
    }
}

void UdpOutbox::setTrouble(const QString& trouble) {
    m_trouble = trouble;
    for (auto& [name, host] : m_hosts)
        host.nextTry = {};
    pump();
}

void UdpOutbox::pump() {
    const Instant now = steadyNow();
    for (bool moved = !m_hosts.empty(); moved;) {
        moved = false;
        for (auto& [name, host] : m_hosts)
            while (sendNext(host, now))
                moved = true;
        moved = collectFates(now) || moved;
    }
    std::erase_if(m_hosts, [](const auto& entry) {
        return entry.second.waiting.empty() && entry.second.inKernel.empty();
    });
    Deadline next;
    for (const auto& [name, host] : m_hosts)
        next = earliest(next, Deadline(host.inKernel.empty() ? host.nextTry : now));
    if (next)
        m_timer.start(std::max(outboxPoll, std::chrono::ceil<std::chrono::milliseconds>(*next - now)));
    for (const auto& [job, outcome, why] : std::exchange(m_failures, {}))
        m_reports.failed(job, outcome, why);
}

bool UdpOutbox::sendNext(Host& host, Instant now) {
    if (host.waiting.empty() || host.inKernel.size() >= maxInKernel || now < host.nextTry)
        return false;
    const Datagram& next = host.waiting.begin()->second;
    // An adapter without carrier takes a broadcast, and drops it without a word.
    const int error = next.route.shared && !m_trouble.isEmpty()
                          ? ENETDOWN
                          : next.port->send(next.route, asOctets(next.octets), ++m_lastTicket);
    if (error == 0) {
        host.inKernel.emplace(m_lastTicket, std::move(host.waiting.extract(host.waiting.begin()).mapped()));
    } else if (isPassing(error) || isOutage(error) || !m_trouble.isEmpty()) {
        host.obstacle = sendFailure(next.route.host, error);
        host.nextTry = now + (isPassing(error) ? outboxPoll : noRoutePause);
    } else {
        giveUp(next.job, Outcome::Failed, sendFailure(next.route.host, error));
    }
    return true;
}

bool UdpOutbox::collectFates(Instant now) {
    bool any = false;
    for (UdpPort* port : m_ports) {
        for (const UdpTransit::Fate& fate : port->takeFates()) {
            any = true;
            for (auto& [name, host] : m_hosts)
                if (host.inKernel.contains(fate.ticket))
                    settle(host, fate, now);
        }
    }
    return any;
}

void UdpOutbox::settle(Host& host, const UdpTransit::Fate& fate, Instant now) {
    const Datagram datagram = std::move(host.inKernel.extract(fate.ticket).mapped());
    if (fate.error == 0) {
        host.obstacle.clear();
        host.absentSince.reset();
        if (--m_counts[datagram.job] == 0)
            m_counts.erase(datagram.job);
        m_reports.left(datagram);
        return;
    }
    // Back to its place in the queue, which the order of the jobs gives.
    auto [place, end] = host.waiting.equal_range(datagram.precedence);
    place = std::find_if(place, end, [&](const auto& entry) { return entry.second.job > datagram.job; });
    host.waiting.emplace_hint(place, datagram.precedence, datagram);
    host.obstacle = sendFailure(datagram.route.host, fate.error);
    host.nextTry = now + noRoutePause;
    host.absentSince = m_trouble.isEmpty() ? host.absentSince.value_or(now) : now;
    if (now - *host.absentSince >= longestAbsence)
        while (!host.waiting.empty())
            giveUp(host.waiting.begin()->second.job, Outcome::Interrupted, host.obstacle);
}

void UdpOutbox::giveUp(JobId job, Outcome outcome, const QString& why) {
    cancel(job);
    m_failures.append({job, outcome, why});
}

QString UdpOutbox::obstacle() const {
    if (!m_hosts.empty() && !m_trouble.isEmpty())
        return m_trouble;
    for (const auto& [name, host] : m_hosts)
        if (!host.obstacle.isEmpty())
            return host.obstacle;
    return m_hosts.empty() ? QString()
                           : UdpText::tr("The network has not yet taken what is for %1.")
                                 .arg(m_hosts.begin()->first.toString());
}

QString UdpOutbox::sendFailure(const QHostAddress& host, int error) {
    const QString cause = error == EINVAL   ? UdpText::tr("it cannot be reached from the link's own address")
                          : error == EACCES ? UdpText::tr("it is a broadcast address, or it is forbidden")
                                            : qt_error_string(error);
    return UdpText::tr("Cannot send to %1: %2.").arg(host.toString(), cause);
}

} // namespace wilco::links
