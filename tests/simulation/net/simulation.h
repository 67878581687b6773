#pragma once

#include <cstdint>
#include <map>
#include <string>

/// Three to five real stations, with real stores, on a net that misbehaves, in simulated time.
namespace wilco::simulation {

struct Report {
    /// The first promise that was broken; empty if none was.
    std::string failure;
    /// A line for each thing that happened. The seed alone decides it.
    std::string history;
    /// How often each kind of thing happened, to show what the seeds reach.
    std::map<std::string, std::int64_t> counts;
};

Report runSeed(std::uint64_t seed);

} // namespace wilco::simulation
