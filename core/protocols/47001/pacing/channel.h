#pragma once

#include "core/base/line/rate.h"

#include <cstddef>

/// Sending 47001 on a slow net that stations share, without a queue in the radio.
namespace wilco::pacing {

/// The net beneath a link.
struct Channel {
    /// In bit/s; 0 if it is unknown, and then nothing is paced.
    int rate = 0;
    /// The octets that each datagram takes on the air beside its own.
    std::size_t overhead = 0;
    /// From handing a datagram to an idle radio until its first bit is on the air.
    Duration keyUp{};
    /// How long before the channel is free the radio gets the next datagram, so that it never runs dry.
    Duration lead = std::chrono::milliseconds(20);
    /// The least time between two datagrams that are handed to the radio.
    Duration gap{};

    [[nodiscard]] Duration airtime(std::size_t octets) const {
        return rate == 0 ? Duration() : line::airtime(static_cast<std::int64_t>(octets + overhead), rate);
    }
};

} // namespace wilco::pacing
