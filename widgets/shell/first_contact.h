#pragma once

#include "widgets/common/workspace.h"

namespace wilco::widgets {

/// Leads a new station through a link, a unit and a radio check. Cancel leaves the rest to setupGuide().
void leadToFirstContact(Workspace& workspace, QWidget* window);

} // namespace wilco::widgets
