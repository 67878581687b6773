#pragma once

#include "core/base/notes.h"
#include "core/base/result.h"
#include "core/base/time.h"

#include <array>
#include <string_view>

namespace wilco::text {

inline constexpr std::array<std::string_view, 12> monthNames{"JAN", "FEB", "MAR", "APR", "MAY", "JUN",
                                                             "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"};

/// A time on the calendar, in UTC.
struct CivilTime {
    int year = 0;
    int month = 0;
    int day = 0;
    int hour = 0;
    int minute = 0;
    int second = 0;
};

CivilTime toCivil(UtcTime time);
/// Empty when the calendar has no such time.
std::optional<UtcTime> fromCivil(const CivilTime& civil);

/// The century rule of 47001 Table VIII: 95 to 99 are 19xx.
constexpr int fullYear(int twoDigits) {
    return twoDigits + (twoDigits >= 95 ? 1900 : 2000);
}

/// "2026-12-20T14:30:00Z"
std::string isoTime(UtcTime time);

/// "201430Z DEC 26", or "20143015Z DEC 26" when the seconds are not 0.
std::string militaryTime(UtcTime time);

/// Takes both forms above and "20 DEC 26 1430Z", in either case, with zone letters and ISO offsets. No zone
/// means UTC.
Result<UtcTime> parseTime(std::string_view text);

/// A time that an operator typed. Given `now`, it may be short, as "1430Z", "201430Z" or "201430Z DEC", and
/// is then the nearest such time. The notes tell of that, and of any zone but Z.
Result<Noted<UtcTime>> readTime(std::string_view typed, std::optional<UtcTime> now);

} // namespace wilco::text
