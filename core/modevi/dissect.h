#pragma once

#include "core/bits/octets.h"
#include "core/bits/trace.h"

namespace wilco::modevi {

/// One line for a block, a piece of one, or a control sequence, such as "Block 33: 80 characters".
std::string summarise(OctetView frame);

/// The same field by field. Any octets will do.
Trace dissect(OctetView frame);

/// What is wrong in a case of Table VIII, from 1 to 13.
std::string_view framingErrorText(int framingCase);

} // namespace wilco::modevi
