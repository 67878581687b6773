#include "core/links/udp/udp_address.h"
#include "core/protocols/47001/segments/segment.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/dissect.h"

#include <pcap/pcap.h>

namespace wilco::inspect {
namespace {

constexpr int snapshotLength = 262144;
constexpr std::uint8_t hopLimit = 64;

void putWord(Octets& octets, std::size_t value) {
    octets.push_back(static_cast<std::uint8_t>(value >> 8));
    octets.push_back(static_cast<std::uint8_t>(value));
}

/// Stores RFC 1071's checksum of `covered` at `at`.
void putChecksum(Octets& octets, std::size_t at, OctetView covered) {
    std::uint64_t sum = 0;
    for (std::size_t index = 0; index < covered.size(); ++index)
        sum += index % 2 == 0 ? covered[index] * 256U : covered[index];
    // Never 0, which in UDP would mean that there is none.
    const std::uint64_t checksum = 0xFFFF - sum % 0xFFFF;
    octets[at] = static_cast<std::uint8_t>(checksum >> 8);
    octets[at + 1] = static_cast<std::uint8_t>(checksum);
}

Octets packetOf(const links::Frame& frame) {
    const quint16 usualPort =
        frame.kind == links::FrameKind::Segment ? segments::segmentPort : segments::servedPort;
    const links::UdpAddress nowhere{QHostAddress(QHostAddress::AnyIPv4), usualPort, usualPort};
    const links::UdpAddress source = links::parseUdpAddress(frame.source, nowhere).value_or(nowhere);
    const links::UdpAddress destination =
        links::parseUdpAddress(frame.destination, nowhere).value_or(nowhere);
    const bool v6 = source.host.protocol() == QAbstractSocket::IPv6Protocol;
    Octets addresses;
    for (const QHostAddress& host : {source.host, destination.host}) {
        const Q_IPV6ADDR mapped = host.toIPv6Address();
        append(addresses, OctetView(mapped.c).last(v6 ? 16 : 4));
    }

    const auto length = static_cast<std::size_t>(frame.octets.size()) + 8;
    Octets udp;
    for (const std::size_t word :
         {std::size_t{source.port}, std::size_t{destination.port}, length, std::size_t{0}})
        putWord(udp, word);
    append(udp, asOctets(frame.octets));
    Octets covered = addresses;
    putWord(covered, IPPROTO_UDP);
    putWord(covered, length);
    append(covered, udp);
    putChecksum(udp, 6, covered);

    Octets packet;
    if (v6) {
        putWord(packet, 0x6000U | frame.tos << 4U);
        putWord(packet, 0);
        putWord(packet, length);
        packet.insert(packet.end(), {IPPROTO_UDP, hopLimit});
    } else {
        packet = {0x45, frame.tos};
        putWord(packet, length + 20);
        packet.insert(packet.end(), {0, 0, 0, 0, hopLimit, IPPROTO_UDP, 0, 0});
    }
    append(packet, addresses);
    if (!v6)
        putChecksum(packet, 10, packet);
    append(packet, udp);
    return packet;
}

} // namespace

Result<QByteArray> writeCapture(const QList<links::Frame>& frames, qsizetype& leftOut) {
    const std::unique_ptr<pcap_t, void (*)(pcap_t*)> pcap(pcap_open_dead(DLT_RAW, snapshotLength),
                                                          pcap_close);
    char* buffer = nullptr;
    std::size_t size = 0;
    std::FILE* stream = pcap ? ::open_memstream(&buffer, &size) : nullptr;
    pcap_dumper_t* dumper = stream ? pcap_dump_fopen(pcap.get(), stream) : nullptr;
    if (!dumper)
        return failWith(ErrorCode::Io, InspectText::tr("There is not enough memory to write the capture."));
    leftOut = 0;
    for (const links::Frame& frame : frames) {
        if (frame.kind == links::FrameKind::Other || frame.octets.size() > maxUdpPayload) {
            ++leftOut;
            continue;
        }
        const Octets packet = packetOf(frame);
        const std::int64_t milliseconds = frame.time.time_since_epoch().count();
        const auto length = static_cast<bpf_u_int32>(packet.size());
        const pcap_pkthdr record{{milliseconds / 1000, milliseconds % 1000 * 1000}, length, length};
        pcap_dump(reinterpret_cast<u_char*>(dumper), &record, packet.data());
    }
    pcap_dump_close(dumper);
    QByteArray file(buffer, static_cast<qsizetype>(size));
    std::free(buffer);
    return file;
}

} // namespace wilco::inspect
