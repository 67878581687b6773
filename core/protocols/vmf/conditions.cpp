#include "core/protocols/vmf/conditions.h"

#include "core/protocols/vmf/value.h"

#include <nlohmann/json.hpp>

namespace wilco::vmf {
namespace {

struct ValueScope {
    const std::vector<Field>& fields;
    const text::Json& values;
    const ValueScope* outer;
};

bool holds(const Condition& condition, const ValueScope& scope) {
    const auto field = std::ranges::find(scope.fields, condition.field, &Field::key);
    if (field == scope.fields.end())
        return scope.outer && holds(condition, *scope.outer);
    const text::Json* value = presentValue(scope.values, field->key);
    if (condition.codes.empty())
        return (value != nullptr || !field->optional) != condition.negated;
    const text::Json fallback =
        field->fallback && !field->optional ? text::Json(*field->fallback) : text::Json();
    const auto code = codeOf(*field, value ? *value : fallback);
    return (code && std::ranges::find(condition.codes, *code) != condition.codes.end()) != condition.negated;
}

void checkScope(const ValueScope& scope, const std::string& path, std::vector<Remark>& broken) {
    for (const Field& field : scope.fields) {
        if (broken.size() > maxBodyFields)
            return;
        const text::Json* value = presentValue(scope.values, field.key);
        const std::string own = text::memberPath(path, field.key);
        if (!value && field.requiredIf && holds(*field.requiredIf, scope))
            broken.push_back({own, fmt::format("This is required when {}.", field.requiredIf->text)});
        if (value && field.onlyIf && !holds(*field.onlyIf, scope))
            broken.push_back({own, fmt::format("This is allowed only when {}.", field.onlyIf->text)});
        if (!value || field.type != FieldType::Group)
            continue;
        if (!value->is_array())
            checkScope({field.fields, *value, &scope}, own, broken);
        else
            for (std::size_t index = 0; index < value->size(); ++index)
                checkScope({field.fields, (*value)[index], &scope}, text::elementPath(own, index), broken);
    }
}

} // namespace

const text::Json* presentValue(const text::Json& object, const std::string& key) {
    const auto found = object.find(key);
    const bool absent = found == object.end() || found->is_null() || (found->is_array() && found->empty());
    return absent ? nullptr : &*found;
}

void checkConditions(const Form& form, const text::Json& values, std::vector<Remark>& broken) {
    checkScope({form.fields, values, nullptr}, {}, broken);
}

} // namespace wilco::vmf
