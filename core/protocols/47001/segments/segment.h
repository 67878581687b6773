#pragma once

#include "core/base/octets.h"
#include "core/base/trace.h"

/// The segmentation/reassembly PDUs of MIL-STD-2045-47001, Appendix C. Paragraph numbers are D1's.
namespace wilco::segments {

inline constexpr std::uint16_t segmentPort = 1624;
/// What the S/R header names as its destination: the 47001 application layer (Table C-II).
inline constexpr std::uint16_t servedPort = 1581;
inline constexpr std::size_t maxBitmapBits = 3248;
inline constexpr std::size_t maxSegments = 65535;

enum class Type : std::uint8_t {
    DataAckRequired = 0,
    AbortRequest = 1,
    Data = 2,
    AckRequest = 3,
    PartialAck = 4,
    AbortConfirm = 5,
    CompleteAck = 6,
};

struct Segment {
    Type type = Type::Data;
    bool pollFinal = false;
    std::uint16_t serial = 0;
    /// Data: its own, from 1. Partial Acknowledgment: the lowest missing. Acknowledgment Request: the last
    /// sent.
    std::uint16_t number = 0;
    std::uint16_t lastNumber = 0;
    /// Of a Partial Acknowledgment: from `number` up to the highest segment received.
    std::vector<bool> received;
    /// Points into the octets that were decoded, or that are to be encoded.
    OctetView data;
    std::uint16_t sourcePort = servedPort;
    std::uint16_t destinationPort = servedPort;

    [[nodiscard]] bool isData() const { return type == Type::Data || type == Type::DataAckRequired; }
    /// Whether a Partial Acknowledgment says that `segment` has arrived.
    [[nodiscard]] bool acknowledges(std::size_t segment) const;
};

Octets encodeSegment(const Segment& segment);

/// Fields are big-endian, so a trace counts bits from the top of each octet. Error position: bit.
Result<Segment> decodeSegment(OctetView octets, Trace* trace = nullptr);

/// One line for a list: "Data 3 of 40, serial 17, poll".
std::string summaryOf(const Segment& segment);

} // namespace wilco::segments
