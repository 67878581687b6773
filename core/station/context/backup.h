#pragma once

#include "core/station/context/context.h"

namespace wilco::station {

/// Writes the database, the dictionaries and the window's preferences to one new file, while the station
/// runs. Call it outside any transaction.
Result<> backUp(Context& context, const QString& path);

/// Makes `folder` the station that the backup holds. A database already there, sound or damaged, is moved
/// aside, never overwritten; the result is its new name, or empty. Refused while the station runs.
Result<QString> restoreBackup(const Folder& folder, const QString& path);

/// Empty unless the folder holds a rescued copy that was never restored, and so may have messages that the
/// database lacks.
QString unrestoredRescueWarning(const Folder& folder);

/// Raises that as an alarm; the engine does so at each start.
void checkForRescue(Context& context);

} // namespace wilco::station
