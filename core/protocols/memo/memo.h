#pragma once

#include "core/base/markings.h"
#include "core/protocols/memo/dates.h"
#include "core/protocols/memo/fields.h"

#include <memory>

namespace wilco::memo {

using Texts = std::vector<std::string>;

struct Attachment {
    /// As its sender gave it, and so not yet safe as a path.
    std::string name;
    Octets octets;

    bool operator==(const Attachment&) const = default;
};

/// A Message element, seen as its fields. Whatever is not changed through it stays as it was decoded.
class Memo {
public:
    Memo() = default;
    explicit Memo(Element message) : m_message(std::make_shared<Element>(std::move(message))) {}
    /// Fails unless the element is a Message.
    static Result<Memo> from(Element element);
    static Result<Memo> decode(OctetView octets);

    [[nodiscard]] const Element& element() const { return *m_message; }
    [[nodiscard]] Octets encode() const;

    [[nodiscard]] bool has(FieldId id) const;
    /// The elements of every occurrence of the field (3.3).
    [[nodiscard]] std::vector<Element> contents(FieldId id) const;
    /// Each by textOf().
    [[nodiscard]] Texts texts(FieldId id) const;
    [[nodiscard]] std::string text(FieldId id, std::string_view separator = ", ") const;
    [[nodiscard]] std::vector<Date> dates(FieldId id) const;
    [[nodiscard]] Texts vendorTexts(std::uint64_t number) const;
    /// The first Precedence field, spelled out or as its prosign.
    [[nodiscard]] std::optional<Precedence> precedence() const;
    /// With each Bit-String of a Text field, which is where the standard would have a facsimile.
    [[nodiscard]] std::vector<Attachment> attachments() const;
    /// The messages that it encapsulates (3.2.2).
    [[nodiscard]] std::vector<Memo> originals() const;

    void remove(FieldId id);
    /// One more occurrence, or none if `contents` is empty. Fields stay ahead of the originals.
    void add(FieldId id, std::vector<Element> contents);
    void set(FieldId id, std::vector<Element> contents);
    /// Replaces the field with elements of the kind that it takes. No values remove it.
    Result<> setTexts(FieldId id, const Texts& values);
    void setDate(FieldId id, UtcTime time);
    void addString(FieldId id, std::string_view utf8) { add(id, {stringElement(utf8)}); }
    void addVendor(std::uint64_t number, std::string_view utf8);
    void attach(const Attachment& attachment);
    void enclose(const Memo& original) { ownFields().push_back(original.element()); }

private:
    void insert(Element field);
    std::vector<Element>& ownFields();

    /// Shared with its copies and its originals until one is changed, so that deep nesting costs nothing.
    std::shared_ptr<Element> m_message =
        std::make_shared<Element>(Element{Type::Message, Qualifier::standard(standardMessageType)});
};

/// Any element in words. A date is in ISO 8601; what cannot be read is described in brackets.
std::string textOf(const Element& element);
Texts textsOf(const Element& field);
std::string joined(const Texts& texts, std::string_view separator);
Element dateElement(std::string_view written);

/// "FLASH OVERRIDE", as 3.1.7 has it; and the prosign of record traffic.
std::string precedenceName(Precedence precedence);
char prosignOf(Precedence precedence);
std::optional<Precedence> precedenceFrom(std::string_view nameOrProsign);

} // namespace wilco::memo
