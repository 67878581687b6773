#include "core/protocols/47001/header/reader.h"

namespace wilco::header {
namespace {

/// An observer that the compiler removes.
struct Unobserved {
    void number(const auto&...) {}
    void text(const auto&...) {}
    void bits(const auto&...) {}
    void dtg(const auto&...) {}
    void presence(const auto&...) {}
    void recurrence(const auto&...) {}
    void open(const auto&...) {}
    void close(const auto&...) {}
};

void shareOut(OctetView data, Pdu& pdu) {
    for (Message& message : pdu.messages) {
        const bool hasNone = message.response && &message != &pdu.messages.back();
        const std::size_t size =
            message.size ? std::min<std::size_t>(*message.size, data.size()) : (hasNone ? 0 : data.size());
        message.userData = toOctets(data.first(size));
        data = data.subspan(size);
    }
    pdu.trailing = toOctets(data);
}

} // namespace

Decoded decodePdu(OctetView octets, Trace* trace) {
    Decoded decoded;
    Unobserved nobody;
    layout::Reader reader(octets, nobody);
    layout::pdu(reader, decoded.pdu);
    decoded.headerOctets = (reader.position() + 7) / 8;
    decoded.fault = reader.takeFault();
    if (decoded.pdu.revision == Revision::Original)
        decoded.fault = Error{ErrorCode::Unsupported,
                              "Version 0, the 1995 issue of MIL-STD-2045-47001, is not implemented.", 0};
    if (!decoded.fault)
        shareOut(octets.subspan(decoded.headerOctets), decoded.pdu);
    if (trace)
        layout::traceHeader(octets, decoded, *trace);
    return decoded;
}

} // namespace wilco::header
