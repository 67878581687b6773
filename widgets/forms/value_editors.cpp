#include "core/base/text/ascii.h"
#include "core/base/text/times.h"
#include "core/protocols/vmf/position.h"
#include "core/station/context/form_words.h"
#include "widgets/common/controls.h"
#include "widgets/common/typed_values.h"
#include "widgets/forms/field_editor.h"

#include <QAbstractItemView>
#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QCompleter>
#include <QDateTime>
#include <QJsonObject>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QTimer>
#include <QWheelEvent>

namespace wilco::forms {
namespace {

using vmf::FieldType;
using widgets::Tone;

constexpr qsizetype previewCharacters = 400;
/// An error that appeared during a click would move the button from under the pointer.
constexpr std::chrono::milliseconds clickTime{300};

QString typedForm(const QJsonValue& value) {
    if (value.isObject())
        return typedForm(value[u"latitude"]) + u", "_qs + typedForm(value[u"longitude"]);
    return value.isDouble() ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                            : value.toVariant().toString();
}

QString timeNowFor(const vmf::Field& field) {
    const qint64 seconds = QDateTime::currentSecsSinceEpoch();
    const UtcTime time(std::chrono::seconds(field.hasSeconds ? seconds : seconds - seconds % 60));
    return toQString(text::militaryTime(time));
}

/// A control, and under it a line for its error, or for what will be sent.
class ValueEditor : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::ValueEditor)
public:
    ValueEditor(const Sheet& sheet, const vmf::Field& field, QWidget* control)
        : m_sheet(sheet), m_field(field), m_control(control) {
        QBoxLayout* column = widgets::tightColumn(this);
        column->setSpacing(2);
        column->addLayout(m_row);
        column->addWidget(m_remark);
        m_row->setSpacing(6);
        m_row->addWidget(control, 100);
        m_remark->setWordWrap(true);
        m_remark->hide();
        control->setAccessibleName(sheet.word(field.label));
        control->setToolTip(widgets::plainTip(sheet.word(field.help)));
        control->installEventFilter(this);
    }

    [[nodiscard]] QJsonValue value(Filled filled) const final {
        return m_filled && filled == Filled::LeaveOut ? QJsonValue::Undefined : typedValue();
    }

    void setValue(const QJsonValue& value, const OwnValues& own) final {
        const bool given = !value.isUndefined() && !value.isNull();
        const Result<QString> offered = given ? QString() : fillingFrom(own);
        const QString filling = offered.value_or(QString());
        m_unfilled = offered ? QString() : toQString(offered.error().message);
        const bool defaults = !given && m_field.fallback && !isOptional();
        const QScopedValueRollback quiet(m_loading, true);
        display(!filling.isEmpty() ? filling : defaults ? toQString(*m_field.fallback) : value);
        m_filled = !filling.isEmpty();
        m_left = given || m_filled;
    }

    void annotate(Annotations& annotations, const std::string& path) final {
        m_control->setObjectName(toQString(path));
        m_remark->setObjectName(toQString(path) + u".remark"_qs);
        const QString error = annotations.errorAt(path, m_control);
        if (!error.isEmpty() || (!isOptional() && !m_filled && m_field.fallback != vmf::noStatement))
            annotations.stops.append(m_control);
        // What is still being typed is not yet wrong; an error that shows stays until it is mended.
        m_wrong = !error.isEmpty() && (annotations.strict || m_left || m_wrong);
        const auto note = annotations.notes.find(path);
        const bool altered = note != annotations.notes.end();
        QStringList lines{m_wrong   ? error
                          : altered ? note->second
                                    : QString(),
                          error.isEmpty() ? reading(altered) : QString(), m_unfilled};
        lines.removeAll(QString());
        const QString label =
            m_labelled && !lines.isEmpty() ? m_control->accessibleName() + u": "_qs : QString();
        m_remark->setText(label + lines.join(u'\n'));
        m_remark->setHidden(lines.isEmpty());
        widgets::setTone(m_remark, m_wrong                            ? Tone::Bad
                                   : altered || !m_unfilled.isEmpty() ? Tone::Warning
                                                                      : Tone::Quiet);
        m_control->setAccessibleDescription(m_remark->text());
    }

    [[nodiscard]] QWidgetList controls() const final { return {m_control}; }

    QLabel* takeRemark() final {
        layout()->removeWidget(m_remark);
        m_labelled = true;
        // The columns of a row keep their shares, whatever is in them.
        m_control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_control->setMinimumWidth(5 * fontMetrics().horizontalAdvance(u'0'));
        return m_remark;
    }

protected:
    [[nodiscard]] virtual QJsonValue typedValue() const = 0;
    virtual void display(const QJsonValue& value) = 0;
    /// How a good value is understood, where the typing alone does not show it.
    [[nodiscard]] virtual QString reading(bool altered) const {
        if (!altered || m_field.type != FieldType::Text)
            return {};
        const QString sent = toQString(text::transliterate(typedValue().toString().toStdString()).ascii);
        return sent.size() > previewCharacters ? sent.left(previewCharacters) + u'…' : sent;
    }

    void edited() {
        if (m_loading)
            return;
        m_filled = m_left = false;
        m_unfilled.clear();
        m_sheet.changed(Change::Value);
    }

    [[nodiscard]] bool isOptional() const { return m_field.optional && m_field.repeat == 0; }
    [[nodiscard]] bool isErasing() const { return m_erasing; }
    [[nodiscard]] bool isFilled() const { return m_filled; }
    [[nodiscard]] QString prompt(const QString& hint) const {
        return isOptional() && !m_field.requiredIf ? tr("Optional. %1").arg(hint) : hint;
    }

    /// The longest first. An empty `edit` shows the first that fits it.
    void setHints(QLineEdit* edit, const QStringList& hints) {
        m_hinted = edit;
        m_hints = hints;
        edit->installEventFilter(this);
    }

    void narrow(int digits) {
        m_control->setMaximumWidth(digits * fontMetrics().horizontalAdvance(u'0'));
        m_row->addStretch(1);
    }

    const Sheet& m_sheet;
    const vmf::Field& m_field;
    QBoxLayout* m_row = new QHBoxLayout;

private:
    [[nodiscard]] Result<QString> fillingFrom(const OwnValues& own) const {
        switch (m_field.fill) {
        case vmf::Fill::Now: return timeNowFor(m_field);
        case vmf::Fill::OwnName: return own.name;
        case vmf::Fill::OwnPosition: return own.livePosition ? own.livePosition() : own.position;
        case vmf::Fill::Nothing: break;
        }
        return QString();
    }

    void fitHint() {
        const auto fits = std::ranges::find_if(m_hints, [this](const QString& hint) {
            return m_hinted->fontMetrics().horizontalAdvance(hint + u"    "_qs) <= m_hinted->width();
        });
        m_hinted->setPlaceholderText(fits == m_hints.end() ? QString() : *fits);
    }

    bool eventFilter(QObject* watched, QEvent* event) final {
        if (watched == m_hinted && event->type() == QEvent::Resize)
            fitHint();
        if (watched != m_control)
            return false;
        if (event->type() == QEvent::FocusOut) {
            const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
            if (reason == Qt::MouseFocusReason)
                QTimer::singleShot(clickTime, this, [this] { leave(); });
            else if (reason != Qt::ActiveWindowFocusReason && reason != Qt::PopupFocusReason)
                leave();
        }
        if (event->type() != QEvent::KeyPress || m_field.multiline)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        m_erasing = key->text().isEmpty() || !key->text().front().isPrint();
        if ((key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter) ||
            key->modifiers() & Qt::ControlModifier)
            return false;
        leave();
        if (!m_wrong)
            m_sheet.entered(m_control);
        return true;
    }

    void leave() {
        m_left = true;
        m_sheet.changed(Change::Focus);
    }

    QWidget* m_control;
    QLabel* m_remark = widgets::plainLabel();
    QLineEdit* m_hinted = nullptr;
    QStringList m_hints;
    /// Why it was not filled in.
    QString m_unfilled;
    bool m_erasing = false;
    bool m_labelled = false;
    bool m_loading = false;
    bool m_filled = false;
    bool m_left = false;
    bool m_wrong = false;
};

class LineEditor final : public ValueEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::LineEditor)
public:
    LineEditor(const Sheet& sheet, const vmf::Field& field, QLineEdit* edit)
        : ValueEditor(sheet, field, edit), m_edit(edit) {
        edit->setMaxLength(INT_MAX); // Too long is an error to show, never a reason to cut.
        setHints(edit, {prompt(hint()), isOptional() ? prompt({}).trimmed() : QString()});
        connect(edit, &QLineEdit::textChanged, this, &LineEditor::edited);
        if (!field.unit.empty())
            m_row->addWidget(widgets::plainLabel(sheet.word(field.unit)));
        if (field.noStatementCode) {
            edit->setCompleter(new QCompleter({station::commonFormWord(vmf::noStatement)}, edit));
            edit->completer()->setCaseSensitivity(Qt::CaseInsensitive);
            edit->completer()->setCompletionMode(QCompleter::InlineCompletion);
        }
        if (field.type == FieldType::Time) {
            QAction* now =
                edit->addAction(widgets::icon(u"retry"_qs, Tone::Quiet), QLineEdit::TrailingPosition);
            now->setToolTip(tr("Now (Ctrl+T)"));
            now->setShortcut(Qt::CTRL | Qt::Key_T);
            now->setShortcutContext(Qt::WidgetShortcut);
            connect(now, &QAction::triggered, this, [this] { m_edit->setText(timeNowFor(m_field)); });
        }
        if (field.type == FieldType::Position) {
            QAction* pick =
                edit->addAction(widgets::icon(u"map"_qs, Tone::Quiet), QLineEdit::TrailingPosition);
            pick->setToolTip(tr("Pick from the map (Ctrl+G)"));
            pick->setShortcut(Qt::CTRL | Qt::Key_G);
            pick->setShortcutContext(Qt::WidgetShortcut);
            connect(pick, &QAction::triggered, this, [this] { m_sheet.pick(m_edit); });
        }
        if (field.type == FieldType::Number || field.type == FieldType::Time)
            narrow(32);
    }

private:
    [[nodiscard]] QJsonValue typedValue() const override {
        const QString typed = m_edit->text();
        if (typed.trimmed().isEmpty())
            return QJsonValue::Undefined;
        if (m_field.noStatementCode &&
            typed.compare(station::commonFormWord(vmf::noStatement), Qt::CaseInsensitive) == 0)
            return toQString(vmf::noStatement);
        // "2.000" and "41,5" stay as they were typed, for the codec to judge.
        const QJsonValue number = typed.toDouble();
        return m_field.type == FieldType::Number && qIsFinite(number.toDouble()) &&
                       typedForm(number) == typed.trimmed()
                   ? number
                   : typed;
    }

    void display(const QJsonValue& value) override {
        const QString typed = typedForm(value);
        const bool silent =
            m_field.noStatementCode && typed.compare(toQString(vmf::noStatement), Qt::CaseInsensitive) == 0;
        m_edit->setText(silent ? station::commonFormWord(vmf::noStatement) : typed);
    }

    [[nodiscard]] QString reading(bool altered) const override {
        const std::string typed = m_edit->text().toStdString();
        if (m_field.type == FieldType::Position)
            if (const auto at = vmf::parsePosition(typed)) {
                QStringList spellings{toQString(mgrsText(*at)), toQString(decimalText(*at)),
                                      toQString(dmsText(*at))};
                spellings.removeAll(m_edit->text().trimmed());
                QString echo = spellings.join(u" · ");
                return isFilled() ? tr("This station's position. %1").arg(echo) : echo;
            }
        if (m_field.type == FieldType::Time)
            if (const auto time = text::readTime(typed, utcNow());
                time && text::militaryTime(time->value) != typed)
                return widgets::timeEcho(*time);
        return ValueEditor::reading(altered);
    }

    [[nodiscard]] QString hint() const {
        switch (m_field.type) {
        case FieldType::Number:
            return (m_field.noStatementCode ? tr("%1 to %2, or no statement") : tr("%1 to %2"))
                .arg(typedForm(toQString(m_field.numberText(m_field.minCode)).toDouble()),
                     typedForm(toQString(m_field.numberText(m_field.maxCode)).toDouble()));
        case FieldType::Time: return tr("Such as 201430Z DEC 26");
        case FieldType::Position: return tr("MGRS, UTM or degrees");
        default: return tr("Up to %n characters", nullptr, static_cast<int>(m_field.length));
        }
    }

    QLineEdit* m_edit;
};

/// One line high while it is empty, and taller as it fills.
class ParagraphEditor final : public ValueEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::LineEditor)
public:
    ParagraphEditor(const Sheet& sheet, const vmf::Field& field, QPlainTextEdit* edit)
        : ValueEditor(sheet, field, edit), m_edit(edit) {
        edit->setTabChangesFocus(true);
        edit->setPlaceholderText(prompt(tr("Up to %n characters", nullptr, static_cast<int>(field.length))));
        connect(edit, &QPlainTextEdit::textChanged, this, &ParagraphEditor::edited);
        connect(edit->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
                [this](const QSizeF& lines) { fit(static_cast<int>(lines.height())); });
        fit(1);
    }

private:
    void fit(int lines) {
        constexpr int mostLines = 10;
        m_edit->setFixedHeight(std::clamp(lines, 1, mostLines) * m_edit->fontMetrics().lineSpacing() + 13);
    }

    [[nodiscard]] QJsonValue typedValue() const override {
        const QString typed = m_edit->toPlainText();
        return typed.isEmpty() ? QJsonValue::Undefined : QJsonValue(typed);
    }

    void display(const QJsonValue& value) override { m_edit->setPlainText(typedForm(value)); }

    QPlainTextEdit* m_edit;
};

/// Scrolling through a form must not change the choices that pass under the pointer.
class SteadyBox final : public QComboBox {
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// The first letters complete as far as all the choices that begin so agree. What is no choice stays as
/// typed, and is shown as an error.
class ChoiceEditor final : public ValueEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::ChoiceEditor)
public:
    ChoiceEditor(const Sheet& sheet, const vmf::Field& field, QComboBox* box)
        : ValueEditor(sheet, field, box), m_box(box) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        box->setFocusPolicy(Qt::StrongFocus);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(8);
        box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        if (field.type == FieldType::Flag) {
            box->addItem(station::commonFormWord("no"), false);
            box->addItem(station::commonFormWord("yes"), true);
        }
        for (const auto& [code, name] : field.choices)
            box->addItem(sheet.word(name), toQString(name));
        if (field.noStatementCode)
            box->addItem(station::commonFormWord(vmf::noStatement), toQString(vmf::noStatement));
        QStringList first;
        int widest = 0;
        for (int index = 0; index < box->count() && index < 64; ++index) {
            first.append(box->itemText(index));
            widest = std::max(widest, fontMetrics().horizontalAdvance(first.last()));
        }
        QStringList hints;
        for (qsizetype count = std::min<qsizetype>(first.size(), 8); count > 0; --count)
            hints.append(
                prompt(first.first(count).join(u", ") + (count < box->count() ? u"…"_qs : QString())));
        setHints(box->lineEdit(), hints);
        box->view()->setMinimumWidth(widest + 3 * fontMetrics().height());
        m_row->addStretch(1);
        connect(box, &QComboBox::editTextChanged, this, &ChoiceEditor::edited);
        connect(box->lineEdit(), &QLineEdit::textEdited, this, &ChoiceEditor::complete);
        connect(box->lineEdit(), &QLineEdit::editingFinished, this,
                [this] { m_box->lineEdit()->setCursorPosition(0); });
    }

private:
    void complete(const QString& typed) {
        QLineEdit* edit = m_box->lineEdit();
        if (isErasing() || typed.isEmpty() || edit->cursorPosition() < typed.size())
            return;
        std::optional<QString> agreed;
        for (int index = 0; index < m_box->count(); ++index) {
            const QString choice = m_box->itemText(index);
            if (!choice.startsWith(typed, Qt::CaseInsensitive))
                continue;
            agreed = agreed.value_or(choice);
            while (!choice.startsWith(*agreed, Qt::CaseInsensitive))
                agreed->chop(1);
        }
        if (!agreed)
            return;
        edit->setText(*agreed);
        edit->setSelection(static_cast<int>(agreed->size()), static_cast<int>(typed.size() - agreed->size()));
    }

    [[nodiscard]] QJsonValue typedValue() const override {
        const QString typed = m_box->currentText().trimmed();
        if (typed.isEmpty())
            return QJsonValue::Undefined;
        const int index = m_box->findText(typed, Qt::MatchFixedString);
        return index < 0 ? typed : QJsonValue::fromVariant(m_box->itemData(index));
    }

    void display(const QJsonValue& value) override {
        const auto byCode = m_field.choices.find(value.toInteger(-1));
        const QString typed = byCode != m_field.choices.end() ? toQString(byCode->second) : typedForm(value);
        const int index = m_box->findData(typed, Qt::UserRole, Qt::MatchFixedString);
        m_box->setCurrentIndex(index);
        m_box->setEditText(index < 0 ? typed : m_box->itemText(index));
        m_box->lineEdit()->setCursorPosition(0);
    }

    QComboBox* m_box;
};

} // namespace

FieldEditor* makeValueEditor(const Sheet& sheet, const vmf::Field& field) {
    if (field.type == FieldType::Enumeration || field.type == FieldType::Flag)
        return new ChoiceEditor(sheet, field, new SteadyBox);
    if (field.multiline)
        return new ParagraphEditor(sheet, field, new QPlainTextEdit);
    return new LineEditor(sheet, field, new QLineEdit);
}

} // namespace wilco::forms
