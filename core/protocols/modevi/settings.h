#pragma once

#include "core/base/line/rate.h"
#include "core/protocols/modevi/characters.h"

#include <array>

namespace wilco::modevi {

inline constexpr std::array groupSizes{16, 32, 64, 96};
/// The longest path that a transmitter allows for.
inline constexpr Duration maxRoundTrip = std::chrono::seconds(30);

struct Settings {
    int rate = 2400;
    /// One of groupSizes, and the same at both ends (5.2).
    int groupBlocks = 32;
    /// Shortens blocks as errors rise; otherwise they hold 80 characters.
    bool adaptive = true;
    /// How often a cancelled or rejected message is sent again before it fails.
    int retries = 3;

    [[nodiscard]] Duration airtime(std::size_t characters) const {
        return line::airtime(static_cast<std::int64_t>(characters), rate);
    }
};

/// 5.14: what the standard allows for a message of so many data characters on a clean line.
Duration theoreticalTime(const Settings& settings, std::size_t characters, Duration roundTrip);

} // namespace wilco::modevi
