#include "core/header/codec.h"
#include "core/header/validate.h"
#include "core/inspect/capture.h"
#include "core/inspect/dissect.h"
#include "core/inspect/hex_dump.h"
#include "core/links/udp/udp_address.h"
#include "core/segments/settings.h"
#include "core/text/encoding.h"

#include <QtEndian>
#include <pcap/pcap.h>

#include <map>

namespace wilco::inspect {
namespace {

constexpr std::size_t maxFragmentedDatagrams = 256;
constexpr std::size_t maxFragments = 256;
constexpr std::int64_t latestSecond = 253'402'300'799; // The end of the year 9999.

quint16 wordAt(OctetView octets, std::size_t at) {
    return qFromBigEndian<quint16>(octets.data() + at);
}

OctetView after(OctetView octets, std::size_t skipped) {
    return octets.subspan(std::min(skipped, octets.size()));
}

/// What follows the link layer's header, if it is IP. Empty for a link type that we do not know.
std::optional<OctetView> ipPacketOf(int linkType, OctetView packet) {
    const auto ifIp = [packet](std::size_t typeAt, std::size_t length) {
        const bool ip =
            packet.size() >= length && (wordAt(packet, typeAt) == 0x0800 || wordAt(packet, typeAt) == 0x86DD);
        return ip ? packet.subspan(length) : OctetView();
    };
    switch (linkType) {
    case DLT_RAW:
    case DLT_IPV4:
    case DLT_IPV6: return packet;
    case DLT_NULL:
    case DLT_LOOP: return after(packet, 4);
    case DLT_LINUX_SLL: return ifIp(14, 16);
    case DLT_LINUX_SLL2: return ifIp(0, 20);
    case DLT_EN10MB: {
        std::size_t typeAt = 12;
        while (packet.size() >= typeAt + 2 &&
               (wordAt(packet, typeAt) == 0x8100 || wordAt(packet, typeAt) == 0x88A8))
            typeAt += 4; // A VLAN tag.
        return ifIp(typeAt, typeAt + 2);
    }
    default: return std::nullopt;
    }
}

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

class PacketReader {
public:
    explicit PacketReader(Capture& capture) : m_capture(capture) {}

    /// False if the packet is none of ours.
    bool take(OctetView ip, UtcTime time) {
        m_time = time;
        if (ip.size() >= 20 && ip[0] >> 4 == 4 && ip[9] == IPPROTO_UDP)
            return takeV4(ip);
        if (ip.size() < 40 || ip[0] >> 4 != 6 || ip[6] != IPPROTO_UDP)
            return false;
        return takeUdp(QHostAddress(&ip[8]), QHostAddress(&ip[24]), static_cast<quint8>(wordAt(ip, 0) >> 4),
                       ip.subspan(40));
    }

private:
    struct Fragments {
        std::map<std::size_t, Octets> pieces;
        std::size_t total = 0;
    };

    bool takeV4(OctetView ip) {
        const QHostAddress source(qFromBigEndian<quint32>(&ip[12]));
        const QHostAddress destination(qFromBigEndian<quint32>(&ip[16]));
        const OctetView payload =
            after(ip.first(std::min<std::size_t>(ip.size(), wordAt(ip, 2))), (ip[0] & 0xFU) * 4);
        const bool more = (wordAt(ip, 6) & 0x2000) != 0;
        const std::size_t offset = (wordAt(ip, 6) & 0x1FFFU) * 8;
        if (!more && offset == 0)
            return takeUdp(source, destination, ip[1], payload);

        if (m_fragments.size() > maxFragmentedDatagrams)
            m_fragments.clear();
        const auto place = m_fragments.try_emplace({qFromBigEndian<quint64>(&ip[12]), wordAt(ip, 4)}).first;
        auto& [pieces, total] = place->second;
        if (pieces.size() < maxFragments)
            pieces[offset] = toOctets(payload);
        total = more ? total : offset + payload.size();
        if (total == 0)
            return true;
        Octets whole;
        for (const auto& [start, piece] : pieces)
            if (start == whole.size())
                append(whole, piece);
        if (whole.size() != total)
            return true;
        m_fragments.erase(place);
        return takeUdp(source, destination, ip[1], whole);
    }

    bool takeUdp(const QHostAddress& source, const QHostAddress& destination, quint8 tos, OctetView udp) {
        if (udp.size() < 8)
            return false;
        const OctetView payload = after(udp.first(std::min<std::size_t>(udp.size(), wordAt(udp, 4))), 8);
        const auto kind = kindOf(wordAt(udp, 0), wordAt(udp, 2), payload);
        if (!kind)
            return false;
        if (udp.size() < wordAt(udp, 4))
            m_capture.warning = InspectText::tr("Some packets were captured only in part.");
        m_capture.frames.append({.time = m_time,
                                 .kind = *kind,
                                 .source = links::endpointText(source, wordAt(udp, 0)),
                                 .destination = links::endpointText(destination, wordAt(udp, 2)),
                                 .octets = toByteArray(payload),
                                 .tos = tos});
        return true;
    }

    Capture& m_capture;
    UtcTime m_time;
    /// By both addresses and the IP identification.
    std::map<std::pair<quint64, quint16>, Fragments> m_fragments;
};

UtcTime timeOf(const timeval& stamp) {
    using namespace std::chrono;
    return UtcTime(seconds(std::clamp<std::int64_t>(stamp.tv_sec, 0, latestSecond)) +
                   milliseconds(stamp.tv_usec / 1000));
}

} // namespace

bool isCapture(OctetView file) {
    constexpr std::array<quint32, 3> magics{0xA1B2C3D4, 0xA1B23C4D, 0x0A0D0D0A};
    return file.size() >= 4 && std::ranges::any_of(magics, [file](quint32 magic) {
               return qFromBigEndian<quint32>(file.data()) == magic ||
                      qFromLittleEndian<quint32>(file.data()) == magic;
           });
}

Result<Capture> readCapture(const QByteArray& file) {
    if (!isCapture(asOctets(file)))
        return failWith(ErrorCode::Malformed, InspectText::tr("This is not a pcap or pcapng file."));
    std::array<char, PCAP_ERRBUF_SIZE> cause{};
    std::FILE* stream =
        ::fmemopen(const_cast<char*>(file.constData()), static_cast<std::size_t>(file.size()), "rb");
    const std::unique_ptr<pcap_t, void (*)(pcap_t*)> pcap(
        stream ? pcap_fopen_offline(stream, cause.data()) : nullptr, pcap_close);
    if (!pcap && stream)
        std::fclose(stream);
    if (!pcap)
        return failWith(ErrorCode::Malformed,
                        InspectText::tr("The capture is damaged: %1.").arg(toQString(cause.data())));
    const int linkType = pcap_datalink(pcap.get());
    if (!ipPacketOf(linkType, {}))
        return failWith(
            ErrorCode::Unsupported,
            InspectText::tr("Captures of Ethernet, loopback and raw IP can be read, but not of %1.")
                .arg(toQString(pcap_datalink_val_to_description_or_dlt(linkType))));

    Capture capture;
    PacketReader reader(capture);
    pcap_pkthdr* record = nullptr;
    const u_char* data = nullptr;
    int status = 0;
    while ((status = pcap_next_ex(pcap.get(), &record, &data)) == 1 &&
           capture.frames.size() < maxCaptureFrames)
        capture.otherPackets +=
            reader.take(*ipPacketOf(linkType, {data, record->caplen}), timeOf(record->ts)) ? 0 : 1;
    if (status == 1)
        capture.warning = InspectText::tr("Only the first %1 frames were read.").arg(maxCaptureFrames);
    else if (status == PCAP_ERROR)
        capture.warning = InspectText::tr("The rest of the capture cannot be read: %1.")
                              .arg(toQString(pcap_geterr(pcap.get())));
    return capture;
}

Result<Capture> framesOfFile(const QByteArray& file) {
    const OctetView contents = asOctets(file);
    if (isCapture(contents))
        return readCapture(file);
    if (contents.empty())
        return failWith(ErrorCode::Malformed, InspectText::tr("The file is empty."));
    const auto dump = text::decodeText(contents).and_then(parseHexDump);
    const OctetView octets = dump ? OctetView(*dump) : contents;
    if (octets.size() > segments::maxPduOctets)
        return failWith(ErrorCode::TooLarge,
                        InspectText::tr("This is not a capture, and a PDU has at most %1 MB.")
                            .arg(segments::maxPduOctets >> 20));
    return Capture{.frames = {{.kind = guessKind(octets), .octets = toByteArray(octets)}}};
}

} // namespace wilco::inspect
