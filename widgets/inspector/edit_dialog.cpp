#include "widgets/inspector/edit_dialog.h"

#include "core/tools/inspect/editing.h"
#include "widgets/common/controls.h"
#include "widgets/common/fitting.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QTreeWidget>

namespace wilco::inspector {

EditDialog::EditDialog(links::Frame pdu, QWidget* parent)
    : SendingDialog(parent, u"editDialog"_qs, tr("Edit and send")), m_pdu(std::move(pdu)),
      m_fields(widgets::itemList(u"editedFields"_qs, tr("Fields"), {tr("Field"), tr("Value")})),
      m_path(widgets::named(u"fieldPath"_qs, new QLineEdit)),
      m_value(widgets::named(u"fieldValue"_qs, new QLineEdit)),
      m_verdict(widgets::named(u"editVerdict"_qs, widgets::plainLabel())) {
    m_value->setMaxLength(std::numeric_limits<int>::max());
    m_value->setPlaceholderText(tr("Empty takes the field out"));
    m_value->setAccessibleName(tr("Value"));
    m_path->setAccessibleName(tr("Field"));
    widgets::elideToFit(m_verdict);
    QPushButton* set = widgets::pushButton(u"setField"_qs, tr("&Set"));
    auto* change = new QHBoxLayout;
    change->addWidget(m_path, 1);
    change->addWidget(widgets::plainLabel(u"="_qs));
    change->addWidget(m_value, 1);
    change->addWidget(set);
    form->addRow(m_fields);
    form->addRow(change);
    form->addRow(m_verdict);
    addAddressRows();
    resize(90 * fontMetrics().horizontalAdvance(u'0'), 36 * fontMetrics().height());
    connect(m_fields, &QTreeWidget::currentItemChanged, this, &EditDialog::showChosenField);
    connect(set, &QPushButton::clicked, this, &EditDialog::takeValue);
    showFields();
    m_fields->setCurrentItem(m_fields->topLevelItem(0));
}

void EditDialog::showFields() {
    constexpr qsizetype shownCharacters = 40;
    const QList<inspect::FieldValue> fields = inspect::headerFields(asOctets(m_pdu.octets));
    QList<QStringList> cells;
    for (const inspect::FieldValue& field : fields) {
        const QString value = field.value.value_or(inspect::InspectText::tr("(absent)"));
        cells.append(
            {field.path, value.size() > shownCharacters ? value.left(shownCharacters) + u'…' : value});
    }
    const QSignalBlocker quiet(m_fields);
    widgets::setItems(m_fields, cells);
    for (int row = 0; row < fields.size(); ++row)
        m_fields->topLevelItem(row)->setData(1, Qt::UserRole, fields[row].value.value_or(QString()));
    const QStringList objections = inspect::objectionsTo(asOctets(m_pdu.octets));
    m_verdict->setText(objections.isEmpty() ? tr("The header is legal.") : objections.join(u' '));
    widgets::setTone(m_verdict, objections.isEmpty() ? widgets::Tone::Quiet : widgets::Tone::Bad);
}

void EditDialog::showChosenField() {
    if (const QTreeWidgetItem* item = m_fields->currentItem()) {
        m_path->setText(item->text(0));
        m_value->setText(item->data(1, Qt::UserRole).toString());
        m_taken = QStringList{m_path->text(), m_value->text()};
    }
}

bool EditDialog::takeValue() {
    const QStringList typed{m_path->text(), m_value->text()};
    if (typed == m_taken)
        return true;
    const auto edited = inspect::withField(asOctets(m_pdu.octets), typed[0].trimmed(), typed[1]);
    if (!edited) {
        notice->say(edited.error());
        return false;
    }
    notice->clear();
    m_pdu.octets = toByteArray(*edited);
    m_taken = typed;
    showFields();
    return true;
}

void EditDialog::submit() {
    // Enter after typing a value sets it, and sends nothing.
    const bool typing = (m_value->hasFocus() || m_path->hasFocus()) &&
                        m_taken != QStringList{m_path->text(), m_value->text()};
    if (!takeValue() || typing)
        return;
    const auto go = [this] { send(inspect::Lister().add({m_pdu}), {0}, 0); };
    const QStringList objections = inspect::objectionsTo(asOctets(m_pdu.octets));
    if (objections.isEmpty())
        return go();
    constexpr qsizetype listed = 6;
    widgets::confirm(this,
                     tr("This PDU is illegal. Broken rules: %1.").arg(objections.size()) + u"\n\n"_qs +
                         objections.mid(0, listed).join(u'\n'),
                     tr("Send it as it is"), go);
}

} // namespace wilco::inspector

#include "moc_edit_dialog.cpp"
