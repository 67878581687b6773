#pragma once

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/validate.h"

namespace wilco::header {

/// What `header decode --json` prints. Codes are words where they have one; octets are hexadecimal.
std::string toJson(const Decoded& decoded, const std::vector<Violation>& violations);

/// The reverse. What is left out is absent, or has its default; an unknown key is an error.
Result<Pdu> pduFromJson(std::string_view json);

} // namespace wilco::header
