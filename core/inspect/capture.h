#pragma once

#include "core/links/traffic.h"

namespace wilco::inspect {

inline constexpr qsizetype maxCaptureFrames = 100'000;

struct Capture {
    QList<links::Frame> frames;
    /// Packets that are not 47001 over UDP.
    qsizetype otherPackets = 0;
    /// Why the rest of the file was not read, or that packets were captured only in part.
    QString warning;
};

/// Whether the file begins as pcap or pcapng does.
bool isCapture(OctetView file);

/// The UDP datagrams to or from ports 1581 and 1624, and those on other ports that are a legal PDU or
/// segment. IPv4 fragments are joined.
Result<Capture> readCapture(const QByteArray& file);

/// The 47001 frames as a pcap file of raw IP packets. A frame without addresses gets 0.0.0.0 and the standard
/// port. One that is of another protocol, or too long for a datagram, is counted in `leftOut`.
Result<QByteArray> writeCapture(const QList<links::Frame>& frames, qsizetype& leftOut);

/// Whatever a user opens: a capture, a hex dump in a text file, or the octets of one PDU or segment.
Result<Capture> framesOfFile(const QByteArray& file);

} // namespace wilco::inspect
