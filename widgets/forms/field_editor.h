#pragma once

#include "core/protocols/vmf/form.h"

#include <QCoreApplication>
#include <QJsonValue>
#include <QWidget>

#include <functional>

class QLabel;
class QLineEdit;

namespace wilco::forms {

enum class Change {
    Value,
    Controls, ///< The value, and which controls there are.
    Focus,    ///< Only that the user has left a field.
};

/// What a form's fields are filled in with, where they ask for it.
struct OwnValues {
    QString name;
    QString position;
    /// If set, it is asked in place of `position` at the moment of filling. A failure says why there is none.
    std::function<Result<QString>()> livePosition;
};

/// What the editors of one form share. It outlives them.
struct Sheet {
    vmf::Form form;
    OwnValues own;
    std::function<void(Change)> changed;
    /// Enter was pressed in this control.
    std::function<void(QWidget*)> entered;
    /// This position field is to be filled from the map.
    std::function<void(QLineEdit*)> pick;

    /// One of the form's words, in the operator's language.
    [[nodiscard]] QString word(const std::string& english) const;
};

/// What the codec says about the values, by path, and what the editors make of it.
struct Annotations {
    std::map<std::string, QString> errors;
    std::map<std::string, QString> notes;
    /// Whether a field that has not been visited shows its error.
    bool strict = false;
    /// In the order of the form: the controls with an error, and those that Enter stops at.
    QWidgetList faulty;
    QWidgetList stops;

    /// Notes `control` if it has an error.
    QString errorAt(const std::string& path, QWidget* control);
};

/// Whether values that were filled in for the operator, and not touched since, count.
enum class Filled { Keep, LeaveOut };

/// One value, group or list of a form.
class FieldEditor : public QWidget {
public:
    /// Undefined when there is none.
    [[nodiscard]] virtual QJsonValue value(Filled filled) const = 0;
    /// A missing value gives way to the field's default, to the time now, or to one of `own`.
    virtual void setValue(const QJsonValue& value, const OwnValues& own) = 0;
    /// Shows the remarks on `path`, and gives the control that path as its object name.
    virtual void annotate(Annotations& annotations, const std::string& path) = 0;
    /// In the order of the Tab key.
    [[nodiscard]] virtual QWidgetList controls() const = 0;
    /// For a value that shares a row: gives up its line of remarks, which then begins with its label.
    virtual QLabel* takeRemark() { return nullptr; }
};

/// The whole form, as numbered lines.
FieldEditor* makeLinesEditor(const Sheet& sheet);
/// A whole field, with its presence and its repeats.
FieldEditor* makeEditor(const Sheet& sheet, const vmf::Field& field);
/// One occurrence of a group, as a compact row.
FieldEditor* makeGroupEditor(const Sheet& sheet, const vmf::Field& group);
/// One value of a field that is not a group.
FieldEditor* makeValueEditor(const Sheet& sheet, const vmf::Field& field);

} // namespace wilco::forms
