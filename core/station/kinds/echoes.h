#pragma once

#include "core/station/outbound/sending.h"

namespace wilco::station {

/// Adds to `estimate` the draft's notes, and each of its positions and times as it was understood.
void addEchoes(Context& context, const Draft& draft, Estimate& estimate);

} // namespace wilco::station
