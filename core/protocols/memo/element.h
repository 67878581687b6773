#pragma once

#include "core/base/enum_names.h"
#include "core/base/octets.h"

/// The data elements of RFC 841 (FIPS 98), section 4.
namespace wilco::memo {

/// The seven-bit identifier. Values that the standard leaves unassigned occur too, and are kept.
enum class Type : std::uint8_t {
    NoOp = 0x00,
    EndOfConstructor = 0x01,
    AsciiString = 0x02,
    Boolean = 0x08,
    UniqueId = 0x09,
    Sequence = 0x0A,
    Set = 0x0B,
    Integer = 0x20,
    Padding = 0x21,
    PropertyList = 0x24,
    Date = 0x28,
    BitString = 0x43,
    Property = 0x45,
    Compressed = 0x46,
    Encrypted = 0x47,
    Field = 0x4C,
    Message = 0x4D,
    Extension = 0x7E,
    VendorDefined = 0x7F,
};

constexpr auto namesOf(Type) {
    using enum Type;
    return std::to_array<EnumName<Type>>({{NoOp, "No-Op"},
                                          {EndOfConstructor, "End-of-Constructor"},
                                          {AsciiString, "ASCII-String"},
                                          {Boolean, "Boolean"},
                                          {UniqueId, "Unique-ID"},
                                          {Sequence, "Sequence"},
                                          {Set, "Set"},
                                          {Integer, "Integer"},
                                          {Padding, "Padding"},
                                          {PropertyList, "Property-List"},
                                          {Date, "Date"},
                                          {BitString, "Bit-String"},
                                          {Property, "Property"},
                                          {Compressed, "Compressed"},
                                          {Encrypted, "Encrypted"},
                                          {Field, "Field"},
                                          {Message, "Message"},
                                          {Extension, "Extension"},
                                          {VendorDefined, "Vendor-Defined"}});
}

constexpr bool hasQualifier(Type type) {
    return (static_cast<unsigned>(type) & 0x40U) != 0;
}

/// Extension, Vendor-Defined and unassigned identifiers are neither: they may be either (4.3.1.3).
bool isConstructor(Type type);
bool isPrimitive(Type type);
std::string nameOf(Type type);

enum class PropertyId { Comment = 1, PrintingName = 2 };

constexpr auto namesOf(PropertyId) {
    return std::to_array<EnumName<PropertyId>>(
        {{PropertyId::Comment, "Comment"}, {PropertyId::PrintingName, "Printing-Name"}});
}

inline constexpr unsigned standardMessageType = 1;

/// A Qualifier as it is spelled on the wire (4.2.2.2), since one value has many spellings.
class Qualifier {
public:
    Qualifier() = default;
    static Qualifier standard(std::uint64_t value);
    static Qualifier vendor(std::uint64_t value);
    static Result<Qualifier> spelled(OctetView code);

    [[nodiscard]] OctetView code() const { return asOctets(m_code); }
    [[nodiscard]] bool isVendor() const { return m_code.size() > 1 && m_code[1] == 0; }
    /// Empty for the undefined value, and for one of more than 64 bits.
    [[nodiscard]] std::optional<std::uint64_t> value() const;
    /// The same, and empty for a vendor's too.
    [[nodiscard]] std::optional<std::uint64_t> standardValue() const {
        return isVendor() ? std::nullopt : value();
    }
    [[nodiscard]] std::string text() const;

    /// What the standard assigns this value, if anything.
    template <NamedEnum Enum>
    [[nodiscard]] std::optional<Enum> as() const {
        const auto number = standardValue();
        for (const auto& word : namesOf(Enum{}))
            if (number == static_cast<std::uint64_t>(word.value))
                return word.value;
        return std::nullopt;
    }

    bool operator==(const Qualifier&) const = default;

private:
    std::string m_code = std::string(1, '\0');
};

/// One data element, with all that is needed to encode it again to the same octets.
struct Element {
    Type type = Type::NoOp;
    Qualifier qualifier;
    /// The contents: of a constructor in `children`, and otherwise in `octets`.
    std::vector<Element> children;
    Octets octets;
    /// Its Property-List element, if it has one.
    std::vector<Element> properties;

    /// The octets after the first of a long Length Code that is longer than it need be; otherwise 0.
    std::uint8_t lengthOctets = 0;
    bool indefinite = false;
    /// What closed an indefinite length, if it was not 01 00.
    Octets oddEnd;
    /// Where it was decoded, in octets.
    std::size_t offset = 0;

    [[nodiscard]] bool holdsElements() const { return indefinite || isConstructor(type); }
    /// No-Op and Padding convey nothing, and may stand anywhere.
    [[nodiscard]] bool isFiller() const { return type == Type::NoOp || type == Type::Padding; }
    /// Compressed and Encrypted may stand for anything (4.1.4).
    [[nodiscard]] bool isOpaque() const { return type == Type::Compressed || type == Type::Encrypted; }
};

/// High-order octet first, with no leading zeros.
Octets bigEndian(std::uint64_t value);

/// Empty if an Integer has no octets or more than eight.
std::optional<std::int64_t> integerOf(const Element& integer);

/// Text with CR LF line ends. What is not ASCII goes as UTF-8, announced by its ISO 2022 escape (4.3.1.1).
Element stringElement(std::string_view utf8);
/// An ASCII-String as UTF-8 with "\n" line ends, and no other control character but tabs.
std::string stringOf(const Element& string);
bool isAscii(std::string_view text);

void addProperty(Element& element, PropertyId id, std::string_view utf8);
/// The strings of the element's properties of that kind.
std::vector<std::string> propertyTexts(const Element& element, PropertyId id);

} // namespace wilco::memo
