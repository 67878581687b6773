#pragma once

#include "core/station/kinds/reading.h"

/// What a memo's fields set in motion once it is filed: threads, Obsoletes, serial numbers and reminders.
namespace wilco::station {

/// Of one memo, with its originals.
inline constexpr std::size_t maxMemoReminders = 64;
inline constexpr qsizetype maxMemoKeys = 256;

/// For a memo that has just been added.
void registerMemo(Context& context, store::Message& message, const Reading& reading);

/// Raises an alarm for each Start, Warning or End date that has come (RFC 841 3.2.5).
void raiseReminders(Context& context);

} // namespace wilco::station
