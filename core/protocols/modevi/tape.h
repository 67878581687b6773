#pragma once

#include "core/base/octets.h"
#include "core/protocols/modevi/characters.h"

/// Appendix C, with tapes held as SIMH images.
namespace wilco::modevi {

enum class Tracks { Seven = 7, Nine = 9 };

constexpr char selectOf(Tracks tracks) {
    return tracks == Tracks::Seven ? selectSevenTrack : selectNineTrack;
}

constexpr Tracks tracksOf(char select) {
    return select == selectSevenTrack ? Tracks::Seven : Tracks::Nine;
}

/// The characters that go between the two MC blocks: each record and its EM, and DC3 for a single tape mark.
/// The double mark that ends the data is not sent (50.2.3). Error position: octet.
Result<Octets> tapeToCharacters(OctetView image, Tracks tracks);

/// The reverse, closed by a double tape mark.
Octets tapeFromCharacters(OctetView characters, Tracks tracks);

} // namespace wilco::modevi
