#include "core/vmf/position.h"

#include "core/text/scanner.h"

#include <GeographicLib/GeoCoords.hpp>

#include <charconv>
#include <cmath>
#include <span>
#include <vector>

namespace wilco::vmf {
namespace {

constexpr std::size_t maxPositionLength = 100;
constexpr std::string_view hemispheres = "NSEW";

Failure notAPosition() {
    return fail(ErrorCode::Invalid,
                "Write a position as 38.8895, -77.0353 or 38 53 22 N 77 02 07 W or 18S UJ 23480 06470.");
}

bool isLetter(char c) {
    return c >= 'A' && c <= 'Z';
}

/// A zone of one or two digits, if not polar, and then three letters, which no pair of angles has.
bool looksLikeMgrs(std::string_view compact) {
    const std::size_t letters = compact.find_first_not_of("0123456789");
    return letters <= 2 && compact.size() >= letters + 3 &&
           std::ranges::all_of(compact.substr(letters, 3), isLetter);
}

/// Joining an easting and a northing of different lengths would quietly name another place.
bool halvesDiffer(std::string_view typed) {
    const std::string_view digits = text::trimmed(typed.substr(typed.find_last_not_of("0123456789 ") + 1));
    const std::size_t gap = digits.find(' ');
    return gap != std::string_view::npos && text::trimmed(digits.substr(gap)).size() != gap;
}

Result<Position> parseMgrs(std::string_view typed, const std::string& compact) {
    if (!text::isDigit(compact.back()) || halvesDiffer(typed))
        return fail(ErrorCode::Invalid, "An MGRS position needs an easting and a northing of equal length.");
    try {
        const GeographicLib::GeoCoords place(compact);
        // The library reads "NAN,6" and "INV1" as its own mark for no position.
        if (!std::isfinite(place.Latitude()) || !std::isfinite(place.Longitude()))
            return notAPosition();
        return Position{place.Latitude(), place.Longitude()};
    } catch (const GeographicLib::GeographicErr& error) {
        return fail(ErrorCode::Invalid, "This is not an MGRS position: {}.", error.what());
    }
}

using Tokens = std::span<const std::string_view>;

bool isHemisphere(std::string_view token) {
    return isLetter(token.front());
}

/// Numbers and hemisphere letters. Signs for degrees, minutes and seconds only part them.
std::optional<std::vector<std::string_view>> tokensOf(std::string_view typed) {
    constexpr std::array<std::string_view, 14> separators{" ",  "\t", ",", ";", "/", ":", "'",
                                                          "\"", "°",  "º", "′", "″", "’", "”"};
    std::vector<std::string_view> tokens;
    while (!typed.empty()) {
        const auto separator = std::ranges::find_if(
            separators, [typed](std::string_view one) { return typed.starts_with(one); });
        std::size_t size = 1;
        if (separator != separators.end())
            size = separator->size();
        else if (hemispheres.find(typed.front()) != std::string_view::npos)
            tokens.push_back(typed.substr(0, 1));
        else if (text::isDigit(typed.front()) || typed.front() == '-' || typed.front() == '+')
            size = tokens.emplace_back(typed.substr(0, typed.find_first_not_of("0123456789.", 1))).size();
        else
            return std::nullopt;
        typed.remove_prefix(size);
    }
    return tokens;
}

/// "385322" and "0770207" hold degrees, minutes and seconds with nothing between them.
std::vector<std::string_view> splitPacked(std::string_view packed, std::size_t degreeDigits) {
    const std::size_t digits = std::min(packed.find('.'), packed.size());
    if (digits == degreeDigits + 2)
        return {packed.substr(0, degreeDigits), packed.substr(degreeDigits)};
    if (digits == degreeDigits + 4)
        return {packed.substr(0, degreeDigits), packed.substr(degreeDigits, 2),
                packed.substr(degreeDigits + 2)};
    return {packed};
}

struct Angle {
    double degrees = 0;
    char hemisphere = 0;

    [[nodiscard]] bool isLatitude() const { return hemisphere == 'N' || hemisphere == 'S'; }
};

std::optional<Angle> angleOf(Tokens tokens) {
    Angle angle;
    if (!tokens.empty() && (isHemisphere(tokens.front()) || isHemisphere(tokens.back()))) {
        const bool leads = isHemisphere(tokens.front());
        angle.hemisphere = (leads ? tokens.front() : tokens.back()).front();
        tokens = tokens.subspan(leads ? 1 : 0, tokens.size() - 1);
    }
    if (tokens.empty() || tokens.size() > 3)
        return std::nullopt;
    std::vector<std::string_view> parts(tokens.begin(), tokens.end());
    const bool negative = parts[0].starts_with('-') || angle.hemisphere == 'S' || angle.hemisphere == 'W';
    if (angle.hemisphere == 0 && !text::isDigit(parts[0].front()))
        parts[0].remove_prefix(1);
    if (angle.hemisphere != 0 && parts.size() == 1)
        parts = splitPacked(parts[0], angle.isLatitude() ? 2 : 3);
    double weight = negative ? -1 : 1;
    for (const std::string_view& part : parts) {
        double value = 0;
        const auto [end, error] = std::from_chars(part.data(), part.data() + part.size(), value);
        if (error != std::errc() || end != part.data() + part.size() || std::signbit(value) ||
            (&part != &parts.front() && value >= 60) ||
            (&part != &parts.back() && value != std::floor(value)))
            return std::nullopt;
        angle.degrees += value * weight;
        weight /= 60;
    }
    return angle;
}

bool hasDecimalComma(std::string_view typed) {
    for (std::size_t at = 1; at + 1 < typed.size(); ++at)
        if (typed[at] == ',' && text::isDigit(typed[at - 1]) && text::isDigit(typed[at + 1]))
            return true;
    return false;
}

Result<Position> parseAngles(std::string_view typed) {
    const auto all = tokensOf(typed);
    if (!all || all->size() < 2)
        return notAPosition();
    const Tokens tokens(*all);
    if (tokens.size() > 2 && hasDecimalComma(typed))
        return fail(ErrorCode::Invalid,
                    "Write decimals with a point: a comma parts latitude from longitude.");
    // The second half begins at its hemisphere letter, or after the first half's, or in the middle.
    const auto letter = std::ranges::find_if(tokens.subspan(1), isHemisphere);
    const auto position = static_cast<std::size_t>(letter - tokens.begin());
    if (letter == tokens.end() && tokens.size() % 2 != 0)
        return notAPosition();
    const std::size_t middle =
        letter == tokens.end() ? tokens.size() / 2 : position + (isHemisphere(tokens.front()) ? 0 : 1);
    auto first = angleOf(tokens.first(middle));
    auto second = angleOf(tokens.subspan(middle));
    if (!first || !second || (first->hemisphere == 0) != (second->hemisphere == 0) ||
        (first->hemisphere != 0 && first->isLatitude() == second->isLatitude()))
        return notAPosition();
    if (second->isLatitude())
        std::swap(first, second);
    if (std::abs(first->degrees) > 90 || std::abs(second->degrees) > 180)
        return fail(ErrorCode::Invalid, "Latitude runs to 90 degrees and longitude to 180.");
    return Position{first->degrees, second->degrees};
}

std::string dmsAngle(double degrees, int digits, std::string_view letters) {
    const long tenths = std::lround(std::abs(degrees) * 36000);
    return fmt::format("{:0{}}°{:02}'{:02}.{}\"{}", tenths / 36000, digits, tenths / 600 % 60,
                       tenths / 10 % 60, tenths % 10, letters[degrees < 0 ? 1 : 0]);
}

} // namespace

Result<Position> parsePosition(std::string_view typed) {
    if (typed.size() > maxPositionLength)
        return notAPosition();
    std::string upper = text::upperCase(text::trimmed(typed));
    // What web pages and word processors put for a minus and a space.
    for (const auto& [from, to] :
         {std::pair<std::string_view, const char*>{"−", "-"}, {"–", "-"}, {"\u00A0", " "}})
        for (std::size_t at = upper.find(from); at != std::string::npos; at = upper.find(from))
            upper.replace(at, from.size(), to);
    std::string compact = upper;
    std::erase(compact, ' ');
    return looksLikeMgrs(compact) ? parseMgrs(upper, compact) : parseAngles(upper);
}

std::string decimalText(const Position& position) {
    return fmt::format("{:.5f}, {:.5f}", position.latitude, position.longitude);
}

std::string dmsText(const Position& position) {
    return dmsAngle(position.latitude, 2, "NS") + " " + dmsAngle(position.longitude, 3, "EW");
}

std::string mgrsText(const Position& position) {
    try {
        const std::string compact =
            GeographicLib::GeoCoords(position.latitude, position.longitude).MGRSRepresentation();
        const std::size_t digits = compact.size() - 10;
        return fmt::format("{} {} {} {}", compact.substr(0, digits - 2), compact.substr(digits - 2, 2),
                           compact.substr(digits, 5), compact.substr(digits + 5));
    } catch (const GeographicLib::GeographicErr&) {
        return {};
    }
}

} // namespace wilco::vmf
