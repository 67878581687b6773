#pragma once

#include <optional>
#include <string_view>

namespace wilco::text {

/// Where eight-bit text shows that it is not Windows-1252, if it does: by being UTF-8 but for a few octets,
/// by an octet that has no meaning there, by reading as Shift-JIS, GBK, EUC-KR or Big5 but not as Western
/// words, or by being mostly letters with accents, as Cyrillic would be. A few words do not tell which page
/// it is.
std::optional<std::size_t> signOfOtherCodePage(std::string_view text);

/// The first of those signs alone. Windows-1252 forms a UTF-8 character only by chance, as in „groß“, and
/// then has as many octets that do not.
std::optional<std::size_t> signOfDamagedUtf8(std::string_view text);

} // namespace wilco::text
