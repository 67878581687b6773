#include "core/protocols/group3/rtp.h"

#include <spandsp.h>

#include <random>

namespace wilco::group3 {
namespace {

// RFC 3550 5.1.
constexpr std::size_t fixedHeaderOctets = 12;
constexpr std::uint8_t versionMask = 0xC0;
constexpr std::uint8_t versionTwo = 0x80;
constexpr std::uint8_t paddingFlag = 0x20;
constexpr std::uint8_t extensionFlag = 0x10;
constexpr std::uint8_t contributorsMask = 0x0F;
constexpr std::uint8_t payloadTypeMask = 0x7F;

/// RFC 3551 gives comfort noise the type 13, and its drafts gave it 19. Events have a dynamic type.
bool carriesNoAudio(int type, std::size_t octets) {
    constexpr int firstDynamicType = 96;
    constexpr std::size_t eventOctets = 4;
    return type == 13 || type == 19 || (type >= firstDynamicType && octets <= eventOctets);
}

void appendBigEndian(Octets& octets, std::uint32_t value, int count) {
    while (count-- > 0)
        octets.push_back(static_cast<std::uint8_t>(value >> (8 * count)));
}

std::uint32_t bigEndian(OctetView octets) {
    std::uint32_t value = 0;
    for (const std::uint8_t octet : octets)
        value = value << 8 | octet;
    return value;
}

} // namespace

Octets encodeRtp(const RtpPacket& packet) {
    Octets octets{versionTwo, static_cast<std::uint8_t>(packet.law)};
    appendBigEndian(octets, packet.sequence, 2);
    appendBigEndian(octets, packet.timestamp, 4);
    appendBigEndian(octets, packet.source, 4);
    for (const std::int16_t sample : packet.samples)
        octets.push_back(packet.law == Law::Mu ? linear_to_ulaw(sample) : linear_to_alaw(sample));
    return octets;
}

Result<RtpPacket> decodeRtp(OctetView datagram) {
    if (datagram.size() < fixedHeaderOctets || (datagram[0] & versionMask) != versionTwo)
        return fail(ErrorCode::Malformed, "A datagram is not RTP version 2.");
    const auto law = static_cast<Law>(datagram[1] & payloadTypeMask);
    std::size_t start = fixedHeaderOctets + std::size_t{4} * (datagram[0] & contributorsMask);
    if ((datagram[0] & extensionFlag) != 0)
        start +=
            4 +
            (start + 4 <= datagram.size() ? std::size_t{4} * bigEndian(datagram.subspan(start + 2, 2)) : 0);
    const std::size_t padding = (datagram[0] & paddingFlag) != 0 ? datagram.back() : 0;
    if (start + padding > datagram.size())
        return fail(ErrorCode::Truncated, "An RTP packet is shorter than its header says.");
    const OctetView payload = datagram.subspan(start, datagram.size() - start - padding);
    const bool silent = carriesNoAudio(static_cast<int>(law), payload.size());
    if (!silent && law != Law::Mu && law != Law::A)
        return fail(ErrorCode::Unsupported,
                    "RTP payload type {} is not G.711; set the far end to PCMU or PCMA.",
                    static_cast<int>(law));
    if (payload.size() > maxPacketSamples)
        return fail(ErrorCode::TooLarge, "An RTP packet holds more than {} samples.", maxPacketSamples);

    RtpPacket packet{law, static_cast<std::uint16_t>(bigEndian(datagram.subspan(2, 2))),
                     bigEndian(datagram.subspan(4, 4)), bigEndian(datagram.subspan(8, 4))};
    packet.silent = silent;
    if (silent)
        return packet;
    packet.samples.reserve(payload.size());
    for (const std::uint8_t octet : payload)
        packet.samples.push_back(law == Law::Mu ? ulaw_to_linear(octet) : alaw_to_linear(octet));
    return packet;
}

RtpSender::RtpSender(Law law, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    m_packet = {law, static_cast<std::uint16_t>(random()), static_cast<std::uint32_t>(random()),
                static_cast<std::uint32_t>(random())};
}

Octets RtpSender::next(Samples samples) {
    m_packet.samples = std::move(samples);
    Octets octets = encodeRtp(m_packet);
    ++m_packet.sequence;
    m_packet.timestamp += static_cast<std::uint32_t>(m_packet.samples.size());
    return octets;
}

} // namespace wilco::group3
