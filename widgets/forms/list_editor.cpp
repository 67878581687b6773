#include "core/base/text/json.h"
#include "widgets/common/controls.h"
#include "widgets/forms/field_editor.h"

#include <QBoxLayout>
#include <QJsonArray>
#include <QKeyEvent>
#include <QToolButton>

namespace wilco::forms {
namespace {

FieldEditor* makeItemEditor(const Sheet& sheet, const vmf::Field& field) {
    return field.type == vmf::FieldType::Group ? makeGroupEditor(sheet, field)
                                               : makeValueEditor(sheet, field);
}

/// Items that are added and removed: the repeats of a field, or the one occurrence of an optional group.
class ListEditor final : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::ListEditor)
public:
    ListEditor(const Sheet& sheet, const vmf::Field& field) : m_sheet(sheet), m_field(field) {
        m_column->setSpacing(3);
        m_column->addWidget(m_add, 0, Qt::AlignLeft);
        m_column->addWidget(m_error);
        m_error->setWordWrap(true);
        m_add->setIcon(widgets::icon(u"add"_qs));
        m_add->setFlat(true);
        m_add->setAutoDefault(false);
        m_add->setAccessibleName(tr("Add: %1").arg(sheet.word(field.label)));
        m_add->installEventFilter(this);
        connect(m_add, &QPushButton::clicked, this, &ListEditor::addItem);
    }

    [[nodiscard]] QJsonValue value(Filled filled) const override {
        QJsonArray values;
        for (const Item& item : m_items) {
            const QJsonValue one = item.editor->value(filled);
            values.append(one.isUndefined() ? QJsonValue() : one);
        }
        return values.isEmpty()      ? QJsonValue::Undefined
               : m_field.repeat == 0 ? values.first()
                                     : QJsonValue(values);
    }

    void setValue(const QJsonValue& value, const OwnValues& own) override {
        m_own = own;
        for (const Item& item : std::exchange(m_items, {}))
            delete item.row;
        for (const auto& one : value.toArray())
            append(one);
        if (m_items.empty() &&
            (!m_field.optional || !(value.isUndefined() || value.isNull() || value.isArray())))
            append(value.isArray() ? QJsonValue() : value);
    }

    void annotate(Annotations& annotations, const std::string& path) override {
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            const std::string own = m_field.repeat == 0 ? path : text::elementPath(path, index);
            m_items[index].editor->annotate(annotations, own);
            m_items[index].remove->setObjectName(toQString(own) + u".remove"_qs);
            m_items[index].remove->setEnabled(m_field.optional || m_items.size() > 1);
        }
        const QString error =
            annotations.errorAt(path, m_items.empty() ? static_cast<QWidget*>(m_add) : m_items.back().remove);
        if (!error.isEmpty() && m_items.empty())
            annotations.stops.append(m_add);
        m_error->setText(error);
        m_error->setHidden(error.isEmpty() || (m_items.empty() && !annotations.strict));
        m_add->setObjectName(toQString(path) + u".add"_qs);
        m_add->setText(m_items.empty() ? tr("Add") : tr("Add another"));
        m_add->setHidden(m_items.size() >= std::max<std::size_t>(m_field.repeat, 1));
    }

    [[nodiscard]] QWidgetList controls() const override {
        QWidgetList all;
        for (const Item& item : m_items)
            all << item.editor->controls() << item.remove;
        return all << m_add;
    }

private:
    struct Item {
        QWidget* row;
        FieldEditor* editor;
        QToolButton* remove;
    };

    /// On the button, Enter adds an item, and a letter or digit also begins its first value.
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() != QEvent::KeyPress)
            return false;
        auto* key = static_cast<QKeyEvent*>(event);
        const bool typed = !key->text().isEmpty() && key->text().front().isLetterOrNumber();
        const bool entered = key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter;
        if ((!typed && !entered) || key->modifiers() & (Qt::ControlModifier | Qt::AltModifier))
            return false;
        if (QWidget* first = addItem(); first && typed)
            QCoreApplication::sendEvent(first, key);
        return true;
    }

    QWidget* addItem() {
        QWidget* first = append(QJsonValue::Undefined)->controls().value(0);
        if (first) // Before the button is hidden, which would move the focus on.
            first->setFocus(Qt::TabFocusReason);
        m_sheet.changed(Change::Controls);
        return first;
    }

    FieldEditor* append(const QJsonValue& value) {
        const Item item{new QWidget, makeItemEditor(m_sheet, m_field), new QToolButton};
        item.remove->setIcon(widgets::icon(u"close"_qs));
        item.remove->setAutoRaise(true);
        item.remove->setAccessibleName(tr("Remove: %1").arg(m_sheet.word(m_field.label)));
        item.remove->setToolTip(tr("Remove"));
        connect(item.remove, &QToolButton::clicked, this, [this, row = item.row] { remove(row); });
        auto* layout = new QHBoxLayout(item.row);
        layout->setContentsMargins({});
        layout->setSpacing(2);
        layout->addWidget(item.editor, 1);
        layout->addWidget(item.remove, 0, Qt::AlignTop);
        m_column->insertWidget(static_cast<int>(m_items.size()), item.row);
        // A second unit in a report is not this station.
        item.editor->setValue(value, m_items.empty() ? m_own : OwnValues());
        item.row->show();
        m_items.push_back(item);
        return item.editor;
    }

    void remove(QWidget* row) {
        std::erase_if(m_items, [row](const Item& item) { return item.row == row; });
        m_add->show();
        m_add->setFocus();
        row->setParent(nullptr);
        row->deleteLater(); // Its button is still handling the click.
        m_sheet.changed(Change::Controls);
    }

    const Sheet& m_sheet;
    const vmf::Field& m_field;
    OwnValues m_own;
    QBoxLayout* m_column = widgets::tightColumn(this);
    QPushButton* m_add = new QPushButton;
    QLabel* m_error = widgets::plainLabel({}, widgets::Tone::Bad);
    std::vector<Item> m_items;
};

} // namespace

FieldEditor* makeEditor(const Sheet& sheet, const vmf::Field& field) {
    if (field.repeat != 0 || (field.optional && field.type == vmf::FieldType::Group))
        return new ListEditor(sheet, field);
    return makeItemEditor(sheet, field);
}

} // namespace wilco::forms
