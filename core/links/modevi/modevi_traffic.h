#pragma once

#include "core/links/traffic.h"
#include "core/protocols/modevi/message.h"

/// Between the station's jobs and arrivals, and Mode VI messages.
namespace wilco::links {

Result<modevi::Message> toModeViMessage(const Job& job);
Result<Arrival> toArrival(const modevi::Message& message);

} // namespace wilco::links
