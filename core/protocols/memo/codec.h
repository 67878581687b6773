#pragma once

#include "core/base/trace.h"
#include "core/protocols/memo/element.h"

namespace wilco::memo {

inline constexpr std::size_t maxDepth = 100;
inline constexpr std::size_t maxElements = 100'000;

/// The one element that fills `octets`. It fails only where the structure cannot be followed; rules.h judges
/// the rest. Error position: octet.
Result<Element> decode(OctetView octets, Trace* trace = nullptr);

/// What was decoded is encoded to the same octets.
Octets encode(const Element& element);

} // namespace wilco::memo
