#pragma once

#include "core/station/context/context.h"

namespace wilco::station {

/// When the dictionaries have changed, reads stored VMF messages again, so that their subjects, summaries and
/// searched words follow. Each call does a few milliseconds of it, and gives whether more remains.
bool rereadForms(Context& context);

} // namespace wilco::station
