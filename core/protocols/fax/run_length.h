#pragma once

#include "core/protocols/fax/bit_stream.h"

/// The coding of one line: run lengths (5.2.3.2), and the two-dimensional coding of T.4 4.2.
/// Lines are packed as in a Page, strideOf(width) octets long.
namespace wilco::fax {

/// Table VIII goes to 4864; TIFF files from scanners, up to A3 at 1200 dpi, go further.
inline constexpr int maxLinePels = 20'480;

inline constexpr std::size_t eolZeros = 11;
inline constexpr std::size_t eolBits = eolZeros + 1;
inline constexpr std::uint64_t eol = codeword("000000000001");

using Line = std::span<std::uint8_t>;

enum class Fit {
    Whole,  ///< The runs add up to the width.
    Short,  ///< The stream ends first.
    Broken, ///< A codeword is unknown, or a run passes the line's end.
};

struct Parsed {
    Fit fit = Fit::Broken;
    /// After the line, or where decoding stopped.
    Position end = 0;
};

void encodeRuns(OctetView line, int width, BitStream& out);
/// `line` is written only if the fit is whole.
Parsed decodeRuns(const BitStream& in, Position at, int width, Line line);

void encodeAgainst(OctetView above, OctetView line, int width, BitStream& out);
Parsed decodeAgainst(OctetView above, const BitStream& in, Position at, int width, Line line);

/// One codeword: a terminating one if `run` is below 64, and none at all if `bits` is 0.
struct RunCode {
    int run = 0;
    unsigned bits = 0;
};
RunCode runCodeAt(std::uint64_t bits, bool black);

/// The number of pels in which two lines differ.
int differingPels(OctetView a, OctetView b);

} // namespace wilco::fax
