#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/tools/inspect/listing.h"
#include "tests/support/test.h"

/// Frames for the tests of captures.
namespace wilco::test {

/// 1996-07-03T16:27:55Z
inline constexpr UtcTime captureStart{std::chrono::seconds(836411275)};

inline header::Stamp stampAt(int second) {
    return {must(header::Dtg::fromTime(captureStart + std::chrono::seconds(second)))};
}

inline header::Pdu original(std::uint32_t from, std::uint32_t to, int second, std::size_t octets = 5) {
    header::Pdu pdu{
        .revision = header::Revision::C, .originator = header::Address{from}, .recipients = {{to}}};
    pdu.messages.push_back({.vmf = header::VmfId{2, 1},
                            .stamp = stampAt(second),
                            .ackRequest = header::AckRequest{.machine = true},
                            .userData = Octets(octets, 0x55)});
    return pdu;
}

inline header::Pdu receiptFor(const header::Pdu& asked) {
    header::Pdu pdu{
        .revision = asked.revision, .originator = asked.recipients[0], .recipients = {*asked.originator}};
    pdu.messages.push_back({.response = header::Response{*asked.messages[0].stamp}});
    return pdu;
}

/// Each unit is at 127.0.0.URN.
inline links::Frame frameOf(const header::Pdu& pdu, int millisecond = 0) {
    return {.time = captureStart + std::chrono::milliseconds(millisecond),
            .kind = links::FrameKind::Pdu,
            .source = u"127.0.0.%1:1581"_qs.arg(*pdu.originator->urn),
            .destination = u"127.0.0.%1:1581"_qs.arg(*pdu.recipients[0].urn),
            .octets = toByteArray(must(encodePdu(pdu)))};
}

/// Its data segments, and then their Complete Acknowledgment.
inline QList<links::Frame> segmentsOf(const header::Pdu& pdu, std::uint16_t serial, qsizetype size) {
    links::Frame frame = frameOf(pdu);
    const QByteArray whole = frame.octets;
    frame.kind = links::FrameKind::Segment;
    frame.source.replace(u":1581"_qs, u":1624"_qs);
    frame.destination.replace(u":1581"_qs, u":1624"_qs);
    const auto last = static_cast<std::uint16_t>((whole.size() + size - 1) / size);
    QList<links::Frame> frames;
    for (std::uint16_t number = 1; number <= last; ++number) {
        const QByteArray piece = whole.mid((number - 1) * size, size);
        frame.octets = toByteArray(segments::encodeSegment({.type = segments::Type::DataAckRequired,
                                                            .pollFinal = number == last,
                                                            .serial = serial,
                                                            .number = number,
                                                            .lastNumber = last,
                                                            .data = asOctets(piece)}));
        frames.append(frame);
    }
    std::swap(frame.source, frame.destination);
    frame.octets =
        toByteArray(segments::encodeSegment({.type = segments::Type::CompleteAck, .serial = serial}));
    return frames << frame;
}

} // namespace wilco::test
