#pragma once

#include "core/base/time.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

/// ITU-T Group 3 facsimile. The modems and T.30 are spandsp's.
namespace wilco::group3 {

inline constexpr int sampleRate = 8000;
inline constexpr Duration sampleTime{1'000'000 / sampleRate};

/// What is sent in one RTP packet: 20 ms.
inline constexpr std::size_t packetSamples = 160;

using Samples = std::vector<std::int16_t>;

/// Whether it stays below the peak of a sine at -43 dBm0, where T.30 sees no signal.
inline bool isQuiet(std::span<const std::int16_t> samples) {
    constexpr int quietPeak = 160;
    return std::ranges::all_of(samples, [](int sample) { return sample < quietPeak; });
}

/// A stretch of what a circuit carried.
struct Audio {
    Samples samples;
    /// It never arrived, and only its length is known.
    bool lost = false;
};

} // namespace wilco::group3
