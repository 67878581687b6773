#include "core/protocols/vmf/position.h"

#include "core/base/text/scanner.h"
#include "core/base/text/typing.h"
#include "core/protocols/vmf/angles.h"

#include <GeographicLib/GeoCoords.hpp>

#include <cmath>

namespace wilco::vmf {
namespace {

constexpr std::size_t maxPositionLength = 120;

bool isLetter(char c) {
    return c >= 'A' && c <= 'Z';
}

/// A zone of one or two digits, if not polar, then three letters, and then only digits.
bool looksLikeMgrs(std::string_view compact) {
    const std::size_t letters = compact.find_first_not_of("0123456789");
    return letters <= 2 && compact.size() >= letters + 3 &&
           std::ranges::all_of(compact.substr(letters, 3), isLetter) &&
           std::ranges::all_of(compact.substr(letters + 3), text::isDigit);
}

/// Joining an easting and a northing of different lengths would quietly name another place.
bool halvesDiffer(std::string_view typed) {
    const std::string_view digits = text::trimmed(typed.substr(typed.find_last_not_of("0123456789 ") + 1));
    const std::size_t gap = digits.find(' ');
    return gap != std::string_view::npos && text::trimmed(digits.substr(gap)).size() != gap;
}

Result<Position> parseMgrs(std::string_view typed, const std::string& compact) {
    const std::size_t digits = compact.size() - compact.find_last_not_of("0123456789") - 1;
    if (digits == 0 || digits % 2 != 0 || halvesDiffer(typed))
        return fail(
            ErrorCode::Invalid,
            "An MGRS position needs an easting and a northing of equal length, as in 18S UJ 23480 06470.");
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

constexpr std::string_view latitudeBands = "CDEFGHJKLMNPQRSTUVWX";

struct Utm {
    int zone = 0;
    /// A latitude band, "NORTH" or "SOUTH".
    std::string_view band;
    double easting = 0;
    double northing = 0;
    std::size_t northingDigits = 0;
};

/// "448251", or "448251.5mE".
double takeMetres(text::Scanner& in, std::size_t digits, std::string_view direction) {
    double metres = in.digits(digits).value_or(0);
    if (in.take("."))
        for (double weight = 0.1; in.digitsAhead() > 0; weight /= 10)
            metres += *in.digits(1) * weight;
    for (const std::string_view word : {std::string_view("M"), direction, std::string_view(",")}) {
        in.skipBlanks();
        in.take(word);
    }
    in.skipBlanks();
    return metres;
}

std::optional<Utm> scanUtm(text::Scanner in) {
    constexpr std::size_t packedDigits = 6 + 7;
    Utm utm{.zone = in.digits(in.digitsAhead() == 1 ? 1 : 2).value_or(0)};
    in.skipBlanks();
    utm.band = in.take("NORTH") ? "NORTH" : in.take("SOUTH") ? "SOUTH" : "";
    for (std::size_t index = 0; index < latitudeBands.size() && utm.band.empty(); ++index)
        if (in.take(latitudeBands.substr(index, 1)))
            utm.band = latitudeBands.substr(index, 1);
    in.take(",");
    in.skipBlanks();
    const std::size_t eastingDigits = in.digitsAhead() == packedDigits ? 6 : in.digitsAhead();
    if (utm.band.empty() || eastingDigits < 5 || eastingDigits > 7)
        return std::nullopt;
    utm.easting = takeMetres(in, eastingDigits, "E");
    utm.northingDigits = in.digitsAhead();
    if (utm.northingDigits == 0 || utm.northingDigits > 8)
        return std::nullopt;
    utm.northing = takeMetres(in, utm.northingDigits, "N");
    return in.done() ? std::optional(utm) : std::nullopt;
}

std::optional<Position> inHemisphere(const Utm& utm, bool north) {
    try {
        Position position;
        GeographicLib::UTMUPS::Reverse(utm.zone, north, utm.easting, utm.northing, position.latitude,
                                       position.longitude, true);
        return position;
    } catch (const GeographicLib::GeographicErr&) {
        return std::nullopt;
    }
}

std::optional<Position> inBand(const Utm& utm) {
    constexpr double slack = 0.01;
    const double south = static_cast<double>(latitudeBands.find(utm.band)) * 8 - 80;
    const double north = south + (utm.band == "X" ? 12 : 8);
    const auto position = inHemisphere(utm, south >= 0);
    return position && position->latitude > south - slack && position->latitude < north + slack
               ? position
               : std::nullopt;
}

/// The letter is a latitude band to some and a hemisphere to others. N is in the north either way; S is not.
Result<Position> fromUtm(const Utm& utm) {
    // Near the equator only a leading zero shows that no digit was dropped.
    if (utm.zone == 0 || utm.northingDigits != 7 || utm.easting < 100'000 || utm.easting > 900'000)
        return fail(ErrorCode::Invalid, "A UTM position has a zone, an easting of six digits and a northing "
                                        "of seven, as in 31U 448251 5411932.");
    const bool isHemisphere = utm.band == "N" || utm.band.size() > 1;
    auto position = isHemisphere ? inHemisphere(utm, utm.band != "SOUTH") : inBand(utm);
    if (utm.band == "S" && position)
        return fail(
            ErrorCode::Invalid,
            "S may be the band in the north, or mean south. Write {0} north {1:.0f} {2:.0f} or {0} south "
            "{1:.0f} {2:.0f}.",
            utm.zone, utm.easting, utm.northing);
    if (utm.band == "S")
        position = inHemisphere(utm, false);
    if (!position)
        return fail(ErrorCode::Invalid, "UTM zone {} {} has no such place. Write it as 31U 448251 5411932.",
                    utm.zone, utm.band);
    return *position;
}

/// RFC 5870: "48.8,2.2", perhaps with a height and with parameters.
Result<Position> parseGeoUri(std::string_view uri) {
    const std::size_t system = uri.find(";CRS=");
    // With a query, the place is in that and the coordinates are only where to look.
    if ((system != std::string_view::npos && !uri.substr(system).starts_with(";CRS=WGS84")) ||
        uri.find("Q=") != std::string_view::npos)
        return notAPosition();
    uri = uri.substr(0, uri.find_first_of(";?"));
    const std::size_t comma = uri.find(',');
    if (comma == std::string_view::npos || std::ranges::count(uri, ',') > 2)
        return notAPosition();
    const std::string_view rest = uri.substr(comma + 1);
    return parseAngles(fmt::format("{}, {}", uri.substr(0, comma), rest.substr(0, rest.find(','))));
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
    const std::string plain = text::plainTyping(typed);
    std::string_view bare = plain;
    if (bare.starts_with("GEO:"))
        return parseGeoUri(bare.substr(4));
    // Not square brackets, within which GeoJSON has the longitude first.
    if (bare.starts_with('(') && bare.ends_with(')'))
        bare = text::trimmed(bare.substr(1, bare.size() - 2));
    for (const std::string_view name : {"MGRS", "UTM"})
        if (bare.starts_with(name))
            bare.remove_prefix(std::min(bare.find_first_not_of(" :", name.size()), bare.size()));
    std::string compact(bare);
    std::erase(compact, ' ');
    if (looksLikeMgrs(compact) && bare.find(" DEG") == std::string_view::npos)
        return parseMgrs(bare, compact);
    const auto utm = scanUtm(text::Scanner(bare));
    return utm ? fromUtm(*utm) : parseAngles(bare);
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
