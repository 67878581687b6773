#include "widgets/forms/form_editor.h"

#include "core/io/files/convert.h"
#include "core/station/context/form_words.h"

#include <QJsonDocument>
#include <QScopedValueRollback>
#include <QTimer>

namespace wilco::forms {

FormEditor::FormEditor(const OwnValues& own) {
    setObjectName(u"form"_qs);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    m_sheet.own = own;
    m_sheet.entered = [this](QWidget* control) { goOnFrom(control); };
    m_sheet.pick = [this](QLineEdit* field) { Q_EMIT positionWanted(field); };
    m_sheet.changed = [this](Change change) {
        if (m_loading)
            return;
        annotate();
        if (change == Change::Controls)
            orderTabs();
        if (change != Change::Focus)
            Q_EMIT changed();
    };
}

FormEditor::~FormEditor() {
    m_loading = true; // A field that loses the focus as it goes would report an edit.
    delete takeWidget();
}

void FormEditor::setForm(const vmf::Form& form) {
    const QScopedValueRollback loading(m_loading, true);
    delete takeWidget();
    m_sheet.form = form;
    m_editor = makeLinesEditor(m_sheet);
    setWidget(m_editor);
    m_editor->setAutoFillBackground(false);
    setAccessibleName(m_sheet.word(form.caption()));
    setValues({});
}

void FormEditor::setValues(const QJsonObject& values) {
    if (!m_editor)
        return;
    const QScopedValueRollback loading(m_loading, true);
    m_annotations.strict = false;
    m_editor->setValue(values, m_sheet.own);
    annotate();
    orderTabs();
}

QJsonObject FormEditor::values(Filled filled) const {
    return m_editor ? m_editor->value(filled).toObject() : QJsonObject();
}

vmf::EncodedBody FormEditor::encoded() const {
    return vmf::encodeBody(form(), QJsonDocument(values()).toJson(QJsonDocument::Compact).toStdString(),
                           utcNow());
}

QStringList FormEditor::faultyLabels() const {
    QStringList labels;
    for (const QWidget* control : m_annotations.faulty)
        labels.append(control->accessibleName());
    return labels;
}

void FormEditor::begin() {
    if (QWidget* first = m_annotations.stops.value(0, m_editor ? m_editor->controls().value(0) : nullptr))
        focusOn(first);
}

bool FormEditor::validate() {
    if (!m_editor)
        return false;
    m_annotations.strict = true;
    annotate();
    if (!m_annotations.faulty.isEmpty())
        focusOn(m_annotations.faulty.first());
    return encoded().errors.empty();
}

void FormEditor::goOnFrom(QWidget* control) {
    const QWidgetList all = m_editor->controls();
    QWidgetList later = all.mid(all.indexOf(control) + 1);
    later.removeIf([](const QWidget* next) { return next->isHidden() || !next->isEnabled(); });
    const auto stop =
        std::ranges::find_if(later, [this](QWidget* next) { return m_annotations.stops.contains(next); });
    // After the last, back to what was passed over; or else on to the optional lines.
    if (QWidget* next = stop != later.end() ? *stop : m_annotations.faulty.value(0, later.value(0)))
        focusOn(next);
}

void FormEditor::focusOn(QWidget* control) {
    control->setFocus(Qt::TabFocusReason);
    // The labels that have just appeared move it, once the layout has run.
    QTimer::singleShot(0, control, [this, control] { ensureWidgetVisible(control); });
}

void FormEditor::annotate() {
    const vmf::EncodedBody body = encoded();
    m_annotations = {.strict = m_annotations.strict};
    for (const auto& [path, text] : body.errors)
        m_annotations.errors.emplace(path, station::remarkText(form(), text));
    for (const auto& [path, text] : body.notes)
        m_annotations.notes.emplace(path, station::remarkText(form(), text));
    m_editor->annotate(m_annotations, {});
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
