#include "core/protocols/47001/header/json.h"

#include "core/base/text/json.h"
#include "core/base/text/scanner.h"
#include "core/base/text/times.h"
#include "core/protocols/47001/header/layout.h"

#include <nlohmann/json.hpp>

#include <set>

namespace wilco::header {
namespace {

using layout::Field;
using layout::Group;
using layout::Shape;
using text::Json;

bool nests(const Group& group) {
    return group.shape == Shape::Object || group.shape == Shape::Rare;
}

class JsonWriter {
public:
    static constexpr bool fills = false;

    JsonWriter(Json& root, Revision revision) : m_scope(&root), m_revision(revision) {}

    template <typename T>
    void number(const Field& field, const T& value) {
        const auto code = static_cast<unsigned>(value);
        const std::string_view word = field.word ? field.word(code, m_revision) : "";
        put(field.key, std::is_same_v<T, bool> ? Json(code != 0) : word.empty() ? Json(code) : Json(word));
    }

    void text(const Field& field, const std::string& value, bool) { put(field.key, value); }
    void bits(const Field& field, const Octets& value, std::size_t) { put(field.key, toHex(value)); }
    static std::size_t length(const Field&, std::size_t, std::size_t octets) { return octets; }

    void dtg(const Field& field, const Dtg& value) {
        if (const auto time = value.time(); time && value.second != Dtg::noStatementSecond)
            put(field.key, text::isoTime(*time));
        else
            within(put(field.key, Json::object()), [&] { layout::dtgFields(*this, value); });
    }

    bool presence(const Group& group, bool present) {
        put(group.key, Json::array());
        return present;
    }

    void optional(const Group& group, const auto& value, auto describe) {
        if (!value) {
            if (group.shape != Shape::Rare)
                put(group.key, nullptr);
        } else if (!nests(group)) {
            describe(*value);
        } else {
            within(put(group.key, Json::object()), [&] {
                describe(*value);
                if (!group.note.empty())
                    put("note", group.note);
            });
        }
    }

    void repeated(const Group& group, const auto& items, auto describe) {
        Json& array = put(group.key, Json::array());
        for (const auto& item : items)
            within(nests(group) ? array.emplace_back(Json::object()) : array, [&] { describe(item); });
    }

    void fill(const Field& field, std::uint8_t value) {
        if (value != 0)
            number(field, value);
    }

    void lacks(std::string_view, bool) {}

    void outside(std::string_view key, const Octets& value, bool always) {
        if (always || !value.empty())
            put(key, toHex(value));
    }

private:
    Json& put(std::string_view key, Json value) {
        return (m_scope->is_array() ? m_scope->emplace_back() : (*m_scope)[std::string(key)]) =
                   std::move(value);
    }

    void within(Json& scope, auto work) {
        Json* outer = std::exchange(m_scope, &scope);
        work();
        m_scope = outer;
    }

    Json* m_scope;
    Revision m_revision;
};

class JsonReader {
public:
    static constexpr bool fills = true;

    explicit JsonReader(const Revision& revision) : m_revision(revision) {}

    Result<> read(const Json& root, Pdu& pdu) {
        inObject(root, "", [&] {
            m_scope->used = {"header_octets", "violations", "error", "notes"};
            layout::pdu(*this, pdu);
        });
        return m_fault ? Result<>(Failure(*m_fault)) : Result<>();
    }

    template <typename T>
    void number(const Field& field, T& value) {
        if (const auto code = codeOf(field))
            value = static_cast<T>(*code);
    }

    void text(const Field& field, std::string& value, bool) {
        if (const std::string* given = stringAt(field.key))
            value = *given;
    }

    void bits(const Field& field, Octets& value, std::size_t) { outside(field.key, value, true); }
    static std::size_t length(const Field&, std::size_t, std::size_t) { return 0; }

    void dtg(const Field& field, Dtg& value) {
        const Json* given = find(field.key);
        if (!given)
            return refuse(field.key, "This DTG is required.");
        if (!given->is_string())
            return inObject(*given, pathOf(field.key), [&] { layout::dtgFields(*this, value); });
        if (const auto parsed = text::parseTime(given->get<std::string>()).and_then(Dtg::fromTime))
            value = *parsed;
        else
            refuse(field.key, parsed.error().message);
    }

    bool presence(const Group& group, bool) { return find(group.key) != nullptr; }

    void optional(const Group& group, auto& value, auto describe) {
        const Json* given = find(group.key);
        if (given && nests(group))
            inObject(*given, pathOf(group.key), [&] { describe(value.emplace()); });
        else if (given)
            describe(value.emplace());
    }

    void repeated(const Group& group, auto& items, auto describe) {
        const Json* array = find(group.key);
        if (!array || !array->is_array() || array->size() > maxDecodedRepeats)
            return refuse(group.key, fmt::format("A list of at most {} is expected.", maxDecodedRepeats));
        for (const Json& element : *array) {
            const std::string path = text::elementPath(pathOf(group.key), items.size());
            if (nests(group))
                inObject(element, path, [&] { describe(items.emplace_back()); });
            else if (element.is_structured())
                refuse(group.key, "Plain values are expected.");
            else
                inObject(Json{{group.key, element}}, m_scope->path, [&] { describe(items.emplace_back()); });
        }
    }

    void fill(const Field& field, std::uint8_t& value) { number(field, value); }
    void lacks(std::string_view, bool) {}

    void outside(std::string_view key, Octets& value, bool) {
        const std::string* hex = stringAt(key);
        if (auto octets = fromHex(hex ? std::string_view(*hex) : std::string_view()))
            value = std::move(*octets);
        else
            refuse(key, octets.error().message);
    }

private:
    struct Scope {
        const Json& object;
        std::string path;
        std::set<std::string_view> used;
    };

    [[nodiscard]] std::string pathOf(std::string_view key) const {
        return text::memberPath(m_scope->path, key);
    }

    void refuse(std::string_view key, std::string_view cause) { refuseAt(pathOf(key), cause); }

    void refuseAt(std::string_view path, std::string_view cause) {
        if (!m_fault)
            m_fault = fail(ErrorCode::Invalid, "{}{}{}", path, path.empty() ? "" : ": ", cause).value();
    }

    const Json* find(std::string_view key) {
        m_scope->used.insert(key);
        const auto found = m_scope->object.find(std::string(key));
        return found == m_scope->object.end() || found->is_null() ? nullptr : &*found;
    }

    const std::string* stringAt(std::string_view key) {
        const Json* given = find(key);
        if (given && !given->is_string())
            refuse(key, "A string is expected.");
        return given ? given->get_ptr<const std::string*>() : nullptr;
    }

    std::optional<unsigned> codeOf(const Field& field) {
        const Json* given = find(field.key);
        if (!given)
            return std::nullopt;
        const unsigned limit = (1U << field.width) - 1;
        if (given->is_boolean() && field.width == 1)
            return given->get<bool>() ? 1 : 0;
        if (given->is_number_unsigned() && given->get<std::uint64_t>() <= limit)
            return given->get<unsigned>();
        std::string words;
        for (unsigned code = 0; field.word && code <= limit; ++code) {
            const std::string_view word = field.word(code, m_revision);
            if (word.empty())
                continue;
            if (given->is_string() && text::equalIgnoringCase(word, given->get<std::string>()))
                return code;
            words.append(word).append(", ");
        }
        refuse(field.key, fmt::format("Give {}{}a whole number from 0 to {}.", words,
                                      words.empty() ? "" : "or ", limit));
        return std::nullopt;
    }

    void inObject(const Json& object, const std::string& path, const std::function<void()>& work) {
        if (!object.is_object())
            return refuseAt(path, "An object is expected.");
        Scope scope{object, path, {"note"}};
        Scope* outer = std::exchange(m_scope, &scope);
        work();
        for (const auto& [key, value] : object.get_ref<const Json::object_t&>())
            if (!scope.used.contains(key) && !value.is_null() && !value.empty())
                refuse(key, "The header of this revision has no such field here.");
        m_scope = outer;
    }

    const Revision& m_revision;
    Scope* m_scope = nullptr;
    std::optional<Error> m_fault;
};

} // namespace

std::string toJson(const Decoded& decoded, const std::vector<Violation>& violations) {
    Json root = {{"revision", nullptr}, {"header_octets", decoded.headerOctets}};
    JsonWriter writer(root, decoded.pdu.revision);
    layout::pdu(writer, decoded.pdu);
    for (const char* key : {"information", "messages", "violations"})
        root.emplace(key, Json::array());
    for (const Violation& violation : violations)
        root["violations"].push_back(
            {{"paragraph", violation.paragraph}, {"field", violation.field}, {"text", violation.text}});
    if (decoded.fault)
        root["error"] = {{"text", decoded.fault->message}, {"bit", decoded.fault->position.value_or(0)}};
    return text::printJson(root);
}

Result<Pdu> pduFromJson(std::string_view json) {
    const auto root = text::parseJson(json);
    if (!root)
        return fail(root.error().code, "Line {}: {}", root.error().position.value_or(1),
                    root.error().message);
    Pdu pdu;
    WILCO_TRY(JsonReader(pdu.revision).read(*root, pdu));
    return pdu;
}

} // namespace wilco::header
