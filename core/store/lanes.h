#pragma once

#include "core/store/deliveries.h"

/// A PDU that goes in segments stays with its driver until the far end answers, for minutes if it is dead.
/// Such deliveries to one address at one precedence are a lane of the queue, which can be passed over as a
/// whole.
namespace wilco::store {

/// Empty for a delivery that fits one segment.
QString laneOf(Database& db, DeliveryId id);

/// As queueOf(), but without what is in those lanes.
QList<QueueEntry> queueOutside(Database& db, const QString& link, const QStringList& lanes, qint64 limit);

} // namespace wilco::store
