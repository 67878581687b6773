#pragma once

#include "core/base/octets.h"

namespace wilco::kiss {

/// Two addresses, the control octet and the protocol identifier.
inline constexpr std::size_t uiHeaderOctets = 16;

struct Callsign {
    /// One to six capitals and digits.
    std::string call;
    /// 0 to 15.
    unsigned ssid = 0;

    /// "N0CALL" or "N0CALL-1", in either case.
    static Result<Callsign> parse(std::string_view text);
    /// An SSID of 0 is left out.
    [[nodiscard]] std::string text() const;
    bool operator==(const Callsign&) const = default;
};

/// An AX.25 Unnumbered Information frame with no layer 3 protocol. The modem adds flags and the checksum.
struct UiFrame {
    Callsign destination;
    Callsign source;
    /// Points into the octets that were decoded, or that are to be encoded.
    OctetView data;
};

Octets encodeUiFrame(const UiFrame& frame);

/// Skips a digipeater path. Fails as Unsupported on a sound frame of another type or protocol.
Result<UiFrame> decodeUiFrame(OctetView octets);

} // namespace wilco::kiss
