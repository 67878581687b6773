#include "core/protocols/vmf/places.h"

#include "core/base/text/json.h"
#include "core/base/text/times.h"

#include <nlohmann/json.hpp>

namespace wilco::vmf {
namespace {

/// The values of one group, within those of the groups around it.
struct GroupValues {
    const std::vector<Field>& fields;
    const text::Json& values;
    const GroupValues* outer = nullptr;

    /// Null if the field is absent, or makes no statement.
    [[nodiscard]] const text::Json* find(std::string_view path) const {
        const std::size_t dot = path.find('.');
        const auto field = std::ranges::find(fields, path.substr(0, dot), &Field::key);
        if (field == fields.end())
            return outer ? outer->find(path) : nullptr;
        const auto value = values.find(field->key);
        if (value == values.end() || (field->noStatementCode && *value == std::string(noStatement)))
            return nullptr;
        return dot == std::string_view::npos ? &*value
                                             : GroupValues{field->fields, *value}.find(path.substr(dot + 1));
    }
};

Place placeOf(const Field& field, const text::Json& value, const GroupValues& group) {
    const Meaning& meaning = *field.meaning;
    Place place{.field = &field,
                .position = {value.value("latitude", 0.0), value.value("longitude", 0.0)},
                .side = meaning.side};
    if (const text::Json* name = group.find(meaning.nameField))
        place.name = name->is_string() ? name->get<std::string>()
                                       : (meaning.isUnit ? "URN " : "") + text::printJson(*name);
    if (const text::Json* time = group.find(meaning.timeField); time && time->is_string())
        if (const auto parsed = text::parseTime(time->get<std::string>()))
            place.time = *parsed;
    if (const text::Json* choice = group.find(meaning.sideField); choice && choice->is_string())
        if (const auto side = meaning.sides.find(choice->get<std::string>()); side != meaning.sides.end())
            place.side = side->second;
    return place;
}

void collectPlaces(const GroupValues& group, std::vector<Place>& places) {
    for (const Field& field : group.fields) {
        const auto value = field.meaning || field.type == FieldType::Group ? group.values.find(field.key)
                                                                           : group.values.end();
        if (value == group.values.end())
            continue;
        for (std::size_t index = 0; index < (field.repeat == 0 ? 1 : value->size()); ++index) {
            const text::Json& item = field.repeat == 0 ? *value : (*value)[index];
            if (field.meaning)
                places.push_back(placeOf(field, item, group));
            else
                collectPlaces({field.fields, item, &group}, places);
        }
    }
}

} // namespace

std::vector<Place> placesIn(const Form& form, const DecodedBody& body) {
    std::vector<Place> places;
    if (form.plottedFields > 0)
        if (const auto values = text::parseJson(body.values))
            collectPlaces({form.fields, *values}, places);
    return places;
}

} // namespace wilco::vmf
