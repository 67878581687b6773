#pragma once

#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/capture_file.h"
#include "core/tools/inspect/ip_fragments.h"

#include <QHostAddress>

namespace wilco::inspect {

/// Finds the 47001 datagrams among a capture's packets, and accounts for all the others.
class PacketReader {
public:
    /// False once it holds as many frames as a capture may have.
    bool take(const Packet& packet);
    Noted<Capture> finish();

private:
    struct Envelope {
        QHostAddress source;
        QHostAddress destination;
        quint8 tos = 0;
        int tunnels = 0;
    };

    /// Each is false if the packet is none of ours.
    bool takeIp(OctetView ip, int tunnels);
    bool takeV4(OctetView ip, int tunnels);
    bool takeV6(OctetView ip, int tunnels);
    bool takeFragment(const Envelope& envelope, int protocol, IpFragment fragment, bool whole);
    bool takePayload(Envelope envelope, int protocol, OctetView payload);
    bool takeUdp(const Envelope& envelope, OctetView udp);

    Packet m_packet;
    Capture m_capture;
    IpFragments m_fragments;
    std::set<std::int64_t> m_cutFragments;
    std::map<int, qsizetype> m_unknownLinkTypes;
    bool m_full = false;
};

} // namespace wilco::inspect
