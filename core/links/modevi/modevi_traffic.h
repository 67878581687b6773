#pragma once

#include "core/links/traffic.h"
#include "core/protocols/modevi/message.h"

/// Between the station's jobs and arrivals, and Mode VI messages.
namespace wilco::links {

/// A message without Wilco's lines is stored as its characters, so that nothing of its structure is lost.
Part toBarePart(const modevi::Message& message, const QString& name = {});
/// Empty for any other part.
std::optional<modevi::Message> bareMessageIn(const Part& part);

Result<modevi::Message> toModeViMessage(const Job& job);
Result<Arrival> toArrival(const modevi::Message& message);

} // namespace wilco::links
