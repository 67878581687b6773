#pragma once

#include "core/base/octets.h"

namespace wilco::modevi {

/// 5.4.2.
inline constexpr unsigned binarySegmentBits = 7;

/// Cuts octets into characters of `width` bits, least significant bit first, and fills the last with ones
/// (5.4.2, 50.2.4.2).
Octets toSegments(OctetView octets, unsigned width);

/// The reverse. Bits above `width` and the fill are dropped.
Octets fromSegments(OctetView segments, unsigned width);

} // namespace wilco::modevi
