#pragma once

#include "core/base/result.h"

#include <nlohmann/json_fwd.hpp>

#include <map>
#include <string_view>

namespace wilco::text {

/// Keeps members in the order in which they were written.
using Json = nlohmann::ordered_json;

inline constexpr std::size_t maxJsonDepth = 64;
inline constexpr std::size_t maxJsonMembers = 2048;
inline constexpr std::size_t maxJsonKeyLength = 128;
inline constexpr std::size_t maxJsonValues = 1'000'000;

/// The line on which each value starts, by its path: "forms[0].fields[2].bits".
using JsonLines = std::map<std::string, std::size_t, std::less<>>;

std::string memberPath(std::string_view parent, std::string_view key);
std::string elementPath(std::string_view parent, std::size_t index);

/// Takes UTF-8, and comments. A key given twice is a fault. Error position: line.
Result<Json> parseJson(std::string_view text, JsonLines* lines = nullptr,
                       std::size_t maxDepth = maxJsonDepth);

/// Never throws: octets that are not UTF-8 become U+FFFD. An `indent` below 0 gives one line.
std::string printJson(const Json& value, int indent = 2);

} // namespace wilco::text
