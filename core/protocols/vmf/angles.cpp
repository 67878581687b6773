#include "core/protocols/vmf/angles.h"

#include "core/base/text/scanner.h"

#include <charconv>
#include <cmath>
#include <span>
#include <vector>

namespace wilco::vmf {
namespace {

enum class Axis { Latitude, Longitude };

struct AngleToken {
    enum class Type { Number, Hemisphere, Label, Comma };

    Type type = Type::Number;
    /// Of a number, without its sign.
    std::string_view digits;
    /// Of a hemisphere or a label.
    std::optional<Axis> axis;
    /// -1 or 1 for a hemisphere, and for a number that has a sign.
    int sign = 0;
    /// What the number's mark says it counts: 0 for degrees, 1 for minutes, 2 for seconds.
    std::optional<std::size_t> unit;
    /// A colon or a hyphen ties the number to the one before it.
    bool tied = false;
};

using AngleTokens = std::span<const AngleToken>;
using TokenType = AngleToken::Type;

bool takePrefix(std::string_view& rest, std::string_view prefix) {
    const bool found = rest.starts_with(prefix);
    rest.remove_prefix(found ? prefix.size() : 0);
    return found;
}

std::optional<AngleToken> takeWord(std::string_view& rest) {
    using enum Axis;
    for (const std::string_view label : {"LATITUDE", "LAT", "LONGITUDE", "LONG", "LON", "LNG"}) {
        if (takePrefix(rest, label)) {
            rest.remove_prefix(std::min(rest.find_first_not_of(" :="), rest.size()));
            return AngleToken{.type = TokenType::Label, .axis = label[1] == 'A' ? Latitude : Longitude};
        }
    }
    for (const std::string_view name : {"NORTH", "SOUTH", "EAST", "WEST"})
        if (takePrefix(rest, name) || takePrefix(rest, name.substr(0, 1)))
            return AngleToken{.type = TokenType::Hemisphere,
                              .axis = name.ends_with('H') ? Latitude : Longitude,
                              .sign = name[0] == 'N' || name[0] == 'E' ? 1 : -1};
    for (const std::string_view comma : {",", ";", "/"})
        if (takePrefix(rest, comma))
            return AngleToken{.type = TokenType::Comma};
    return std::nullopt;
}

std::optional<AngleToken> takeNumber(std::string_view& rest, bool tied) {
    constexpr std::pair<std::string_view, std::size_t> marks[]{
        {"°", 0}, {"DEG", 0}, {"''", 2}, {"\"", 2}, {"'", 1}};
    AngleToken number{.sign = takePrefix(rest, "-") ? -1 : takePrefix(rest, "+") ? 1 : 0, .tied = tied};
    if (rest.empty() || !text::isDigit(rest.front()))
        return std::nullopt;
    number.digits = rest.substr(0, rest.find_first_not_of("0123456789."));
    rest.remove_prefix(number.digits.size());
    std::string_view beyond = text::trimmed(rest);
    for (const auto& [mark, unit] : marks) {
        if (!number.unit && takePrefix(beyond, mark)) {
            number.unit = unit;
            rest = beyond;
        }
    }
    return number;
}

std::optional<std::vector<AngleToken>> angleTokensOf(std::string_view rest) {
    std::vector<AngleToken> tokens;
    for (bool tied = false; !(rest = text::trimmed(rest)).empty() || tied;) {
        auto token = tied ? std::nullopt : takeWord(rest);
        token = token ? token : takeNumber(rest, tied);
        if (!token)
            return std::nullopt;
        tokens.push_back(*token);
        tied = token->type == TokenType::Number && !token->unit &&
               (takePrefix(rest, ":") || takePrefix(rest, "-"));
    }
    return tokens;
}

/// A latitude or a longitude, taken apart but not yet judged.
struct WrittenAngle {
    std::optional<Axis> axis;
    bool hasHemisphere = false;
    int sign = 1;
    /// Degrees, and perhaps minutes and seconds.
    std::vector<std::string_view> parts;
    bool marked = false;
};

std::size_t wholeDigits(std::string_view number) {
    return std::min(number.find('.'), number.size());
}

/// A label, a hemisphere before or after, and one to three numbers whose marks agree with their places.
std::optional<WrittenAngle> writtenAngle(AngleTokens tokens) {
    const auto take = [&tokens](TokenType type, bool atEnd) -> const AngleToken* {
        const AngleToken* token = tokens.empty() ? nullptr : atEnd ? &tokens.back() : &tokens.front();
        if (!token || token->type != type)
            return nullptr;
        tokens = tokens.subspan(atEnd ? 0 : 1, tokens.size() - 1);
        return token;
    };
    const AngleToken* label = take(TokenType::Label, false);
    const AngleToken* hemisphere = take(TokenType::Hemisphere, false);
    if (!hemisphere) {
        hemisphere = take(TokenType::Hemisphere, true);
        if (hemisphere)
            take(TokenType::Comma, true); // As NMEA has it: 4851.5,N
    }
    if (tokens.empty() || tokens.size() > 3 || tokens[0].tied ||
        (hemisphere && (tokens[0].sign != 0 || (label && label->axis != hemisphere->axis))))
        return std::nullopt;
    WrittenAngle angle{.axis = hemisphere ? hemisphere->axis
                               : label    ? label->axis
                                          : std::nullopt,
                       .hasHemisphere = hemisphere != nullptr,
                       .sign = hemisphere           ? hemisphere->sign
                               : tokens[0].sign < 0 ? -1
                                                    : 1,
                       .marked = tokens[0].unit.has_value()};
    for (const AngleToken& token : tokens) {
        const std::size_t place = angle.parts.size();
        if (token.type != TokenType::Number || token.unit.value_or(place) != place ||
            (place > 0 && (token.sign != 0 || wholeDigits(token.digits) > 2 ||
                           wholeDigits(angle.parts.back()) != angle.parts.back().size())))
            return std::nullopt;
        angle.parts.push_back(token.digits);
    }
    return angle;
}

/// "385322N" and "0770207W" hold degrees, minutes and seconds with nothing between them.
bool unpack(WrittenAngle& angle, std::size_t degreeDigits) {
    const std::string_view packed = angle.parts[0];
    const std::size_t digits = wholeDigits(packed);
    if (!angle.hasHemisphere || angle.marked || angle.parts.size() > 1 ||
        (digits != degreeDigits + 2 && digits != degreeDigits + 4))
        return false;
    angle.parts = {packed.substr(0, degreeDigits), packed.substr(degreeDigits)};
    if (digits == degreeDigits + 4)
        angle.parts = {angle.parts[0], packed.substr(degreeDigits, 2), packed.substr(degreeDigits + 2)};
    return true;
}

Result<double> degreesOf(const WrittenAngle& angle) {
    double degrees = 0;
    double weight = angle.sign;
    for (const std::string_view& part : angle.parts) {
        double value = 0;
        if (std::from_chars(part.data(), part.data() + part.size(), value).ptr != part.data() + part.size())
            return notAPosition();
        if (&part != &angle.parts.front() && value >= 60)
            return fail(ErrorCode::Invalid,
                        "Minutes and seconds are less than 60, as in 38 53 22 N 77 02 07 W.");
        degrees += value * weight;
        weight /= 60;
    }
    return degrees;
}

Result<Position> positionOf(WrittenAngle north, WrittenAngle east) {
    if (north.axis == Axis::Longitude)
        std::swap(north, east);
    const bool northPacked = unpack(north, 2);
    const bool eastPacked = unpack(east, 3);
    // Any other count of digits means that one was dropped or doubled, and nothing tells where.
    if (wholeDigits(north.parts[0]) > 2 || wholeDigits(east.parts[0]) > 3 ||
        ((northPacked || eastPacked) && north.parts.size() != east.parts.size()))
        return fail(
            ErrorCode::Invalid,
            "Latitude has two digits of degrees and longitude three, and then both have two of minutes, "
            "or four with seconds: write 5130N 00007W or 513000N 0000700W.");
    const double latitude = WILCO_TRY(degreesOf(north));
    const double longitude = WILCO_TRY(degreesOf(east));
    if (std::abs(latitude) > 90 || std::abs(longitude) > 180)
        return fail(ErrorCode::Invalid,
                    "Latitude runs to 90 degrees and longitude to 180, as in 38.8895, -77.0353.");
    return Position{latitude, longitude};
}

/// "48,50" may be one number or two, and "48,5 2,3" two or four.
bool hasDecimalComma(AngleTokens tokens) {
    const auto isNumber = [](const AngleToken& token) { return token.type == TokenType::Number; };
    for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
        const std::string_view before = tokens[at - 1].digits;
        const std::string_view behind = tokens[at + 1].digits;
        if (isNumber(tokens[at - 1]) && isNumber(tokens[at + 1]) &&
            behind.data() == before.data() + before.size() + 1 && *(behind.data() - 1) == ',' &&
            wholeDigits(before) == before.size() && wholeDigits(behind) == behind.size())
            return true;
    }
    return false;
}

/// Seconds straight after degrees, or minutes twice.
bool hasMarkOutOfPlace(AngleTokens tokens) {
    return std::ranges::adjacent_find(tokens, [](const AngleToken& before, const AngleToken& after) {
               return before.unit && after.unit && *after.unit != 0 && *after.unit != *before.unit + 1;
           }) != tokens.end();
}

} // namespace

Failure notAPosition() {
    return fail(ErrorCode::Invalid,
                "Write a position as 38.8895, -77.0353 or 38 53 22 N 77 02 07 W or 18S UJ 23480 06470.");
}

Result<Position> parseAngles(std::string_view typed) {
    const auto all = angleTokensOf(typed);
    if (!all)
        return notAPosition();
    const AngleTokens tokens(*all);
    if (hasDecimalComma(tokens))
        return fail(ErrorCode::Invalid, "Write decimals with a point, and a space after the comma that parts "
                                        "latitude from longitude: 48.5, 2.25.");
    if (writtenAngle(tokens))
        return fail(ErrorCode::Invalid, "This may be one angle alone. Give latitude and longitude, as "
                                        "48°51'N 2°17'E or 48.85, 2.28.");
    std::vector<std::pair<WrittenAngle, WrittenAngle>> ways;
    bool unclear = false;
    for (std::size_t at = 1; at < tokens.size(); ++at) {
        const bool comma = tokens[at].type == TokenType::Comma;
        const auto first = writtenAngle(tokens.first(at));
        const auto second = writtenAngle(tokens.subspan(at + (comma ? 1 : 0)));
        if (!first || !second || first->axis.has_value() != second->axis.has_value() ||
            (first->axis && first->axis == second->axis))
            continue;
        ways.emplace_back(*first, *second);
        // With nothing to part them, the two must at least be written alike.
        const bool parted = comma || first->axis || (first->marked && second->marked);
        unclear = unclear || (!parted && first->parts.size() != second->parts.size());
    }
    if (ways.empty() && hasMarkOutOfPlace(tokens))
        return fail(ErrorCode::Invalid,
                    "After degrees come minutes ('), and then seconds (\"): write 48°30'N 2°17'E "
                    "or 48°00'30\"N 2°00'17\"E.");
    if (ways.empty())
        return notAPosition();
    if (ways.size() > 1 || unclear)
        return fail(ErrorCode::Invalid, "It is not clear where the latitude ends. Add the hemispheres, as in "
                                        "48 51 N 2 17 E.");
    return positionOf(ways[0].first, ways[0].second);
}

} // namespace wilco::vmf
