#pragma once

#include "widgets/common/workspace.h"

namespace wilco::widgets {

void askForLogEntry(Workspace& workspace, QWidget* parent);

/// Asks who takes over, logs it, and shows the sheet.
void askToHandOver(Workspace& workspace, QWidget* parent);

} // namespace wilco::widgets
