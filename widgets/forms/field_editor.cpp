#include "widgets/forms/field_editor.h"

#include "core/station/context/form_words.h"

namespace wilco::forms {

QString Sheet::word(const std::string& english) const {
    return station::formWord(form, english);
}

QString Annotations::errorAt(const std::string& path, QWidget* control) {
    const auto found = errors.find(path);
    if (found == errors.end())
        return {};
    faulty.append(control);
    return found->second;
}

} // namespace wilco::forms
