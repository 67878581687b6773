#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/stream/framer.h"
#include "tests/support/test.h"

namespace wilco::test {

/// A file of so many octets from URN 2 to URN 1 that asks for a receipt, with no sizes.
inline header::Pdu filePdu(std::size_t octets, header::Revision revision = header::Revision::D1) {
    return {.revision = revision,
            .originator = header::Address{.urn = 2},
            .recipients = {{.urn = 1}},
            .messages = {
                {.format = header::Format::BinaryFile,
                 .stamp = header::Stamp{{26, 12, 20, 14, 30, 0}, static_cast<std::uint16_t>(octets % 4096)},
                 .ackRequest = header::AckRequest{.machine = true},
                 .userData = Octets(octets, 'x')}}};
}

inline Octets onStream(const header::Pdu& pdu) {
    return must(stream::withSizes(must(header::encodePdu(pdu))));
}

} // namespace wilco::test
