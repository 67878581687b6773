#include "widgets/inspector/compare_dialog.h"

#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QTreeWidget>

namespace wilco::inspector {

CompareDialog::CompareDialog(QList<inspect::ComparedField> fields, const QStringList& numbers,
                             QWidget* parent)
    : QDialog(parent), m_fields(std::move(fields)),
      m_list(widgets::itemList(
          u"comparedFields"_qs, tr("Fields"),
          {tr("Field"), tr("Frame %1").arg(numbers.value(0)), tr("Frame %1").arg(numbers.value(1))})),
      m_count(widgets::plainLabel({}, widgets::Tone::Quiet)) {
    setObjectName(u"compareDialog"_qs);
    setWindowTitle(tr("Compare"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_count->setText(tr("Fields that differ: %1 of %2")
                         .arg(std::ranges::count_if(m_fields, &inspect::ComparedField::differs))
                         .arg(m_fields.size()));
    auto* all = widgets::named(u"allFields"_qs, new QCheckBox(tr("Show &all fields")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* foot = new QHBoxLayout;
    foot->addWidget(all);
    foot->addWidget(m_count, 1, Qt::AlignCenter);
    foot->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_list, 1);
    column->addLayout(foot);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    connect(all, &QCheckBox::toggled, this, &CompareDialog::showFields);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(110 * fontMetrics().horizontalAdvance(u'0'), 28 * fontMetrics().height());
    showFields(false);
    widgets::orderTabsByLayout(this);
    m_list->setFocus();
}

void CompareDialog::showFields(bool all) {
    QList<QTreeWidgetItem*> items;
    for (const inspect::ComparedField& field : std::as_const(m_fields)) {
        if (!all && !field.differs())
            continue;
        items.append(new QTreeWidgetItem(comparedCells(field)));
        if (all && field.differs())
            items.last()->setIcon(0, widgets::icon(u"flag"_qs, widgets::Tone::Warning));
    }
    m_list->clear();
    m_list->addTopLevelItems(items);
}

} // namespace wilco::inspector

#include "moc_compare_dialog.cpp"
