#pragma once

#include <chrono>
#include <optional>

namespace wilco {

using Duration = std::chrono::microseconds;

/// A point on a clock that never jumps. State machines are told it; a test may start at Instant{}.
using Instant = std::chrono::time_point<std::chrono::steady_clock, Duration>;

/// When a state machine next wants to be told the time; empty while it waits for input alone.
using Deadline = std::optional<Instant>;

/// Calendar time, for what is shown, sent in a DTG, or must outlast a restart.
using UtcTime = std::chrono::sys_time<std::chrono::milliseconds>;

template <typename Time>
constexpr std::optional<Time> earliest(std::optional<Time> a, std::optional<Time> b) {
    return !a || (b && *b < *a) ? b : a;
}

constexpr double toSeconds(Duration duration) {
    return std::chrono::duration<double>(duration).count();
}

constexpr Duration fromSeconds(double seconds) {
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

} // namespace wilco
