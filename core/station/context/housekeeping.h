#pragma once

#include "core/station/context/context.h"

/// The bounds on what would otherwise grow for ever. Real messages are never among it.
namespace wilco::station {

inline constexpr qint64 maxLogEntries = 1'000'000;
inline constexpr qint64 maxDismissedAlarms = 10'000;
inline constexpr qint64 maxRejected = 5'000;
inline constexpr qint64 maxRejectedOctets = qint64{256} * 1024 * 1024;
/// How long the duplicate key of a deleted message is kept; far beyond any originator's timers.
inline constexpr std::chrono::days keyLifetime{30};

void trimStore(Context& context);
void forgetOldKeys(Context& context);

} // namespace wilco::station
