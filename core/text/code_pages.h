#pragma once

#include <optional>
#include <string_view>

namespace wilco::text {

/// Where eight-bit text first shows that it is not Windows-1252, if it does: by an octet that has no meaning
/// there, by reading as Shift-JIS, GBK, EUC-KR or Big5 but not as Western words, or by being mostly letters
/// with accents, as Cyrillic or Greek would be. Which of them it is cannot be told from a few words.
std::optional<std::size_t> signOfOtherCodePage(std::string_view text);

} // namespace wilco::text
