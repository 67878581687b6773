#pragma once

#include "core/station/context/context.h"

namespace wilco::station {

/// Sends a circulating memo to the next on its list, who is `unit` in our address book if that is given.
Result<store::MessageId> passOn(Context& context, store::MessageId id, const QString& comment = {},
                                const QString& unit = {});

} // namespace wilco::station
