#pragma once

#include "core/bits/time.h"

#include <cstdint>
#include <vector>

/// ITU-T Group 3 facsimile. The modems and T.30 are spandsp's.
namespace wilco::group3 {

inline constexpr int sampleRate = 8000;
inline constexpr Duration sampleTime{1'000'000 / sampleRate};

/// What is sent in one RTP packet: 20 ms.
inline constexpr std::size_t packetSamples = 160;

using Samples = std::vector<std::int16_t>;

/// A stretch of what a circuit carried.
struct Audio {
    Samples samples;
    /// It never arrived, and only its length is known.
    bool lost = false;
};

} // namespace wilco::group3
