#include "app/scanner/option.h"

#include "app/scanner/report.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <sstream>

namespace wilco::scanner {
namespace {

bool isAmong(const std::string& text, std::initializer_list<const char*> words) {
    return std::ranges::any_of(words, [&](const char* word) { return strcasecmp(text.c_str(), word) == 0; });
}

} // namespace

Option::Option(std::string_view name) {
    for (m_index = 1; (m_about = sane_get_option_descriptor(device, m_index)); ++m_index)
        if (m_about->name && m_about->name == name && m_about->type != SANE_TYPE_GROUP)
            break;
}

double Option::number() const {
    SANE_Word word = 0;
    return isActive() && m_about->size == sizeof word && control(SANE_ACTION_GET_VALUE, &word)
               ? numberOf(word)
               : 0;
}

std::string Option::choices() const {
    if (m_about->type == SANE_TYPE_BOOL)
        return "yes, no";
    if (m_about->constraint_type == SANE_CONSTRAINT_RANGE)
        return fmt::format("{:g}..{:g}", numberOf(m_about->constraint.range->min),
                           numberOf(m_about->constraint.range->max));
    return fmt::format("{}{:g}", fmt::join(words(), ", "), fmt::join(listedNumbers(), ", "));
}

bool Option::set(const std::string& text) const {
    if (!isActive())
        return false;
    if ((m_about->cap & SANE_CAP_AUTOMATIC) != 0 && isAmong(text, {"auto"}))
        return control(SANE_ACTION_SET_AUTO, nullptr);
    if (m_about->type == SANE_TYPE_STRING)
        return setText(text);
    const bool yes = isAmong(text, {"yes", "y", "true", "on", "1"});
    if (m_about->type == SANE_TYPE_BUTTON)
        return yes && setNumbers({1});
    if (m_about->type == SANE_TYPE_BOOL)
        return (yes || isAmong(text, {"no", "n", "false", "off", "0"})) && setNumbers({yes ? 1.0 : 0.0});

    std::vector<double> numbers;
    std::istringstream list(text);
    for (std::string item; std::getline(list, item, ',');) {
        const std::optional<double> parsed = parseNumber(item);
        if (!parsed)
            return false;
        numbers.push_back(*parsed);
    }
    if (numbers.size() * sizeof(SANE_Word) != static_cast<std::size_t>(m_about->size) || !setNumbers(numbers))
        return false;
    constexpr double unnoticed = 0.05;
    if (numbers.size() == 1 && std::abs(number() - numbers[0]) > unnoticed)
        say("note\trounded\t{}={}\t{:g}", m_about->name, text, number());
    return true;
}

bool Option::choose(std::initializer_list<const char*> hints) const {
    for (const char* hint : hints)
        for (const std::string& word : words())
            if (strcasestr(word.c_str(), hint))
                return setText(word);
    return false;
}

void Option::setAtLeast(double wanted) const {
    if (!isActive() || m_about->size != sizeof(SANE_Word) || m_about->type == SANE_TYPE_STRING)
        return;
    if (std::vector<double> listed = listedNumbers(); !listed.empty()) {
        std::ranges::sort(listed);
        wanted = *std::lower_bound(listed.begin(), listed.end() - 1, wanted);
    } else if (m_about->constraint_type == SANE_CONSTRAINT_RANGE) {
        wanted = std::max(numberOf(m_about->constraint.range->min),
                          std::min(wanted, numberOf(m_about->constraint.range->max)));
    }
    std::ignore = setNumbers({wanted});
}

std::vector<std::string> Option::words() const {
    std::vector<std::string> all;
    if (isActive() && m_about->constraint_type == SANE_CONSTRAINT_STRING_LIST)
        for (const SANE_String_Const* word = m_about->constraint.string_list; *word; ++word)
            all.emplace_back(*word);
    return all;
}

std::vector<double> Option::listedNumbers() const {
    std::vector<double> all;
    if (m_about->constraint_type == SANE_CONSTRAINT_WORD_LIST)
        for (SANE_Word index = 1; index <= m_about->constraint.word_list[0]; ++index)
            all.push_back(numberOf(m_about->constraint.word_list[index]));
    return all;
}

/// A number, perhaps followed by a unit that suits the option.
std::optional<double> Option::parseNumber(std::string_view text) const {
    struct Suffix {
        SANE_Unit unit;
        std::string_view text;
        double factor;
    };
    constexpr Suffix suffixes[]{{SANE_UNIT_MM, "mm", 1},     {SANE_UNIT_MM, "cm", 10},
                                {SANE_UNIT_MM, "in", 25.4},  {SANE_UNIT_DPI, "dpi", 1},
                                {SANE_UNIT_PERCENT, "%", 1}, {SANE_UNIT_BIT, "bit", 1},
                                {SANE_UNIT_PIXEL, "pel", 1}, {SANE_UNIT_MICROSECOND, "us", 1}};
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || !std::isfinite(value))
        return std::nullopt;
    const std::string_view rest = text.substr(end - text.data());
    for (const Suffix& suffix : suffixes)
        if (suffix.unit == m_about->unit && suffix.text == rest)
            return value * suffix.factor;
    return rest.empty() ? std::optional(value) : std::nullopt;
}

double Option::numberOf(SANE_Word word) const {
    return m_about->type == SANE_TYPE_FIXED ? SANE_UNFIX(word) : word;
}

/// A choice may be typed in any case, or as a beginning that no other shares.
bool Option::setText(const std::string& text) const {
    std::vector<std::string> fitting = words();
    const bool listed = !fitting.empty();
    const bool whole =
        std::ranges::any_of(fitting, [&](const std::string& word) { return isAmong(text, {word.c_str()}); });
    std::erase_if(fitting, [&](const std::string& word) {
        return strncasecmp(word.c_str(), text.c_str(), text.size() + (whole ? 1 : 0)) != 0;
    });
    if (listed && fitting.size() != 1)
        return false;
    std::string value = listed ? fitting.front() : text;
    if (std::ssize(value) > m_about->size - (listed ? 0 : 1))
        return false;
    value.resize(m_about->size);
    return control(SANE_ACTION_SET_VALUE, value.data());
}

bool Option::setNumbers(const std::vector<double>& numbers) const {
    constexpr double greatestWord = 0x7FFF'FFFF;
    const double scale = m_about->type == SANE_TYPE_FIXED ? 1 << SANE_FIXED_SCALE_SHIFT : 1;
    std::vector<SANE_Word> value(numbers.size());
    std::ranges::transform(numbers, value.begin(), [&](double each) {
        return static_cast<SANE_Word>(std::lround(std::clamp(each * scale, -greatestWord, greatestWord)));
    });
    return control(SANE_ACTION_SET_VALUE, value.data());
}

bool Option::control(SANE_Action action, void* value) const {
    SANE_Int effects = 0;
    return sane_control_option(device, m_index, action, value, &effects) == SANE_STATUS_GOOD;
}

} // namespace wilco::scanner
