#include "core/base/text/ascii.h"

#include "core/base/text/scanner.h"

#include <unicode/translit.h>
#include <unicode/uchar.h>

#include <array>
#include <memory>
#include <unordered_map>

namespace wilco::text {
namespace {

constexpr UChar32 asciiDelete = 0x7F;
constexpr std::size_t listedAtMost = 8;
constexpr std::size_t maxFileNameLength = 120;

/// Signs that ICU leaves alone or spells in a way that would mislead.
constexpr std::array<std::pair<UChar32, std::string_view>, 24> signSpellings{{
    {U'°', " deg"}, {U'º', "o"},   {U'ª', "a"},  {U'µ', "u"},  {U'μ', "u"},    {U'€', "EUR"},
    {U'£', "GBP"},  {U'¥', "JPY"}, {U'•', "*"},  {U'·', "."},  {U'²', "^2"},   {U'³', "^3"},
    {U'¹', "^1"},   {U'≤', "<="},  {U'≥', ">="}, {U'≠', "!="}, {U'≈', "~"},    {U'→', "->"},
    {U'←', "<-"},   {U'™', "TM"},  {U'´', "'"},  {U'§', "S."}, {0x2028, "\n"}, {0x2029, "\n"},
}};

bool isSendable(char c) {
    return static_cast<unsigned char>(c) < asciiDelete;
}

std::string utf8Of(const icu::UnicodeString& text) {
    std::string utf8;
    return text.toUTF8String(utf8);
}

std::unique_ptr<icu::Transliterator> transliteratorCalled(const char* name) {
    UErrorCode status = U_ZERO_ERROR;
    return std::unique_ptr<icu::Transliterator>(
        icu::Transliterator::createInstance(name, UTRANS_FORWARD, status));
}

std::optional<std::string> asciiSpelling(UChar32 character) {
    for (const auto& [sign, spelling] : signSpellings)
        if (sign == character)
            return std::string(spelling);
    // Accents typed apart from their letter, and marks that nobody sees, such as a zero-width space.
    const bool accent = character >= 0x300 && character <= 0x36F && character != 0x338;
    if (accent || u_hasBinaryProperty(character, UCHAR_DEFAULT_IGNORABLE_CODE_POINT))
        return std::string();
    static thread_local const auto latin = transliteratorCalled("Latin-ASCII");
    icu::UnicodeString text(character);
    if (latin)
        latin->transliterate(text);
    std::string spelling = utf8Of(text);
    return std::ranges::all_of(spelling, isSendable) ? std::optional(std::move(spelling)) : std::nullopt;
}

std::string characterName(UChar32 character) {
    std::array<char, 128> name{};
    UErrorCode status = U_ZERO_ERROR;
    u_charName(character, U_EXTENDED_CHAR_NAME, name.data(), name.size() - 1, &status);
    const std::string shape = u_isgraph(character) ? utf8Of(icu::UnicodeString(character)) + " " : "";
    return fmt::format("{}(U+{:04X} {})", shape, character, name.data());
}

std::string shortList(const std::vector<std::string>& items) {
    std::string list;
    for (std::size_t index = 0; index < std::min(items.size(), listedAtMost); ++index)
        list.append(index == 0 ? "" : ", ").append(items[index]);
    return items.size() > listedAtMost ? list + ", …" : list;
}

bool isDeviceName(std::string_view stem) {
    const bool numbered = stem.size() == 4 && isDigit(stem[3]);
    const auto is = [&](std::string_view device) {
        return equalIgnoringCase(numbered ? stem.substr(0, 3) : stem, device);
    };
    return numbered ? is("COM") || is("LPT") : is("CON") || is("PRN") || is("AUX") || is("NUL");
}

} // namespace

std::string Transliteration::summary() const {
    std::vector<std::string> items;
    items.reserve(changes.size());
    for (const auto& [from, to] : changes)
        items.push_back(fmt::format("{} → {}", from, to.empty() ? "∅" : visible(to)));
    return shortList(items);
}

Transliteration transliterate(std::string_view utf8) {
    if (std::ranges::all_of(utf8, isSendable))
        return {.ascii = std::string(utf8)};
    Transliteration result;
    std::unordered_map<UChar32, std::string> known;
    const auto text = icu::UnicodeString::fromUTF8({utf8.data(), static_cast<std::int32_t>(utf8.size())});
    for (std::int32_t at = 0; at < text.length(); at = text.moveIndex32(at, 1)) {
        const UChar32 character = text.char32At(at);
        if (character < asciiDelete) {
            result.ascii += static_cast<char>(character);
            continue;
        }
        const auto [entry, isNew] = known.try_emplace(character, "?");
        if (isNew) {
            if (auto spelling = asciiSpelling(character)) {
                entry->second = std::move(*spelling);
                result.changes.push_back({utf8Of(icu::UnicodeString(character)), entry->second});
            } else {
                result.unsendable.push_back(characterName(character));
            }
        }
        result.ascii += entry->second;
    }
    return result;
}

Result<std::string> toAscii(std::string_view utf8) {
    Transliteration result = transliterate(utf8);
    if (!result.unsendable.empty())
        return fail(ErrorCode::Invalid, "The wire carries 7-bit ASCII, which has no spelling for {}.",
                    shortList(result.unsendable));
    return std::move(result.ascii);
}

std::string romanized(std::string_view utf8) {
    Transliteration plain = transliterate(utf8);
    if (plain.unsendable.empty())
        return std::move(plain.ascii);
    static thread_local const auto anyScript = transliteratorCalled("Any-Latin");
    auto text = icu::UnicodeString::fromUTF8({utf8.data(), static_cast<std::int32_t>(utf8.size())});
    if (anyScript && utf8.size() <= 4 * maxFileNameLength)
        anyScript->transliterate(text);
    return transliterate(utf8Of(text)).ascii;
}

std::string visible(std::string_view text) {
    std::string shown;
    for (const char c : text) {
        if (c == '\n' || c == '\r' || c == '\t')
            shown += c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
        else if (static_cast<unsigned char>(c) < ' ' || c == asciiDelete)
            shown += fmt::format("\\x{:02X}", static_cast<int>(c));
        else
            shown += c;
    }
    return shown;
}

std::string safeFileName(std::string_view wireName) {
    wireName.remove_prefix(wireName.find_last_of("/\\") + 1);
    auto letters =
        icu::UnicodeString::fromUTF8({wireName.data(), static_cast<std::int32_t>(wireName.size())});
    letters.remove(
        0, letters.getChar32Start(std::max(0, letters.length() - 2 * static_cast<int>(maxFileNameLength))));
    std::string name;
    for (std::int32_t at = 0; at < letters.length(); at = letters.moveIndex32(at, 1)) {
        const UChar32 c = letters.char32At(at);
        // Beyond ASCII only letters and signs stay: a mark that turns the text round can disguise an ending.
        const bool harmless = c < asciiDelete
                                  ? c >= ' ' && std::string_view("<>:\"|?*$`").find(static_cast<char>(c)) ==
                                                    std::string_view::npos
                                  : c != 0xFFFD && (U_GET_GC_MASK(c) & (U_GC_C_MASK | U_GC_Z_MASK)) == 0;
        name += harmless ? utf8Of(icu::UnicodeString(c)) : "_";
    }
    const std::size_t limit =
        std::ranges::all_of(name, isSendable) ? maxFileNameLength : 2 * maxFileNameLength;
    std::size_t surplus = name.size() - std::min(name.size(), limit);
    while (surplus < name.size() && U8_IS_TRAIL(name[surplus]))
        ++surplus;
    name.erase(0, surplus);
    name.erase(0, name.find_first_not_of(". -~"));
    name.erase(name.find_last_not_of(". ") + 1);
    if (name.empty())
        return "file";
    return isDeviceName(std::string_view(name).substr(0, name.find('.'))) ? "_" + name : name;
}

} // namespace wilco::text
