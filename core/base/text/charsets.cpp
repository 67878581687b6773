#include "core/base/text/charsets.h"

#include "core/base/text/ascii.h"
#include "core/base/text/code_pages.h"
#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"

#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>
#include <unicode/ustring.h>

#include <array>

namespace wilco::text {
namespace {

constexpr std::pair<const char*, const char*> widerSets[]{{"ISO-8859-1", "windows-1252"},
                                                          {"ISO-8859-9", "windows-1254"},
                                                          {"TIS-620", "windows-874"},
                                                          {"GB2312", "GB18030"},
                                                          {"GBK", "GB18030"},
                                                          {"EUC-KR", "windows-949"}};

bool isEightBit(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

icu::UnicodeString unicodeOf(std::string_view utf8) {
    return icu::UnicodeString::fromUTF8({utf8.data(), static_cast<std::int32_t>(utf8.size())});
}

/// The lines that have eight-bit octets, as far as they are needed to judge by.
std::string eightBitLines(std::string_view raw) {
    constexpr std::size_t enough = 8000;
    std::string lines;
    while (!raw.empty() && lines.size() < enough) {
        const std::string_view line = raw.substr(0, raw.find_first_of("\r\n"));
        if (std::ranges::any_of(line, isEightBit))
            lines.append(line).append("\n");
        raw.remove_prefix(std::min(line.size() + 1, raw.size()));
    }
    return lines;
}

/// The runs of letters that are all beyond ASCII, which no Western language has many of.
std::string foreignWords(std::string_view raw) {
    constexpr std::ptrdiff_t shortest = 4;
    const auto isForeign = [](char c) { return static_cast<unsigned char>(c) >= 0xC0; };
    std::string words;
    for (auto at = raw.begin(); (at = std::find_if(at, raw.end(), isForeign)) != raw.end();) {
        const auto end = std::find_if_not(at, raw.end(), isForeign);
        if (end - at >= shortest && std::count(at, end, *at) != end - at)
            words.append(at, end).append(" ");
        at = end;
    }
    return words;
}

/// Whether each word is in capitals, or has one at most, at its start. In a wrong code page few are.
bool hasOrdinaryCase(const icu::UnicodeString& text) {
    for (std::int32_t at = 1; at < text.length(); ++at)
        if ((u_islower(text[at - 1]) && u_isupper(text[at])) ||
            (at > 1 && u_isupper(text[at - 2]) && u_isupper(text[at - 1]) && u_islower(text[at])))
            return false;
    return true;
}

/// In a wrong code page, many letters come out as box drawing and other signs.
bool readsAsWords(const icu::UnicodeString& text) {
    const auto count = [&text](std::uint32_t categories) {
        return std::count_if(text.getBuffer(), text.getBuffer() + text.length(), [categories](char16_t c) {
            return c >= 0x80 && (U_GET_GC_MASK(c) & categories) != 0;
        });
    };
    return count(U_GC_S_MASK | U_GC_NO_MASK | U_GC_C_MASK) * 8 < count(U_GC_L_MASK);
}

bool hasKana(const icu::UnicodeString& text) {
    const auto isKana = [](char16_t c) { return c >= u'ぁ' && c <= u'ヶ'; };
    return std::count_if(text.getBuffer(), text.getBuffer() + text.length(), isKana) >= 2;
}

/// ICU's choice among the pages that are not Latin, if it is sure enough.
std::optional<std::string> detectedCodePage(std::string_view raw, std::string_view sample) {
    constexpr std::int32_t leastConfidence = 30;
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), sample.data(), static_cast<std::int32_t>(sample.size()), &status);
    std::int32_t count = 0;
    const UCharsetMatch** matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
    for (std::int32_t index = 0; U_SUCCESS(status) && index < count; ++index) {
        const std::string_view language = ucsdet_getLanguage(matches[index], &status);
        const char* const name = ucsdet_getName(matches[index], &status);
        if (ucsdet_getConfidence(matches[index], &status) >= leastConfidence && !language.empty() &&
            std::string_view("ru el he ar ja ko zh").find(language) != std::string_view::npos &&
            toUtf8(raw, name) && readsAsWords(unicodeOf(toUtf8(sample, name).value_or(""))))
            return name;
    }
    return std::nullopt;
}

bool hasByteOrderMark(std::string_view raw) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(std::array{"\xEF\xBB\xBF"sv, "\xFF\xFE"sv, "\xFE\xFF"sv, "\0\0\xFE\xFF"sv},
                               [raw](std::string_view mark) { return raw.starts_with(mark); });
}

Result<Noted<std::string>> decodeNamingWideText(std::string_view raw) {
    Noted<std::string> read;
    read.value = WILCO_TRY(decodeText(asOctets(raw)));
    if (const char* const wide = guessWideEncoding(raw))
        read.notes.push_back(guessNote(wide, read.value));
    return read;
}

} // namespace

bool isUtf8(std::string_view text) {
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8(nullptr, 0, nullptr, text.data(), static_cast<std::int32_t>(text.size()), &status);
    return status != U_INVALID_CHAR_FOUND;
}

Result<std::string> encodingCalled(std::string_view name) {
    std::string given(trimmed(name));
    UErrorCode status = U_ZERO_ERROR;
    const char* const own = ucnv_getAlias(given.c_str(), 0, &status);
    if (given.empty() || !own || !icu::LocalUConverterPointer(ucnv_open(own, &status)).isValid())
        return fail(ErrorCode::Invalid,
                    "\"{}\" is not an encoding, such as UTF-8, windows-1251 or Shift_JIS.", visible(given));
    for (const auto& [narrow, wide] : widerSets)
        if (const char* const same = ucnv_getAlias(narrow, 0, &status); same && std::string_view(same) == own)
            return wide;
    return given;
}

Result<std::string> toUtf8(std::string_view raw, std::string_view encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(
        ucnv_open(WILCO_TRY(encodingCalled(encoding)).c_str(), &status));
    ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    icu::UnicodeString whole;
    std::array<UChar, 4096> piece{};
    const char* source = raw.data();
    for (bool more = !raw.empty(); more;) {
        status = U_ZERO_ERROR;
        UChar* target = piece.data();
        ucnv_toUnicode(converter.getAlias(), &target, piece.data() + piece.size(), &source,
                       raw.data() + raw.size(), nullptr, true, &status);
        whole.append(piece.data(), static_cast<std::int32_t>(target - piece.data()));
        more = status == U_BUFFER_OVERFLOW_ERROR;
    }
    std::string utf8;
    whole.toUTF8String(utf8);
    if (U_SUCCESS(status))
        return utf8;
    const auto line = static_cast<std::size_t>(std::ranges::count(unifyLineEnds(utf8), '\n')) + 1;
    return failAt(ErrorCode::Unsupported, line, "Line {} is not {}.", line, encoding);
}

Result<std::string> guessCodePage(std::string_view raw) {
    const std::string sample = eightBitLines(raw);
    const std::string words = foreignWords(sample);
    const auto sign = signOfOtherCodePage(raw);
    if (!sign && words.empty())
        return "windows-1252";
    if (!signOfDamagedUtf8(raw)) {
        if (auto detected = detectedCodePage(raw, sample))
            return std::move(*detected);
        // A few words are too few for ICU, but may still tell.
        for (const char* page : {"Shift_JIS", "EUC-JP"})
            if (const auto text = toUtf8(raw, page); text && hasKana(unicodeOf(*text)))
                return page;
        // Of the octets that the double-octet pages use, a third are below these letters.
        const bool allLetters =
            std::ranges::count_if(sample, [](unsigned char c) { return c >= 0x80 && c < 0xC0; }) * 8 <=
            std::ssize(words);
        for (const char* page : {"windows-1251", "KOI8-R"})
            if (const auto text = toUtf8(words, page);
                allLetters && !words.empty() && text && hasOrdinaryCase(unicodeOf(*text)))
                return page;
    }
    if (!sign)
        return "windows-1252";
    const auto line =
        static_cast<std::size_t>(std::ranges::count(unifyLineEnds(raw.substr(0, *sign)), '\n')) + 1;
    return failAt(
        ErrorCode::Unsupported, line,
        "Line {} is neither Unicode nor Windows-1252; it may be Shift-JIS, GBK, EUC-KR, Big5 or another "
        "code page. Save the file as UTF-8, or choose its encoding.",
        line);
}

Note guessNote(std::string_view encoding, std::string_view utf8) {
    constexpr std::int32_t shownCharacters = 30;
    utf8 = trimmed(utf8);
    const auto* const foreign = std::ranges::find_if(utf8, isEightBit);
    const std::size_t first = foreign == utf8.end() ? 0 : foreign - utf8.begin();
    const std::size_t word = utf8.find_last_of(" \t\r\n\",;", first) + 1;
    std::string_view rest = utf8.substr(first - word > 20 ? first : word, 200);
    const icu::UnicodeString line = unicodeOf(rest.substr(0, rest.find_first_of("\r\n\"")));
    std::string shown;
    line.tempSubString(0, line.moveIndex32(0, shownCharacters)).toUTF8String(shown);
    return {fmt::format("Its encoding was guessed to be {}, which gives \"{}\".", encoding, visible(shown)),
            true};
}

Result<Noted<std::string>> readText(OctetView file, std::string_view encoding) {
    const std::string_view raw = asText(file);
    if (!encoding.empty() && !hasByteOrderMark(raw))
        return decodeNamingWideText(WILCO_TRY(toUtf8(raw, encoding)));
    Result<Noted<std::string>> plain = decodeNamingWideText(raw);
    if ((!plain && plain.error().code != ErrorCode::Unsupported) || hasByteOrderMark(raw) ||
        raw.find('\0') != std::string_view::npos)
        return plain;
    // Seven-bit Japanese is ASCII to the eye, and announces itself by its escapes.
    const bool shifts = raw.find("\x1B$B") != std::string_view::npos && toUtf8(raw, "ISO-2022-JP");
    if (isUtf8(raw) && !shifts)
        return plain;
    const std::string page = shifts ? "ISO-2022-JP" : WILCO_TRY(guessCodePage(raw));
    std::string text = WILCO_TRY(decodeText(asOctets(WILCO_TRY(toUtf8(raw, page)))));
    Notes notes{guessNote(page, text)};
    return Noted<std::string>{std::move(text), std::move(notes)};
}

} // namespace wilco::text
