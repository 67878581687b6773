#pragma once

#include "core/io/documents/grounds.h"

namespace wilco::documents {

/// How a region of even colour is shown in black and white.
struct Fill {
    enum class Kind {
        Plain,   ///< White within its outline, because something is written on it.
        Solid,   ///< No ground but ink itself: a large letter, a thick line, a black block.
        Hatched, ///< A chart's bar, a legend's key, a cell that holds nothing but its colour.
        Toned,   ///< A smooth part of a photograph.
        Speck,   ///< A small patch among the details of a photograph, which is no ground either.
    };

    Kind kind = Kind::Plain;
    /// Regions of one colour share a number, counted from 0.
    int hatching = 0;
};

struct Fills {
    std::vector<Fill> byRegion;
    /// Regions of different colours are Plain, and so look alike.
    bool coloursMerged = false;
};

Fills chooseFills(const Grounds& grounds);

} // namespace wilco::documents
