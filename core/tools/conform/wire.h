#pragma once

#include "core/links/traffic.h"

/// A test bench that plays the far end of one 47001 system, and judges it paragraph by paragraph.
namespace wilco::conform {

/// The way to the target, and the time. A test gives the bench a simulated one.
class Wire {
public:
    virtual ~Wire() = default;

    /// A PDU goes to the target's plain port, and a segment to its segment port.
    virtual links::Frame send(links::FrameKind kind, OctetView octets) = 0;
    /// The target's next datagram, or nothing at `until`. Its kind tells the port that it came to.
    virtual std::optional<links::Frame> receive(Instant until) = 0;

    [[nodiscard]] virtual Instant now() const = 0;
    [[nodiscard]] virtual UtcTime utc() const = 0;

    /// Where the bench takes PDUs.
    [[nodiscard]] virtual std::uint16_t ownPort() const = 0;
    /// Why the network says that PDUs do not reach the target; empty while it says nothing.
    [[nodiscard]] virtual std::string obstacle() const { return {}; }
    /// Another host that has written to the bench, and was ignored.
    [[nodiscard]] virtual std::string otherHost() const { return {}; }
};

} // namespace wilco::conform
