#pragma once

#include "widgets/common/file_dialogs.h"

namespace wilco::widgets {

/// Asks where, and writes the backup while the station runs on.
void askToBackUp(Workspace& workspace, QWidget* parent);

/// Asks for a backup, and whether it is really to take the station's place.
void askToRestore(QWidget* parent, const station::Folder& folder, const PathChosen& confirmed);

} // namespace wilco::widgets
