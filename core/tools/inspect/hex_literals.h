#pragma once

#include "core/base/notes.h"
#include "core/base/octets.h"

namespace wilco::inspect {

/// Octets without offsets: bare digits, or the arrays or the strings of a program, with its comments.
Result<Noted<std::vector<Octets>>> parseHexLiterals(std::string_view text);

} // namespace wilco::inspect
