#pragma once

#include "core/store/deliveries.h"

namespace wilco::store {

/// Deliveries that were refused or came to nothing since then, newest first. Those of messages in the trash
/// or the archive are left out.
QList<Delivery> failedDeliveries(Database& db, UtcTime since, qint64 limit);

} // namespace wilco::store
