#include "core/station/kinds/vmf/filling.h"

#include "core/base/text/json.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/labels.h"
#include "core/station/context/receiver_watch.h"

#include <nlohmann/json.hpp>

namespace wilco::station {
namespace {

struct Fillings {
    UtcTime now;
    QString name;
    Result<QString> position;
};

/// Of a list only the first can be this station, so `own` ends there. Values of the wrong shape are left for
/// the encoder to name.
Result<> fillGroup(const std::vector<vmf::Field>& fields, text::Json& values, const Fillings& with,
                   bool own) {
    for (const vmf::Field& field : fields) {
        if (!values.is_object())
            return {};
        text::Json value = values.value(field.key, text::Json());
        if (value.is_null()) {
            if (field.type == vmf::FieldType::Group && !field.optional)
                value = text::Json::object();
            else if (field.fill == vmf::Fill::Now)
                value =
                    isoText(field.hasSeconds ? with.now : std::chrono::floor<std::chrono::minutes>(with.now))
                        .toStdString();
            else if (field.fill == vmf::Fill::OwnName && own)
                value = with.name.toStdString();
            else if (field.fill == vmf::Fill::OwnPosition && own)
                value = WILCO_TRY(Result<QString>(with.position)).toStdString();
            else
                continue;
            if (field.repeat != 0)
                value = text::Json::array({value});
        }
        if (field.type == vmf::FieldType::Group && !value.is_array())
            WILCO_TRY(fillGroup(field.fields, value, with, own));
        for (std::size_t index = 0; value.is_array() && index < value.size(); ++index)
            WILCO_TRY(fillGroup(field.fields, value[index], with, own && index == 0));
        values[field.key] = std::move(value);
    }
    return {};
}

} // namespace

Result<> fillForm(Context& context, Draft& draft, const ReceiverReport& receiver) {
    const auto catalogue = context.catalogue();
    const vmf::Form& form = *WILCO_TRY(catalogue->find(draft.form.toStdString()));
    text::Json values = WILCO_TRY(text::parseJson(draft.fields.toStdString()));
    const Settings settings = settingsOf(context);
    Fillings with{context.now(), settings.name, ownPosition(settings.position, receiver)};
    if (with.position && with.position->isEmpty())
        with.position =
            failWith(ErrorCode::NotFound, StationText::tr("No position is typed, and no receiver is set."));
    WILCO_TRY(fillGroup(form.fields, values, with, true));
    draft.fields = toQString(text::printJson(values));
    return {};
}

} // namespace wilco::station
