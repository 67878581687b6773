#pragma once

#include "core/base/octets.h"

#include <optional>

/// 47001 PDUs on a stream that does not mark their ends, such as TCP (C 5.7.4.5, D1 5.7.2.5.5).
namespace wilco::stream {

/// Sixteen full messages and their header.
inline constexpr std::size_t maxPduOctets = std::size_t{17} * 1024 * 1024;
/// The most that Header Size can state.
inline constexpr std::size_t maxHeaderOctets = 65535;

/// The same PDU with its Header Size and every Message Size. Fails for revision B, and for a message that is
/// too long to state its size.
Result<Octets> withSizes(OctetView pdu);

/// Finds the end of each PDU from its header, however the stream is cut. Nothing marks the start of a PDU
/// either, so after a fault it guesses no further.
class Framer {
public:
    void push(OctetView octets);
    /// The next whole PDU, if it has come.
    std::optional<Octets> next();

    /// Why no more PDUs can be found; empty while they can.
    [[nodiscard]] const std::string& fault() const { return m_fault; }
    /// What has come and is in no PDU yet.
    [[nodiscard]] OctetView rest() const { return OctetView(m_buffer).subspan(m_start); }
    /// The length of the PDU that is arriving, once its header is whole.
    [[nodiscard]] std::optional<std::size_t> expected() const { return m_expected; }

private:
    Octets m_buffer;
    std::size_t m_start = 0;
    std::optional<std::size_t> m_expected;
    std::string m_fault;
};

} // namespace wilco::stream
