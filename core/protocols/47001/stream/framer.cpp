#include "core/protocols/47001/stream/framer.h"

#include "core/protocols/47001/header/codec.h"

#include <utility>

namespace wilco::stream {
namespace {

/// Decoding copies what follows the header, so a short look comes first.
constexpr std::size_t usualHeaderOctets = 256;

/// Of the PDU with which `octets` begin; empty until its header is whole.
Result<std::optional<std::size_t>> lengthOf(OctetView octets) {
    const auto decodeFirst = [octets](std::size_t count) {
        return header::decodePdu(octets.first(std::min(count, octets.size())));
    };
    header::Decoded decoded = decodeFirst(usualHeaderOctets);
    if (decoded.fault && octets.size() > usualHeaderOctets)
        decoded = decodeFirst(maxHeaderOctets);
    if (decoded.fault && decoded.fault->code != ErrorCode::Truncated)
        return fail(decoded.fault->code, "{}", decoded.fault->message);
    if (decoded.fault && octets.size() >= maxHeaderOctets)
        return fail(ErrorCode::TooLarge, "The header does not end within {} octets.", maxHeaderOctets);
    if (decoded.fault)
        return std::optional<std::size_t>();

    // A header shows its own end, so a missing Header Size does no harm. A wrong one leaves two ends.
    const header::Pdu& pdu = decoded.pdu;
    if (pdu.headerSize && *pdu.headerSize != decoded.headerOctets)
        return fail(ErrorCode::Malformed, "Header Size says {} octets, but the header has {} (5.6.27).",
                    *pdu.headerSize, decoded.headerOctets);
    std::size_t length = decoded.headerOctets;
    for (const header::Message& message : pdu.messages) {
        // An acknowledgment has no user data (Case 2).
        if (!message.size && !message.response)
            return fail(
                ErrorCode::Malformed, "A message has no Message Size, which a stream needs (5.6.9).{}",
                pdu.revision == header::Revision::B ? " It is in revision B; a stream takes C or D1." : "");
        length += message.size.value_or(0);
    }
    if (length > maxPduOctets)
        return fail(ErrorCode::TooLarge, "The PDU would have {} octets, past the limit of {} MB.", length,
                    maxPduOctets >> 20);
    return std::optional(length);
}

} // namespace

Result<Octets> withSizes(OctetView pdu) {
    header::Decoded decoded = header::decodePdu(pdu);
    if (decoded.fault)
        return fail(decoded.fault->code, "{}", decoded.fault->message);
    if (decoded.pdu.revision == header::Revision::B)
        return fail(
            ErrorCode::Unsupported,
            "Revision B of 47001 cannot go on TCP, since it has no Header Size. Set the unit's revision "
            "to C or D1, or use a udp link.");
    if (!decoded.pdu.trailing.empty())
        return fail(ErrorCode::Invalid, "The PDU has {} octets that belong to no message.",
                    decoded.pdu.trailing.size());
    for (header::Message& message : decoded.pdu.messages) {
        if (message.userData.size() > header::maxMessageSize)
            return fail(
                ErrorCode::TooLarge,
                "On TCP a message must state its size, which can be at most {} octets, and this has {}. "
                "Compress it, or use another link.",
                header::maxMessageSize, message.userData.size());
        message.size = 0;
    }
    // A version-15 answer ends with its recipients, and has no room for sizes.
    if (!decoded.pdu.messages.empty())
        decoded.pdu.headerSize = 0;
    return header::encodePdu(std::move(decoded.pdu)); // It fills in those that are present.
}

void Framer::push(OctetView octets) {
    m_buffer.erase(m_buffer.begin(),
                   m_buffer.begin() + static_cast<std::ptrdiff_t>(std::exchange(m_start, 0)));
    append(m_buffer, octets);
}

std::optional<Octets> Framer::next() {
    if (!m_expected && m_fault.empty() && !rest().empty()) {
        if (const auto length = lengthOf(rest()))
            m_expected = *length;
        else
            m_fault = length.error().message;
    }
    if (!m_expected || rest().size() < *m_expected)
        return std::nullopt;
    Octets pdu = toOctets(rest().first(*m_expected));
    m_start += pdu.size();
    m_expected.reset();
    return pdu;
}

} // namespace wilco::stream
