#pragma once

#include "core/station/context/context.h"
#include "core/store/directory.h"

namespace wilco::station {

/// Records that a unit was heard on `link`. If messages to it timed out while it was silent, it offers to
/// retry them in an alarm, or does so if the unit is set to.
void noteHeard(Context& context, const store::Unit& unit, const QString& link);

/// Queues again all that timed out or failed to a unit and has not perished. Gives how many messages that is.
Result<int> retryUnreached(Context& context, const QString& name);

} // namespace wilco::station
