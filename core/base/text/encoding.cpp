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

const ByteOrderMark* byteOrderMarkOf(std::string_view raw) {
    const auto* const mark =
        std::ranges::find_if(byteOrderMarks, [raw](const auto& one) { return raw.starts_with(one.octets); });
    return mark == byteOrderMarks.end() ? nullptr : mark;
}

bool isBinaryControl(char c) {
    return c >= 0 && c < ' ' && "\a\b\t\n\v\f\r\x1A\x1B"sv.find(c) == std::string_view::npos;
}

std::size_t lineAt(std::string_view text, std::size_t at) {
    return static_cast<std::size_t>(std::ranges::count(unifyLineEnds(text.substr(0, at)), '\n')) + 1;
}

/// In wide text each space and line end brings a zero octet, and letters beyond Latin hardly ever form UTF-8.
bool areStrayZeros(std::string_view raw, std::size_t zeros) {
    const auto count = [raw](auto is) { return static_cast<std::size_t>(std::ranges::count_if(raw, is)); };
    return count([](char c) { return c == ' ' || c == '\n'; }) > zeros ||
           (4 * zeros <= raw.size() && count(isBinaryControl) == zeros && isUtf8(raw));
}

} // namespace

const char* guessWideEncoding(std::string_view raw) {
    std::array<std::size_t, 4> zeros{};
    for (std::size_t at = 0; at < raw.size(); ++at)
        zeros[at % 4] += raw[at] == '\0' ? 1 : 0;
    const std::size_t even = zeros[0] + zeros[2];
    const std::size_t odd = zeros[1] + zeros[3];
    if (even + odd == 0 || raw.size() % 2 != 0 || byteOrderMarkOf(raw))
        return nullptr;
    const std::size_t quads = raw.size() / 4;
    if (raw.size() % 4 == 0 && zeros[3] == quads && zeros[2] > quads / 2)
        return "UTF-32LE";
    if (raw.size() % 4 == 0 && zeros[0] == quads && zeros[1] > quads / 2)
        return "UTF-32BE";
    if (std::max(even, odd) < raw.size() / 32 || areStrayZeros(raw, even + odd))
        return nullptr;
    return odd >= even ? "UTF-16LE" : "UTF-16BE";
}

Result<std::string> decodeText(OctetView file) {
    if (file.size() > maxTextOctets)
        return fail(ErrorCode::TooLarge, "A text file may hold at most {} MB.", maxTextOctets >> 20);
    std::string_view raw = asText(file);
    const ByteOrderMark* const mark = byteOrderMarkOf(raw);
    const char* encoding = mark ? mark->encoding : guessWideEncoding(raw);
    const bool guessedWide = encoding && !mark;
    if (!encoding)
        encoding = isUtf8(raw) ? "UTF-8" : westernCodePage;
    raw.remove_prefix(mark ? mark->octets.size() : 0);

    std::string text;
    if (!raw.empty())
        icu::UnicodeString(raw.data(), static_cast<std::int32_t>(raw.size()), encoding).toUTF8String(text);
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(text, isBinaryControl));
    const std::size_t nul = text.find('\0');
    const auto nuls = static_cast<std::size_t>(std::ranges::count(text, '\0'));
    if (controls > 4 + text.size() / 20 || (nuls > 0 && (controls > nuls || guessedWide)))
        return fail(ErrorCode::Malformed, "This is not a text file: it holds binary data.");
    if (nul != std::string::npos)
        return failAt(ErrorCode::Malformed, lineAt(text, nul),
                      "This is not a text file: line {} holds a NUL character (a zero octet).",
                      lineAt(text, nul));
    // What does not fit the encoding has become U+FFFD.
    if (text.find("\uFFFD") != std::string::npos)
        WILCO_TRY(toUtf8(raw, encoding));
    if (const auto at =
            encoding == std::string_view(westernCodePage) ? signOfOtherCodePage(raw) : std::nullopt) {
        const std::size_t line = lineAt(raw, *at);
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
