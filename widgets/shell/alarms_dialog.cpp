#include "widgets/shell/alarms_dialog.h"

#include "core/station/directory/link_alarm.h"
#include "core/station/mailbox/mailbox.h"
#include "widgets/common/controls.h"
#include "widgets/common/fitting.h"
#include "widgets/common/refresher.h"
#include "widgets/common/row_model.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QTreeView>

namespace wilco::widgets {

class AlarmModel : public RowModel<store::Alarm> {
public:
    explicit AlarmModel(QObject* parent)
        : RowModel({AlarmsDialog::tr("Alarm"), AlarmsDialog::tr("Last raised"), AlarmsDialog::tr("Times"),
                    AlarmsDialog::tr("Cause")},
                   parent) {}

protected:
    [[nodiscard]] qint64 keyOf(const store::Alarm& alarm) const override {
        return static_cast<qint64>(alarm.id);
    }

    [[nodiscard]] QVariant cell(const store::Alarm& alarm, int column, int role) const override {
        if (role == Qt::DecorationRole && column == 0)
            return alarm.dismissed          ? icon(u"check"_qs, Tone::Quiet)
                   : station::isOver(alarm) ? icon(u"check"_qs, Tone::Good)
                                            : icon(u"warning"_qs, Tone::Bad);
        if (role == Qt::ToolTipRole)
            return plainTip(alarm.text);
        if (role != Qt::DisplayRole)
            return {};
        return std::array{station::label(alarm.kind), station::dtgText(alarm.time),
                          QString::number(alarm.count), alarm.text.simplified()}[column];
    }
};

AlarmsDialog::AlarmsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_model(new AlarmModel(this)),
      m_history(new QCheckBox(tr("Dismissed ones too"))),
      m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    setObjectName(u"alarms"_qs);
    setWindowTitle(tr("Alarms"));
    setAttribute(Qt::WA_DeleteOnClose);
    QTreeView* list = listView(u"alarmList"_qs, tr("Alarms"));
    list->setModel(m_model);
    list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    setColumnWidths(list, {22, 17, 7});
    keepColumnsWhole(list, {0, 1});
    (new EmptyState(
         u"alarm"_qs, tr("No alarms"),
         tr("Flash traffic, a missing acknowledgment, a lost link or a database fault raises one.")))
        ->cover(list);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_history, 1);
    const auto addButton = [&](const QString& name, const QString& text, const std::function<void()>& act) {
        QPushButton* button = pushButton(name, text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
    };
    addButton(u"dismissChosen"_qs, tr("Dismiss"),
              [this, list] { dismiss(list->selectionModel()->selectedRows()); });
    // Those on show, not whatever has been raised since.
    addButton(u"dismissAll"_qs, tr("Dismiss all"), [this, list] {
        list->selectAll();
        dismiss(list->selectionModel()->selectedRows());
    });
    addButton(u"closeAlarms"_qs, tr("Close"), [this] { reject(); });
    connect(m_history, &QCheckBox::toggled, m_refresher, &Refresher::refresh);
    connect(list, &QTreeView::activated, this, [this](const QModelIndex& index) {
        Q_EMIT chosen(m_model->at(index.row()));
        accept();
    });
    auto* column = new QVBoxLayout(this);
    column->addWidget(list);
    column->addLayout(buttons);
    resize(125 * fontMetrics().horizontalAdvance(u'0'), 26 * fontMetrics().height());
    orderTabsByLayout(this);
}

void AlarmsDialog::load() {
    m_refresher->fetch(
        [all = m_history->isChecked()](station::Context& context) -> Result<QList<store::Alarm>> {
            return store::listAlarms(context.db(), {.dismissedToo = all, .limit = maxShown});
        },
        [this](const Result<QList<store::Alarm>>& alarms) {
            if (alarms)
                m_model->setRows(*alarms);
        });
}

void AlarmsDialog::dismiss(const QModelIndexList& rows) {
    QList<store::AlarmId> ids;
    for (const QModelIndex& row : rows)
        ids.append(m_model->at(row.row()).id);
    m_workspace.station.command(
        this,
        [ids](station::Context& context) -> Result<> {
            for (const store::AlarmId id : ids)
                std::ignore = station::dismissAlarm(context, id); // It may have been dismissed already.
            return {};
        },
        reportingTo(this));
}

} // namespace wilco::widgets

#include "moc_alarms_dialog.cpp"
