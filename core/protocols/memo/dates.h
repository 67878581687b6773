#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

/// The contents of a Date element (FIPS 4, 58 and 59).
namespace wilco::memo {

struct Date {
    /// Midnight if it has no time. No zone means UTC.
    UtcTime time;
    bool hasTime = true;
};

/// 69 to 99 are 19xx: the standard's own examples are from 1982.
constexpr int yearOf(int twoDigits) {
    return twoDigits + (twoDigits >= 69 ? 1900 : 2000);
}

/// Such as "19800815", "19800814-1000-0400", "19820202093000-0000" or "8202020830-0000".
Result<Date> parseDate(std::string_view text);
/// Those, and whatever text::parseTime() takes.
Result<Date> parseTypedDate(std::string_view text);

/// "19800814-140000-0000"
std::string wireText(const Date& date);
/// "1980-08-14T14:00:00Z", or "1980-08-15".
std::string isoText(const Date& date);

} // namespace wilco::memo
