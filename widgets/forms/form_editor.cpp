#include "widgets/forms/form_editor.h"

#include "core/io/files/convert.h"
#include "widgets/forms/field_editor.h"

#include <QJsonDocument>
#include <QLayout>
#include <QScopedValueRollback>

namespace wilco::forms {

FormEditor::FormEditor(QWidget* parent) : QScrollArea(parent) {
    setObjectName(u"form"_qs);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

FormEditor::~FormEditor() {
    m_loading = true; // A field that loses the focus as it goes would report an edit.
    delete takeWidget();
}

void FormEditor::setForm(const vmf::Form& form) {
    const QScopedValueRollback loading(m_loading, true);
    delete takeWidget();
    m_form = form;
    m_root = std::make_unique<vmf::Field>(vmf::Field{.type = vmf::FieldType::Group, .fields = form.fields});
    m_editor = makeEditor(*m_root, [this](Change change) {
        if (m_loading)
            return;
        annotate();
        if (change == Change::Controls)
            orderTabs();
        if (change != Change::Focus)
            Q_EMIT changed();
    });
    m_editor->layout()->setContentsMargins(0, 2, 6, 2);
    setWidget(m_editor);
    m_editor->setAutoFillBackground(false);
    setAccessibleName(toQString(form.caption()));
    setValues({});
}

void FormEditor::setValues(const QJsonObject& values) {
    if (!m_editor)
        return;
    const QScopedValueRollback loading(m_loading, true);
    m_strict = false;
    m_editor->setValue(values);
    annotate();
    orderTabs();
}

QJsonObject FormEditor::values() const {
    return m_editor ? m_editor->value().toObject() : QJsonObject();
}

vmf::EncodedBody FormEditor::encoded() const {
    return vmf::encodeBody(m_form, QJsonDocument(values()).toJson(QJsonDocument::Compact).toStdString(),
                           utcNow());
}

bool FormEditor::validate() {
    if (!m_editor)
        return false;
    m_strict = true;
    if (QWidget* faulty = annotate())
        focusOn(faulty);
    return encoded().errors.empty();
}

void FormEditor::focusOn(QWidget* control) {
    control->setFocus(Qt::OtherFocusReason);
    // The labels that have just appeared move it, once the layout has run.
    QMetaObject::invokeMethod(
        control, [this, control] { ensureWidgetVisible(control); }, Qt::QueuedConnection);
}

QWidget* FormEditor::annotate() {
    const vmf::EncodedBody body = encoded();
    Annotations annotations{.strict = m_strict};
    for (const auto& [path, text] : body.errors)
        annotations.errors.emplace(path, toQString(text));
    for (const auto& [path, text] : body.notes)
        annotations.notes.emplace(path, toQString(text));
    m_editor->annotate(annotations, {});
    return annotations.firstFaulty;
}

void FormEditor::orderTabs() {
    // New controls join the window's chain at its end. This widget marks where they belong, but Qt orders
    // only widgets that can take the focus.
    setFocusPolicy(Qt::TabFocus);
    QWidget* previous = this;
    for (QWidget* control : m_editor->controls())
        setTabOrder(std::exchange(previous, control), control);
    setFocusPolicy(Qt::NoFocus);
}

} // namespace wilco::forms

#include "moc_form_editor.cpp"
