#pragma once

#include "core/station/context/context.h"
#include "core/store/deliveries.h"

#include <QHash>

/// How long queued traffic will take.
namespace wilco::station {

struct Turn {
    /// Until it begins, if nothing more urgent comes and the net is quiet.
    Duration wait{};
    Duration airtime{};
};

/// Of the first thousand queued on each link that has a rate, by their DeliveryId.
QHash<qint64, Turn> queuedTurns(Context& context);

/// For a message of this precedence that is queued now.
Duration waitOn(Context& context, const QString& link, Precedence precedence);

/// "It waits about 0:12, and then takes 0:03."
QString turnText(const Turn& turn);

} // namespace wilco::station
