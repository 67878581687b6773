#include "core/protocols/vmf/value.h"

#include "core/base/text/ascii.h"
#include "core/base/text/scanner.h"
#include "core/base/text/times.h"
#include "core/base/text/typing.h"
#include "core/protocols/vmf/position.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace wilco::vmf {
namespace {

using text::Json;

constexpr char endOfText = 0x7F;
constexpr int maxDecimals = 12;

/// How many decimals write a step exactly or, failing that, closely enough to tell every step apart.
int decimalsOf(double step) {
    const int enough = std::clamp(static_cast<int>(std::ceil(-std::log10(step))) + 3, 0, maxDecimals);
    for (int decimals = 0; decimals < enough; ++decimals) {
        const double scaled = step * std::pow(10, decimals);
        if (std::abs(scaled - std::round(scaled)) < scaled * 1e-9)
            return decimals;
    }
    return enough;
}

std::string_view typedText(const Json& value) {
    return value.is_string() ? text::trimmed(value.get_ref<const std::string&>()) : std::string_view();
}

Result<double> realIn(const Json& value, std::string_view unit = {}) {
    if (value.is_number())
        return value.get<double>();
    std::string_view typed = typedText(value);
    typed.remove_suffix(typed.ends_with(unit) ? unit.size() : 0);
    return text::parseNumber(typed);
}

/// "2.000" is two thousand in much of Europe and "2,000" elsewhere, and nobody writes a whole number so
/// otherwise.
Result<> refuseThousands(const Field& field, const Json& value) {
    std::string typed(typedText(value));
    const std::size_t point = typed.find_first_of(".,");
    if (field.scale < 1 || point == std::string::npos ||
        text::Scanner(std::string_view(typed).substr(point + 1)).digitsAhead() != 3 ||
        typed.find_last_of(".,") != point)
        return {};
    typed[point] = '.';
    const double number = realIn(typed, field.unit).value_or(0);
    if (std::abs(number) < 1 || std::abs(number) >= 1000)
        return {};
    if (number != std::round(number))
        return fail(ErrorCode::Invalid, "Give a whole number. If {:.0f} is meant, write it so.",
                    number * 1000);
    return fail(ErrorCode::Invalid, "{} may be {:.0f} or {:g}: write one of those.", typedText(value),
                number * 1000, number);
}

std::string withUnit(const Field& field, const std::string& number) {
    return field.unit.empty() ? number : number + " " + field.unit;
}

Result<std::int64_t> numberCode(const Field& field, const Json& value) {
    WILCO_TRY(refuseThousands(field, value));
    const auto number = realIn(value, field.unit);
    if (!number && number.error().code == ErrorCode::Invalid)
        return Failure(number.error());
    if (number && field.scale == 1 && *number - field.offset != std::round(*number - field.offset))
        return fail(ErrorCode::Invalid, "Give a whole number from {}.", field.rangeText());
    const double code = std::round((number.value_or(0) - field.offset) / field.scale);
    if (!number || code < static_cast<double>(field.minCode) || code > static_cast<double>(field.maxCode))
        return fail(ErrorCode::Invalid, "Give a number from {}.", field.rangeText());
    if (static_cast<std::int64_t>(code) == field.noStatementCode)
        return fail(ErrorCode::Invalid, "This value's code is kept for \"{}\".", noStatement);
    return static_cast<std::int64_t>(code);
}

Result<std::int64_t> choiceCode(const Field& field, const Json& value) {
    constexpr std::size_t longEnough = 200;
    const std::string_view typed = typedText(value);
    for (const auto& [code, label] : field.choices)
        if (value.is_number() ? value.get<double>() == static_cast<double>(code)
                              : text::equalIgnoringCase(label, typed))
            return code;
    std::string labels;
    for (const auto& [code, label] : field.choices)
        if (labels.size() < longEnough)
            labels.append(labels.empty() ? "" : ", ")
                .append(label)
                .append(labels.size() < longEnough ? "" : " ...");
    return fail(ErrorCode::Invalid, "Choose one of: {}.", labels);
}

Result<std::int64_t> flagCode(const Json& value) {
    if (value.is_boolean())
        return value.get<bool>() ? 1 : 0;
    constexpr std::array<std::string_view, 4> words{"no", "yes", "false", "true"};
    for (std::size_t index = 0; index < words.size(); ++index)
        if (text::equalIgnoringCase(typedText(value), words[index]))
            return static_cast<std::int64_t>(index % 2);
    return fail(ErrorCode::Invalid, "Give true or false.");
}

Result<std::string> writeCode(const Field& field, const Json& value, BitWriter& out) {
    const std::int64_t code = WILCO_TRY(codeOf(field, value));
    out.write(static_cast<std::uint64_t>(code), field.bits);
    if (field.type != FieldType::Number || code == field.noStatementCode)
        return {};
    const std::string sent = field.numberText(code);
    const bool rounded = std::abs(*text::parseNumber(sent) - *realIn(value, field.unit)) > field.scale * 1e-6;
    return rounded ? fmt::format("Sent as {}.", withUnit(field, sent)) : "";
}

Result<std::string> writeText(const Field& field, const Json& value, BitWriter& out) {
    if (!value.is_string())
        return fail(ErrorCode::Invalid, "Give text, in quotation marks.");
    const auto& typed = value.get_ref<const std::string&>();
    text::Transliteration result = text::transliterate(typed);
    if (!result.unsendable.empty())
        return text::toAscii(typed);
    if (result.ascii.size() > field.length)
        return fail(ErrorCode::TooLarge, "This has {} characters; at most {} fit.", result.ascii.size(),
                    field.length);
    if (result.ascii.size() < field.length)
        result.ascii.append(field.fixedLength ? field.length - result.ascii.size() : 1,
                            field.fixedLength ? ' ' : endOfText);
    for (const char character : result.ascii)
        out.write(static_cast<std::uint64_t>(character), 7);
    return result.changes.empty() ? "" : fmt::format("Sent in ASCII: {}", result.summary());
}

/// The widths of 47001 Table VIII.
constexpr std::array<std::pair<std::uint8_t header::Dtg::*, unsigned>, 6> dtgParts{
    {{&header::Dtg::year, 7},
     {&header::Dtg::month, 4},
     {&header::Dtg::day, 5},
     {&header::Dtg::hour, 5},
     {&header::Dtg::minute, 6},
     {&header::Dtg::second, 6}}};

auto partsOf(const Field& field) {
    return std::span(dtgParts).first(field.hasSeconds ? 6 : 5);
}

Result<Written> writeTime(const Field& field, const Json& value, BitWriter& out, std::optional<UtcTime> now) {
    const auto [time, notes] = WILCO_TRY(text::readTime(typedText(value), now));
    const header::Dtg dtg = WILCO_TRY(header::Dtg::fromTime(time));
    for (const auto& [part, width] : partsOf(field))
        out.write(dtg.*part, width);
    return Written{field.hasSeconds || dtg.second == 0 ? "" : "Sent without its seconds.",
                   fmt::format("{} ({})", text::militaryTime(time), text::isoTime(time)), notes};
}

/// The code that stands for 90 degrees of latitude, or with one more bit for 180 of longitude.
double fullScale(unsigned bits) {
    return std::ldexp(1, static_cast<int>(bits) - 1) - 1;
}

Result<Position> positionIn(const Json& value) {
    if (!value.is_object())
        return parsePosition(typedText(value));
    const bool complete = value.size() == 2 && value.contains("latitude") && value.contains("longitude");
    const auto latitude = realIn(complete ? value["latitude"] : Json());
    const auto longitude = realIn(complete ? value["longitude"] : Json());
    if (!latitude || !longitude || std::abs(*latitude) > 90 || std::abs(*longitude) > 180)
        return fail(ErrorCode::Invalid,
                    "Give \"latitude\" from -90 to 90 and \"longitude\" from -180 to 180.");
    return Position{*latitude, *longitude};
}

Result<Written> writePosition(const Field& field, const Json& value, BitWriter& out) {
    const Position position = WILCO_TRY(positionIn(value));
    out.write(std::llround(position.latitude / 90 * fullScale(field.bits)), field.bits);
    out.write(std::llround(position.longitude / 180 * fullScale(field.bits + 1)), field.bits + 1);
    return Written{.understood = fmt::format("{} ({}; {})", mgrsText(position), decimalText(position),
                                             dmsText(position))};
}

std::int64_t readSigned(BitReader& in, unsigned bits) {
    return static_cast<std::int64_t>(in.read(bits) << (64 - bits)) >> (64 - bits);
}

Reading readCode(const Field& field, BitReader& in, Json& value) {
    const std::int64_t code =
        field.isSigned ? readSigned(in, field.bits) : static_cast<std::int64_t>(in.read(field.bits));
    Reading reading{.raw = std::to_string(code)};
    if (code == field.noStatementCode) {
        value = reading.shown = noStatement;
    } else if (field.type == FieldType::Flag) {
        value = code != 0;
        reading.shown = code != 0 ? "yes" : "no";
    } else if (field.type == FieldType::Number) {
        const std::string number = field.numberText(code);
        const double real = *text::parseNumber(number);
        value = number.find('.') == std::string::npos ? Json(static_cast<std::int64_t>(real)) : Json(real);
        reading.shown = withUnit(field, number);
        if (code < field.minCode || code > field.maxCode)
            reading.problem = fmt::format("{} is outside {}.", number, field.rangeText());
    } else if (const auto choice = field.choices.find(code); choice != field.choices.end()) {
        value = reading.shown = choice->second;
    } else {
        value = code;
        reading.shown = fmt::format("code {}", code);
        reading.problem = fmt::format("Code {} is undefined.", code);
    }
    return reading;
}

Reading readText(const Field& field, BitReader& in, Json& value) {
    std::string characters;
    while (characters.size() < field.length && !in.overrun()) {
        const auto character = static_cast<char>(in.read(7));
        if (character == endOfText && !field.fixedLength)
            break;
        characters += character;
    }
    if (field.fixedLength)
        characters.erase(characters.find_last_not_of(' ') + 1);
    value = characters;
    const bool hasDel = characters.find(endOfText) != std::string::npos;
    return {.shown = std::move(characters), .problem = hasDel ? "Text of a fixed length holds a DEL." : ""};
}

Reading readTime(const Field& field, BitReader& in, Json& value) {
    header::Dtg dtg;
    for (const auto& [part, width] : partsOf(field))
        dtg.*part = static_cast<std::uint8_t>(in.read(width));
    const std::string raw = fmt::format("{:02}-{:02}-{:02} {:02}:{:02}:{:02}", dtg.year, dtg.month, dtg.day,
                                        dtg.hour, dtg.minute, dtg.second);
    const auto time = dtg.time();
    value = time ? text::isoTime(*time) : raw;
    return time ? Reading{raw, text::militaryTime(*time)}
                : Reading{raw, raw, "The calendar has no such time."};
}

Reading readPosition(const Field& field, BitReader& in, Json& value) {
    const std::int64_t north = readSigned(in, field.bits);
    const std::int64_t east = readSigned(in, field.bits + 1);
    // As few decimals as still give the same codes back.
    const double unit = std::pow(10, std::ceil(std::log10(fullScale(field.bits) / 45)));
    const auto degrees = [unit](std::int64_t code, double limit, unsigned bits) {
        return std::round(static_cast<double>(code) * limit / fullScale(bits) * unit) / unit;
    };
    const Position position{degrees(north, 90, field.bits), degrees(east, 180, field.bits + 1)};
    value = {{"latitude", position.latitude}, {"longitude", position.longitude}};
    const std::string raw = fmt::format("{}, {}", north, east);
    if (position.latitude < -90 || position.longitude < -180)
        return {raw, raw, "There is no such position."};
    return {raw, fmt::format("{} ({})", mgrsText(position), decimalText(position))};
}

} // namespace

std::string Field::numberText(std::int64_t code) const {
    const int decimals =
        std::max(decimalsOf(scale),
                 offset == std::round(offset) ? 0 : decimalsOf(std::abs(offset - std::trunc(offset))));
    return fmt::format("{:.{}f}", static_cast<double>(code) * scale + offset, decimals);
}

std::string Field::rangeText() const {
    const std::string range = withUnit(*this, numberText(minCode) + " to " + numberText(maxCode));
    return scale == 1 ? range : fmt::format("{}, in steps of {:g}", range, scale);
}

Result<std::int64_t> codeOf(const Field& field, const Json& value) {
    if (field.noStatementCode && text::equalIgnoringCase(typedText(value), noStatement))
        return *field.noStatementCode;
    if (field.type == FieldType::Flag)
        return flagCode(value);
    return field.type == FieldType::Number ? numberCode(field, value) : choiceCode(field, value);
}

Result<Written> writeValue(const Field& field, const Json& value, BitWriter& out,
                           std::optional<UtcTime> now) {
    const auto changed = [](std::string change) { return Written{std::move(change)}; };
    switch (field.type) {
    case FieldType::Text: return writeText(field, value, out).map(changed);
    case FieldType::Time: return writeTime(field, value, out, now);
    case FieldType::Position: return writePosition(field, value, out);
    default: return writeCode(field, value, out).map(changed);
    }
}

Reading readValue(const Field& field, BitReader& in, Json& value) {
    switch (field.type) {
    case FieldType::Text: return readText(field, in, value);
    case FieldType::Time: return readTime(field, in, value);
    case FieldType::Position: return readPosition(field, in, value);
    default: return readCode(field, in, value);
    }
}

} // namespace wilco::vmf
