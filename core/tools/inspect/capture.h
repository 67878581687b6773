#pragma once

#include "core/base/notes.h"
#include "core/links/traffic.h"

#include <set>

namespace wilco::inspect {

inline constexpr qsizetype maxCaptureFrames = 100'000;
inline constexpr qsizetype maxUdpPayload = 65507;

struct Capture {
    QList<links::Frame> frames;
    /// For each frame, the number of its packet as Wireshark counts; of a fragmented one, that of its last.
    QList<qint64> numbers;
    /// Packets that are not 47001 over UDP.
    qsizetype otherPackets = 0;
    /// The numbers of the frames that were captured only in part.
    std::set<std::int64_t> cutShort;
};

/// The first few of these numbers, for a note.
QString frameList(const std::set<std::int64_t>& frames);

/// Whether the file begins as pcap or pcapng does, or is compressed.
bool isCapture(OctetView file);

/// The UDP datagrams to or from ports 1581 and 1624, and those on other ports that are a legal PDU or
/// segment. IP fragments are joined. The notes count every packet that was skipped.
Result<Noted<Capture>> readCapture(const QByteArray& file);

/// The 47001 frames as a pcap file of raw IP packets. A frame without addresses gets 0.0.0.0 and the standard
/// port. One that is of another protocol, or too long for a datagram, is counted in `leftOut`.
Result<QByteArray> writeCapture(const QList<links::Frame>& frames, qsizetype& leftOut);

/// A PDU or a segment, by itself or within a packet with its IP header.
Result<Noted<Capture>> framesOfOctets(OctetView octets);
/// Any number of those, as parseHexDumps() takes them.
Result<Noted<Capture>> framesOfDump(std::string_view text);
/// Whatever a user opens: a capture, or either of the above.
Result<Noted<Capture>> framesOfFile(const QByteArray& file);

} // namespace wilco::inspect
