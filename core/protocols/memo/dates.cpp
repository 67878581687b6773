#include "core/protocols/memo/dates.h"

#include "core/base/text/ascii.h"
#include "core/base/text/scanner.h"
#include "core/base/text/times.h"

namespace wilco::memo {
namespace {

/// Minutes ahead of UTC, from what is left of a date.
std::optional<int> zoneOffset(text::Scanner scanner) {
    constexpr auto named = std::to_array<std::pair<std::string_view, int>>({{"Z", 0},
                                                                            {"GMT", 0},
                                                                            {"UTC", 0},
                                                                            {"AST", -4},
                                                                            {"ADT", -3},
                                                                            {"EST", -5},
                                                                            {"EDT", -4},
                                                                            {"CST", -6},
                                                                            {"CDT", -5},
                                                                            {"MST", -7},
                                                                            {"MDT", -6},
                                                                            {"PST", -8},
                                                                            {"PDT", -7},
                                                                            {"HST", -10}});
    scanner.skipBlanks();
    if (scanner.done())
        return 0;
    const int sign = scanner.take("-") ? -1 : scanner.take("+") ? 1 : 0;
    for (const auto& [name, hours] : named)
        if (scanner.take(name))
            return scanner.done() ? std::optional(hours * 60) : std::nullopt;
    const int hours = scanner.digits(2).value_or(99);
    scanner.take(":");
    const int minutes = scanner.digits(2).value_or(0);
    if (sign == 0 || hours > 23 || minutes > 59 || !scanner.done())
        return std::nullopt;
    return sign * (hours * 60 + minutes);
}

std::optional<Date> dateWithYearOf(std::size_t yearDigits, std::string_view written) {
    text::Scanner scanner(written);
    const auto year = scanner.digits(yearDigits);
    const bool dashed = scanner.take("-");
    const auto month = scanner.digits(2);
    if (!year || !month || (dashed && !scanner.take("-")))
        return std::nullopt;
    text::CivilTime civil{yearDigits == 2 ? yearOf(*year) : *year, *month, scanner.digits(2).value_or(0)};
    const bool hasTime = !scanner.done();
    if (hasTime) {
        if (!scanner.take("-"))
            scanner.take(" ");
        civil.hour = scanner.digits(2).value_or(-1);
        for (int* unit : {&civil.minute, &civil.second}) {
            scanner.take(":");
            *unit = scanner.digits(2).value_or(0);
        }
    }
    const auto offset = zoneOffset(scanner);
    const auto time = civil.hour < 0 || civil.year < 1900 ? std::nullopt : text::fromCivil(civil);
    if (!offset || !time)
        return std::nullopt;
    return Date{*time - std::chrono::minutes(*offset), hasTime};
}

} // namespace

Result<Date> parseDate(std::string_view written) {
    // The number of digits tells the year's, except that twelve may be either: then four is tried first.
    const std::string_view date = text::trimmed(written);
    const auto run = std::ranges::find_if_not(date, text::isDigit) - date.begin();
    const bool century =
        run != 6 && run != 10 && (run != 12 || date.starts_with("19") || date.starts_with("20"));
    auto found = dateWithYearOf(century ? 4 : 2, date);
    if (!found && run == 12)
        found = dateWithYearOf(2, date);
    if (!found)
        return fail(ErrorCode::Invalid, "\"{}\" is not a date such as 19800815 or 19800814-1000-0400.",
                    text::visible(date.substr(0, 40)));
    return *found;
}

Result<Date> parseTypedDate(std::string_view written) {
    if (Result<Date> date = parseDate(written))
        return date;
    const auto time = WILCO_TRY(text::parseTime(written));
    return Date{time};
}

std::string wireText(const Date& date) {
    const text::CivilTime civil = text::toCivil(date.time);
    const std::string day = fmt::format("{:04}{:02}{:02}", civil.year, civil.month, civil.day);
    return date.hasTime ? fmt::format("{}-{:02}{:02}{:02}-0000", day, civil.hour, civil.minute, civil.second)
                        : day;
}

std::string isoText(const Date& date) {
    const std::string whole = text::isoTime(date.time);
    return date.hasTime ? whole : whole.substr(0, whole.find('T'));
}

} // namespace wilco::memo
