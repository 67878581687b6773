#pragma once

#include "core/station/context/context.h"
#include "core/station/context/fix.h"

namespace wilco::cli {

/// Asks the running engine, which alone reads the receiver. Call it outside any transaction.
Result<station::ReceiverReport> askReceiver(station::Context& context);

} // namespace wilco::cli
