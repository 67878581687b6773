#pragma once

#include "core/base/time.h"

#include <string>
#include <unordered_map>

namespace wilco::delivery {

/// Lets each key act `burst` times at once, and `perSecond` times a second in the long run.
class RateLimit {
public:
    RateLimit(double perSecond, int burst);

    bool allows(const std::string& key, Instant now);

private:
    Duration m_cost;
    Duration m_allowance;
    /// When each key will have paid off what it has done.
    std::unordered_map<std::string, Instant> m_clearAt;
    Instant m_nextSweep;
};

} // namespace wilco::delivery
