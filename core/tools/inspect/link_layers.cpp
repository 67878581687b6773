#include "core/tools/inspect/link_layers.h"

namespace wilco::inspect {
namespace {

enum LinkLayer {
    BsdLoopback = 0,
    Ethernet = 1,
    Ppp = 9,
    PppHdlc = 50,
    RawIp = rawIpLinkType,
    CiscoHdlc = 104,
    OpenBsdLoopback = 108,
    LinuxCooked = 113,
    RawIpv4 = 228,
    RawIpv6 = 229,
    LinuxCooked2 = 276,
};

OctetView ipInPpp(OctetView frame) {
    frame = after(frame, wordAt(frame, 0) == 0xFF03 ? 2 : 0);
    const std::size_t size = !frame.empty() && frame[0] % 2 == 1 ? 1 : 2; // RFC 1661 6.5
    const unsigned protocol = size == 1 ? frame[0] : wordAt(frame, 0);
    return protocol == 0x21 || protocol == 0x57 ? after(frame, size) : OctetView();
}

bool isSurelyIp(OctetView ip) {
    if (ip.size() >= 40 && ip[0] >> 4 == 6)
        return wordAt(ip, 4) + 40U == ip.size();
    const std::size_t headerOctets = ip.empty() ? 0 : (ip[0] & 0xFU) * 4;
    if (headerOctets < 20 || ip.size() < headerOctets || ip[0] >> 4 != 4 || wordAt(ip, 2) < headerOctets)
        return false;
    std::uint32_t sum = 0;
    for (std::size_t at = 0; at < headerOctets; at += 2)
        sum += wordAt(ip, at);
    // A sender that leaves the checksum to its network card is captured without one.
    return sum % 0xFFFF == 0 || wordAt(ip, 2) == ip.size();
}

} // namespace

OctetView ipAfterType(quint16 type, OctetView rest) {
    for (;;) {
        switch (type) {
        case 0x0800:
        case 0x86DD: return rest;
        case 0x8100: // VLAN tags
        case 0x88A8:
        case 0x9100:
            type = wordAt(rest, 2);
            rest = after(rest, 4);
            break;
        case bridgedEthernet:
            type = wordAt(rest, 12);
            rest = after(rest, 14);
            break;
        case 0x8847: // MPLS, down to the bottom of its stack
            if (rest.size() < 4 || (rest[2] & 1U) != 0)
                return after(rest, 4);
            rest = after(rest, 4);
            break;
        case 0x8864: return ipInPpp(after(rest, 6));
        default: return {};
        }
    }
}

std::optional<OctetView> ipPacketOf(int linkType, OctetView packet) {
    switch (linkType) {
    case RawIp:
    case RawIpv4:
    case RawIpv6: return packet;
    case BsdLoopback:
    case OpenBsdLoopback: return after(packet, 4);
    case LinuxCooked: return ipAfterType(wordAt(packet, 14), after(packet, 16));
    case LinuxCooked2: return ipAfterType(wordAt(packet, 0), after(packet, 20));
    case Ethernet: return ipAfterType(bridgedEthernet, packet);
    case CiscoHdlc: return ipAfterType(wordAt(packet, 2), after(packet, 4));
    case Ppp:
    case PppHdlc: return ipInPpp(packet);
    default: return std::nullopt;
    }
}

std::optional<OctetView> findIpPacket(OctetView octets) {
    for (const LinkLayer linkType : {RawIp, Ethernet, LinuxCooked, LinuxCooked2, BsdLoopback}) {
        // That of the loopback is an address family, which is small in either byte order.
        if (linkType == BsdLoopback && wordAt(octets, 1) != 0)
            continue;
        if (const OctetView ip = *ipPacketOf(linkType, octets); isSurelyIp(ip))
            return ip;
    }
    return std::nullopt;
}

} // namespace wilco::inspect
