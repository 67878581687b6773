#pragma once

#include "core/protocols/vmf/body.h"
#include "widgets/forms/field_editor.h"

#include <QJsonObject>
#include <QLineEdit>
#include <QScrollArea>

namespace wilco::forms {

/// One dictionary form as numbered lines, with what is wrong with each shown beside it. It scrolls by itself.
/// Tab visits every field, and Enter only those that must be filled in.
class FormEditor : public QScrollArea {
    Q_OBJECT
public:
    explicit FormEditor(const OwnValues& own = {});
    ~FormEditor() override;
    Q_DISABLE_COPY_MOVE(FormEditor)

    /// Keeps a copy, and starts from the form's defaults. Neither setter emits changed().
    void setForm(const vmf::Form& form);
    void setValues(const QJsonObject& values);

    [[nodiscard]] const vmf::Form& form() const { return m_sheet.form; }
    /// As typed, right or wrong, so that a draft loses nothing.
    [[nodiscard]] QJsonObject values(Filled filled = Filled::Keep) const;
    [[nodiscard]] vmf::EncodedBody encoded() const;
    /// The labels of the fields that are still missing or wrong.
    [[nodiscard]] QStringList faultyLabels() const;

    /// Moves the focus to the first field that must be filled in.
    void begin();
    /// From now on also marks fields that were not visited. Moves the focus to the first fault, if there is
    /// one.
    bool validate();

Q_SIGNALS:
    void changed();
    void positionWanted(QLineEdit* field);

private:
    void annotate();
    void orderTabs();
    void goOnFrom(QWidget* control);
    void focusOn(QWidget* control);

    Sheet m_sheet;
    FieldEditor* m_editor = nullptr;
    Annotations m_annotations;
    bool m_loading = false;
};

} // namespace wilco::forms
