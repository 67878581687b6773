#include "core/protocols/fax/mode.h"

#include <cmath>

namespace wilco::fax {
namespace {

struct Raster {
    std::array<int, 3> widths; ///< By Paper; from the notes of Table VIII.
    Dpi metric;
    Dpi inch;
};

constexpr std::array<Raster, 6> rasters{{{{864, 1024, 1216}, {102, 98}, {100, 100}},
                                         {{1728, 2048, 2432}, {204, 98}, {200, 100}},
                                         {{1728, 2048, 2432}, {204, 196}, {200, 200}},
                                         {{1728, 2048, 2432}, {204, 391}, {200, 400}},
                                         {{2592, 3072, 3648}, {300, 300}, {300, 300}},
                                         {{3456, 4096, 4864}, {408, 391}, {400, 400}}}};

constexpr int resolutionStep = 8;
constexpr int uncompressedFlag = 32;

} // namespace

int Mode::width() const {
    return rasters[static_cast<int>(resolution)].widths[static_cast<int>(paper)];
}

Dpi Mode::dpi() const {
    const Raster& raster = rasters[static_cast<int>(resolution)];
    return inchBased ? raster.inch : raster.metric;
}

Mode Mode::standard() const {
    return {std::min(resolution, Resolution::High), shades, coding};
}

bool Mode::fits(const Page& page) const {
    return page.width() == width() && page.shades() == shades && alike(page.dpi(), dpi());
}

bool alike(Dpi a, Dpi b) {
    constexpr double tolerance = 0.05;
    return std::abs(a.x / b.x - 1) < tolerance && std::abs(a.y / b.y - 1) < tolerance;
}

Result<> validate(const Mode& mode) {
    if (mode.coding == Coding::Uncompressed && mode != mode.standard())
        return fail(ErrorCode::Invalid,
                    "Uncompressed pages are 215 mm wide at low, medium or high resolution, with no "
                    "two-dimensional coding (188-161D 5.2.5.4.2.1). Choose a compressed coding.");
    if (mode.twoDimensional && mode.gray())
        return fail(ErrorCode::Invalid, "Two-dimensional coding is for black and white pages only.");
    return {};
}

Result<> validateRate(int rate) {
    if (rate < minRate || rate > maxRate)
        return fail(ErrorCode::Invalid, "A fax line runs at {} to {} bit/s, not {}.", minRate, maxRate, rate);
    return {};
}

int commandValue(const Mode& mode) {
    return planesOf(mode.shades) + resolutionStep * static_cast<int>(mode.standard().resolution) +
           (mode.coding == Coding::Uncompressed ? uncompressedFlag : 0);
}

std::optional<Mode> modeOfCommand(int x) {
    const int planes = x % resolutionStep;
    const auto resolution = static_cast<Resolution>(x % uncompressedFlag / resolutionStep);
    if (x >= 2 * uncompressedFlag || planes < 1 || planes > planesOf(Shades::Sixteen) ||
        resolution > Resolution::High)
        return std::nullopt;
    return Mode{resolution, static_cast<Shades>(1 << planes),
                x >= uncompressedFlag ? Coding::Uncompressed : Coding::Compressed};
}

std::string describe(const Mode& mode) {
    return fmt::format("{} {}, {}, {}{}{}", toName(mode.resolution),
                       mode.resolution == Resolution::Dpi300 ? "dpi" : "resolution",
                       mode.gray() ? fmt::format("{} shades", toName(mode.shades)) : "black and white",
                       mode.coding == Coding::Fec ? "compressed with FEC" : toName(mode.coding),
                       mode.twoDimensional ? ", two-dimensional" : "",
                       mode.paper == Paper::Mm215 ? "" : fmt::format(", {} mm wide", toName(mode.paper)));
}

} // namespace wilco::fax
