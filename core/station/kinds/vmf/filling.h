#pragma once

#include "core/station/context/fix.h"
#include "core/station/kinds/draft.h"

namespace wilco::station {

/// Gives a form's missing values what the composer would start them with: the time now, and the station's
/// name and position.
Result<> fillForm(Context& context, Draft& draft, const ReceiverReport& receiver);

} // namespace wilco::station
