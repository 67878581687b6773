#pragma once

#include "core/links/link.h"
#include "core/store/deliveries.h"

namespace wilco::station {

/// How far a link has got with one delivery.
struct Transfer {
    store::DeliveryId delivery{};
    double fraction = 0;
    QString words;

    bool operator==(const Transfer&) const = default;
};

/// What only the running engine knows about a link.
struct LinkReport {
    /// With every option filled in.
    links::LinkSettings settings;
    links::LinkStatus status;
    qint64 queued = 0;
    QList<Transfer> transfers;

    bool operator==(const LinkReport&) const = default;
};

} // namespace wilco::station
