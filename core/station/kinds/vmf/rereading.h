#pragma once

#include "core/station/context/context.h"

namespace wilco::station {

/// When the dictionaries have changed, reads stored VMF messages again, so that their subjects, summaries,
/// plots and searched words follow. Each call does a few milliseconds of it, and gives whether more remains.
bool rereadForms(Context& context);

/// Does all that remains, whether or not the station runs. Call it outside any transaction.
Result<> finishRereading(Context& context);

} // namespace wilco::station
