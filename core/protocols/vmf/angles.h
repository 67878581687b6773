#pragma once

#include "core/protocols/vmf/position.h"

/// The spellings of a position; private to this folder. Each takes what text::plainTyping() gives.
namespace wilco::vmf {

Failure notAPosition();

/// A latitude and a longitude. It is refused unless there is exactly one way to part the two.
Result<Position> parseAngles(std::string_view typed);

} // namespace wilco::vmf
