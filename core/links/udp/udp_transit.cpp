#include "core/links/udp/udp_transit.h"

#include "core/io/ports/socket_address.h"

#include <linux/errqueue.h>
#include <linux/sockios.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include <cstring>

namespace wilco::links {
namespace {

constexpr std::size_t udpHeaderOctets = 8;
/// Room for the headers of any adapter and of IP.
constexpr std::size_t reportedOctets = 256;

std::optional<sock_extended_err> reportIn(msghdr& message) {
    for (cmsghdr* control = CMSG_FIRSTHDR(&message); control; control = CMSG_NXTHDR(&message, control)) {
        if ((control->cmsg_level == IPPROTO_IP && control->cmsg_type == IP_RECVERR) ||
            (control->cmsg_level == IPPROTO_IPV6 && control->cmsg_type == IPV6_RECVERR)) {
            sock_extended_err report{};
            std::memcpy(&report, CMSG_DATA(control), sizeof report);
            return report;
        }
    }
    return std::nullopt;
}

} // namespace

void UdpTransit::attach(int descriptor, bool v6) {
    const int on = 1;
    m_descriptor = descriptor;
    ::setsockopt(descriptor, v6 ? IPPROTO_IPV6 : IPPROTO_IP, v6 ? int{IPV6_RECVERR} : int{IP_RECVERR}, &on,
                 sizeof on);
}

void UdpTransit::detach() {
    settle(ENETDOWN, [](const Held&) { return true; });
    m_descriptor = -1;
    m_prompt = false;
}

void UdpTransit::add(Ticket ticket, const QHostAddress& host, quint16 sourcePort, quint16 port,
                     std::size_t size) {
    // Nothing is dropped with a report in the short time of the call that sent it.
    m_prompt = m_held.empty() && isSocketEmpty();
    if (m_prompt)
        return m_fates.push_back({ticket});
    const Q_IPV6ADDR address = host.toIPv6Address();
    const std::size_t length = ports::isV6(host) ? sizeof(in6_addr) : sizeof(in_addr);
    std::string signature(std::end(address.c) - length, std::end(address.c));
    for (const quint16 field : {sourcePort, port, static_cast<quint16>(size + udpHeaderOctets)})
        signature.append({static_cast<char>(field >> 8), static_cast<char>(field)});
    m_held.push_back({ticket, host, std::move(signature)});
}

void UdpTransit::readReports() {
    for (;;) {
        ports::SocketAddress destination{.v6 = {}};
        std::array<char, reportedOctets> packet{};
        iovec buffer{packet.data(), packet.size()};
        alignas(cmsghdr) std::array<char, 512> controls{};
        msghdr message{&destination, sizeof destination, &buffer, 1, controls.data(), controls.size(), 0};
        const ssize_t size = ::recvmsg(m_descriptor, &message, MSG_ERRQUEUE);
        if (size < 0)
            return;
        const sock_extended_err report = reportIn(message).value_or(sock_extended_err{});
        if (report.ee_origin == SO_EE_ORIGIN_TIMESTAMPING) {
            // The driver has it, and gives it back as it went out.
            const std::string_view sent(packet.data(), size);
            const auto left = std::ranges::find_if(m_held, [&](const Held& held) {
                return sent.find(held.signature) != std::string_view::npos;
            });
            if (left != m_held.end()) {
                m_fates.push_back({left->ticket});
                m_held.erase(left);
            }
        } else if (report.ee_errno == EHOSTUNREACH) {
            // ARP got no answer, and all that waited for that host was dropped.
            settle(EHOSTUNREACH,
                   [host = ports::hostOf(destination)](const Held& held) { return held.host == host; });
        }
    }
}

std::vector<UdpTransit::Fate> UdpTransit::takeFates() {
    if (!m_held.empty()) {
        // Not every driver reports, but an empty socket holds nothing. It is asked first, since a datagram
        // that is dropped has its report before it leaves the count.
        const bool empty = isSocketEmpty();
        readReports();
        if (empty)
            settle(0, [](const Held&) { return true; });
    }
    return std::exchange(m_fates, {});
}

bool UdpTransit::isSocketEmpty() const {
    int octets = 0;
    return ::ioctl(m_descriptor, SIOCOUTQ, &octets) == 0 && octets == 0;
}

void UdpTransit::settle(int error, const std::function<bool(const Held&)>& concerns) {
    for (const Held& held : m_held)
        if (concerns(held))
            m_fates.push_back({held.ticket, error});
    m_held.remove_if(concerns);
}

} // namespace wilco::links
