#pragma once

#include "core/base/octets.h"

/// KISS, the framing between a computer and a packet modem, and the AX.25 frames that it carries.
namespace wilco::kiss {

/// More than any modem sends.
inline constexpr std::size_t maxFrameOctets = 4096;

/// A data frame for one of the modem's 16 radio ports.
Octets encodeFrame(OctetView data, unsigned port);

/// Finds the data frames of one radio port in a modem's stream. Every frame end closes what came before it,
/// so frames may share one or lack the opening one, and a banner passes for an unknown command.
class Deframer {
public:
    explicit Deframer(unsigned port = 0) : m_port(port) {}

    std::vector<Octets> push(OctetView octets);
    /// Data frames that were too long or wrongly escaped.
    [[nodiscard]] std::size_t damaged() const { return m_damaged; }

private:
    void add(std::uint8_t octet);

    unsigned m_port;
    Octets m_frame;
    bool m_escaped = false;
    bool m_broken = false;
    std::size_t m_damaged = 0;
};

} // namespace wilco::kiss
