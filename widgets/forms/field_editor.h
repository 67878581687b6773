#pragma once

#include "core/protocols/vmf/form.h"

#include <QCoreApplication>
#include <QJsonValue>
#include <QWidget>

#include <functional>

namespace wilco::forms {

enum class Change {
    Value,
    Controls, ///< The value, and which controls there are.
    Focus,    ///< Only that the user has left a field.
};
using ChangeHandler = std::function<void(Change)>;

/// What the codec says about the values, by path.
struct Annotations {
    std::map<std::string, QString> errors;
    std::map<std::string, QString> notes;
    /// Whether a field that is still empty shows its error.
    bool strict = false;
    QWidget* firstFaulty = nullptr;

    /// Notes `control` if it is the first with an error.
    QString errorAt(const std::string& path, QWidget* control);
};

/// One value, group or list of a form.
class FieldEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::FieldEditor)
public:
    /// Undefined when there is none.
    [[nodiscard]] virtual QJsonValue value() const = 0;
    virtual void setValue(const QJsonValue& value) = 0;
    /// Shows the remarks on `path`, and gives the control that path as its object name.
    virtual void annotate(Annotations& annotations, const std::string& path) = 0;
    /// In the order of the Tab key.
    [[nodiscard]] virtual QWidgetList controls() const = 0;
};

/// For the whole field: with its presence and its repeats. `field` must outlive the editor.
FieldEditor* makeEditor(const vmf::Field& field, const ChangeHandler& changed);

/// For one value of a field that is not a group.
FieldEditor* makeValueEditor(const vmf::Field& field, const ChangeHandler& changed);

} // namespace wilco::forms
