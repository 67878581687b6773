#include "widgets/forms/field_editor.h"

#include "core/base/text/json.h"
#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QJsonArray>
#include <QJsonObject>
#include <QPainter>
#include <QToolButton>

namespace wilco::forms {
namespace {

class GroupEditor final : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::GroupEditor)
public:
    GroupEditor(const vmf::Field& group, const ChangeHandler& changed) : m_nested(!group.key.empty()) {
        auto* form = new QFormLayout(this);
        form->setContentsMargins(m_nested ? 12 : 0, 0, 0, 0);
        form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
        form->setHorizontalSpacing(12);
        form->setVerticalSpacing(6);
        for (const vmf::Field& field : group.fields) {
            if (field.type == vmf::FieldType::Spare)
                continue;
            FieldEditor* editor = makeEditor(field, changed);
            const QString label = toQString(field.label);
            QLabel* caption = field.optional
                                  ? widgets::plainLabel(tr("%1 (optional)").arg(label), widgets::Tone::Quiet)
                                  : widgets::plainLabel(label);
            caption->setToolTip(widgets::plainTip(toQString(field.help)));
            caption->setAlignment(Qt::AlignTop);
            caption->setContentsMargins(0, 5, 0, 0);
            form->addRow(caption, editor);
            m_members.emplace_back(field.key, editor);
        }
    }

    [[nodiscard]] QJsonValue value() const override {
        QJsonObject values;
        for (const auto& [key, editor] : m_members)
            values.insert(toQString(key), editor->value());
        return values;
    }

    void setValue(const QJsonValue& value) override {
        for (const auto& [key, editor] : m_members)
            editor->setValue(value[toQString(key)]);
    }

    void annotate(Annotations& annotations, const std::string& path) override {
        for (const auto& [key, editor] : m_members)
            editor->annotate(annotations, text::memberPath(path, key));
    }

    [[nodiscard]] QWidgetList controls() const override {
        QWidgetList all;
        for (const auto& [key, editor] : m_members)
            all += editor->controls();
        return all;
    }

private:
    void paintEvent(QPaintEvent*) override {
        if (m_nested)
            QPainter(this).fillRect(0, 0, 2, height(), widgets::ruleColor());
    }

    bool m_nested;
    std::vector<std::pair<std::string, FieldEditor*>> m_members;
};

FieldEditor* makeItemEditor(const vmf::Field& field, const ChangeHandler& changed) {
    return field.type == vmf::FieldType::Group ? new GroupEditor(field, changed)
                                               : makeValueEditor(field, changed);
}

/// Items that are added and removed: the repeats of a field, or the one occurrence of an optional group.
class ListEditor final : public FieldEditor {
    Q_DECLARE_TR_FUNCTIONS(wilco::forms::ListEditor)
public:
    ListEditor(const vmf::Field& field, ChangeHandler changed)
        : m_field(field), m_changed(std::move(changed)) {
        m_column->setSpacing(8);
        m_column->addWidget(m_add, 0, Qt::AlignLeft);
        m_column->addWidget(m_error);
        m_error->setWordWrap(true);
        m_add->setIcon(widgets::icon(u"add"_qs));
        m_add->setAutoDefault(false);
        m_add->setAccessibleName(tr("Add: %1").arg(toQString(field.label)));
        connect(m_add, &QPushButton::clicked, this, [this] {
            const QWidgetList added = append(QJsonValue::Undefined)->controls();
            m_changed(Change::Controls);
            if (!added.isEmpty())
                added.front()->setFocus();
        });
    }

    [[nodiscard]] QJsonValue value() const override {
        QJsonArray values;
        for (const Item& item : m_items) {
            const QJsonValue one = item.editor->value();
            values.append(one.isUndefined() ? QJsonValue() : one);
        }
        return values.isEmpty()      ? QJsonValue::Undefined
               : m_field.repeat == 0 ? values.first()
                                     : QJsonValue(values);
    }

    void setValue(const QJsonValue& value) override {
        for (const Item& item : std::exchange(m_items, {}))
            delete item.row;
        for (const auto& one : value.toArray())
            append(one);
        if (m_items.empty() &&
            (!m_field.optional || !(value.isUndefined() || value.isNull() || value.isArray())))
            append(value.isArray() ? QJsonValue() : value);
    }

    void annotate(Annotations& annotations, const std::string& path) override {
        const QString error =
            annotations.errorAt(path, m_items.empty() ? static_cast<QWidget*>(m_add) : m_items.back().remove);
        m_error->setText(error);
        m_error->setHidden(error.isEmpty() || (m_items.empty() && !annotations.strict));
        m_add->setObjectName(toQString(path) + u".add"_qs);
        m_add->setText(m_items.empty() ? tr("Add") : tr("Add another"));
        m_add->setHidden(m_items.size() >= std::max<std::size_t>(m_field.repeat, 1));
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            const std::string own = m_field.repeat == 0 ? path : text::elementPath(path, index);
            m_items[index].editor->annotate(annotations, own);
            m_items[index].remove->setObjectName(toQString(own) + u".remove"_qs);
            m_items[index].remove->setEnabled(m_field.optional || m_items.size() > 1);
        }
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

    FieldEditor* append(const QJsonValue& value) {
        const Item item{new QWidget, makeItemEditor(m_field, m_changed), new QToolButton};
        item.remove->setIcon(widgets::icon(u"close"_qs));
        item.remove->setAutoRaise(true);
        item.remove->setAccessibleName(tr("Remove: %1").arg(toQString(m_field.label)));
        item.remove->setToolTip(tr("Remove"));
        connect(item.remove, &QToolButton::clicked, this, [this, row = item.row] { remove(row); });
        auto* layout = new QHBoxLayout(item.row);
        layout->setContentsMargins({});
        layout->addWidget(item.editor, 1);
        layout->addWidget(item.remove, 0, Qt::AlignTop);
        m_column->insertWidget(static_cast<int>(m_items.size()), item.row);
        item.editor->setValue(value);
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
        m_changed(Change::Controls);
    }

    const vmf::Field& m_field;
    ChangeHandler m_changed;
    QBoxLayout* m_column = widgets::tightColumn(this);
    QPushButton* m_add = new QPushButton;
    QLabel* m_error = widgets::plainLabel({}, widgets::Tone::Bad);
    std::vector<Item> m_items;
};

} // namespace

QString Annotations::errorAt(const std::string& path, QWidget* control) {
    const auto found = errors.find(path);
    if (found == errors.end())
        return {};
    firstFaulty = firstFaulty ? firstFaulty : control;
    return found->second;
}

FieldEditor* makeEditor(const vmf::Field& field, const ChangeHandler& changed) {
    if (field.repeat != 0 || (field.optional && field.type == vmf::FieldType::Group))
        return new ListEditor(field, changed);
    return makeItemEditor(field, changed);
}

} // namespace wilco::forms
