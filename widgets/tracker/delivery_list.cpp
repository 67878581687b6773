#include "widgets/tracker/delivery_list.h"

#include "core/station/outbound/tracker.h"
#include "widgets/common/controls.h"
#include "widgets/common/fitting.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QTreeView>

namespace wilco::widgets {

DeliveryList::DeliveryList(Workspace& workspace, Scope scope, const QString& name)
    : retry(viewAction(this, name + u"Retry"_qs, u"retry"_qs, tr("Retry now"), Qt::Key_F5,
                       [this] { act(true); })),
      cancel(viewAction(this, name + u"Cancel"_qs, u"close"_qs, tr("Cancel sending"),
                        Qt::CTRL | Qt::Key_Period, [this] { act(false); })),
      m_workspace(workspace), m_scope(scope), m_model(new DeliveryModel(workspace.station, this)),
      m_view(listView(name, tr("Recipients and their states"))) {
    m_view->setModel(m_model);
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->addActions({retry, cancel});
    if (scope == Scope::OneMessage) {
        for (const int column :
             {DeliveryModel::Number, DeliveryModel::Subject, DeliveryModel::Urgency, DeliveryModel::Link})
            m_view->hideColumn(column);
        m_view->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    } else {
        keepColumnsWhole(m_view, {DeliveryModel::Number, DeliveryModel::Urgency, DeliveryModel::State,
                                  DeliveryModel::Tries, DeliveryModel::Next});
    }
    tightColumn(this)->addWidget(m_view);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &DeliveryList::updateActions);
    fitColumns();
    updateActions();
}

void DeliveryList::setRows(const QList<TrackedRow>& rows) {
    m_model->setRows(rows);
    updateActions();
    if (m_scope == Scope::OneMessage) {
        constexpr int maxRowsShown = 5;
        setHidden(rows.isEmpty());
        setFixedHeight(m_view->header()->sizeHint().height() +
                       m_view->sizeHintForRow(0) * std::min(m_model->rowCount(), maxRowsShown) + 2);
    }
}

QList<store::Delivery> DeliveryList::chosen() const {
    QList<store::Delivery> deliveries;
    for (const QModelIndex& index : m_view->selectionModel()->selectedRows())
        deliveries.append(m_model->at(index.row()).delivery);
    if (deliveries.isEmpty() && m_scope == Scope::OneMessage)
        for (int row = 0; row < m_model->rowCount(); ++row)
            deliveries.append(m_model->at(row).delivery);
    return deliveries;
}

void DeliveryList::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitColumns();
    QWidget::changeEvent(event);
}

void DeliveryList::act(bool retrying) {
    QList<store::Delivery> deliveries = chosen();
    deliveries.removeIf([retrying](const store::Delivery& d) {
        return !(retrying ? d.tracking.canRetry() : d.tracking.open());
    });
    m_workspace.station.command(
        this,
        [deliveries, retrying](station::Context& context) -> Result<> {
            for (const store::Delivery& delivery : deliveries)
                WILCO_TRY((retrying ? station::retryNow : station::cancel)(context, *delivery.message,
                                                                           delivery.name));
            return {};
        },
        reportingTo(this));
}

void DeliveryList::updateActions() {
    const QList<store::Delivery> deliveries = chosen();
    retry->setEnabled(std::ranges::any_of(deliveries, [](const auto& d) { return d.tracking.canRetry(); }));
    cancel->setEnabled(std::ranges::any_of(deliveries, [](const auto& d) { return d.tracking.open(); }));
}

void DeliveryList::fitColumns() {
    setColumnWidths(m_view, {5, 22, 11, 11, 6, 12, 7, 10, 8});
}

} // namespace wilco::widgets

#include "moc_delivery_list.cpp"
