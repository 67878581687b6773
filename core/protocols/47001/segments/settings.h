#pragma once

#include "core/base/time.h"
#include "core/protocols/47001/segments/segment.h"

namespace wilco::segments {

/// The longest PDU that is sent or reassembled: sixteen full messages and their header.
inline constexpr std::size_t maxPduOctets = std::size_t{17} * 1024 * 1024;

/// The parameters of the Basic procedure (Tables C-V and C-VI).
struct Settings {
    std::size_t segmentSize = 496;
    std::size_t window = 5; ///< SCL, 1 to 16.
    /// Both are the top of their range: with the defaults of 3 and 2, one megabyte in four fails at 5% loss.
    int requestRetries = 10;                             ///< RFARL
    int segmentRetries = 5;                              ///< SRCL
    Duration firstRoundTrip = std::chrono::seconds(2);   ///< IRTD
    Duration longestWait = std::chrono::seconds(60);     ///< MAX_RFAIT_VALUE
    Duration longestSilence = std::chrono::seconds(210); ///< MAX_ISRIT_VALUE
    /// Not in the standard: on a fast net 2.2 round trips are less than a scheduler's hiccup.
    Duration shortestWait = std::chrono::milliseconds(200);
    /// Not in the standard: the pause after each window to a multicast address, where nobody acknowledges.
    Duration multicastPause = std::chrono::milliseconds(10);
    std::uint16_t sourcePort = servedPort;
};

using TransferId = std::int64_t;

/// A transfer belongs to a host (C.3.5.1.2); the port only says where datagrams go.
struct Peer {
    std::string host;
    std::uint16_t port = segmentPort;
    /// The segments travel to a broadcast or multicast address.
    bool shared = false;
    std::uint8_t tos = 0;
    /// Which of this computer's addresses the peer deals with; empty for whichever the system chooses.
    std::string local;
    /// The process at the peer, which the S/R header names as its destination (B C.4.1.1).
    std::uint16_t applicationPort = servedPort;

    /// The way back to the process that sent `segment`.
    [[nodiscard]] Peer asSenderOf(const Segment& segment) const {
        Peer sender = *this;
        sender.applicationPort = segment.sourcePort != 0 ? segment.sourcePort : servedPort;
        return sender;
    }

    [[nodiscard]] bool sameEnd(const Peer& other) const { return port == other.port && host == other.host; }
};

struct Datagram {
    Peer to;
    Octets octets;
    /// The transfer whose data it carries, if any.
    std::optional<TransferId> transfer;
};

} // namespace wilco::segments
