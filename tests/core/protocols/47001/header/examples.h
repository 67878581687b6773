#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/validate.h"
#include "tests/support/test.h"

namespace wilco::test {

/// A legal PDU with one VMF message that asks for a machine receipt.
inline header::Pdu legalPdu(header::Revision revision) {
    header::Message message{.vmf = header::VmfId{2, 1},
                            .stamp = header::Stamp{{96, 7, 3, 16, 27, 55}},
                            .ackRequest = header::AckRequest{.machine = true},
                            .userData = {1, 2, 3}};
    if (revision >= header::Revision::D)
        message.standardVersion = 5;
    return {.revision = revision,
            .originator = header::Address{.urn = 207},
            .recipients = {{.urn = 3}},
            .messages = {message}};
}

/// The paragraphs that a PDU breaks, after a trip over the wire.
inline std::string brokenParagraphs(const header::Pdu& pdu) {
    std::string paragraphs;
    for (const auto& violation : validate(header::decodePdu(must(encodeVerbatim(pdu))).pdu))
        paragraphs.append(paragraphs.empty() ? "" : " ").append(violation.paragraph);
    return paragraphs;
}

} // namespace wilco::test
