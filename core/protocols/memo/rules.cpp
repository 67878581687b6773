#include "core/protocols/memo/rules.h"

#include "core/protocols/memo/dates.h"
#include "core/protocols/memo/fields.h"

#include <map>

namespace wilco::memo {
namespace {

using Types = std::initializer_list<Type>;

class Findings {
public:
    void add(const Element& element, std::string paragraph, std::string text) {
        if (found.size() < maxViolations)
            found.push_back({element.offset, std::move(paragraph), std::move(text)});
    }

    /// No `allowed` types means any.
    void expect(const Element& parent, std::string_view name, const char* paragraph, Types allowed,
                bool needed, bool single) {
        std::size_t count = 0;
        for (const Element& child : parent.children) {
            if (child.isFiller())
                continue;
            ++count;
            if (!std::empty(allowed) && !child.isOpaque() &&
                std::ranges::find(allowed, child.type) == allowed.end())
                add(child, paragraph, fmt::format("{} cannot contain {}", name, nameOf(child.type)));
        }
        if (needed && count == 0)
            add(parent, paragraph, fmt::format("{} is empty", name));
        if (single && count > 1)
            add(parent, paragraph, fmt::format("{} contains {} elements instead of one", name, count));
    }

    std::vector<Violation> found;
};

void checkPrimitive(const Element& element, Findings& findings) {
    const auto unless = [&](bool holds, const char* text) {
        if (!holds)
            findings.add(element, "4.3.1.1", text);
    };
    const std::string_view contents = asText(element.octets);
    switch (element.type) {
    case Type::NoOp: return unless(contents.empty(), "No-Op has contents");
    case Type::EndOfConstructor: return unless(false, "End-of-Constructor ends no indefinite length");
    case Type::Boolean: return unless(contents.size() == 1, "Boolean does not have exactly one octet");
    case Type::Integer: return unless(!contents.empty(), "Integer has no octets");
    case Type::BitString:
        return unless(element.qualifier.value().value_or(8) <= (contents.empty() ? 0U : 7U),
                      "Bit-String has an impossible number of unused bits");
    default: return;
    }
}

void checkProperty(const Element& property, Findings& findings) {
    if (property.qualifier.as<PropertyId>() != PropertyId::PrintingName)
        return;
    findings.expect(property, "Printing-Name", "4.3.3", {Type::AsciiString}, true, true);
    for (const Element& name : property.children)
        if (name.type == Type::AsciiString &&
            std::ranges::any_of(name.octets, [](std::uint8_t c) { return c < ' ' || c > '~'; }))
            findings.add(name, "4.3.3", "Printing-Name has a character that does not print");
}

void checkElement(const Element& element, Findings& findings) {
    const auto expect = [&](Types allowed, bool one) {
        findings.expect(element, toName(element.type), "4.3.1.2", allowed, one, one);
    };
    switch (element.type) {
    case Type::Compressed:
    case Type::Encrypted: return expect({Type::BitString}, true);
    case Type::Message: return expect({Type::Field, Type::Message}, false);
    case Type::PropertyList: return expect({Type::Property}, false);
    case Type::UniqueId: return expect({Type::AsciiString, Type::BitString, Type::Integer}, true);
    case Type::Property: return checkProperty(element, findings);
    case Type::Date:
        for (const Element& string : element.children)
            if (string.type == Type::AsciiString && !parseDate(asText(string.octets)))
                findings.add(string, "4.3.1.2", "Date is not written as FIPS 4, 58 and 59 ask");
        return expect({Type::AsciiString}, true);
    default: return checkPrimitive(element, findings);
    }
}

void checkField(const Element& field, Findings& findings) {
    const auto id = fieldIdOf(field);
    const FieldRule rule = id ? ruleOf(*id) : FieldRule();
    const auto expect = [&](Types allowed) {
        findings.expect(field,
                        fmt::format("The field {}", id ? std::string(toName(*id)) : field.qualifier.text()),
                        "Appendix A", allowed, true, rule.single);
    };
    switch (rule.holds) {
    case Holds::Strings: return expect({Type::AsciiString});
    case Holds::Dates: return expect({Type::Date});
    case Holds::UniqueIds: return expect({Type::UniqueId});
    case Holds::UniqueIdsOrStrings: return expect({Type::UniqueId, Type::AsciiString});
    default: return expect({});
    }
}

void checkMessage(const Element& message, Findings& findings) {
    std::map<FieldId, int> counts;
    for (const Element& child : message.children)
        if (const auto id = fieldIdOf(child); id && ++counts[*id] > 1 && ruleOf(*id).once)
            findings.add(child, "3.3", fmt::format("The field {} occurs more than once", toName(*id)));
    // A required field may lie within what cannot be opened.
    if (std::ranges::any_of(message.children, &Element::isOpaque))
        return;
    for (const FieldId id : requiredFields)
        if (!counts.contains(id))
            findings.add(message, "3.1", fmt::format("The message lacks the required field {}", toName(id)));
}

void checkMeaning(const Element& element, Findings& findings) {
    if (element.type == Type::Field)
        checkField(element, findings);
    else if (element.type == Type::Message && element.qualifier.standardValue() == standardMessageType)
        checkMessage(element, findings);
}

void visitAll(const Element& element, void (*check)(const Element&, Findings&), Findings& findings) {
    check(element, findings);
    for (const auto* group : {&element.properties, &element.children})
        for (const Element& inner : *group)
            visitAll(inner, check, findings);
}

} // namespace

std::vector<Violation> checkSyntax(const Element& root) {
    Findings findings;
    visitAll(root, checkElement, findings);
    return findings.found;
}

std::vector<Violation> checkFields(const Element& root) {
    Findings findings;
    visitAll(root, checkMeaning, findings);
    return findings.found;
}

} // namespace wilco::memo
