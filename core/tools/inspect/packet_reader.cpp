#include "core/tools/inspect/packet_reader.h"

#include "core/links/udp/udp_address.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/validate.h"
#include "core/protocols/47001/segments/settings.h"
#include "core/tools/inspect/dissect.h"
#include "core/tools/inspect/link_layers.h"

#include <netinet/in.h>
#include <pcap/pcap.h>

namespace wilco::inspect {
namespace {

constexpr int maxTunnels = 4;
constexpr quint16 vxlanPort = 4789;

std::optional<links::FrameKind> kindOf(quint16 sourcePort, quint16 destinationPort, OctetView payload) {
    if (destinationPort == segments::segmentPort || guessKind(payload) == links::FrameKind::Segment)
        return links::FrameKind::Segment;
    if (destinationPort == header::applicationPort || sourcePort == header::applicationPort)
        return links::FrameKind::Pdu;
    if (sourcePort == segments::segmentPort)
        return links::FrameKind::Segment;
    const header::Decoded decoded = header::decodePdu(payload);
    const bool legal = !decoded.fault && decoded.pdu.revision <= header::Revision::D1 &&
                       decoded.pdu.originator && validate(decoded.pdu).empty();
    return legal ? std::optional(links::FrameKind::Pdu) : std::nullopt;
}

} // namespace

QString frameList(const std::set<std::int64_t>& frames) {
    constexpr qsizetype listedAtMost = 10;
    QStringList numbers;
    for (auto frame = frames.begin(); frame != frames.end() && numbers.size() <= listedAtMost; ++frame)
        numbers.append(numbers.size() < listedAtMost ? QString::number(*frame) : u"…"_qs);
    return numbers.join(u", ");
}

bool PacketReader::take(const Packet& packet) {
    m_full = m_capture.frames.size() >= maxCaptureFrames;
    if (m_full)
        return false;
    m_packet = packet;
    const std::optional<OctetView> ip = ipPacketOf(packet.linkType, packet.octets);
    if (!ip && packet.linkType >= 0)
        ++m_unknownLinkTypes[packet.linkType];
    else if (!ip || !takeIp(*ip, 0))
        ++m_capture.otherPackets;
    return true;
}

bool PacketReader::takeIp(OctetView ip, int tunnels) {
    if (tunnels > maxTunnels)
        return false;
    if (ip.size() >= 20 && ip[0] >> 4 == 4)
        return takeV4(ip, tunnels);
    return ip.size() >= 40 && ip[0] >> 4 == 6 && takeV6(ip, tunnels);
}

bool PacketReader::takeV4(OctetView ip, int tunnels) {
    const Envelope envelope{QHostAddress(qFromBigEndian<quint32>(&ip[12])),
                            QHostAddress(qFromBigEndian<quint32>(&ip[16])), ip[1], tunnels};
    // A sender that leaves segmentation to its network card is captured with a length of 0.
    const std::size_t length = wordAt(ip, 2) == 0 ? ip.size() : wordAt(ip, 2);
    const OctetView payload = after(ip.first(std::min(ip.size(), length)), (ip[0] & 0xFU) * 4);
    const bool more = (wordAt(ip, 6) & 0x2000) != 0;
    const std::size_t offset = (wordAt(ip, 6) & 0x1FFFU) * 8;
    if (!more && offset == 0)
        return takePayload(envelope, ip[9], payload);
    Octets datagram = toOctets(ip.subspan(12, 8));
    append(datagram, ip.subspan(4, 2));
    return takeFragment(envelope, ip[9], {datagram, offset, more, payload}, ip.size() >= length);
}

bool PacketReader::takeV6(OctetView ip, int tunnels) {
    const Envelope envelope{QHostAddress(&ip[8]), QHostAddress(&ip[24]),
                            static_cast<quint8>(wordAt(ip, 0) >> 4), tunnels};
    const std::size_t length = wordAt(ip, 4) == 0 ? ip.size() : wordAt(ip, 4) + 40U;
    OctetView payload = ip.first(std::min(ip.size(), length)).subspan(40);
    int protocol = ip[6];
    while (payload.size() >= 8 &&
           (protocol == IPPROTO_HOPOPTS || protocol == IPPROTO_ROUTING || protocol == IPPROTO_DSTOPTS)) {
        protocol = payload[0];
        payload = after(payload, (payload[1] + 1U) * 8);
    }
    if (protocol != IPPROTO_FRAGMENT || payload.size() < 8)
        return takePayload(envelope, protocol, payload);
    Octets datagram = toOctets(ip.subspan(8, 32));
    append(datagram, payload.subspan(4, 4));
    return takeFragment(envelope, payload[0],
                        {datagram, wordAt(payload, 2) & 0xFFF8U, (payload[3] & 1U) != 0, payload.subspan(8)},
                        ip.size() >= length);
}

bool PacketReader::takeFragment(const Envelope& envelope, int protocol, IpFragment fragment, bool whole) {
    if (protocol == IPPROTO_TCP || protocol == IPPROTO_ICMP || protocol == IPPROTO_ICMPV6 ||
        protocol == IPPROTO_ESP)
        return false;
    if (!whole) {
        m_cutFragments.insert(m_packet.number);
        return true;
    }
    fragment.datagram.push_back(static_cast<std::uint8_t>(protocol));
    fragment.frame = m_packet.number;
    fragment.time = m_packet.time;
    const auto joined = m_fragments.add(fragment);
    if (joined && !takePayload(envelope, protocol, joined->data))
        m_capture.otherPackets += static_cast<qsizetype>(joined->frames);
    return true;
}

bool PacketReader::takePayload(Envelope envelope, int protocol, OctetView payload) {
    if (payload.size() < 8 || envelope.tunnels > maxTunnels)
        return false;
    switch (protocol) {
    case IPPROTO_UDP:
        return (wordAt(payload, 2) == vxlanPort &&
                takeIp(ipAfterType(bridgedEthernet, after(payload, 16)), envelope.tunnels + 1)) ||
               takeUdp(envelope, payload);
    case IPPROTO_IPIP:
    case IPPROTO_IPV6: return takeIp(payload, envelope.tunnels + 1);
    case IPPROTO_GRE: // Four more octets for each of its checksum, key and sequence number.
        return takeIp(
            ipAfterType(wordAt(payload, 2), after(payload, 4U + 4U * std::popcount(payload[0] & 0xB0U))),
            envelope.tunnels + 1);
    case IPPROTO_AH:
    case IPPROTO_DSTOPTS:
        ++envelope.tunnels;
        return takePayload(
            envelope, payload[0],
            after(payload, protocol == IPPROTO_AH ? (payload[1] + 2U) * 4 : (payload[1] + 1U) * 8));
    default: return false;
    }
}

bool PacketReader::takeUdp(const Envelope& envelope, OctetView udp) {
    const OctetView payload = after(udp.first(std::min<std::size_t>(udp.size(), wordAt(udp, 4))), 8);
    const auto kind = kindOf(wordAt(udp, 0), wordAt(udp, 2), payload);
    if (!kind)
        return false;
    if (udp.size() < wordAt(udp, 4))
        m_capture.cutShort.insert(m_packet.number);
    m_capture.numbers.append(m_packet.number);
    m_capture.frames.append({.time = m_packet.time,
                             .kind = *kind,
                             .source = links::endpointText(envelope.source, wordAt(udp, 0)),
                             .destination = links::endpointText(envelope.destination, wordAt(udp, 2)),
                             .octets = toByteArray(payload),
                             .tos = envelope.tos});
    return true;
}

Noted<Capture> PacketReader::finish() {
    Notes notes;
    const auto note = [&notes](const QString& sentence) { notes.push_back({sentence.toStdString()}); };
    if (m_full)
        note(InspectText::tr("Only the first %1 frames were read.").arg(maxCaptureFrames));
    std::set<std::int64_t> unjoined = m_fragments.takeUnjoined();
    unjoined.merge(m_cutFragments);
    if (!unjoined.empty())
        note(InspectText::tr("Skipped IP fragments whose datagram is incomplete: %1. Frame numbers: %2.")
                 .arg(unjoined.size())
                 .arg(frameList(unjoined)));
    if (!m_capture.cutShort.empty())
        note(InspectText::tr("Packets that were captured only in part: %1. Frame numbers: %2.")
                 .arg(m_capture.cutShort.size())
                 .arg(frameList(m_capture.cutShort)));
    for (const auto& [linkType, count] : m_unknownLinkTypes)
        note(InspectText::tr("Skipped packets of a link type that cannot be read: %1 (%2).")
                 .arg(count)
                 .arg(toQString(pcap_datalink_val_to_description_or_dlt(linkType))));
    if (m_capture.otherPackets > 0)
        note(InspectText::tr("Skipped packets that are not 47001 over UDP: %1 of %2.")
                 .arg(m_capture.otherPackets)
                 .arg(m_packet.number));
    return {std::move(m_capture), std::move(notes)};
}

} // namespace wilco::inspect
