#include "core/protocols/memo/memo.h"

#include "core/base/text/ascii.h"
#include "core/base/text/scanner.h"
#include "core/protocols/memo/codec.h"

namespace wilco::memo {
namespace {

/// In the order of Precedence.
constexpr std::string_view prosigns = "RPOZWY";
constexpr std::array precedenceNames{"ROUTINE", "PRIORITY",       "IMMEDIATE",
                                     "FLASH",   "FLASH OVERRIDE", "EMERGENCY COMMAND PRECEDENCE"};
/// A Printing-Name holds only ASCII, so a Comment that begins so gives an attachment's true name.
constexpr std::string_view fileNameMark = "File name: ";

std::string attachmentName(const Element& element) {
    for (const std::string& comment : propertyTexts(element, PropertyId::Comment))
        if (comment.starts_with(fileNameMark))
            return comment.substr(fileNameMark.size());
    const Texts names = propertyTexts(element, PropertyId::PrintingName);
    return names.empty() ? std::string() : names.front();
}

Attachment attachmentFrom(const Element& element, const Element& field, std::size_t number) {
    std::string name = attachmentName(element);
    if (name.empty() && field.children.size() == 1)
        name = attachmentName(field);
    const bool isString = element.type == Type::AsciiString;
    const bool isData = isString || element.type == Type::BitString;
    if (name.empty())
        name = fmt::format("attachment-{}.{}", number, isString ? "txt" : isData ? "bin" : "fips98");
    return {std::move(name), isData ? element.octets : encode(element)};
}

Result<Element> elementFor(Holds holds, const std::string& value) {
    if (holds == Holds::Dates)
        return dateElement(wireText(WILCO_TRY(parseTypedDate(value))));
    if (holds == Holds::UniqueIds || holds == Holds::UniqueIdsOrStrings)
        return Element{.type = Type::UniqueId, .children = {stringElement(value)}};
    return stringElement(value);
}

std::string identifierText(const Element& id) {
    for (const Element& inner : id.children)
        if (inner.type == Type::BitString || (inner.type == Type::Integer && !integerOf(inner)))
            return toHex(inner.octets);
    return joined(textsOf(id), " ");
}

} // namespace

Result<Memo> Memo::from(Element element) {
    if (element.type != Type::Message)
        return fail(ErrorCode::Invalid, "This is the element {}, and a memo is a Message.",
                    nameOf(element.type));
    return Memo(std::move(element));
}

Result<Memo> Memo::decode(OctetView octets) {
    return from(WILCO_TRY(memo::decode(octets)));
}

Octets Memo::encode() const {
    return memo::encode(*m_message);
}

bool Memo::has(FieldId id) const {
    return std::ranges::any_of(m_message->children,
                               [id](const Element& field) { return fieldIdOf(field) == id; });
}

std::vector<Element> Memo::contents(FieldId id) const {
    std::vector<Element> all;
    for (const Element& field : m_message->children)
        if (fieldIdOf(field) == id)
            std::ranges::remove_copy_if(field.children, std::back_inserter(all), &Element::isFiller);
    return all;
}

Texts Memo::texts(FieldId id) const {
    Texts all;
    for (const Element& field : m_message->children)
        if (fieldIdOf(field) == id)
            std::ranges::move(textsOf(field), std::back_inserter(all));
    return all;
}

std::string Memo::text(FieldId id, std::string_view separator) const {
    return joined(texts(id), separator);
}

std::vector<Date> Memo::dates(FieldId id) const {
    std::vector<Date> all;
    for (const Element& element : contents(id))
        if (const auto date = parseDate(joined(textsOf(element), "")); date && element.type == Type::Date)
            all.push_back(*date);
    return all;
}

Texts Memo::vendorTexts(std::uint64_t number) const {
    Texts all;
    for (const Element& field : m_message->children)
        if (field.type == Type::Field && field.qualifier.isVendor() && field.qualifier.value() == number)
            std::ranges::move(textsOf(field), std::back_inserter(all));
    return all;
}

std::optional<Precedence> Memo::precedence() const {
    const Texts written = texts(FieldId::Precedence);
    return written.empty() ? std::nullopt : precedenceFrom(written.front());
}

std::vector<Attachment> Memo::attachments() const {
    std::vector<Attachment> all;
    for (const Element& field : m_message->children) {
        const auto id = fieldIdOf(field);
        for (const Element& element : field.children)
            if ((id == FieldId::Attachments && !element.isFiller()) ||
                (id == FieldId::Text && element.type == Type::BitString))
                all.push_back(attachmentFrom(element, field, all.size() + 1));
    }
    return all;
}

std::vector<Memo> Memo::originals() const {
    std::vector<Memo> all;
    for (Element& child : m_message->children)
        if (child.type == Type::Message)
            all.emplace_back().m_message = {m_message, &child};
    return all;
}

std::vector<Element>& Memo::ownFields() {
    if (m_message.use_count() > 1)
        m_message = std::make_shared<Element>(*m_message);
    return m_message->children;
}

void Memo::remove(FieldId id) {
    std::erase_if(ownFields(), [id](const Element& field) { return fieldIdOf(field) == id; });
}

void Memo::insert(Element field) {
    std::vector<Element>& all = ownFields();
    auto place = all.end();
    while (place != all.begin() && std::prev(place)->type == Type::Message)
        --place;
    all.insert(place, std::move(field));
}

void Memo::add(FieldId id, std::vector<Element> contents) {
    if (!contents.empty())
        insert({Type::Field, Qualifier::standard(static_cast<unsigned>(id)), std::move(contents)});
}

void Memo::set(FieldId id, std::vector<Element> contents) {
    remove(id);
    add(id, std::move(contents));
}

Result<> Memo::setTexts(FieldId id, const Texts& values) {
    const FieldRule rule = ruleOf(id);
    if (rule.single && values.size() > 1)
        return fail(ErrorCode::Invalid, "{} takes only one value.", toName(id));
    std::vector<Element> elements;
    for (const std::string& value : values) {
        Result<Element> element = elementFor(rule.holds, value);
        if (!element)
            return fail(ErrorCode::Invalid, "{}: {}", toName(id), element.error().message);
        elements.push_back(std::move(*element));
    }
    set(id, std::move(elements));
    return {};
}

void Memo::setDate(FieldId id, UtcTime time) {
    set(id, {dateElement(wireText({time}))});
}

void Memo::addVendor(std::uint64_t number, std::string_view utf8) {
    insert({Type::Field, Qualifier::vendor(number), {stringElement(utf8)}});
}

void Memo::attach(const Attachment& attachment) {
    Element data{.type = Type::BitString, .octets = attachment.octets};
    std::string printable = text::romanized(attachment.name);
    std::ranges::replace_if(printable, [](char c) { return c < ' ' || c > '~' || c == '?'; }, '_');
    if (!printable.empty())
        addProperty(data, PropertyId::PrintingName, printable);
    if (printable != attachment.name)
        addProperty(data, PropertyId::Comment, std::string(fileNameMark) + attachment.name);
    std::vector<Element> contents;
    contents.push_back(std::move(data));
    add(FieldId::Attachments, std::move(contents));
}

std::string textOf(const Element& element) {
    switch (element.type) {
    case Type::AsciiString: return stringOf(element);
    case Type::Boolean: return std::ranges::any_of(element.octets, std::identity()) ? "true" : "false";
    case Type::UniqueId: return identifierText(element);
    case Type::Sequence:
    case Type::Set: return joined(textsOf(element), " ");
    case Type::Date: {
        const std::string written = joined(textsOf(element), " ");
        return parseDate(written).map(isoText).value_or(written);
    }
    case Type::Integer:
        if (const auto number = integerOf(element))
            return std::to_string(*number);
        break;
    default: break;
    }
    return fmt::format("[{}, {} octets]", nameOf(element.type),
                       element.holdsElements() ? encode(element).size() : element.octets.size());
}

Texts textsOf(const Element& field) {
    Texts texts;
    for (const Element& element : field.children)
        if (!element.isFiller())
            texts.push_back(textOf(element));
    return texts;
}

std::string joined(const Texts& texts, std::string_view separator) {
    std::string all;
    for (const std::string& each : texts)
        all.append(&each == &texts.front() ? "" : separator).append(each);
    return all;
}

Element dateElement(std::string_view written) {
    return {.type = Type::Date, .children = {stringElement(written)}};
}

std::string precedenceName(Precedence precedence) {
    return precedenceNames.at(static_cast<std::size_t>(precedence));
}

char prosignOf(Precedence precedence) {
    return prosigns.at(static_cast<std::size_t>(precedence));
}

std::optional<Precedence> precedenceFrom(std::string_view nameOrProsign) {
    const std::string_view given = text::trimmed(nameOrProsign);
    for (const auto& [value, word] : namesOf(Precedence()))
        if (text::equalIgnoringCase(given, word) || text::equalIgnoringCase(given, precedenceName(value)) ||
            (given.size() == 1 && text::toUpper(given[0]) == prosignOf(value)))
            return value;
    return std::nullopt;
}

} // namespace wilco::memo
