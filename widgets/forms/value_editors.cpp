#include "core/base/text/ascii.h"
#include "core/base/text/times.h"
#include "core/protocols/vmf/position.h"
#include "widgets/common/controls.h"
#include "widgets/common/typed_values.h"
#include "widgets/forms/field_editor.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDateTime>
#include <QJsonObject>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QWheelEvent>

namespace wilco::forms {
namespace {

using vmf::FieldType;
using widgets::Tone;

constexpr qsizetype previewCharacters = 400;

QString typedForm(const QJsonValue& value) {
    if (value.isObject())
        return typedForm(value[u"latitude"]) + u", "_qs + typedForm(value[u"longitude"]);
    return value.isDouble() ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                            : value.toVariant().toString();
}

/// A control, and under it a line for its error, or for what will be sent.
class ValueEditor : public FieldEditor {
public:
    explicit ValueEditor(const vmf::Field& field) : m_field(field) {
        QBoxLayout* column = widgets::tightColumn(this);
        column->setSpacing(2);
        column->addLayout(m_row, 1);
        column->addWidget(m_remark);
        m_row->setSpacing(8);
        m_remark->setWordWrap(true);
        m_remark->hide();
    }

    void setValue(const QJsonValue& value) final {
        const bool given = !value.isUndefined() && !value.isNull();
        const bool defaults = m_field.fallback && (!m_field.optional || m_field.repeat != 0);
        display(given || !defaults ? value : toQString(*m_field.fallback));
    }

    void annotate(Annotations& annotations, const std::string& path) final {
        QWidget* control = m_controls.front();
        control->setObjectName(toQString(path));
        m_remark->setObjectName(toQString(path) + u".remark"_qs);
        const QString error = annotations.errorAt(path, control);
        const bool shown = !error.isEmpty() && (annotations.strict || !value().isUndefined());
        const auto note = annotations.notes.find(path);
        const bool altered = note != annotations.notes.end();
        QStringList lines{shown     ? error
                          : altered ? note->second
                                    : QString(),
                          error.isEmpty() ? reading(altered) : QString()};
        lines.removeAll(QString());
        m_remark->setText(lines.join(u'\n'));
        m_remark->setHidden(lines.isEmpty());
        // What is still being typed is not yet wrong.
        const bool wrong = shown && (annotations.strict || !control->hasFocus());
        widgets::setTone(m_remark, wrong ? Tone::Bad : altered ? Tone::Warning : Tone::Quiet);
        control->setAccessibleDescription(m_remark->text());
    }

    [[nodiscard]] QWidgetList controls() const final { return m_controls; }

protected:
    virtual void display(const QJsonValue& value) = 0;
    /// How a good value is understood, where the typing alone does not show it.
    [[nodiscard]] virtual QString reading(bool altered) const {
        if (!altered || m_field.type != FieldType::Text)
            return {};
        const QString sent = toQString(text::transliterate(value().toString().toStdString()).ascii);
        return sent.size() > previewCharacters ? sent.left(previewCharacters) + u'…' : sent;
    }

    void addControl(QWidget* control, int stretch = 0) {
        if (m_controls.isEmpty()) {
            control->setAccessibleName(toQString(m_field.label));
            control->setToolTip(widgets::plainTip(toQString(m_field.help)));
        }
        m_controls.append(control);
        m_row->addWidget(control, stretch);
    }

    const vmf::Field& m_field;
    QBoxLayout* m_row = new QHBoxLayout;

private:
    QLabel* m_remark = widgets::plainLabel();
    QWidgetList m_controls;
};

class LineEditor final : public ValueEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::LineEditor)
public:
    LineEditor(const vmf::Field& field, const ChangeHandler& changed) : ValueEditor(field) {
        addControl(m_edit, 3);
        m_edit->setMaxLength(INT_MAX); // Too long is an error to show, never a reason to cut.
        m_edit->setPlaceholderText(placeholder());
        connect(m_edit, &QLineEdit::textChanged, this, [changed] { changed(Change::Value); });
        connect(m_edit, &QLineEdit::editingFinished, this, [changed] { changed(Change::Focus); });
        if (!field.unit.empty())
            m_row->addWidget(widgets::plainLabel(toQString(field.unit)));
        if (field.noStatementCode)
            addNoStatement(changed);
        if (field.type == FieldType::Time)
            addNow();
        if (field.type == FieldType::Number || field.type == FieldType::Time) {
            m_edit->setMaximumWidth(fontMetrics().averageCharWidth() * 30);
            m_row->addStretch(1);
        }
    }

    [[nodiscard]] QJsonValue value() const override {
        if (m_noStatement && m_noStatement->isChecked())
            return toQString(vmf::noStatement);
        const QString typed = m_edit->text();
        if (typed.trimmed().isEmpty())
            return QJsonValue::Undefined;
        // "2.000" and "41,5" stay as they were typed, for the codec to judge.
        const QJsonValue number = typed.toDouble();
        return m_field.type == FieldType::Number && qIsFinite(number.toDouble()) &&
                       typedForm(number) == typed.trimmed()
                   ? number
                   : typed;
    }

private:
    void display(const QJsonValue& value) override {
        const QString typed = typedForm(value);
        const bool silent =
            m_noStatement && typed.compare(toQString(vmf::noStatement), Qt::CaseInsensitive) == 0;
        if (m_noStatement)
            m_noStatement->setChecked(silent);
        m_edit->setText(silent ? QString() : typed);
    }

    [[nodiscard]] QString reading(bool altered) const override {
        const std::string typed = m_edit->text().toStdString();
        if (m_field.type == FieldType::Position)
            if (const auto at = vmf::parsePosition(typed))
                return toQString(
                    fmt::format("{}  ·  {}  ·  {}", mgrsText(*at), decimalText(*at), dmsText(*at)));
        if (m_field.type == FieldType::Time)
            if (const auto time = text::readTime(typed, utcNow());
                time && text::militaryTime(time->value) != typed)
                return widgets::timeEcho(*time);
        return ValueEditor::reading(altered);
    }

    [[nodiscard]] QString placeholder() const {
        switch (m_field.type) {
        case FieldType::Number:
            return tr("%1 to %2")
                .arg(toQString(m_field.numberText(m_field.minCode)),
                     toQString(m_field.numberText(m_field.maxCode)));
        case FieldType::Time: return tr("Such as 201430Z DEC 26");
        case FieldType::Position: return tr("MGRS, UTM, decimal degrees, or degrees, minutes and seconds");
        default: return tr("Up to %n characters", nullptr, static_cast<int>(m_field.length));
        }
    }

    void addNoStatement(const ChangeHandler& changed) {
        addControl(m_noStatement = new QCheckBox(tr("No statement")));
        m_noStatement->setAccessibleName(tr("%1: no statement").arg(toQString(m_field.label)));
        connect(m_noStatement, &QCheckBox::toggled, this, [changed] { changed(Change::Value); });
        connect(m_noStatement, &QCheckBox::clicked, m_edit,
                [this](bool on) { m_edit->setText(on ? QString() : m_edit->text()); });
        connect(m_edit, &QLineEdit::textEdited, m_noStatement, [this] { m_noStatement->setChecked(false); });
    }

    void addNow() {
        QPushButton* now = widgets::pushButton(u"now"_qs, tr("Now"));
        now->setAutoDefault(false);
        now->setAccessibleName(tr("%1: now").arg(toQString(m_field.label)));
        addControl(now);
        connect(now, &QPushButton::clicked, this, [this] {
            const qint64 seconds = QDateTime::currentSecsSinceEpoch();
            const UtcTime time(std::chrono::seconds(m_field.hasSeconds ? seconds : seconds - seconds % 60));
            m_edit->setText(toQString(text::militaryTime(time)));
        });
    }

    QLineEdit* m_edit = new QLineEdit;
    QCheckBox* m_noStatement = nullptr;
};

class ParagraphEditor final : public ValueEditor {
public:
    ParagraphEditor(const vmf::Field& field, const ChangeHandler& changed) : ValueEditor(field) {
        constexpr std::size_t longText = 2000;
        addControl(m_edit, 1);
        m_edit->setTabChangesFocus(true);
        if (field.length < longText)
            m_edit->setFixedHeight(fontMetrics().lineSpacing() * 4);
        connect(m_edit, &QPlainTextEdit::textChanged, this, [changed] { changed(Change::Value); });
    }

    [[nodiscard]] QJsonValue value() const override {
        const QString typed = m_edit->toPlainText();
        return typed.isEmpty() ? QJsonValue::Undefined : QJsonValue(typed);
    }

private:
    void display(const QJsonValue& value) override { m_edit->setPlainText(typedForm(value)); }

    QPlainTextEdit* m_edit = new QPlainTextEdit;
};

/// Scrolling through a form must not change the choices that pass under the pointer.
class SteadyBox final : public QComboBox {
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

class ChoiceEditor final : public ValueEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::ChoiceEditor)
public:
    ChoiceEditor(const vmf::Field& field, const ChangeHandler& changed) : ValueEditor(field) {
        addControl(m_box);
        m_row->addStretch(1);
        m_box->setFocusPolicy(Qt::StrongFocus);
        m_box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_box->setMinimumContentsLength(16);
        m_box->addItem(field.optional && field.repeat == 0 ? tr("(not given)") : tr("(choose)"));
        if (field.type == FieldType::Flag) {
            m_box->addItem(tr("no"), false);
            m_box->addItem(tr("yes"), true);
        }
        for (const auto& [code, name] : field.choices)
            m_box->addItem(toQString(name), toQString(name));
        if (field.noStatementCode)
            m_box->addItem(tr("no statement"), toQString(vmf::noStatement));
        connect(m_box, &QComboBox::currentIndexChanged, this, [changed] { changed(Change::Value); });
    }

    [[nodiscard]] QJsonValue value() const override {
        return m_box->currentIndex() < 1 ? QJsonValue::Undefined
                                         : QJsonValue::fromVariant(m_box->currentData());
    }

private:
    void display(const QJsonValue& value) override {
        const auto byCode = m_field.choices.find(value.toInteger(-1));
        const QString typed = byCode != m_field.choices.end() ? toQString(byCode->second) : typedForm(value);
        int index = m_box->findData(typed, Qt::UserRole, Qt::MatchFixedString);
        if (index < 0 && m_field.type == FieldType::Flag)
            index = typed.compare(u"yes", Qt::CaseInsensitive) == 0  ? 2
                    : typed.compare(u"no", Qt::CaseInsensitive) == 0 ? 1
                                                                     : -1;
        if (index < 0) { // From an older dictionary: it stays, to be shown as the error that it is.
            index = m_box->count();
            m_box->addItem(typed, typed);
        }
        m_box->setCurrentIndex(index);
    }

    QComboBox* m_box = new SteadyBox;
};

} // namespace

FieldEditor* makeValueEditor(const vmf::Field& field, const ChangeHandler& changed) {
    if (field.type == FieldType::Enumeration || field.type == FieldType::Flag)
        return new ChoiceEditor(field, changed);
    if (field.multiline)
        return new ParagraphEditor(field, changed);
    return new LineEditor(field, changed);
}

} // namespace wilco::forms
