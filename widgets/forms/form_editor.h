#pragma once

#include "core/protocols/vmf/body.h"

#include <QJsonObject>
#include <QScrollArea>

#include <memory>

namespace wilco::forms {

class FieldEditor;

/// The fields of one dictionary form, with what is wrong with each shown beside it. It scrolls by itself.
class FormEditor : public QScrollArea {
    Q_OBJECT
public:
    explicit FormEditor(QWidget* parent = nullptr);
    ~FormEditor() override;
    Q_DISABLE_COPY_MOVE(FormEditor)

    /// Keeps a copy, and starts from the form's defaults. Neither setter emits changed().
    void setForm(const vmf::Form& form);
    void setValues(const QJsonObject& values);

    /// As typed, right or wrong, so that a draft loses nothing.
    [[nodiscard]] QJsonObject values() const;
    [[nodiscard]] vmf::EncodedBody encoded() const;

    /// From now on also marks fields that are still empty. Moves the focus to the first fault, if there is
    /// one.
    bool validate();

Q_SIGNALS:
    void changed();

private:
    /// Gives the first control that has an error.
    QWidget* annotate();
    void orderTabs();
    void focusOn(QWidget* control);

    /// Editors point into it, so it must outlive them.
    std::unique_ptr<vmf::Field> m_root;
    FieldEditor* m_editor = nullptr;
    vmf::Form m_form;
    bool m_strict = false;
    bool m_loading = false;
};

} // namespace wilco::forms
