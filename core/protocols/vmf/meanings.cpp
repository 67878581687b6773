#include "core/protocols/vmf/meanings.h"

#include "core/protocols/vmf/value.h"

#include <nlohmann/json.hpp>

#include <ranges>

namespace wilco::vmf {
namespace {

/// The fields of a position's own group, last, and those of the groups around it.
using GroupsAround = std::span<const std::vector<Field>* const>;

/// Null if the path leads nowhere, or to more than one value.
const Field* singleField(const std::vector<Field>& fields, std::string_view path) {
    const std::size_t dot = path.find('.');
    const auto field = std::ranges::find(fields, path.substr(0, dot), &Field::key);
    if (field == fields.end() || field->repeat != 0)
        return nullptr;
    return dot == std::string_view::npos ? &*field : singleField(field->fields, path.substr(dot + 1));
}

/// Reads the path under `key`, and gives the field that it names.
const Field* readReference(Entry& entry, const std::string& key, GroupsAround groups, std::string& path,
                           std::initializer_list<FieldType> types) {
    const auto given = entry.string(key);
    if (!given)
        return nullptr;
    path = *given;
    const Field* field = nullptr;
    for (const std::vector<Field>* group : groups)
        if (std::ranges::count(*group, path.substr(0, path.find('.')), &Field::key) > 0)
            field = singleField(*group, path);
    if (field && std::ranges::count(types, field->type) > 0)
        return field;
    std::string words;
    for (const FieldType type : types)
        words.append(words.empty() ? "" : " or ").append(toName(type));
    entry.fault(key, fmt::format("\"{}\" is no {} field with a single value, in the group of this position "
                                 "or around it.",
                                 path, words));
    return nullptr;
}

void readSides(Entry& entry, GroupsAround groups, Meaning& meaning) {
    entry.require({"field"});
    const Field* field = readReference(entry, "field", groups, meaning.sideField, {FieldType::Enumeration});
    for (const auto& [side, word] : namesOf(Side{})) {
        const std::string key(word);
        const text::Json* values = entry.list(key);
        for (std::size_t index = 0; field && values && index < values->size(); ++index) {
            const auto code = codeOf(*field, (*values)[index]);
            if (!code || !field->choices.contains(*code))
                entry.fault(key, fmt::format("Entry {} of \"{}\" is not a choice of \"{}\".", index + 1, key,
                                             field->key));
            else if (!meaning.sides.emplace(field->choices.at(*code), side).second)
                entry.fault(key, fmt::format("\"{}\" is listed twice.", field->choices.at(*code)));
        }
    }
    entry.refuseTheRest("an affiliation");
    if (!field)
        return;
    for (const auto& [code, choice] : field->choices)
        if (const auto side = fromName<Side>(std::string_view(choice)))
            meaning.sides.emplace(choice, *side);
    if (meaning.sides.empty())
        entry.fault("field", fmt::format("Say which choices of \"{}\" are \"friendly\", \"neutral\" or "
                                         "\"hostile\".",
                                         field->key));
}

/// The key of the nearest field with this fill. Empty if there is none, or if two are as near.
std::string keyOfFilled(GroupsAround groups, Fill fill) {
    for (const std::vector<Field>* group : std::views::reverse(groups)) {
        const auto field = std::ranges::find(*group, fill, &Field::fill);
        if (field != group->end())
            return std::ranges::count(*group, fill, &Field::fill) == 1 && field->repeat == 0 ? field->key
                                                                                             : "";
    }
    return {};
}

/// A form that starts with the sender's name and position says where that unit is. The position alone may
/// be a mere convenience, and reports that were taken for a track would hide one another.
Meaning impliedMeaning(const Field& position, GroupsAround groups) {
    Meaning meaning{.timeField = keyOfFilled(groups, Fill::Now)};
    if (position.fill == Fill::OwnPosition && position.repeat == 0)
        meaning.nameField = keyOfFilled(groups, Fill::OwnName);
    meaning.isUnit = !meaning.nameField.empty();
    meaning.side = meaning.isUnit ? Side::Friendly : Side::Unknown;
    return meaning;
}

Meaning readMeaning(Source& source, Entry& entry, GroupsAround groups) {
    Meaning meaning{.timeField = keyOfFilled(groups, Fill::Now)};
    const std::string role = entry.string("role").value_or("report");
    if (role != "unit" && role != "report")
        entry.fault("role", "\"role\" must be \"unit\" or \"report\".");
    meaning.isUnit = role == "unit";
    readReference(entry, "name", groups, meaning.nameField,
                  {FieldType::Text, FieldType::Number, FieldType::Enumeration});
    readReference(entry, "time", groups, meaning.timeField, {FieldType::Time});
    if (const text::Json* object = entry.find("affiliation"); object && object->is_object()) {
        Entry sides(source, *object, entry.pathOf("affiliation"));
        readSides(sides, groups, meaning);
    } else if (const auto word = entry.string("affiliation")) {
        const auto side = fromName<Side>(std::string_view(*word));
        if (!side)
            entry.fault("affiliation", side.error().message);
        meaning.side = side.value_or(Side::Unknown);
    } else if (meaning.isUnit) {
        meaning.side = Side::Friendly;
    }
    entry.refuseTheRest("a plot");
    return meaning;
}

} // namespace

void MeaningReader::note(Entry& position) {
    m_noted.emplace_back(position.find("plot"), position.pathOf("plot"));
}

void MeaningReader::finish(Form& form) {
    Groups groups;
    if (!m_noted.empty())
        finish(form.fields, groups, form);
    m_noted.clear();
    m_next = 0;
}

void MeaningReader::finish(std::vector<Field>& fields, Groups& groups, Form& form) {
    groups.push_back(&fields);
    for (Field& field : fields) {
        if (field.type == FieldType::Group)
            finish(field.fields, groups, form);
        if (field.type != FieldType::Position)
            continue;
        const auto& [plot, path] = m_noted.at(m_next++);
        if (plot && plot->is_object()) {
            Entry entry(m_source, *plot, path);
            field.meaning = readMeaning(m_source, entry, groups);
        } else if (plot && !plot->is_boolean()) {
            m_source.fault(path, "\"plot\" must be false, or an object in braces.");
        } else if (!plot || plot->get<bool>()) {
            field.meaning = impliedMeaning(field, groups);
        }
        form.plottedFields += field.meaning ? 1 : 0;
    }
    groups.pop_back();
}

} // namespace wilco::vmf
