#pragma once

#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/position.h"

namespace wilco::vmf {

/// One position of a body, with what its Field::meaning makes of the other values.
struct Place {
    const Field* field = nullptr;
    Position position;
    /// Empty where the body gives none. A number that names a unit is its URN: "URN 207".
    std::string name;
    std::optional<UtcTime> time;
    Side side = Side::Unknown;
};

/// In the order of the body, which must have been read without a fault or a problem.
std::vector<Place> placesIn(const Form& form, const DecodedBody& body);

} // namespace wilco::vmf
