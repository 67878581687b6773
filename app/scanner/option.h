#pragma once

#include <sane/sane.h>

#include <optional>
#include <string>
#include <vector>

namespace wilco::scanner {

/// One setting of the open device. A device need not have it.
class Option {
public:
    explicit Option(std::string_view name);

    [[nodiscard]] bool exists() const { return m_about != nullptr; }
    [[nodiscard]] bool isActive() const { return m_about && SANE_OPTION_IS_ACTIVE(m_about->cap); }
    [[nodiscard]] bool inMillimetres() const { return isActive() && m_about->unit == SANE_UNIT_MM; }
    /// 0 if it has none.
    [[nodiscard]] double number() const;
    /// The values that it takes, such as "yes, no" or "50..600"; empty if it does not say.
    [[nodiscard]] std::string choices() const;

    /// Takes a value as a user types it for scanimage. A number that the device rounds is noted.
    [[nodiscard]] bool set(const std::string& text) const;
    /// Back ends word their choices freely: takes the first that holds one of `hints`.
    [[nodiscard]] bool choose(std::initializer_list<const char*> hints) const;
    /// The least value that is enough, or else the greatest. What it then is, number() says.
    void setAtLeast(double wanted) const;

private:
    [[nodiscard]] std::vector<std::string> words() const;
    [[nodiscard]] std::vector<double> listedNumbers() const;
    [[nodiscard]] std::optional<double> parseNumber(std::string_view text) const;
    [[nodiscard]] double numberOf(SANE_Word word) const;
    [[nodiscard]] bool setText(const std::string& text) const;
    [[nodiscard]] bool setNumbers(const std::vector<double>& numbers) const;
    [[nodiscard]] bool control(SANE_Action action, void* value) const;

    SANE_Int m_index = 0;
    const SANE_Option_Descriptor* m_about = nullptr;
};

} // namespace wilco::scanner
