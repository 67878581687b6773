#include "core/tools/inspect/hex_literals.h"

#include "core/base/text/scanner.h"

#include <charconv>

namespace wilco::inspect {
namespace {

using Runs = Noted<std::vector<Octets>>;

/// Where the string ends that opens at `open`, after its closing mark.
std::size_t endOfString(std::string_view code, std::size_t open) {
    std::size_t at = open + 1;
    while (at < code.size() && code[at] != code[open])
        at += code[at] == '\\' ? 2 : 1;
    return std::min(at + 1, code.size());
}

std::string withoutComments(std::string_view code) {
    std::string plain;
    while (!code.empty()) {
        std::size_t size = 1;
        if (code.starts_with("/*"))
            size = std::min(code.find("*/", 2), code.size() - 2) + 2;
        else if (code.starts_with("//") || code.starts_with('#'))
            size = std::min(code.find('\n'), code.size());
        else if (code.starts_with('"') || code.starts_with('\''))
            size = endOfString(code, 0);
        plain += code.starts_with('#') || (code.starts_with('/') && size > 1) ? " " : code.substr(0, size);
        code.remove_prefix(size);
    }
    return plain;
}

std::optional<std::uint8_t> octetIn(std::string_view digits, int base) {
    std::uint8_t octet = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), octet, base);
    return error == std::errc() && end == digits.data() + digits.size() ? std::optional(octet) : std::nullopt;
}

/// Within quotation marks, a character that is not escaped stands for itself.
Result<> appendEscaped(Octets& octets, std::string_view string, bool quoted) {
    constexpr std::string_view escapes = "ntr0\\'\"";
    constexpr std::array<std::uint8_t, 7> meanings{'\n', '\t', '\r', 0, '\\', '\'', '"'};
    while (!string.empty()) {
        const auto hex =
            string.starts_with("\\x") && string.size() >= 4 ? octetIn(string.substr(2, 2), 16) : std::nullopt;
        const std::size_t escape =
            string.size() > 1 && string[0] == '\\' ? escapes.find(string[1]) : std::string_view::npos;
        const bool octal = string.starts_with("\\0") && string.size() > 2 && text::isDigit(string[2]);
        if (hex)
            octets.push_back(*hex);
        else if (escape != std::string_view::npos && !octal)
            octets.push_back(meanings[escape]);
        else if (string[0] == '\\' || string[0] < '\n' || (!quoted && string[0] > ' '))
            return fail(ErrorCode::Malformed, "Octet {} of the string is not written as \\xE1.",
                        octets.size() + 1);
        else if (quoted)
            octets.push_back(static_cast<std::uint8_t>(string[0]));
        string.remove_prefix(hex ? 4 : escape != std::string_view::npos ? 2 : 1);
    }
    return {};
}

/// Strings that follow one another are one, as in C.
Result<Runs> parseStrings(std::string_view code) {
    Octets octets;
    std::size_t open = code.find_first_of("\"'");
    if (open == std::string_view::npos)
        WILCO_TRY(appendEscaped(octets, code, false));
    while (open != std::string_view::npos) {
        const std::size_t end = endOfString(code, open);
        if (end < open + 2 || code[end - 1] != code[open])
            return fail(ErrorCode::Malformed, "A quotation mark is never closed.");
        WILCO_TRY(appendEscaped(octets, code.substr(open + 1, end - open - 2), true));
        open = code.find_first_of("\"'", end);
    }
    return Runs{{octets}};
}

Result<Octets> parseBareDigits(std::string digits) {
    std::ranges::replace_if(
        digits, [](char c) { return std::string_view("-\"';").find(c) != std::string_view::npos; }, ' ');
    return fromHex(digits);
}

/// Without "0x" an element is decimal, as a compiler has it, unless any of them cannot be.
Result<Octets> parseElements(std::string_view list, Notes& notes) {
    std::vector<std::string_view> elements;
    for (std::string_view rest = list; !text::trimmed(rest).empty();) {
        const std::string_view element = rest.substr(0, rest.find(','));
        rest.remove_prefix(std::min(element.size() + 1, rest.size()));
        elements.push_back(text::trimmed(element));
        if (elements.back().starts_with("(byte)")) // Java's cast.
            elements.back() = text::trimmed(elements.back().substr(6));
    }
    const auto isHex = [](std::string_view element) {
        return element.starts_with("0x") || element.starts_with("0X");
    };
    const auto isDecimal = [](std::string_view element) {
        return std::ranges::all_of(element, text::isDigit) &&
               (element.size() == 1 || !element.starts_with('0'));
    };
    if (elements.size() < 2 ||
        (std::ranges::none_of(elements, isHex) && !std::ranges::all_of(elements, isDecimal)))
        return parseBareDigits(std::string(list));
    Octets octets;
    for (const std::string_view element : elements) {
        const auto octet = isHex(element)       ? octetIn(element.substr(2), 16)
                           : isDecimal(element) ? octetIn(element, 10)
                                                : std::nullopt;
        if (!octet)
            return fail(ErrorCode::Malformed, "Element {} of the array is not an octet such as 0xE1.",
                        octets.size() + 1);
        octets.push_back(*octet);
    }
    if (std::ranges::none_of(elements, isHex))
        addNote(notes, {"The numbers have no \"0x\", and were read as decimal."});
    return octets;
}

} // namespace

Result<Runs> parseHexLiterals(std::string_view text) {
    const std::string plain = withoutComments(text);
    const std::string_view code = plain;
    if (code.find("\\x") != std::string_view::npos)
        return parseStrings(code);
    const std::string_view brackets = code.find('{') != std::string_view::npos ? "{}" : "[]";
    Runs runs;
    if (code.find(brackets[0]) == std::string_view::npos)
        runs.value.push_back(WILCO_TRY(parseBareDigits(plain)));
    for (std::size_t open = code.find(brackets[0]); open != std::string_view::npos;) {
        const std::size_t close = code.find_first_of(brackets, open + 1);
        if (close == std::string_view::npos)
            return fail(ErrorCode::Malformed, "The array is never closed, and may be cut short.");
        if (code[close] == brackets[1])
            runs.value.push_back(
                WILCO_TRY(parseElements(code.substr(open + 1, close - open - 1), runs.notes)));
        open = code.find(brackets[0], close);
    }
    return runs;
}

} // namespace wilco::inspect
