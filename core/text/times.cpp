#include "core/text/times.h"

#include "core/text/scanner.h"

namespace wilco::text {
namespace {

struct ZonedTime {
    CivilTime civil;
    int minutesEast = 0;
};

int takeMonth(Scanner& in) {
    for (std::size_t index = 0; index < monthNames.size(); ++index)
        if (in.take(monthNames[index]))
            return static_cast<int>(index) + 1;
    return 0;
}

int takeZoneLetter(Scanner& in) {
    // From 12 hours west to 12 hours east; J is local time, which we cannot know.
    constexpr std::string_view letters = "YXWVUTSRQPONZABCDEFGHIKLM";
    for (std::size_t index = 0; index < letters.size(); ++index)
        if (in.take(letters.substr(index, 1)))
            return (static_cast<int>(index) - 12) * 60;
    return 0;
}

std::optional<ZonedTime> scanMilitary(Scanner in) {
    const auto clock = in.digits(6);
    if (!clock)
        return std::nullopt;
    ZonedTime time{{.day = *clock / 10000, .hour = *clock / 100 % 100, .minute = *clock % 100}};
    time.civil.second = in.digits(2).value_or(0);
    in.skipBlanks();
    time.civil.month = takeMonth(in);
    if (time.civil.month == 0) {
        time.minutesEast = takeZoneLetter(in);
        in.skipBlanks();
        time.civil.month = takeMonth(in);
    }
    in.skipBlanks();
    const auto fourDigits = in.digits(4);
    const auto year = fourDigits ? fourDigits : in.digits(2);
    if (time.civil.month == 0 || !year || !in.done())
        return std::nullopt;
    time.civil.year = fourDigits ? *year : fullYear(*year);
    return time;
}

std::optional<int> takeIsoOffset(Scanner& in) {
    in.skipBlanks();
    if (in.done() || in.take("Z") || in.take("UTC"))
        return 0;
    const int sign = in.take("+") ? 1 : in.take("-") ? -1 : 0;
    const int hours = in.digits(2).value_or(99);
    in.take(":");
    const int minutes = in.digits(2).value_or(0);
    if (sign == 0 || hours > 23 || minutes > 59)
        return std::nullopt;
    return sign * (hours * 60 + minutes);
}

std::optional<ZonedTime> scanIso(Scanner in) {
    const auto after = [&in](std::string_view separator) {
        in.take(separator);
        return in.digits(2);
    };
    const auto year = in.digits(4);
    const auto month = after("-");
    const auto day = after("-");
    in.skipBlanks();
    const auto hour = after("T");
    const auto minute = after(":");
    const int second = after(":").value_or(0);
    if (in.take(".") || in.take(","))
        while (in.digits(1)) {
        }
    const auto offset = takeIsoOffset(in);
    if (!year || !month || !day || !hour || !minute || !offset || !in.done())
        return std::nullopt;
    return ZonedTime{{*year, *month, *day, *hour, *minute, second}, *offset};
}

} // namespace

CivilTime toCivil(UtcTime time) {
    using namespace std::chrono;
    const auto midnight = floor<days>(time);
    const year_month_day date(midnight);
    const auto elapsed = static_cast<int>(floor<seconds>(time - midnight).count());
    return {static_cast<int>(date.year()),
            static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day())),
            elapsed / 3600,
            elapsed / 60 % 60,
            elapsed % 60};
}

std::optional<UtcTime> fromCivil(const CivilTime& civil) {
    using namespace std::chrono;
    const year_month_day date = year(civil.year) / civil.month / civil.day;
    if (!date.ok() || civil.hour > 23 || civil.minute > 59 || civil.second > 59)
        return std::nullopt;
    return sys_days(date) + hours(civil.hour) + minutes(civil.minute) + seconds(civil.second);
}

std::string isoTime(UtcTime time) {
    const CivilTime t = toCivil(time);
    return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", t.year, t.month, t.day, t.hour, t.minute,
                       t.second);
}

std::string militaryTime(UtcTime time) {
    const CivilTime t = toCivil(time);
    const int year = fullYear(t.year % 100) == t.year ? t.year % 100 : t.year;
    return fmt::format("{:02}{:02}{:02}{}Z {} {:02}", t.day, t.hour, t.minute,
                       t.second == 0 ? "" : fmt::format("{:02}", t.second), monthNames[t.month - 1], year);
}

Result<UtcTime> parseTime(std::string_view text) {
    auto time = scanMilitary(Scanner(text));
    if (!time)
        time = scanIso(Scanner(text));
    if (!time)
        return fail(ErrorCode::Invalid, "Write a time as 201430Z DEC 26 or as 2026-12-20T14:30:00Z.");
    const auto utc = fromCivil(time->civil);
    if (!utc)
        return fail(ErrorCode::Invalid, "The calendar has no such time as {}.", trimmed(text));
    return *utc - std::chrono::minutes(time->minutesEast);
}

} // namespace wilco::text
