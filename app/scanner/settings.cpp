#include "app/scanner/settings.h"

#include "app/scanner/option.h"
#include "app/scanner/report.h"

#include <sane/saneopts.h>

#include <algorithm>

namespace wilco::scanner {
namespace {

// Wide enough for Letter; long enough for A4 on the glass, and for Legal in the feeder.
constexpr double letterWidthMm = 216;
constexpr double a4LengthMm = 297;
constexpr double legalLengthMm = 356;

std::string nameOf(const std::string& setting) {
    return setting.substr(0, setting.find('='));
}

bool isGeometry(const std::string& setting) {
    return setting.starts_with("page-") || setting.starts_with("tl-") || setting.starts_with("br-");
}

void applySetting(const std::string& setting) {
    const Option option(nameOf(setting));
    const std::size_t equals = setting.find('=');
    if (!option.exists())
        refuse("option", setting);
    if (!option.isActive())
        refuse("inactive", setting);
    if (!option.set(equals == std::string::npos ? "yes" : setting.substr(equals + 1)))
        refuse(option.choices().empty() ? "option" : "value", setting + '\t' + option.choices());
}

void chooseSource(bool feeder) {
    const Option source(SANE_NAME_SCAN_SOURCE);
    if (!feeder)
        std::ignore = source.choose({"flatbed", "platen", "table"});
    else if (source.isActive() && !source.choose({"adf front", "feeder", "adf"}))
        refuse("no-feeder");
    // A scanner that takes only sheets, such as kvs20xx, has no source to choose.
    if (feeder && !Option("feeder-mode").choose({"continuous"}) && !source.isActive())
        say("note\tno-source");
}

/// The paper's size bounds the scan area (fujitsu, canon_dr), so it comes first.
void chooseArea(bool feeder, std::span<const std::string> settings) {
    const auto isGiven = [&](std::string_view name) {
        return std::ranges::count(settings, name, nameOf) > 0;
    };
    bool clamped = false;
    const auto chooseSide = [&](const char* paperName, const char* edgeName, double mm) {
        constexpr double unnoticedMm = 2;
        if (const Option paper(paperName); paper.inMillimetres())
            paper.setAtLeast(mm);
        for (const std::string& setting : settings)
            if (nameOf(setting) == paperName) {
                applySetting(setting);
                mm = Option(paperName).number();
            }
        if (const Option edge(edgeName); edge.inMillimetres()) {
            edge.setAtLeast(mm);
            clamped = clamped || (edge.number() < mm - unnoticedMm && !isGiven(edgeName));
        }
    };
    chooseSide(SANE_NAME_PAGE_WIDTH, SANE_NAME_SCAN_BR_X, letterWidthMm);
    chooseSide(SANE_NAME_PAGE_HEIGHT, SANE_NAME_SCAN_BR_Y, feeder ? legalLengthMm : a4LengthMm);
    for (const std::string& setting : settings)
        if (isGeometry(setting) && nameOf(setting) != SANE_NAME_PAGE_WIDTH &&
            nameOf(setting) != SANE_NAME_PAGE_HEIGHT)
            applySetting(setting);
    if (clamped)
        say("note\tclamped\t{:.0f}\t{:.0f}", Option(SANE_NAME_SCAN_BR_X).number(),
            Option(SANE_NAME_SCAN_BR_Y).number());
}

double resolutionAlong(const char* axis) {
    const double own = Option(axis).number();
    return own > 0 ? own : Option(SANE_NAME_SCAN_RESOLUTION).number();
}

} // namespace

Resolution configure(bool feeder, double dpi, std::span<const std::string> settings) {
    const auto gives = [&](std::string_view name) { return std::ranges::count(settings, name, nameOf) > 0; };
    if (!gives(SANE_NAME_SCAN_SOURCE))
        chooseSource(feeder);
    // The source decides which modes and resolutions there are.
    for (const std::string& setting : settings)
        if (nameOf(setting) == SANE_NAME_SCAN_SOURCE)
            applySetting(setting);
    std::ignore = Option(SANE_NAME_SCAN_MODE).choose({"true gray", "gray", "grey", "color"});
    Option(SANE_NAME_BIT_DEPTH).setAtLeast(8);
    for (const char* name :
         {SANE_NAME_SCAN_RESOLUTION, SANE_NAME_SCAN_X_RESOLUTION, SANE_NAME_SCAN_Y_RESOLUTION})
        Option(name).setAtLeast(dpi);
    for (const std::string& setting : settings)
        if (!isGeometry(setting) && nameOf(setting) != SANE_NAME_SCAN_SOURCE)
            applySetting(setting);
    chooseArea(feeder, settings);
    // Options cannot be read once a scan has started.
    return {resolutionAlong(SANE_NAME_SCAN_X_RESOLUTION), resolutionAlong(SANE_NAME_SCAN_Y_RESOLUTION)};
}

} // namespace wilco::scanner
