#include "core/base/text/code_pages.h"

#include "core/base/text/scanner.h"

#include <unicode/ucnv.h>
#include <unicode/utf8.h>

namespace wilco::text {
namespace {

/// Windows' own forms of the four, which have every character of the plain ones.
constexpr const char* doubleOctetPages[]{"windows-932", "windows-936", "windows-949", "windows-950"};

constexpr std::string_view unassigned1252 = "\x81\x8D\x8F\x90\x9D";

bool isHigh(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

bool isAsciiLetter(char c) {
    return toUpper(c) >= 'A' && toUpper(c) <= 'Z';
}

bool isOneOf(char c, std::string_view set) {
    return set.find(c) != std::string_view::npos;
}

bool isAccentedLetter(char c) {
    return (static_cast<unsigned char>(c) >= 0xC0 && !isOneOf(c, "\xD7\xF7")) ||
           isOneOf(c, "\x8A\x8C\x8E\x9A\x9C\x9E");
}

/// Whether Western text has these two side by side, when they are read as Windows-1252.
bool isWesternPair(char first, char second) {
    constexpr char noBreakSpace = '\xA0';
    // Quotation marks, dashes, the ellipsis, ¡, ¿ and the dot of Catalan.
    constexpr std::string_view marks = "\x84\x85\x91\x92\x93\x94\x96\x97\xA1\xAB\xB7\xBB\xBF";
    const auto isLetter = [](char c) { return isAsciiLetter(c) || isAccentedLetter(c); };
    return first == second || first == noBreakSpace || second == noBreakSpace ||
           (isLetter(first) && isOneOf(second, marks)) ||
           ((isLetter(first) || isOneOf(first, marks)) && (isLetter(second) || second == ']'));
}

/// Western text is seldom valid in such a page, since a word may end in an accent. Where it is, as with
/// "20°C" or "l’hôtel", it still lacks two characters in a row of which one makes no Western sense.
std::optional<std::size_t> signOfDoubleOctetPage(std::string_view text, const char* page) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(page, &status));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    std::optional<std::size_t> sign;
    const char* const end = text.data() + text.size();
    const char* previousEnd = nullptr;
    bool previousWestern = true;
    for (const char* at = text.data(); (at = std::find_if(at, end, isHigh)) != end;) {
        const char* const start = at;
        ucnv_getNextUChar(converter.getAlias(), &at, end, &status);
        if (U_FAILURE(status))
            return std::nullopt;
        if (at - start != 2)
            continue;
        const bool western = isWesternPair(start[0], start[1]);
        if (!sign && start == previousEnd && !(western && previousWestern))
            sign = start - text.data();
        previousEnd = at;
        previousWestern = western;
    }
    return sign;
}

std::optional<std::size_t> signOfOtherAlphabet(std::string_view text) {
    constexpr std::ptrdiff_t fewerMayBeAList = 64; // Windows-1252 has about so many such letters.
    const auto accented = std::ranges::count_if(text, isAccentedLetter);
    if (accented < fewerMayBeAList || accented <= std::ranges::count_if(text, isAsciiLetter))
        return std::nullopt;
    return std::ranges::find_if(text, isAccentedLetter) - text.begin();
}

} // namespace

std::optional<std::size_t> signOfDamagedUtf8(std::string_view text) {
    std::size_t characters = 0;
    std::size_t strays = 0;
    std::optional<std::size_t> firstStray;
    const auto* const octets = reinterpret_cast<const std::uint8_t*>(text.data());
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        UChar32 character = 0;
        // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): within ICU's macro.
        U8_NEXT(octets, at, text.size(), character);
        characters += character >= 0x80 ? 1 : 0;
        if (character < 0 && strays++ == 0)
            firstStray = start;
    }
    return characters > strays ? firstStray : std::nullopt;
}

std::optional<std::size_t> signOfOtherCodePage(std::string_view text) {
    if (const auto at = signOfDamagedUtf8(text))
        return at;
    if (const std::size_t at = text.find_first_of(unassigned1252); at != std::string_view::npos)
        return at;
    for (const char* page : doubleOctetPages)
        if (const auto at = signOfDoubleOctetPage(text, page))
            return at;
    return signOfOtherAlphabet(text);
}

} // namespace wilco::text
