#pragma once

#include <chrono>

/// Table IX.
namespace wilco::modevi::timers {

inline constexpr std::chrono::seconds blockRepeat{1};
inline constexpr std::chrono::seconds fsRepeat{1};
inline constexpr std::chrono::seconds canRepeat{5};
inline constexpr std::chrono::seconds rmRepeat{5};
inline constexpr std::chrono::seconds wbtRepeat{1};
inline constexpr std::chrono::seconds unansweredAlarm{10};
inline constexpr std::chrono::seconds restart{10};
inline constexpr std::chrono::minutes waitAlarm{5};
inline constexpr std::chrono::minutes waitAfterVtAlarm{1};

} // namespace wilco::modevi::timers
