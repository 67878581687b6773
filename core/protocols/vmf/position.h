#pragma once

#include "core/base/result.h"

#include <string_view>

namespace wilco::vmf {

/// Degrees on WGS 84; north and east are positive.
struct Position {
    double latitude = 0;
    double longitude = 0;
};

/// Takes decimal degrees ("38.8895, -77.0353"), degrees, minutes and seconds ("38°53'22\"N 77°02'07\"W",
/// "38 53 22 N 77 02 07 W", "385322N 0770207W"), MGRS ("18S UJ 23480 06470", the middle of the square), UTM
/// ("31U 448251 5411932") and "geo:" URIs. What could be two places is refused.
Result<Position> parsePosition(std::string_view typed);

std::string decimalText(const Position& position);
std::string dmsText(const Position& position);
/// To one metre.
std::string mgrsText(const Position& position);

} // namespace wilco::vmf
