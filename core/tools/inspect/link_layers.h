#pragma once

#include "core/base/octets.h"

#include <QtEndian>

/// From a captured packet to the IP within it; private to this folder.
namespace wilco::inspect {

/// 0 if it lies beyond the end.
inline quint16 wordAt(OctetView octets, std::size_t at) {
    return at + 2 <= octets.size() ? qFromBigEndian<quint16>(octets.data() + at) : 0;
}

inline OctetView after(OctetView octets, std::size_t skipped) {
    return octets.subspan(std::min(skipped, octets.size()));
}

inline constexpr int rawIpLinkType = 101;
inline constexpr quint16 bridgedEthernet = 0x6558;

/// What follows an EtherType and any VLAN, MPLS or PPPoE headers, if it is IP.
OctetView ipAfterType(quint16 type, OctetView rest);

/// What follows the link layer's header, if it is IP. Nothing for a LINKTYPE_ value that we do not know.
std::optional<OctetView> ipPacketOf(int linkType, OctetView packet);

/// The IP packet in octets that do not say what they are, if its header is too right to be chance.
std::optional<OctetView> findIpPacket(OctetView octets);

} // namespace wilco::inspect
