#pragma once

#include "core/protocols/fax/mode.h"
#include "core/protocols/fax/run_length.h"

/// Compressed gray scale (5.3.3.3.2). Half of a pair of rows, wobbled, is as long as one whole row.
namespace wilco::fax {

/// BOLP and BILP are this many zeros, a one, and the number of the half that follows.
inline constexpr std::size_t pairMarkerZeros = 14;
inline constexpr std::size_t resolutionCodeBits = 3;
/// Auto resolution makes one bit of this many.
inline constexpr int reducedBy = 4;

/// Figure 21.
void wobble(OctetView upper, OctetView lower, int width, int half, Line wobbled);
void unwobble(OctetView wobbled, int width, int half, Line upper, Line lower);

/// The majority decision of 5.3.3.3.3, and its reverse. `width` is that of the longer line.
void reduce(OctetView wobbled, int width, Line reduced);
void expand(OctetView reduced, int width, Line wobbled);

/// The code of Table XII for a half whose first `fullPlanes` planes are at full resolution, and back.
std::uint64_t resolutionCode(int fullPlanes);
std::optional<int> fullPlanesOf(std::uint64_t code);

/// One half of rows `y` and `y + 1`, as it is coded. A last row without a partner is paired with itself.
struct HalfPair {
    HalfPair(const Page& page, int y, int half);

    /// The planes from `fullPlanes` on are reduced.
    std::vector<Octets> planes;
    int fullPlanes = 1;
};

/// What a clean line makes of `page`: auto resolution loses detail, and rows come in pairs.
Page asReceived(Page page, const Mode& mode);

} // namespace wilco::fax
