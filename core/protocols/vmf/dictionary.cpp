#include "core/base/text/charsets.h"
#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"
#include "core/protocols/vmf/meanings.h"
#include "core/protocols/vmf/value.h"

#include <nlohmann/json.hpp>

#include <charconv>
#include <cmath>

namespace wilco::vmf {
namespace {

using text::Json;

/// Every code of so many bits is exact in a JSON number.
constexpr std::int64_t maxNumberBits = 48;
constexpr std::int64_t maxTextLength = 1'000'000;
constexpr std::int64_t maxRepeat = 10'000;
constexpr std::size_t maxNameCharacters = 64;
constexpr std::size_t maxLabelCharacters = 200;
constexpr std::size_t maxLineCharacters = 12;
constexpr double largestNumber = 1e15;

std::string nameIn(Entry& entry, const std::string& key) {
    const auto name = entry.string(key);
    const auto allowed = [](char c) {
        return text::isDigit(c) || (text::toUpper(c) >= 'A' && text::toUpper(c) <= 'Z') || c == '_' ||
               c == '-';
    };
    if (name && (name->empty() || name->size() > maxNameCharacters || !std::ranges::all_of(*name, allowed)))
        entry.fault(key, fmt::format("\"{}\" takes 1 to {} letters, digits, hyphens and underscores.", key,
                                     maxNameCharacters));
    return name.value_or("");
}

std::string labelFromKey(std::string key) {
    std::ranges::replace(key, '_', ' ');
    if (!key.empty())
        key.front() = text::toUpper(key.front());
    return key;
}

void readWidth(Entry& entry, Field& field) {
    entry.require({"bits"});
    field.bits = static_cast<unsigned>(entry.integer("bits", 1, maxNumberBits).value_or(maxNumberBits));
    const std::int64_t codes = std::int64_t{1} << field.bits;
    field.minCode = field.isSigned ? -codes / 2 : 0;
    field.maxCode = field.minCode + codes - 1;
}

void readNumber(Entry& entry, Field& field) {
    field.isSigned = entry.flag("signed").value_or(false);
    readWidth(entry, field);
    field.unit = entry.string("unit").value_or("");
    field.noStatementCode = entry.integer("no_statement", field.minCode, field.maxCode);
    field.minCode += field.noStatementCode == field.minCode ? 1 : 0;
    field.maxCode -= field.noStatementCode == field.maxCode ? 1 : 0;
    const double scale = entry.real("scale").value_or(1);
    const double offset = entry.real("offset").value_or(0);
    const std::array limits{entry.real("min"), entry.real("max")};
    const double reach = std::ldexp(scale, static_cast<int>(field.bits)) + std::abs(offset);
    if (scale < 1e-9 || reach > largestNumber || reach / scale > largestNumber)
        return entry.fault("scale", "\"scale\" must be at least 1e-9, and values must fit in 15 digits.");
    field.scale = scale;
    field.offset = offset;

    // The tolerance keeps a limit such as 0.3, in steps of 0.1, on its own step.
    const auto lowest = static_cast<double>(field.minCode);
    const auto highest = static_cast<double>(field.maxCode);
    const double from = limits[0] ? std::ceil((*limits[0] - offset) / scale - 1e-6) : lowest;
    const double to = limits[1] ? std::floor((*limits[1] - offset) / scale + 1e-6) : highest;
    if (from < lowest || to > highest || from > to)
        return entry.fault(
            from < lowest ? "min" : "max",
            fmt::format("\"min\" and \"max\" must be in order and within what {} bits hold: {}.", field.bits,
                        field.rangeText()));
    field.minCode = static_cast<std::int64_t>(from);
    field.maxCode = static_cast<std::int64_t>(to);
}

void readEnumeration(Entry& entry, Field& field) {
    readWidth(entry, field);
    field.noStatementCode = entry.integer("no_statement", 0, field.maxCode);
    if (!entry.require({"values"}))
        return;
    const Json& values = *entry.find("values");
    if (!values.is_structured() || values.empty())
        return entry.fault("values", "\"values\" must list the names, or give a name for each code.");
    std::set<std::string> names;
    for (const auto& member : values.items()) {
        const std::string& key = member.key();
        std::int64_t code = -1;
        const char* end = std::from_chars(key.data(), key.data() + key.size(), code).ptr;
        if (end != key.data() + key.size() || code < 0 || code > field.maxCode)
            return entry.fault(
                "values", fmt::format("Code \"{}\" is not a number that fits in {} bits.", key, field.bits));
        const auto* name = member.value().get_ptr<const std::string*>();
        if (!name || text::trimmed(*name).empty() || name->size() > maxLabelCharacters)
            return entry.fault("values", fmt::format("Code {} needs a name of 1 to {} characters.", code,
                                                     maxLabelCharacters));
        if (!names.insert(text::upperCase(text::trimmed(*name))).second || code == field.noStatementCode ||
            !field.choices.emplace(code, text::trimmed(*name)).second)
            return entry.fault("values",
                               fmt::format("Code {} or its name \"{}\" is used twice.", code, *name));
    }
}

void readFallback(Entry& entry, Field& field) {
    const Json* value = entry.find("default");
    if (!value)
        return;
    BitWriter unused;
    const auto written = value->is_structured() ? fail(ErrorCode::Invalid, "Give it as it would be typed.")
                                                : writeValue(field, *value, unused);
    if (!written)
        return entry.fault("default", "The default does not fit. " + written.error().message);
    if (field.type == FieldType::Enumeration && value->is_number())
        field.fallback = field.choices.at(*codeOf(field, *value));
    else
        field.fallback = value->is_string() ? value->get<std::string>() : text::printJson(*value);
}

void readFill(Entry& entry, Field& field) {
    const auto name = entry.string("fill");
    if (!name) {
        if (field.type == FieldType::Time && !field.optional && !field.fallback)
            field.fill = Fill::Now;
        return;
    }
    const auto fill = fromName<Fill>(std::string_view(*name));
    if (!fill)
        return entry.fault("fill", fill.error().message);
    const FieldType fitting = *fill == Fill::Now       ? FieldType::Time
                              : *fill == Fill::OwnName ? FieldType::Text
                                                       : FieldType::Position;
    if (*fill != Fill::Nothing && field.type != fitting)
        return entry.fault("fill",
                           fmt::format("\"{}\" fills only a field of type \"{}\".", *name, toName(fitting)));
    field.fill = *fill;
}

class DictionaryReader {
public:
    explicit DictionaryReader(Source& source) : m_source(source) {}

    std::vector<Form> read(const Json& root) {
        Entry entry(m_source, root, {});
        entry.find("$schema");
        m_types = entry.find("types");
        if (m_types && !m_types->is_object())
            entry.fault("types", "\"types\" must be an object of named types.");
        std::vector<Form> forms;
        if (const Json* list = entry.require({"forms"}) ? entry.list("forms") : nullptr)
            for (std::size_t index = 0; index < list->size() && goesOn(); ++index)
                forms.push_back(readForm((*list)[index], text::elementPath("forms", index)));
        entry.refuseTheRest("a dictionary");
        return forms;
    }

private:
    /// The fields read so far of a group, within those of the groups around it.
    struct FieldScope {
        const std::vector<Field>& fields;
        const FieldScope* outer;
        std::size_t depth;
        std::map<std::string, std::size_t> indexOfKey;
    };

    [[nodiscard]] bool goesOn() const { return !m_tooLarge && m_source.faults.size() < maxDictionaryFaults; }

    Form readForm(const Json& object, const std::string& path) {
        Entry entry(m_source, object, path);
        entry.require({"id", "title", "fad", "number"});
        const auto code = [&entry](const char* key, int minimum, int maximum) -> std::optional<std::uint8_t> {
            const auto value = entry.integer(key, minimum, maximum);
            return value ? std::optional(static_cast<std::uint8_t>(*value)) : std::nullopt;
        };
        Form form{.id = nameIn(entry, "id"),
                  .title = entry.string("title").value_or(""),
                  .description = entry.string("description").value_or(""),
                  .identity = {code("fad", 0, 10).value_or(0), code("number", 1, 127).value_or(0),
                               code("subtype", 0, 127)},
                  .edition = code("standard_version", 0, 15),
                  .local = entry.flag("local").value_or(false),
                  .file = m_source.file,
                  .line = m_source.lineOf(path)};
        form.fields = readFields(entry, nullptr);
        m_meanings.finish(form);
        form.summary = readSummary(entry, form.fields);
        entry.refuseTheRest("a form");
        return form;
    }

    static bool namesAValue(const std::vector<Field>& fields, std::string_view path) {
        const std::size_t dot = path.find('.');
        const auto field = std::ranges::find(fields, path.substr(0, dot), &Field::key);
        if (field == fields.end() || field->type == FieldType::Spare)
            return false;
        return dot == std::string_view::npos ? field->type != FieldType::Group
                                             : namesAValue(field->fields, path.substr(dot + 1));
    }

    static std::vector<std::string> readSummary(Entry& form, const std::vector<Field>& fields) {
        constexpr std::size_t maxKeys = 16;
        std::vector<std::string> keys;
        const Json* list = form.list("summary");
        if (list && list->size() > maxKeys) {
            form.fault("summary", fmt::format("A summary may name at most {} fields.", maxKeys));
            return keys;
        }
        for (std::size_t index = 0; list && index < list->size(); ++index) {
            const Json& key = (*list)[index];
            if (key.is_string() && namesAValue(fields, key.get<std::string>()))
                keys.push_back(key.get<std::string>());
            else
                form.fault("summary",
                           fmt::format("Entry {} of the summary is not the key of a field with a value, "
                                       "such as \"size\" or \"units.name\".",
                                       index + 1));
        }
        return keys;
    }

    std::vector<Field> readFields(Entry& owner, const FieldScope* outer) {
        std::vector<Field> fields;
        FieldScope scope{fields, outer, outer ? outer->depth + 1 : 0, {}};
        const Json* list = owner.require({"fields"}) ? owner.list("fields") : nullptr;
        if (list && scope.depth > maxGroupDepth)
            tooLarge(owner,
                     fmt::format("Groups nest at most {} deep, and none may hold itself.", maxGroupDepth));
        if (list && list->size() > maxGroupFields)
            tooLarge(owner, fmt::format("A group may have at most {} fields.", maxGroupFields));
        const std::string path = owner.pathOf("fields");
        fields.reserve(list ? std::min(list->size(), maxGroupFields) : 0);
        for (std::size_t index = 0; list && index < list->size() && goesOn(); ++index) {
            Entry entry(m_source, (*list)[index], text::elementPath(path, index));
            Field field = readField(entry, scope);
            if (!field.key.empty() && !scope.indexOfKey.emplace(field.key, index).second)
                entry.fault("key", fmt::format("The key \"{}\" is used twice in one group.", field.key));
            m_choices += field.choices.size();
            fields.push_back(std::move(field));
            if (++m_fields > maxDictionaryFields || m_choices > maxDictionaryChoices)
                tooLarge(owner, fmt::format("A file may have at most {} fields and {} choices; split it.",
                                            maxDictionaryFields, maxDictionaryChoices));
        }
        return fields;
    }

    void tooLarge(Entry& owner, std::string cause) {
        if (!std::exchange(m_tooLarge, true))
            owner.fault("fields", std::move(cause));
    }

    /// Follows "type" through the named types to a built-in one.
    std::optional<FieldType> resolveType(Entry& entry) {
        if (!entry.require({"type"}))
            return std::nullopt;
        std::optional<std::string> name = entry.string("type");
        for (std::size_t depth = 0; name && depth <= maxGroupDepth; ++depth) {
            const auto builtIn = fromName<FieldType>(std::string_view(*name));
            if (builtIn)
                return *builtIn;
            if (!m_types || !m_types->contains(*name)) {
                entry.fault("type", builtIn.error().message + " Nor is it under \"types\".");
                return std::nullopt;
            }
            const std::string path = text::memberPath("types", *name);
            entry.inherit((*m_types)[*name], path);
            Entry named(m_source, (*m_types)[*name], path);
            name = named.require({"type"}) ? named.string("type") : std::nullopt;
        }
        if (name)
            entry.fault("type", fmt::format("The type \"{}\" is defined by itself.", *name));
        return std::nullopt;
    }

    Field readField(Entry& entry, const FieldScope& scope) {
        const auto type = resolveType(entry);
        Field field{.key = nameIn(entry, "key"), .type = type.value_or(FieldType::Spare)};
        if (!type)
            return field;
        field.label = entry.string("label").value_or(field.key.empty() ? "Spare" : labelFromKey(field.key));
        if (field.type == FieldType::Spare) {
            readWidth(entry, field);
        } else {
            entry.require({"key"});
            field.help = entry.string("help").value_or("");
            field.line = entry.string("line").value_or("");
            if (field.line.size() > maxLineCharacters)
                entry.fault("line", fmt::format("\"line\" takes up to {} characters.", maxLineCharacters));
            field.optional = entry.flag("optional").value_or(false);
            field.repeat = static_cast<std::size_t>(entry.integer("repeat", 1, maxRepeat).value_or(0));
            field.requiredIf = readCondition(entry, "required_if", field, scope);
            field.onlyIf = readCondition(entry, "only_if", field, scope);
            readKind(entry, field, scope);
        }
        entry.refuseTheRest(fmt::format("a field of type \"{}\"", toName(field.type)));
        return field;
    }

    void readKind(Entry& entry, Field& field, const FieldScope& scope) {
        switch (field.type) {
        case FieldType::Number: readNumber(entry, field); break;
        case FieldType::Enumeration: readEnumeration(entry, field); break;
        case FieldType::Text:
            entry.require({"length"});
            field.length = static_cast<std::size_t>(entry.integer("length", 1, maxTextLength).value_or(1));
            field.fixedLength = entry.flag("fixed").value_or(false);
            field.multiline = entry.flag("multiline").value_or(false);
            break;
        case FieldType::Time: field.hasSeconds = entry.flag("seconds").value_or(true); break;
        case FieldType::Position:
            field.bits = static_cast<unsigned>(entry.integer("latitude_bits", 8, 32).value_or(25));
            m_meanings.note(entry);
            break;
        case FieldType::Group: field.fields = readFields(entry, &scope); return;
        default: field.bits = 1;
        }
        readFallback(entry, field);
        readFill(entry, field);
    }

    std::optional<Condition> readCondition(Entry& owner, const std::string& key, const Field& field,
                                           const FieldScope& scope) {
        const Json* object = owner.find(key);
        if (!object)
            return std::nullopt;
        if (!field.optional)
            owner.fault(key, fmt::format("\"{}\" needs \"optional\": true.", key));
        Entry entry(m_source, *object, owner.pathOf(key));
        Condition condition{.field = nameIn(entry, "field"), .negated = entry.flag("not").value_or(false)};
        const Json* values = entry.list("is");
        const bool named = entry.require({"field"});
        entry.refuseTheRest("a condition");
        const Field* subject = earlierField(condition.field, &scope);
        if (!subject && named)
            entry.fault("field",
                        fmt::format("No field \"{}\" comes before this one, in its group or around it.",
                                    condition.field));
        if (!subject)
            return std::nullopt;
        condition.text = fmt::format("{} is {}{}", subject->label, condition.negated ? "not " : "",
                                     values ? readCodes(entry, *values, *subject, condition.codes) : "given");
        return condition;
    }

    static const Field* earlierField(const std::string& key, const FieldScope* scope) {
        for (; scope; scope = scope->outer)
            if (const auto found = scope->indexOfKey.find(key); found != scope->indexOfKey.end())
                return &scope->fields[found->second];
        return nullptr;
    }

    /// Gives the values in words.
    static std::string readCodes(Entry& entry, const Json& values, const Field& subject,
                                 std::vector<std::int64_t>& codes) {
        constexpr std::size_t maxValues = 64;
        if (subject.repeat != 0 || subject.type > FieldType::Flag || values.size() > maxValues) {
            entry.fault("is",
                        fmt::format("\"is\" takes up to {} values of one number, enum or flag.", maxValues));
            return {};
        }
        std::string words;
        for (const Json& value : values) {
            const auto code = codeOf(subject, value);
            if (!code) {
                entry.fault(
                    "is", fmt::format("\"{}\" never has this value. {}", subject.key, code.error().message));
                continue;
            }
            codes.push_back(*code);
            words.append(words.empty() ? "" : " or ").append(wordFor(subject, *code));
        }
        return words;
    }

    static std::string wordFor(const Field& field, std::int64_t code) {
        if (code == field.noStatementCode)
            return std::string(noStatement);
        if (field.type == FieldType::Flag)
            return code != 0 ? "yes" : "no";
        return field.type == FieldType::Number ? field.numberText(code) : field.choices.at(code);
    }

    Source& m_source;
    MeaningReader m_meanings{m_source};
    const Json* m_types = nullptr;
    std::size_t m_fields = 0;
    std::size_t m_choices = 0;
    bool m_tooLarge = false;
};

Dictionary readDictionary(const std::string& file, std::string_view json, bool withLines) {
    Source source{.file = file};
    const auto root = text::parseJson(json, withLines ? &source.lines : nullptr);
    if (!root)
        return {.faults = {{file, root.error().position.value_or(1), root.error().message}}};
    std::vector<Form> forms = DictionaryReader(source).read(*root);
    if (source.faults.empty())
        return {.forms = std::move(forms)};
    std::ranges::stable_sort(source.faults, {}, &Fault::line);
    return {.faults = std::move(source.faults)};
}

} // namespace

Dictionary parseDictionary(const std::string& file, OctetView contents) {
    if (contents.size() > maxDictionaryOctets)
        return {.faults = {{file, 1,
                            fmt::format("A dictionary may hold at most {} MB; split it.",
                                        maxDictionaryOctets >> 20)}}};
    // No encoding can be chosen for a dictionary, so its fault is the one that does not offer that.
    const auto guessed = text::readText(contents);
    const auto json = guessed ? guessed->value : text::decodeText(contents);
    if (!json)
        return {.faults = {{file, json.error().position.value_or(1), json.error().message}}};
    // Noting where each value stands takes longer than all the rest, so in a large file it waits for a fault.
    constexpr std::size_t smallOctets = std::size_t{128} * 1024;
    if (json->size() > smallOctets)
        if (Dictionary quick = readDictionary(file, *json, false); quick.faults.empty())
            return quick;
    return readDictionary(file, *json, true);
}

} // namespace wilco::vmf
