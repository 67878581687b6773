#pragma once

#include "core/io/documents/plane.h"

#include <array>
#include <cmath>
#include <numbers>

namespace wilco::documents {

/// Counts samples of ink by their hue, to tell whether a page is written in more than one colour.
class HueCensus {
public:
    /// The edge of a stroke is a blend with its ground, so the ground's share of the hue is taken off.
    void add(Colour ink, Colour ground) {
        constexpr double leastChroma = 18;
        const double groundBlue = ground.blue - Colour::neutral;
        const double groundRed = ground.red - Colour::neutral;
        double blue = ink.blue - Colour::neutral;
        double red = ink.red - Colour::neutral;
        const double share = std::clamp((blue * groundBlue + red * groundRed) /
                                            (1 + groundBlue * groundBlue + groundRed * groundRed),
                                        0.0, 1.0);
        blue -= share * groundBlue;
        red -= share * groundRed;
        // What lies between may be a thin stroke of either kind.
        if (const double chroma = std::hypot(blue, red); chroma < leastChroma / 3)
            ++m_neutral;
        else if (chroma >= leastChroma)
            ++m_hues[static_cast<int>((std::atan2(red, blue) / std::numbers::pi + 1) * hues / 2) % hues];
    }

    /// A colour counts once it has `least` samples. One colour may straddle two neighbouring hues.
    [[nodiscard]] bool hasSeveral(int least) const {
        for (int a = 0; a < hues; ++a) {
            if (m_hues[a] < least)
                continue;
            if (m_neutral >= least)
                return true;
            for (int b = a + 2; b < std::min(hues, a + hues - 1); ++b)
                if (m_hues[b] >= least)
                    return true;
        }
        return false;
    }

private:
    static constexpr int hues = 24;

    std::array<int, hues> m_hues{};
    int m_neutral = 0;
};

} // namespace wilco::documents
