#include "core/station/inbound/received_pdu.h"

#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {
/// Once the messages of one PDU have unpacked to this much, no more of them are expanded.
constexpr qint64 maxUnpackedOctets = qint64{64} * 1024 * 1024;
} // namespace

ReceivedPdu::ReceivedPdu(std::shared_ptr<const vmf::Catalogue> catalogue, const QByteArray& octets)
    : m_catalogue(std::move(catalogue)), m_decoded(header::decodePdu(asOctets(octets))) {}

bool ReceivedPdu::isCostly(const QByteArray& octets) {
    constexpr qsizetype cheapOctets = 64 * 1024;
    // So little expands to about a megabyte at most.
    constexpr qsizetype cheapCompressedOctets = 1024;
    if (octets.size() > cheapOctets)
        return true;
    const header::Pdu pdu = header::decodePdu(asOctets(octets)).pdu;
    return (pdu.compression && octets.size() > cheapCompressedOctets) ||
           std::ranges::any_of(pdu.messages, [](const header::Message& message) {
               return std::ranges::any_of(messageTypes(), [&](const MessageType& type) {
                   return type.isCostly && type.isCostly(message);
               });
           });
}

const ReceivedPdu::Unpacked& ReceivedPdu::message(std::size_t index) {
    const auto [place, added] = m_messages.try_emplace(index);
    auto& [reading, parts] = place->second;
    if (!added)
        return place->second;
    reading = read(index);
    const MessageType& type = typeOf(reading.kind);
    if (type.split)
        parts = partsOf(type, *reading.file);
    if (type.split && parts.isEmpty())
        reading.kind = fileKind;
    reading.attachments.clear();
    if (!type.filed)
        reading.file.reset();
    return place->second;
}

void ReceivedPdu::unpackAll() {
    for (std::size_t index = 0; !m_decoded.fault && index < m_decoded.pdu.messages.size(); ++index)
        message(index);
}

Reading ReceivedPdu::read(std::size_t index) {
    const header::Pdu& pdu = m_decoded.pdu;
    if (m_unpackedOctets >= maxUnpackedOctets &&
        (pdu.compression || pdu.messages[index].format == header::Format::Forwarded))
        return {.kind = dataKind,
                .subject = StationText::tr("Not unpacked"),
                .refusal = delivery::Refusal{
                    header::CantproReason::FieldContentInvalid,
                    fmt::format("The messages before it in its PDU unpack to the limit of {} MB.",
                                maxUnpackedOctets >> 20)}};
    Reading reading = readMessage(*m_catalogue, pdu, index);
    m_unpackedOctets += reading.unpacked;
    return reading;
}

QList<Part> ReceivedPdu::partsOf(const MessageType& type, const Part& file) {
    if (m_unpackedOctets >= maxUnpackedOctets)
        return {};
    const SplitFile split = type.split(file);
    // It may have gone all the way before it failed.
    m_unpackedOctets += split.parts.isEmpty() ? maxUnpackedOctets : split.octets;
    return split.parts;
}

} // namespace wilco::station
