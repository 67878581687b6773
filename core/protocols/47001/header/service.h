#pragma once

#include "core/protocols/47001/header/pdu.h"

namespace wilco::header {

/// The two parameters of 5.8.3.3. The standard gives Perish a range, 1 to 10,800 s, but no default.
struct ServiceParameters {
    std::size_t sizeThreshold = 1440;
    std::chrono::seconds perish{60};
};

/// The quality of service of 5.8.3.3 as the TOS octet of RFC 791. The most urgent message of a
/// concatenation decides.
std::uint8_t typeOfService(const Pdu& pdu, const ServiceParameters& parameters = {});

} // namespace wilco::header
