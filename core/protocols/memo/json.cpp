#include "core/protocols/memo/json.h"

#include "core/base/text/json.h"
#include "core/protocols/memo/codec.h"
#include "core/protocols/memo/memo.h"

#include <nlohmann/json.hpp>

namespace wilco::memo {
namespace {

using text::Json;

constexpr std::size_t maxCodeOctets = 127;

std::string lowerCase(std::string_view word) {
    std::string lower(word);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

void describeQualifier(const Element& element, Json& json) {
    const Qualifier& qualifier = element.qualifier;
    const auto value = qualifier.value();
    const auto property = element.type == Type::Property ? qualifier.as<PropertyId>() : std::nullopt;
    if (!value ||
        qualifier != (qualifier.isVendor() ? Qualifier::vendor(*value) : Qualifier::standard(*value)))
        json["qualifier_hex"] = toHex(qualifier.code());
    else if (const auto field = fieldIdOf(element))
        json["field"] = lowerCase(toName(*field));
    else if (property)
        json["property"] = lowerCase(toName(*property));
    else
        json[qualifier.isVendor() ? "vendor_qualifier" : "qualifier"] = *value;
}

void describeContents(const Element& element, Json& json) {
    const Octets& octets = element.octets;
    if (element.type == Type::AsciiString && isAscii(asText(octets))) {
        json["value"] = asText(octets);
    } else if (element.type == Type::AsciiString && stringElement(stringOf(element)).octets == octets) {
        json["value"] = stringOf(element);
    } else if (element.type == Type::Boolean && (octets == Octets{0} || octets == Octets{0xFF})) {
        json["value"] = octets[0] != 0;
    } else if (element.type == Type::Integer && integerOf(element)) {
        json["value"] = *integerOf(element);
        json["octets"] = octets.size();
    } else if (!octets.empty()) {
        json["hex"] = toHex(octets);
    }
}

Json describe(const Element& element) {
    Json json = Json::object();
    if (toName(element.type).empty())
        json["type"] = static_cast<unsigned>(element.type);
    else
        json["type"] = lowerCase(toName(element.type));
    if (hasQualifier(element.type))
        describeQualifier(element, json);
    if (element.indefinite)
        json["indefinite"] = true;
    if (element.lengthOctets != 0)
        json["length_octets"] = element.lengthOctets;
    if (!element.oddEnd.empty())
        json["end_hex"] = toHex(element.oddEnd);
    // An object that grows copies its members, so the large ones come last and have their room made.
    json.get_ref<Json::object_t&>().reserve(json.size() + 4);
    if (!element.properties.empty())
        json["properties"] = describe(element.properties.front());
    describeContents(element, json);
    if (element.holdsElements()) {
        Json& list = json["elements"] = Json::array();
        for (const Element& child : element.children)
            list.push_back(describe(child));
    }
    return json;
}

Result<std::uint64_t> numberIn(const Json& json, std::uint64_t most = UINT64_MAX) {
    if (!json.is_number_unsigned() || json.get<std::uint64_t>() > most)
        return fail(ErrorCode::Invalid, "A whole number from 0 to {} belongs here.", most);
    return json.get<std::uint64_t>();
}

Result<std::string_view> stringIn(const Json& json) {
    if (!json.is_string())
        return fail(ErrorCode::Invalid, "A string belongs here.");
    return std::string_view(json.get_ref<const std::string&>());
}

Result<bool> flagIn(const Json& json) {
    if (!json.is_boolean())
        return fail(ErrorCode::Invalid, "true or false belongs here.");
    return json.get<bool>();
}

/// Without a stated width it gets two octets or four where it can, as 4.3.1.1 recommends.
Result<Octets> integerOctets(const Json& value, const Json& whole) {
    if (!value.is_number_integer() || (value.is_number_unsigned() && value.get<std::uint64_t>() > INT64_MAX))
        return fail(ErrorCode::Invalid,
                    "A whole number of at most 64 bits belongs here; give a larger one as \"hex\".");
    const auto number = value.get<std::int64_t>();
    std::size_t width = std::in_range<std::int16_t>(number) ? 2 : std::in_range<std::int32_t>(number) ? 4 : 8;
    if (whole.contains("octets"))
        width = WILCO_TRY(numberIn(whole["octets"], 8));
    Element integer;
    for (std::size_t index = width; index-- > 0;)
        integer.octets.push_back(
            static_cast<std::uint8_t>(static_cast<std::uint64_t>(number) >> (8 * index)));
    if (integerOf(integer) != number)
        return fail(ErrorCode::Invalid, "{} does not fit in {} octets.", number, width);
    return integer.octets;
}

Result<Octets> valueOctets(Type type, const Json& value, const Json& whole) {
    if (type == Type::Integer)
        return integerOctets(value, whole);
    if (type == Type::Boolean)
        return WILCO_TRY(flagIn(value)) ? Octets{0xFF} : Octets{0};
    if (type != Type::AsciiString)
        return fail(ErrorCode::Invalid, "{} takes no value.", nameOf(type));
    const std::string_view string = WILCO_TRY(stringIn(value));
    return isAscii(string) ? toOctets(asOctets(string)) : stringElement(string).octets;
}

template <NamedEnum Enum>
Result<Qualifier> namedQualifier(const Json& value) {
    return Qualifier::standard(static_cast<unsigned>(WILCO_TRY(fromName<Enum>(WILCO_TRY(stringIn(value))))));
}

/// Every member but those that hold elements.
Result<> takeMember(Element& element, std::string_view key, const Json& value, const Json& whole) {
    const bool qualified = hasQualifier(element.type);
    if (key == "field" && element.type == Type::Field)
        element.qualifier = WILCO_TRY(namedQualifier<FieldId>(value));
    else if (key == "property" && element.type == Type::Property)
        element.qualifier = WILCO_TRY(namedQualifier<PropertyId>(value));
    else if (key == "qualifier" && qualified)
        element.qualifier = Qualifier::standard(WILCO_TRY(numberIn(value)));
    else if (key == "vendor_qualifier" && qualified)
        element.qualifier = Qualifier::vendor(WILCO_TRY(numberIn(value)));
    else if (key == "qualifier_hex" && qualified)
        element.qualifier = WILCO_TRY(Qualifier::spelled(WILCO_TRY(stringIn(value).and_then(fromHex))));
    else if (key == "indefinite" && !isPrimitive(element.type))
        element.indefinite = WILCO_TRY(flagIn(value));
    else if (key == "length_octets")
        element.lengthOctets = static_cast<std::uint8_t>(WILCO_TRY(numberIn(value, maxCodeOctets)));
    else if (key == "end_hex")
        element.oddEnd = WILCO_TRY(stringIn(value).and_then(fromHex));
    else if (key == "hex" && !isConstructor(element.type))
        element.octets = WILCO_TRY(stringIn(value).and_then(fromHex));
    else if (key == "value")
        element.octets = WILCO_TRY(valueOctets(element.type, value, whole));
    else if (key != "type" && key != "violations" && (key != "octets" || element.type != Type::Integer))
        return fail(ErrorCode::Invalid, "{} has no such key.", nameOf(element.type));
    return {};
}

Result<Type> typeIn(const Json& json) {
    if (!json.is_object() || !json.contains("type"))
        return fail(ErrorCode::Invalid, "An element is an object with a \"type\".");
    if (json["type"].is_number())
        return static_cast<Type>(WILCO_TRY(numberIn(json["type"], 0x7F)));
    return fromName<Type>(WILCO_TRY(stringIn(json["type"])));
}

Failure faultAt(const std::string& path, const Error& error) {
    return fail(error.code, "{}: {}", path, error.message);
}

Result<Element> readElement(const Json& json, const std::string& path) {
    const Result<Type> type = typeIn(json);
    if (!type)
        return faultAt(text::memberPath(path, "type"), type.error());
    Element element{*type, Qualifier::standard(*type == Type::Message ? standardMessageType : 0)};
    for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
        const std::string place = text::memberPath(path, key);
        if (key == "properties") {
            element.properties.push_back(WILCO_TRY(readElement(value, place)));
        } else if (key == "elements" && value.is_array() && !isPrimitive(*type)) {
            for (const Json& child : value)
                element.children.push_back(
                    WILCO_TRY(readElement(child, text::elementPath(place, element.children.size()))));
        } else if (const Result<> taken = takeMember(element, key, value, json); !taken) {
            return faultAt(place, taken.error());
        }
    }
    return element;
}

Result<> takeField(Memo& memo, std::string_view name, const Json& value) {
    const FieldId id = WILCO_TRY(fromName<FieldId>(name));
    Texts values;
    for (const Json& each : value.is_array() ? value : Json::array({value}))
        values.emplace_back(WILCO_TRY(stringIn(each)));
    return memo.setTexts(id, values);
}

} // namespace

std::string toJson(const Element& root, const std::vector<Violation>& syntax,
                   const std::vector<Violation>& fields) {
    Json json = describe(root);
    Json& list = json["violations"] = Json::array();
    for (const auto* found : {&syntax, &fields})
        for (const Violation& violation : *found)
            list.push_back({{"kind", found == &syntax ? "syntax" : "field"},
                            {"offset", violation.offset},
                            {"paragraph", violation.paragraph},
                            {"text", violation.text}});
    return text::printJson(json);
}

Result<Element> elementFromJson(std::string_view utf8) {
    const Result<Json> json = text::parseJson(utf8, nullptr, 2 * maxDepth + 2);
    if (!json)
        return faultAt(fmt::format("Line {}", json.error().position.value_or(1)), json.error());
    if (!json->is_object() || json->empty() || json->contains("type"))
        return decode(encode(WILCO_TRY(readElement(*json, {})))); // For its offsets, and the limits.
    Memo memo;
    for (const auto& [name, value] : json->get_ref<const Json::object_t&>())
        if (const Result<> taken = takeField(memo, name, value); !taken)
            return faultAt(name, taken.error());
    return decode(memo.encode());
}

} // namespace wilco::memo
