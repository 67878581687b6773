#pragma once

#include "core/base/result.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace wilco {

/// The lower-case name by which commands, JSON and the store know one value of an enumeration.
template <typename Enum>
struct EnumName {
    Enum value;
    std::string_view text;
};

/// An enumeration has names once `constexpr auto namesOf(Enum)`, an array of EnumName, stands beside it.
template <typename Enum>
concept NamedEnum = requires { namesOf(Enum{}); };

template <NamedEnum Enum>
constexpr std::string_view toName(Enum value) {
    for (const auto& name : namesOf(Enum{}))
        if (name.value == value)
            return name.text;
    return {};
}

template <NamedEnum Enum>
std::vector<std::string> allNames() {
    std::vector<std::string> names;
    for (const auto& name : namesOf(Enum{}))
        names.emplace_back(name.text);
    return names;
}

/// Ignores case, and takes a space or an underscore for a hyphen.
template <NamedEnum Enum>
Result<Enum> fromName(std::string_view text) {
    const auto fold = [](char c) {
        return c == ' ' || c == '_' ? '-' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    };
    for (const auto& name : namesOf(Enum{}))
        if (std::ranges::equal(text, name.text, {}, fold, fold))
            return name.value;
    std::string choices;
    for (const auto& name : namesOf(Enum{}))
        choices.append(choices.empty() ? "" : ", ").append(name.text);
    return fail(ErrorCode::Invalid, "\"{}\" is not one of: {}.", text, choices);
}

} // namespace wilco
