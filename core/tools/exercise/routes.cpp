#include "core/tools/exercise/routes.h"

#include "core/protocols/vmf/position.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace wilco::exercise {
namespace {

Result<std::string> pointOf(const text::Json& route, double share) {
    std::vector<vmf::Position> points;
    for (const text::Json& point : route)
        points.push_back(WILCO_TRY(vmf::parsePosition(point.is_string() ? point.get<std::string>() : "")));
    if (points.size() < 2)
        return fail(ErrorCode::Invalid, "A route is a list of two or more positions.");
    const double legs = share * static_cast<double>(points.size() - 1);
    const std::size_t leg = std::min(static_cast<std::size_t>(legs), points.size() - 2);
    const double part = legs - static_cast<double>(leg);
    const auto [from, to] = std::pair(points[leg], points[leg + 1]);
    // The short way round, which may cross the 180th meridian.
    const double east = std::remainder(to.longitude - from.longitude, 360);
    return vmf::decimalText(
        {std::lerp(from.latitude, to.latitude, part), std::remainder(from.longitude + part * east, 360)});
}

} // namespace

Result<text::Json> alongRoutes(text::Json values, double share) {
    if (values.is_object() && values.size() == 1 && values.contains("$route"))
        return text::Json(WILCO_TRY(pointOf(values["$route"], share)));
    if (values.is_structured())
        for (text::Json& value : values)
            value = WILCO_TRY(alongRoutes(value, share));
    return values;
}

} // namespace wilco::exercise
