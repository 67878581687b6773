#pragma once

#include "core/engine/station.h"
#include "widgets/common/row_model.h"

#include <QTimer>

namespace wilco::widgets {

struct TrackedRow {
    store::Delivery delivery;
    QString subject;
    /// Its expected wait and airtime in words, while it is queued on a link that has a rate.
    QString turn;
};

/// A row per message and recipient, with a running countdown and the link's progress.
class DeliveryModel : public RowModel<TrackedRow> {
    Q_OBJECT
public:
    enum Column { Number, Subject, Urgency, Recipient, Link, State, Tries, Next, Detail };

    /// The countdown runs only while `owner` shows.
    DeliveryModel(station::Station& station, QWidget* owner);

protected:
    [[nodiscard]] qint64 keyOf(const TrackedRow& row) const override {
        return static_cast<qint64>(row.delivery.id);
    }
    [[nodiscard]] QVariant cell(const TrackedRow& row, int column, int role) const override;

private:
    [[nodiscard]] QString textOf(const TrackedRow& row, int column) const;
    [[nodiscard]] const station::Transfer* transferOf(const store::Delivery& delivery) const;
    [[nodiscard]] QString detailOf(const store::Delivery& delivery) const;

    station::Station& m_station;
    QTimer m_tick;
};

/// An icon that tells the state without its colour.
QIcon iconOf(delivery::State state);

} // namespace wilco::widgets
