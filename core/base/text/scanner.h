#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace wilco::text {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr char toUpper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

inline std::string upperCase(std::string_view text) {
    std::string upper(text);
    std::ranges::transform(upper, upper.begin(), toUpper);
    return upper;
}

constexpr bool equalIgnoringCase(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, toUpper, toUpper);
}

constexpr std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// Takes typed text apart from the left. What does not match is not consumed.
class Scanner {
public:
    explicit Scanner(std::string_view text) : m_rest(trimmed(text)) {}

    [[nodiscard]] bool done() const { return m_rest.empty(); }

    /// Ignores case.
    bool take(std::string_view word) {
        const bool found = equalIgnoringCase(m_rest.substr(0, word.size()), word);
        m_rest.remove_prefix(found ? word.size() : 0);
        return found;
    }

    void skipBlanks() { m_rest = trimmed(m_rest); }

    /// How many digits come next.
    [[nodiscard]] std::size_t digitsAhead() const {
        return std::min(m_rest.find_first_not_of("0123456789"), m_rest.size());
    }

    /// Exactly `count` digits.
    std::optional<int> digits(std::size_t count) {
        if (m_rest.size() < count || !std::ranges::all_of(m_rest.substr(0, count), isDigit))
            return std::nullopt;
        int value = 0;
        for (const char digit : m_rest.substr(0, count))
            value = value * 10 + (digit - '0');
        m_rest.remove_prefix(count);
        return value;
    }

private:
    std::string_view m_rest;
};

} // namespace wilco::text
