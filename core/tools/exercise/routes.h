#pragma once

#include "core/base/text/json.h"

namespace wilco::exercise {

/// A form's values, with each {"$route": [POSITION, ...]} replaced by the point that lies `share` of the way
/// along it. Every leg takes the same time.
Result<text::Json> alongRoutes(text::Json values, double share);

} // namespace wilco::exercise
