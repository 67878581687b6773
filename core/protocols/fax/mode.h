#pragma once

#include "core/base/enum_names.h"
#include "core/protocols/fax/page.h"

namespace wilco::fax {

/// Bit/s. Below the least, the FEC control frames no longer fit the 3 s window of 5.2.5.2.1.
inline constexpr int minRate = 600;
inline constexpr int maxRate = 128'000;
inline constexpr int defaultRate = 2400;

/// The longest page that is sent (5.2.2).
inline constexpr double maxPageMm = 1000;

/// In the order of bits 1 to 6 of Table VIII. The last three need the appended protocols.
enum class Resolution { Low, Medium, High, Superfine, Dpi300, Ultrafine };
enum class Coding { Uncompressed, Compressed, Fec };
/// The scan line's length. The wider two need the appended protocols.
enum class Paper { Mm215, Mm255, Mm303 };

constexpr auto namesOf(Resolution) {
    using enum Resolution;
    return std::to_array<EnumName<Resolution>>({{Low, "low"},
                                                {Medium, "medium"},
                                                {High, "high"},
                                                {Superfine, "superfine"},
                                                {Dpi300, "300"},
                                                {Ultrafine, "ultrafine"}});
}

constexpr auto namesOf(Shades) {
    using enum Shades;
    return std::to_array<EnumName<Shades>>({{Two, "2"}, {Four, "4"}, {Eight, "8"}, {Sixteen, "16"}});
}

constexpr auto namesOf(Coding) {
    using enum Coding;
    return std::to_array<EnumName<Coding>>(
        {{Uncompressed, "uncompressed"}, {Compressed, "compressed"}, {Fec, "fec"}});
}

constexpr auto namesOf(Paper) {
    using enum Paper;
    return std::to_array<EnumName<Paper>>({{Mm215, "215"}, {Mm255, "255"}, {Mm303, "303"}});
}

/// How a page crosses the line.
struct Mode {
    Resolution resolution = Resolution::Medium;
    Shades shades = Shades::Two;
    Coding coding = Coding::Fec;
    Paper paper = Paper::Mm215;
    bool twoDimensional = false; ///< T.4 4.2, for black and white; needs the appended protocols.
    bool inchBased = false;      ///< 200 or 400 pels per inch for R8 or R16 (Table VIII, bit 9).

    [[nodiscard]] int width() const;
    [[nodiscard]] Dpi dpi() const;
    [[nodiscard]] bool gray() const { return shades != Shades::Two; }
    /// The K of T.4 4.2.1.1: every Kth row is coded on its own, so that damage ends there.
    [[nodiscard]] int kFactor() const {
        return !twoDimensional ? 1 : resolution <= Resolution::Medium ? 2 : 4;
    }
    [[nodiscard]] Page blankPage(int height = 0) const { return {width(), dpi(), shades, height}; }

    /// The nearest mode that a command SOM alone can signal.
    [[nodiscard]] Mode standard() const;
    /// Whether `page` can be sent in this mode pel for pel.
    [[nodiscard]] bool fits(const Page& page) const;

    bool operator==(const Mode&) const = default;
};

/// Whether two resolutions differ by no more than the metric and inch-based fax resolutions do.
bool alike(Dpi a, Dpi b);

/// Refuses the combinations that the standard cannot signal.
Result<> validate(const Mode& mode);
Result<> validateRate(int rate);

/// The X of the command SOM (Table VII), and back.
int commandValue(const Mode& mode);
/// A compressed mode comes back as Coding::Compressed: the FEC control SOM tells the rest.
std::optional<Mode> modeOfCommand(int x);

/// For logs and the command line: "medium resolution, black and white, compressed with FEC".
std::string describe(const Mode& mode);

} // namespace wilco::fax
