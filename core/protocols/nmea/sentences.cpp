#include "core/protocols/nmea/sentences.h"

#include "core/base/text/scanner.h"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <cmath>
#include <memory>

namespace wilco::nmea {
namespace {

/// Those that a sentence lacks are empty.
using Fields = std::array<std::string_view, 14>;

std::string checksumOf(std::string_view fields) {
    unsigned sum = 0;
    for (const char character : fields)
        sum ^= static_cast<unsigned char>(character);
    return fmt::format("{:02X}", sum);
}

std::optional<double> numberIn(std::string_view field, double least, double most) {
    double number = 0;
    const char* const end = std::to_address(field.end());
    const auto [last, error] =
        std::from_chars(std::to_address(field.begin()), end, number, std::chars_format::fixed);
    return error == std::errc() && last == end && number >= least && number <= most ? std::optional(number)
                                                                                    : std::nullopt;
}

/// "4807.038", "N": degrees and minutes. `signs` are the positive and the negative hemisphere.
std::optional<double> angleIn(std::string_view field, std::string_view side, std::string_view signs,
                              double most) {
    const auto packed = numberIn(field, 0, most * 100);
    if (!packed || side.size() != 1 || signs.find(side) == std::string_view::npos ||
        std::fmod(*packed, 100) >= 60)
        return std::nullopt;
    return (std::floor(*packed / 100) + std::fmod(*packed, 100) / 60) * (side[0] == signs[0] ? 1 : -1);
}

/// "123519.25"
std::optional<std::chrono::milliseconds> timeIn(std::string_view field) {
    const auto packed = numberIn(field, 0, 235961);
    if (!packed || std::fmod(*packed, 100) >= 61 || std::fmod(*packed, 10000) >= 6000)
        return std::nullopt;
    const auto minutes = static_cast<int>(*packed / 100);
    return std::chrono::hours(minutes / 100) + std::chrono::minutes(minutes % 100) +
           std::chrono::milliseconds(std::lround(std::fmod(*packed, 100) * 1000));
}

/// Not estimated, typed in or simulated. Before version 2.3 there was no such field.
bool isMeasured(std::string_view mode) {
    return mode.empty() || mode == "A" || mode == "D" || mode == "F" || mode == "R" || mode == "P";
}

std::optional<Sentence> sentenceIn(const Fields& fields) {
    constexpr double kilometresInMile = 1.852;
    // "P" begins a maker's own sentence, such as PGRMC.
    const std::string_view name = fields[0].size() == 5 && fields[0][0] != 'P' ? fields[0].substr(2) : "";
    Sentence sentence;
    std::size_t timeAt = 1;
    std::size_t placeAt = 0;
    if (name == "RMC") {
        sentence = {.type = SentenceType::Rmc,
                    .hasFix = fields[2] == "A" && isMeasured(fields[12]),
                    .course = numberIn(fields[8], 0, 360)};
        if (const auto knots = numberIn(fields[7], 0, 10'000))
            sentence.speed = *knots * kilometresInMile;
        placeAt = 3;
    } else if (name == "GGA") {
        sentence = {.type = SentenceType::Gga,
                    .hasFix = numberIn(fields[6], 1, 5).has_value(),
                    .elevation = numberIn(fields[9], -10'000, 100'000)};
        placeAt = 2;
    } else if (name == "GLL") {
        sentence = {.type = SentenceType::Gll, .hasFix = fields[6] == "A" && isMeasured(fields[7])};
        timeAt = 5;
        placeAt = 1;
    } else {
        return std::nullopt;
    }
    const auto time = timeIn(fields[timeAt]);
    const auto latitude = angleIn(fields[placeAt], fields[placeAt + 1], "NS", 90);
    const auto longitude = angleIn(fields[placeAt + 2], fields[placeAt + 3], "EW", 180);
    if (!sentence.hasFix || !time || !latitude || !longitude)
        return Sentence{sentence.type};
    sentence.timeOfDay = *time;
    sentence.latitude = *latitude;
    sentence.longitude = *longitude;
    return sentence;
}

std::optional<Sentence> readLine(std::string_view line) {
    const std::size_t star = line.find('*');
    if (star == std::string_view::npos)
        return std::nullopt;
    std::string_view rest = line.substr(1, star - 1);
    if (!text::equalIgnoringCase(text::trimmed(line.substr(star + 1)), checksumOf(rest)))
        return std::nullopt;
    Fields fields;
    for (std::string_view& field : fields) {
        field = rest.substr(0, rest.find(','));
        rest.remove_prefix(std::min(rest.size(), field.size() + 1));
    }
    return sentenceIn(fields);
}

} // namespace

std::vector<Sentence> SentenceReader::push(OctetView octets) {
    std::vector<Sentence> sentences;
    for (const std::uint8_t octet : octets) {
        if (octet == '$') {
            m_line = "$";
        } else if (octet == '\r' || octet == '\n') {
            if (const auto sentence = readLine(m_line))
                sentences.push_back(*sentence);
            m_line.clear();
        } else if (m_line.size() == maxSentenceCharacters) {
            m_line.clear();
        } else if (!m_line.empty()) {
            m_line += static_cast<char>(octet);
        }
    }
    return sentences;
}

std::string sentenceOf(std::string_view fields) {
    return fmt::format("${}*{}\r\n", fields, checksumOf(fields));
}

} // namespace wilco::nmea
