#include "core/base/text/json.h"
#include "widgets/common/controls.h"
#include "widgets/forms/field_editor.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QJsonObject>
#include <QPainter>

namespace wilco::forms {
namespace {

using widgets::Tone;

/// Fields whose values make one JSON object.
class MembersEditor : public FieldEditor {
public:
    explicit MembersEditor(const Sheet& sheet) : m_sheet(sheet) {}

    [[nodiscard]] QJsonValue value(Filled filled) const final {
        QJsonObject values;
        for (const auto& [field, editor] : m_members)
            values.insert(toQString(field->key), editor->value(filled));
        return values;
    }

    void setValue(const QJsonValue& value, const OwnValues& own) final {
        for (const auto& [field, editor] : m_members)
            editor->setValue(value[toQString(field->key)], own);
    }

    void annotate(Annotations& annotations, const std::string& path) override {
        for (const auto& [field, editor] : m_members)
            editor->annotate(annotations, text::memberPath(path, field->key));
    }

    [[nodiscard]] QWidgetList controls() const final {
        QWidgetList all;
        for (const auto& [field, editor] : m_members)
            all += editor->controls();
        return all;
    }

protected:
    FieldEditor* addMember(const vmf::Field& field) {
        return m_members.emplace_back(&field, makeEditor(m_sheet, field)).second;
    }

    [[nodiscard]] QLabel* captionOf(const vmf::Field& field, Tone tone) const {
        QLabel* caption = widgets::plainLabel(m_sheet.word(field.label), tone);
        caption->setToolTip(widgets::plainTip(m_sheet.word(field.help)));
        return caption;
    }

private:
    const Sheet& m_sheet;
    std::vector<std::pair<const vmf::Field*, FieldEditor*>> m_members;
};

/// The paper form: a number, a label and an entry on each ruled line.
class LinesEditor final : public MembersEditor {
public:
    explicit LinesEditor(const Sheet& sheet) : MembersEditor(sheet) {
        const std::vector<vmf::Field>& fields = sheet.form.fields;
        const bool counted = std::ranges::all_of(fields, [](const vmf::Field& f) { return f.line.empty(); });
        m_grid->setContentsMargins(0, 3, 6, 3);
        m_grid->setHorizontalSpacing(10);
        m_grid->setVerticalSpacing(gap);
        m_grid->setColumnStretch(2, 1);
        for (const vmf::Field& field : fields) {
            if (field.type == vmf::FieldType::Spare)
                continue;
            QLabel* number = widgets::plainLabel(
                counted ? QString::number(m_lines + 1) : toQString(field.line), Tone::Accent);
            number->setProperty("heading", true);
            QLabel* caption = captionOf(field, field.optional ? Tone::Quiet : Tone::Plain);
            if (const int widest = 22 * fontMetrics().horizontalAdvance(u'0');
                caption->sizeHint().width() > widest) {
                caption->setWordWrap(true);
                caption->setMinimumWidth(std::max(widest, caption->minimumSizeHint().width()));
            }
            for (QLabel* label : {number, caption}) {
                label->setAlignment(Qt::AlignTop);
                label->setContentsMargins(0, 4, 0, 0);
            }
            m_grid->addWidget(number, m_lines, 0);
            m_grid->addWidget(caption, m_lines, 1);
            m_grid->addWidget(addMember(field), m_lines++, 2);
        }
        m_grid->setRowStretch(m_lines, 1);
    }

private:
    static constexpr int gap = 7;

    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) // The rules move with the lines.
            update();
        return MembersEditor::event(event);
    }

    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        for (int line = 1; line < m_lines; ++line)
            painter.fillRect(0, m_grid->itemAtPosition(line, 0)->widget()->y() - gap / 2 - 1, width(), 1,
                             widgets::ruleColor());
    }

    QGridLayout* m_grid = new QGridLayout(this);
    int m_lines = 0;
};

/// Short values stand side by side under their captions. Whatever is larger has a row to itself.
class GroupEditor final : public MembersEditor {
public:
    GroupEditor(const Sheet& sheet, const vmf::Field& group) : MembersEditor(sheet) {
        m_column->setSpacing(3);
        for (const vmf::Field& field : group.fields) {
            if (field.type == vmf::FieldType::Spare)
                continue;
            const bool small = field.type != vmf::FieldType::Group && field.repeat == 0 && !field.multiline;
            small ? addCell(field) : addRow(field);
        }
        endRow();
    }

    void annotate(Annotations& annotations, const std::string& path) override {
        // Repeats that take one row each are a table, with one heading.
        const bool headed = m_rows > 1 || !path.ends_with(']') || path.ends_with("[0]");
        for (QLabel* caption : std::as_const(m_captions))
            caption->setVisible(headed);
        MembersEditor::annotate(annotations, path);
    }

private:
    static constexpr int rowWidth = 13;

    static int widthOf(const vmf::Field& field) {
        switch (field.type) {
        case vmf::FieldType::Position: return 6;
        case vmf::FieldType::Time:
        case vmf::FieldType::Text: return 5;
        case vmf::FieldType::Number: return field.bits <= 8 && field.unit.empty() ? 2 : 3;
        default:
            return std::ranges::any_of(field.choices,
                                       [](const auto& choice) { return choice.second.size() > 12; })
                       ? 4
                       : 3;
        }
    }

    void addCell(const vmf::Field& field) {
        if (m_used + widthOf(field) > rowWidth)
            endRow();
        if (!m_row) {
            m_column->addLayout(m_row = new QGridLayout);
            m_row->setHorizontalSpacing(6);
            m_row->setVerticalSpacing(1);
            ++m_rows;
        }
        const int column = m_row->count() / 2;
        FieldEditor* editor = addMember(field);
        m_captions.append(captionOf(field, Tone::Quiet));
        m_captions.last()->setWordWrap(true);
        m_row->addWidget(m_captions.last(), 0, column, Qt::AlignBottom);
        m_row->addWidget(editor, 1, column);
        m_row->setColumnStretch(column, widthOf(field));
        m_used += widthOf(field);
        m_column->addWidget(editor->takeRemark());
    }

    void addRow(const vmf::Field& field) {
        endRow();
        QLabel* caption = captionOf(field, Tone::Quiet);
        caption->setAlignment(Qt::AlignTop);
        caption->setContentsMargins(0, 4, 0, 0);
        auto* row = new QHBoxLayout;
        row->setSpacing(8);
        m_column->addLayout(row);
        row->addWidget(caption);
        row->addWidget(addMember(field), 1);
        ++m_rows;
    }

    void endRow() {
        if (m_row && m_used < rowWidth / 2 - 1)
            m_row->setColumnStretch(m_row->count() / 2, rowWidth / 2 - m_used);
        m_row = nullptr;
        m_used = 0;
    }

    QBoxLayout* m_column = widgets::tightColumn(this);
    QGridLayout* m_row = nullptr;
    int m_used = 0;
    int m_rows = 0;
    QList<QLabel*> m_captions;
};

} // namespace

FieldEditor* makeLinesEditor(const Sheet& sheet) {
    return new LinesEditor(sheet);
}

FieldEditor* makeGroupEditor(const Sheet& sheet, const vmf::Field& group) {
    return new GroupEditor(sheet, group);
}

} // namespace wilco::forms
