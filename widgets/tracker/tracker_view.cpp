#include "widgets/tracker/tracker_view.h"

#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/outbound/airtime.h"
#include "widgets/common/controls.h"
#include "widgets/common/refresher.h"
#include "widgets/tracker/delivery_list.h"

#include <QBoxLayout>
#include <QToolBar>
#include <QTreeView>

namespace wilco::widgets {
namespace {

constexpr qint64 maxTrackerRows = 1000;

Result<QList<TrackedRow>> trackedRows(station::Context& context, bool finishedToo) {
    store::Database& db = context.db();
    const QHash<qint64, station::Turn> turns = station::queuedTurns(context);
    QList<store::Delivery> deliveries = store::trackedDeliveries(db, finishedToo, maxTrackerRows);
    // A row must not jump away just as its answer comes.
    std::ranges::sort(deliveries, [](const auto& a, const auto& b) {
        return std::tie(b.message, a.id) < std::tie(a.message, b.id);
    });
    QList<TrackedRow> rows;
    for (const store::Delivery& delivery : std::as_const(deliveries)) {
        const store::Message message = WILCO_TRY(store::getMessage(db, *delivery.message));
        const auto turn = turns.find(static_cast<qint64>(delivery.id));
        rows.append({delivery, station::headlineOf(message),
                     turn == turns.end() ? QString() : station::turnText(*turn)});
    }
    return rows;
}

} // namespace

TrackerView::TrackerView(Workspace& workspace)
    : m_list(new DeliveryList(workspace, DeliveryList::Scope::Everything, u"tracker"_qs)),
      m_onlyOpen(viewAction(this, u"trackerOnlyOpen"_qs, u"tracker"_qs, tr("Only what is under way"), {},
                            [this] { m_refresher->refresh(); })),
      m_summary(plainLabel({}, Tone::Quiet)),
      m_refresher(new Refresher(workspace.station, this, [this] { load(); })) {
    const auto open = [this, &workspace] {
        if (const QList<store::Delivery> chosen = m_list->chosen(); !chosen.isEmpty())
            Q_EMIT workspace.showMessage(*chosen.first().message);
    };
    connect(m_list->view(), &QTreeView::activated, this, open);
    QAction* show = viewAction(this, u"trackerOpen"_qs, u"messages"_qs, tr("Open the message"), {}, open);
    show->setEnabled(false);
    connect(m_list->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, show] { show->setEnabled(m_list->view()->selectionModel()->hasSelection()); });
    m_onlyOpen->setCheckable(true);

    QToolBar* bar = viewToolBar();
    bar->addActions({m_list->retry, m_list->cancel, show});
    bar->addSeparator();
    bar->addAction(m_onlyOpen);
    bar->addWidget(spacer());
    bar->addWidget(m_summary);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(bar);
    column->addWidget(m_list);
    setFocusProxy(m_list->view());

    auto* empty = new EmptyState(
        u"tracker"_qs, tr("Nothing to track"),
        tr("Each message that you send shows here with a row for each recipient, from the queue to WILCO."));
    connect(empty->addButton(u"trackerCompose"_qs, tr("Compose a message")), &QPushButton::clicked, this,
            [&workspace] { Q_EMIT workspace.composeNew(station::vmfKind); });
    empty->cover(m_list->view());
}

void TrackerView::load() {
    m_refresher->fetch(
        [finishedToo = !m_onlyOpen->isChecked()](station::Context& context) {
            return trackedRows(context, finishedToo);
        },
        [this](const Result<QList<TrackedRow>>& rows) {
            if (!rows)
                return m_summary->setText(toQString(rows.error().message));
            m_list->setRows(*rows);
            const auto open = std::ranges::count_if(
                *rows, [](const TrackedRow& row) { return row.delivery.tracking.open(); });
            m_summary->setText(open < maxTrackerRows
                                   ? tr("Under way: %1").arg(open)
                                   : tr("Under way: %1 or more; the newest are shown").arg(open));
        });
}

} // namespace wilco::widgets

#include "moc_tracker_view.cpp"
