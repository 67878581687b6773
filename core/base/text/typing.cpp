#include "core/base/text/typing.h"

#include "core/base/text/scanner.h"

#include <charconv>
#include <cmath>

namespace wilco::text {
namespace {

constexpr std::pair<std::string_view, std::string_view> plainSpellings[]{
    {"\t", " "},    {"\u00A0", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202F", " "}, {"\u3000", " "},
    {"\u200B", ""}, {"\u200E", ""},  {"\u200F", ""},  {"\uFEFF", ""},  {"−", "-"},      {"–", "-"},
    {"‐", "-"},     {"‑", "-"},      {"′", "'"},      {"’", "'"},      {"‘", "'"},      {"´", "'"},
    {"″", "\""},    {"”", "\""},     {"“", "\""},     {"º", "°"},      {"˚", "°"}};

/// Whether `whole` is such as "12,345,678", with the same sign between all its groups.
bool isGroupedInThousands(std::string_view whole) {
    const std::size_t first = whole.find_first_not_of("0123456789");
    if (first == 0 || first > 3 || whole.front() == '0' || (whole.size() - first) % 4 != 0 ||
        std::string_view(" ,.'").find(whole[first]) == std::string_view::npos)
        return false;
    for (std::size_t at = first; at < whole.size(); ++at)
        if ((at - first) % 4 == 0 ? whole[at] != whole[first] : !isDigit(whole[at]))
            return false;
    return true;
}

} // namespace

std::string plainTyping(std::string_view typed) {
    std::string plain;
    while (!typed.empty()) {
        const auto* const known = std::ranges::find_if(
            plainSpellings, [typed](const auto& spelling) { return typed.starts_with(spelling.first); });
        if (known == std::end(plainSpellings))
            plain += toUpper(typed.front());
        else
            plain += known->second;
        typed.remove_prefix(known == std::end(plainSpellings) ? 1 : known->first.size());
    }
    return std::string(trimmed(plain));
}

Result<double> parseNumber(std::string_view typed) {
    std::string digits = plainTyping(typed);
    const bool negative = digits.starts_with('-');
    digits.erase(0, negative || digits.starts_with('+') ? 1 : 0);

    // The last point or comma parts the decimals, unless there is another like it.
    std::size_t point = digits.find_last_of(".,");
    if (point != std::string::npos && digits.find(digits[point]) != point)
        point = std::string::npos;
    if (point != std::string::npos && digits[point] == ',' && isGroupedInThousands(digits))
        return fail(ErrorCode::Invalid, "{0},{1} may be {0}{1} or {0}.{1}: write one of those.",
                    digits.substr(0, point), digits.substr(point + 1));
    std::string whole = digits.substr(0, point);
    if (isGroupedInThousands(whole))
        std::erase_if(whole, [](char c) { return !isDigit(c); });
    digits = point == std::string::npos ? whole : whole + "." + digits.substr(point + 1);

    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc() || end != digits.data() + digits.size() || !std::isfinite(number) ||
        std::signbit(number))
        return fail(ErrorCode::Malformed, "This is not a number.");
    return negative ? -number : number;
}

} // namespace wilco::text
