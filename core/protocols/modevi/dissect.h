#pragma once

#include "core/base/trace.h"
#include "core/protocols/modevi/events.h"

namespace wilco::modevi {

/// One line for a block, a piece of one, or a control sequence, such as "Block 33: 80 characters".
std::string summarise(OctetView frame);

/// The same field by field. Any octets will do.
Trace dissect(OctetView frame);

/// Also says why it was ignored, if it was.
std::string summarise(const Traced& frame);

} // namespace wilco::modevi
