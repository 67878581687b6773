#include "core/protocols/memo/element.h"

#include "core/base/text/encoding.h"

namespace wilco::memo {
namespace {

constexpr std::string_view enterUtf8 = "\x1B%G";
constexpr std::string_view leaveUtf8 = "\x1B%@";

} // namespace

bool isConstructor(Type type) {
    using enum Type;
    constexpr std::array constructors{UniqueId, Sequence,   Set,       PropertyList, Date,
                                      Property, Compressed, Encrypted, Field,        Message};
    return std::ranges::find(constructors, type) != constructors.end();
}

bool isPrimitive(Type type) {
    return !toName(type).empty() && !isConstructor(type) && type < Type::Extension;
}

std::string nameOf(Type type) {
    const std::string_view word = toName(type);
    return word.empty() ? fmt::format("Element {:02X}", static_cast<unsigned>(type)) : std::string(word);
}

Octets bigEndian(std::uint64_t value) {
    Octets octets;
    do {
        octets.insert(octets.begin(), static_cast<std::uint8_t>(value));
        value >>= 8U;
    } while (value != 0);
    return octets;
}

Qualifier Qualifier::standard(std::uint64_t value) {
    Qualifier qualifier;
    qualifier.m_code = asText(bigEndian(value));
    if (value >= 0x80)
        qualifier.m_code.insert(0, 1, static_cast<char>(0x80U | qualifier.m_code.size()));
    return qualifier;
}

Qualifier Qualifier::vendor(std::uint64_t value) {
    const Octets digits = bigEndian(value);
    Qualifier qualifier;
    qualifier.m_code = {static_cast<char>(0x80U | (digits.size() + 1)), '\0'};
    qualifier.m_code += asText(digits);
    return qualifier;
}

Result<Qualifier> Qualifier::spelled(OctetView code) {
    if (code.empty() || code.size() != (code[0] < 0x80 ? 1U : 1U + (code[0] & 0x7FU)))
        return fail(ErrorCode::Malformed, "\"{}\" is not a Qualifier (4.2.2.2).", toHex(code));
    Qualifier qualifier;
    qualifier.m_code = asText(code);
    return qualifier;
}

std::optional<std::uint64_t> Qualifier::value() const {
    if (m_code.size() == 1)
        return code()[0] < 0x80 ? std::optional<std::uint64_t>(code()[0]) : std::nullopt;
    std::uint64_t number = 0;
    for (const std::uint8_t octet : code().subspan(1)) {
        if (number >> 56U != 0)
            return std::nullopt;
        number = number << 8U | octet;
    }
    return number;
}

std::string Qualifier::text() const {
    const std::string number = value()              ? std::to_string(*value())
                               : m_code.size() == 1 ? "undefined"
                                                    : toHex(code());
    return isVendor() ? "vendor-defined " + number : number;
}

std::optional<std::int64_t> integerOf(const Element& integer) {
    if (integer.octets.empty() || integer.octets.size() > sizeof(std::int64_t))
        return std::nullopt;
    std::uint64_t bits = integer.octets[0] >= 0x80 ? ~std::uint64_t{0} : 0;
    for (const std::uint8_t octet : integer.octets)
        bits = bits << 8U | octet;
    return static_cast<std::int64_t>(bits);
}

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
}

Element stringElement(std::string_view utf8) {
    std::string wire;
    for (const char c : text::unifyLineEnds(utf8)) {
        if (c == '\n')
            wire += '\r';
        wire += c;
    }
    if (!isAscii(wire))
        wire = fmt::format("{}{}{}", enterUtf8, wire, leaveUtf8);
    return {.type = Type::AsciiString, .octets = toOctets(asOctets(wire))};
}

std::string stringOf(const Element& string) {
    std::string kept;
    for (std::string_view rest = asText(string.octets); !rest.empty();) {
        const auto c = static_cast<unsigned char>(rest[0]);
        const bool escape = c == 0x1B && (rest.starts_with(enterUtf8) || rest.starts_with(leaveUtf8));
        const bool spareReturn = c == '\r' && rest.starts_with("\r\r");
        if ((c >= ' ' && c != 0x7F) || c == '\t' || c == '\n' || (c == '\r' && !spareReturn))
            kept += rest[0];
        rest.remove_prefix(escape ? enterUtf8.size() : 1);
    }
    if (isAscii(kept))
        return text::unifyLineEnds(kept);
    // Eight-bit text of another system is taken as any text file would be.
    if (Result<std::string> decoded = text::decodeText(asOctets(kept)))
        return std::move(*decoded);
    std::ranges::replace_if(kept, [](unsigned char c) { return c >= 0x80; }, '?');
    return text::unifyLineEnds(kept);
}

void addProperty(Element& element, PropertyId id, std::string_view utf8) {
    if (element.properties.empty())
        element.properties.push_back({.type = Type::PropertyList});
    element.properties.front().children.push_back(
        {Type::Property, Qualifier::standard(static_cast<unsigned>(id)), {stringElement(utf8)}});
}

std::vector<std::string> propertyTexts(const Element& element, PropertyId id) {
    std::vector<std::string> texts;
    for (const Element& list : element.properties)
        for (const Element& property : list.children)
            for (const Element& string : property.children)
                if (property.type == Type::Property && property.qualifier.as<PropertyId>() == id &&
                    string.type == Type::AsciiString)
                    texts.push_back(stringOf(string));
    return texts;
}

} // namespace wilco::memo
