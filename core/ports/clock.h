#pragma once

#include "core/bits/time.h"

namespace wilco::ports {

inline Instant now() {
    return std::chrono::time_point_cast<Duration>(std::chrono::steady_clock::now());
}

} // namespace wilco::ports
