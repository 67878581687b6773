#pragma once

#include "core/station/context/context.h"

namespace wilco::station {

/// Refused while a unit or a queued message needs the link. Answers that wait on it fail, with an alarm.
Result<> removeLink(Context& context, const QString& name);

} // namespace wilco::station
