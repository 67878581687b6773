#include "core/base/text/scanner.h"
#include "core/base/text/times.h"
#include "core/base/text/typing.h"

namespace wilco::text {
namespace {

using namespace std::chrono_literals;

/// A time as it was written, in its own zone.
struct WrittenTime {
    std::optional<int> year;
    std::optional<int> month;
    std::optional<int> day;
    int hour = 0;
    int minute = 0;
    int second = 0;
    std::optional<int> minutesEast;
    /// If the zone was given as one.
    char letter = 0;
};

std::optional<int> takeMonth(Scanner& in) {
    constexpr std::array<std::string_view, 12> endings{"UARY", "RUARY", "CH",     "IL",   "",      "E",
                                                       "Y",    "UST",   "TEMBER", "OBER", "EMBER", "EMBER"};
    constexpr int september = 9;
    for (int month = 1; month <= 12; ++month) {
        if (!in.take(monthNames[month - 1]))
            continue;
        if (!in.take(endings[month - 1]) && month == september)
            in.take("T");
        in.take(".");
        in.skipBlanks();
        return month;
    }
    return std::nullopt;
}

std::optional<int> takeYear(Scanner& in) {
    const std::size_t count = in.digitsAhead();
    if (count != 2 && count != 4)
        return std::nullopt;
    const int year = *in.digits(count);
    in.skipBlanks();
    return count == 2 ? fullYear(year) : year;
}

void takeZoneLetter(Scanner& in, WrittenTime& time) {
    // From 12 hours west to 12 hours east, and then J, the writer's local time.
    constexpr std::string_view letters = "YXWVUTSRQPONZABCDEFGHIKLMJ";
    if (in.take("ZULU") || in.take("UTC") || in.take("GMT"))
        time.minutesEast = 0;
    for (std::size_t index = 0; index < letters.size() && !time.minutesEast; ++index) {
        if (in.take(letters.substr(index, 1))) {
            time.letter = letters[index];
            time.minutesEast = (static_cast<int>(index) - 12) * 60;
        }
    }
    in.skipBlanks();
}

/// "1430", "14:30" or "14:30:15.250", and then its zone.
bool takeClock(Scanner& in, WrittenTime& time) {
    const auto hour = in.digits(in.digitsAhead() == 1 ? 1 : 2);
    const bool colon = in.take(":");
    const auto minute = in.digits(2);
    if (!hour || !minute)
        return false;
    time.hour = *hour;
    time.minute = *minute;
    if (colon ? in.take(":") : in.digitsAhead() > 0) {
        const auto second = in.digits(2);
        if (!second)
            return false;
        time.second = *second;
        if (in.take(".") || in.take(","))
            while (in.digits(1)) {
            }
    }
    in.skipBlanks();
    const int sign = in.take("+") ? 1 : in.take("-") ? -1 : 0;
    if (sign == 0) {
        takeZoneLetter(in, time);
        // "2:30p" is the afternoon to some.
        return !colon || (time.letter != 'A' && time.letter != 'P');
    }
    const int hours = in.digits(2).value_or(99);
    in.take(":");
    const int minutes = in.digits(2).value_or(0);
    time.minutesEast = sign * (hours * 60 + minutes);
    return hours <= 23 && minutes <= 59;
}

/// "20 DEC 26"
bool takeDate(Scanner& in, WrittenTime& time) {
    const auto part = [&in] {
        in.take("-");
        in.skipBlanks();
    };
    time.day = in.digits(in.digitsAhead() == 1 ? 1 : 2);
    part();
    time.month = takeMonth(in);
    part();
    time.year = takeYear(in);
    in.take(",");
    in.skipBlanks();
    return time.day && time.month && time.year;
}

/// "201430Z DEC 26", which may end after its zone or its month.
std::optional<WrittenTime> scanDateTimeGroup(Scanner in) {
    const std::size_t count = in.digitsAhead();
    if (count != 6 && count != 8)
        return std::nullopt;
    const int clock = *in.digits(6);
    WrittenTime time{.day = clock / 10000, .hour = clock / 100 % 100, .minute = clock % 100};
    time.second = in.digits(2).value_or(0);
    in.skipBlanks();
    time.month = takeMonth(in);
    if (!time.month) {
        takeZoneLetter(in, time);
        time.month = takeMonth(in);
    }
    if (time.month)
        time.year = takeYear(in);
    // Eight digits alone may be a date, and "20120315Z" is a time too.
    return in.done() && (time.month || count == 6) ? std::optional(time) : std::nullopt;
}

std::optional<WrittenTime> scanIso(Scanner in) {
    WrittenTime time{.year = in.digits(4)};
    for (std::optional<int>* part : {&time.month, &time.day}) {
        in.take("-");
        *part = in.digits(2);
    }
    in.skipBlanks();
    in.take("T");
    return time.year && time.month && time.day && takeClock(in, time) && in.done() ? std::optional(time)
                                                                                   : std::nullopt;
}

std::optional<WrittenTime> scanDateFirst(Scanner in) {
    WrittenTime time;
    return takeDate(in, time) && takeClock(in, time) && in.done() ? std::optional(time) : std::nullopt;
}

/// "1430Z", alone or before its date.
std::optional<WrittenTime> scanClockFirst(Scanner in) {
    WrittenTime time;
    return in.digitsAhead() <= 4 && takeClock(in, time) && (in.done() || takeDate(in, time)) && in.done()
               ? std::optional(time)
               : std::nullopt;
}

std::optional<UtcTime> onDate(const WrittenTime& time, const CivilTime& date) {
    // 2400 is the end of the day.
    const bool endOfDay = time.hour == 24 && time.minute == 0 && time.second == 0;
    const auto local =
        fromCivil({date.year, date.month, date.day, endOfDay ? 0 : time.hour, time.minute, time.second});
    if (!local)
        return std::nullopt;
    return *local + (endOfDay ? 24h : 0h) - std::chrono::minutes(time.minutesEast.value_or(0));
}

std::optional<UtcTime> nearestTo(UtcTime now, const WrittenTime& time) {
    const int reach = time.month ? 366 : time.day ? 62 : 2;
    std::optional<UtcTime> nearest;
    for (int days = -reach; days <= reach; ++days) {
        const CivilTime date = toCivil(now + std::chrono::days(days));
        if (date.day != time.day.value_or(date.day) || date.month != time.month.value_or(date.month))
            continue;
        const auto candidate = onDate(time, date);
        if (candidate && (!nearest || abs(*candidate - now) < abs(*nearest - now)))
            nearest = candidate;
    }
    return nearest;
}

Notes notesOn(const WrittenTime& time, UtcTime understood) {
    const std::string full = militaryTime(understood);
    Notes notes;
    if (!time.minutesEast)
        notes.push_back({fmt::format("It has no zone, and was taken as UTC: {}.", full)});
    else if (const int east = *time.minutesEast; time.letter != 0 && east != 0)
        notes.push_back({fmt::format("Zone {} is UTC{:+}{}, so this is {}.", time.letter, east / 60,
                                     time.letter == 'L' ? ", not local time" : "", full)});
    else if (east != 0)
        notes.push_back({fmt::format("Its zone is UTC{}{:02}:{:02}, so this is {}.", east < 0 ? '-' : '+',
                                     std::abs(east) / 60, std::abs(east) % 60, full)});
    if (!time.year)
        notes.push_back({fmt::format("Taken as the nearest such time: {}.", full)});
    return notes;
}

} // namespace

Result<Noted<UtcTime>> readTime(std::string_view typed, std::optional<UtcTime> now) {
    constexpr std::string_view examples = "as 201430Z DEC 26 or as 2026-12-20T14:30:00Z";
    const std::string plain = plainTyping(typed);
    std::optional<WrittenTime> time;
    for (const auto scan : {scanDateTimeGroup, scanIso, scanDateFirst, scanClockFirst})
        time = time ? time : scan(Scanner(plain));
    if (!time || (!time->year && !now))
        return fail(ErrorCode::Invalid, "Write a time {}.", examples);
    if (time->letter == 'J')
        return fail(ErrorCode::Invalid, "J is local time, which its reader cannot know. Write it in Z, {}.",
                    examples);
    if (!time->year && !time->minutesEast)
        return fail(ErrorCode::Invalid, "A short time needs its zone, as in 1430Z. Or write it {}.",
                    examples);
    const auto utc =
        time->year ? onDate(*time, {*time->year, *time->month, *time->day}) : nearestTo(*now, *time);
    if (!utc)
        return fail(ErrorCode::Invalid, "The calendar has no such time as {}.", trimmed(typed));
    return Noted<UtcTime>{*utc, notesOn(*time, *utc)};
}

Result<UtcTime> parseTime(std::string_view text) {
    return WILCO_TRY(readTime(text, std::nullopt)).value;
}

} // namespace wilco::text
