#include "core/base/text/times.h"

namespace wilco::text {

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

} // namespace wilco::text
