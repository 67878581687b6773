#include "widgets/tracker/delivery_model.h"

#include "widgets/common/controls.h"
#include "widgets/common/message_states.h"

namespace wilco::widgets {

QIcon iconOf(delivery::State state) {
    using enum delivery::State;
    const QString name = state == Queued                        ? u"tracker"_qs
                         : state == Sent                        ? u"send"_qs
                         : state == Received || state == Oprack ? u"check"_qs
                         : state == Wilco || state == Havco     ? u"checks"_qs
                         : state == Cancelled                   ? u"close"_qs
                                                                : u"warning"_qs;
    return icon(name, toneOf(state));
}

DeliveryModel::DeliveryModel(station::Station& station, QWidget* owner)
    : RowModel({tr("No."), tr("Subject"), tr("Precedence"), tr("Recipient"), tr("Link"), tr("State"),
                tr("Tries"), tr("Next"), tr("Detail")},
               owner),
      m_station(station) {
    connect(&m_tick, &QTimer::timeout, this, [this, owner] {
        if (owner->isVisible())
            for (const int column : {State, Next, Detail})
                repaintColumn(column);
    });
    m_tick.start(std::chrono::milliseconds(500));
}

QVariant DeliveryModel::cell(const TrackedRow& row, int column, int role) const {
    const store::Delivery& delivery = row.delivery;
    switch (role) {
    case Qt::DisplayRole: return textOf(row, column).simplified();
    case Qt::ToolTipRole: return plainTip(textOf(row, column));
    case Qt::DecorationRole: return column == State ? iconOf(delivery.tracking.state) : QVariant();
    case Qt::ForegroundRole:
        return column == State     ? inkOf(toneOf(delivery.tracking.state))
               : column == Urgency ? inkOf(toneOf(delivery.precedence))
                                   : QVariant();
    default: return {};
    }
}

QString DeliveryModel::textOf(const TrackedRow& row, int column) const {
    const store::Delivery& delivery = row.delivery;
    const delivery::Tracking& tracking = delivery.tracking;
    switch (column) {
    case Number: return QString::number(static_cast<qint64>(*delivery.message));
    case Subject:
        return delivery.role == store::Role::Answer
                   ? tr("%1 in reply to: %2").arg(delivery.reason, row.subject)
                   : row.subject;
    case Urgency: return station::label(delivery.precedence);
    case Recipient:
        return delivery.role == store::Role::Information ? tr("%1 (info)").arg(delivery.name) : delivery.name;
    case Link: return delivery.link;
    case State:
        if (const station::Transfer* transfer = transferOf(delivery))
            return MessageStates::sendingText(transfer->fraction);
        return station::stateText(delivery);
    case Tries:
        if (tracking.state <= delivery::State::Sent && tracking.terms.requests.machine)
            return tr("%1 of %2")
                .arg(tracking.transmissions)
                .arg(tracking.transmissions + tracking.retriesLeft + (tracking.queued ? 1 : 0));
        return QString::number(tracking.transmissions);
    case Next: return station::nextEventText(tracking, utcNow());
    default: return transferOf(delivery) ? detailOf(delivery) : row.turn + u' ' + detailOf(delivery);
    }
}

const station::Transfer* DeliveryModel::transferOf(const store::Delivery& delivery) const {
    if (delivery.tracking.queued)
        for (const station::LinkReport& link : m_station.links())
            for (const station::Transfer& transfer : link.transfers)
                if (transfer.delivery == delivery.id)
                    return &transfer;
    return nullptr;
}

QString DeliveryModel::detailOf(const store::Delivery& delivery) const {
    QString live;
    bool up = true;
    for (const station::LinkReport& link : m_station.links())
        if (delivery.tracking.queued && link.settings.name == delivery.link) {
            live = link.status.waiting;
            up = link.status.state == links::LinkState::Up;
        }
    if (const station::Transfer* transfer = transferOf(delivery); transfer && up)
        live = transfer->words;
    if (live.isEmpty())
        return station::detailText(delivery);
    return delivery.role == store::Role::Answer ? delivery.reason + u" · "_qs + live : live;
}

} // namespace wilco::widgets

#include "moc_delivery_model.cpp"
