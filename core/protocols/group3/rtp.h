#pragma once

#include "core/base/octets.h"
#include "core/protocols/group3/audio.h"

namespace wilco::group3 {

/// Half a second, where RFC 3551 4.2 asks a receiver to take 200 ms.
inline constexpr std::size_t maxPacketSamples = 4000;

/// The two forms of G.711, by their RTP payload types (RFC 3551).
enum class Law { Mu = 0, A = 8 };

struct RtpPacket {
    Law law = Law::Mu;
    std::uint16_t sequence = 0;
    std::uint32_t timestamp = 0;
    std::uint32_t source = 0;
    Samples samples;
    /// Comfort noise (RFC 3389), an event (RFC 4733) or a keep-alive: a sign of life, but no audio.
    bool silent = false;
};

Octets encodeRtp(const RtpPacket& packet);

/// A sound RTP packet whose audio is not G.711 gives ErrorCode::Unsupported.
Result<RtpPacket> decodeRtp(OctetView datagram);

/// Numbers the packets of one outgoing stream.
class RtpSender {
public:
    /// The seed gives the source identifier and the first numbers (RFC 3550 5.1).
    RtpSender(Law law, std::uint64_t seed);
    Octets next(Samples samples);

private:
    RtpPacket m_packet;
};

} // namespace wilco::group3
