#include "core/base/text/encoding.h"

#include "core/base/text/charsets.h"
#include "core/base/text/code_pages.h"

#include <unicode/unistr.h>

#include <algorithm>
#include <array>

namespace wilco::text {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t maxTextOctets = std::size_t{256} * 1024 * 1024;
constexpr const char* westernCodePage = "windows-1252";

struct ByteOrderMark {
    std::string_view octets;
    const char* encoding;
};

// UTF-32LE's mark begins with UTF-16LE's, so it is tried first.
constexpr std::array<ByteOrderMark, 5> byteOrderMarks{{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                       {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                       {"\xFF\xFE"sv, "UTF-16LE"},
                                                       {"\xFE\xFF"sv, "UTF-16BE"},
                                                       {"\xEF\xBB\xBF"sv, "UTF-8"}}};

/// Without a mark, wide text shows by its zero octets: spaces, digits and line ends all have them.
const char* guessEncoding(std::string_view text) {
    std::array<std::size_t, 4> zeros{};
    for (std::size_t at = 0; at < text.size(); ++at)
        zeros[at % 4] += text[at] == '\0' ? 1 : 0;
    const std::size_t even = zeros[0] + zeros[2];
    const std::size_t odd = zeros[1] + zeros[3];
    if (even + odd == 0 || text.size() % 2 != 0)
        return isUtf8(text) ? "UTF-8" : westernCodePage;
    const std::size_t quads = text.size() / 4;
    if (text.size() % 4 == 0 && zeros[3] == quads && zeros[2] > quads / 2)
        return "UTF-32LE";
    if (text.size() % 4 == 0 && zeros[0] == quads && zeros[1] > quads / 2)
        return "UTF-32BE";
    if (std::max(even, odd) < text.size() / 32)
        return "UTF-8"; // A few stray zeros, which the caller reports.
    return odd >= even ? "UTF-16LE" : "UTF-16BE";
}

bool isBinaryControl(char c) {
    return c >= 0 && c < ' ' && "\a\b\t\n\v\f\r\x1A\x1B"sv.find(c) == std::string_view::npos;
}

} // namespace

Result<std::string> decodeText(OctetView file) {
    if (file.size() > maxTextOctets)
        return fail(ErrorCode::TooLarge, "A text file may hold at most {} MB.", maxTextOctets >> 20);
    std::string_view raw = asText(file);
    const auto mark =
        std::ranges::find_if(byteOrderMarks, [raw](const auto& one) { return raw.starts_with(one.octets); });
    const bool marked = mark != byteOrderMarks.end();
    const char* encoding = marked ? mark->encoding : guessEncoding(raw);
    raw.remove_prefix(marked ? mark->octets.size() : 0);

    std::string text;
    if (!raw.empty())
        icu::UnicodeString(raw.data(), static_cast<std::int32_t>(raw.size()), encoding).toUTF8String(text);
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(text, isBinaryControl));
    if (text.find('\0') != std::string::npos || controls > 4 + text.size() / 20)
        return fail(ErrorCode::Malformed, "This is not a text file: it holds binary data.");
    // What does not fit the encoding has become U+FFFD.
    if (text.find("\uFFFD") != std::string::npos)
        WILCO_TRY(toUtf8(raw, encoding));
    if (const auto at =
            encoding == std::string_view(westernCodePage) ? signOfOtherCodePage(raw) : std::nullopt) {
        const auto line =
            static_cast<std::size_t>(std::ranges::count(unifyLineEnds(raw.substr(0, *at)), '\n')) + 1;
        return failAt(
            ErrorCode::Unsupported, line,
            "Line {} is neither Unicode nor Windows-1252; it may be Shift-JIS, GBK, EUC-KR, Big5 or "
            "another code page. Save the file as UTF-8.",
            line);
    }
    if (text.ends_with('\x1A')) // The end-of-file mark of DOS editors.
        text.pop_back();
    return unifyLineEnds(text);
}

std::string unifyLineEnds(std::string_view text) {
    std::string unified;
    unified.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '\r')
            unified += text[at];
        else if (!text.substr(at + 1).starts_with('\n'))
            unified += '\n';
    }
    return unified;
}

} // namespace wilco::text
