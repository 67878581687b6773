#include "core/protocols/vmf/conditions.h"
#include "core/protocols/vmf/value.h"

#include <nlohmann/json.hpp>

namespace wilco::vmf {
namespace {

using text::Json;

class BodyWriter {
public:
    BodyWriter(EncodedBody& body, std::optional<UtcTime> now) : m_body(body), m_now(now) {}

    void group(const std::vector<Field>& fields, const Json& values, const std::string& path) {
        if (!values.is_object())
            return refuse(path, "Give the fields as a JSON object.");
        for (const auto& [key, value] : values.get_ref<const Json::object_t&>())
            if (std::ranges::find(fields, key, &Field::key) == fields.end())
                refuse(text::memberPath(path, key), "The form has no such field.");
        for (const Field& field : fields)
            if (++m_fields <= maxBodyFields)
                member(field, presentValue(values, field.key), text::memberPath(path, field.key));
    }

    /// False when the body has too many fields to go on with.
    bool finish() {
        m_body.octets = m_out.finish();
        if (m_fields > maxBodyFields)
            m_body.errors = {{{}, fmt::format("A body may have at most {} fields.", maxBodyFields)}};
        return m_fields <= maxBodyFields;
    }

private:
    void member(const Field& field, const Json* value, const std::string& path) {
        if (field.type == FieldType::Spare)
            return m_out.write(0, field.bits);
        if (field.optional)
            m_out.writeBit(value != nullptr);
        if (!value && field.optional)
            return;
        if (field.repeat == 0)
            return item(field, value, path);
        if (!value || !value->is_array() || value->size() > field.repeat)
            return refuse(path, fmt::format("Give a list of 1 to {}.", field.repeat));
        for (std::size_t index = 0; index < value->size() && ++m_fields <= maxBodyFields; ++index) {
            m_out.writeBit(index + 1 < value->size());
            const Json& element = (*value)[index];
            item(field, element.is_null() ? nullptr : &element, text::elementPath(path, index));
        }
    }

    void item(const Field& field, const Json* value, const std::string& path) {
        const Json nothing = field.fallback ? Json(*field.fallback) : Json::object();
        if (field.type == FieldType::Group)
            return group(field.fields, value ? *value : nothing, path);
        if (!value && !field.fallback)
            return refuse(path, "This is required.");
        auto written = writeValue(field, value ? *value : nothing, m_out, m_now);
        if (!written)
            return refuse(path, std::move(written.error().message));
        if (!written->change.empty())
            m_body.notes.push_back({path, std::move(written->change)});
        if (!written->understood.empty())
            m_body.understood.push_back({path, std::move(written->understood)});
        for (Note& note : written->notes)
            m_body.assumptions.push_back({path, std::move(note.text)});
    }

    void refuse(const std::string& path, std::string cause) {
        m_body.errors.push_back({path, std::move(cause)});
    }

    EncodedBody& m_body;
    std::optional<UtcTime> m_now;
    BitWriter m_out;
    std::size_t m_fields = 0;
};

} // namespace

Result<Octets> EncodedBody::result() const {
    constexpr std::size_t namedAtMost = 10;
    if (errors.empty())
        return octets;
    std::string message;
    for (const Remark& error : std::span(errors).first(std::min(errors.size(), namedAtMost)))
        message.append(message.empty() ? "" : "\n").append(error.sentence());
    if (errors.size() > namedAtMost)
        message += fmt::format("\nThere are {} more faults.", errors.size() - namedAtMost);
    return fail(ErrorCode::Invalid, "{}", message);
}

EncodedBody encodeBody(const Form& form, std::string_view values, std::optional<UtcTime> now) {
    const auto json = text::parseJson(values);
    if (!json)
        return {
            .errors = {
                {{}, fmt::format("Line {}: {}", json.error().position.value_or(1), json.error().message)}}};
    EncodedBody body;
    BodyWriter writer(body, now);
    writer.group(form.fields, *json, {});
    if (writer.finish())
        checkConditions(form, *json, body.errors);
    return body;
}

} // namespace wilco::vmf
