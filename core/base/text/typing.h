#pragma once

#include "core/base/result.h"

#include <string_view>

namespace wilco::text {

/// A typed or pasted value in upper case and trimmed, with the spaces, minus signs and primes of word
/// processors and web pages in their ASCII forms, and without marks that nobody sees.
std::string plainTyping(std::string_view typed);

/// Takes a decimal point or comma, and groups of thousands. "1,000" may be either, and is refused.
Result<double> parseNumber(std::string_view typed);

} // namespace wilco::text
