#pragma once

#include "core/base/result.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace wilco {

/// The lower-case word by which commands, JSON and the store know one value of an enumeration.
template <typename Enum>
struct Word {
    Enum value;
    std::string_view text;
};

/// An enumeration has words once `constexpr auto wordsOf(Enum)`, an array of Word, stands beside it.
template <typename Enum>
concept Worded = requires { wordsOf(Enum{}); };

template <Worded Enum>
constexpr std::string_view toWord(Enum value) {
    for (const auto& word : wordsOf(Enum{}))
        if (word.value == value)
            return word.text;
    return {};
}

template <Worded Enum>
std::vector<std::string> allWords() {
    std::vector<std::string> words;
    for (const auto& word : wordsOf(Enum{}))
        words.emplace_back(word.text);
    return words;
}

/// Ignores case, and takes a space or an underscore for a hyphen.
template <Worded Enum>
Result<Enum> fromWord(std::string_view text) {
    const auto fold = [](char c) {
        return c == ' ' || c == '_' ? '-' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    };
    for (const auto& word : wordsOf(Enum{}))
        if (std::ranges::equal(text, word.text, {}, fold, fold))
            return word.value;
    std::string choices;
    for (const auto& word : wordsOf(Enum{}))
        choices.append(choices.empty() ? "" : ", ").append(word.text);
    return fail(ErrorCode::Invalid, "\"{}\" is not one of: {}.", text, choices);
}

} // namespace wilco
