#pragma once

#include "widgets/common/controls.h"
#include "widgets/common/workspace.h"

namespace wilco::demo {
class Demonstration;
}

namespace wilco::widgets {

/// The demonstration's steps as buttons, each ticked off when the store shows that it has happened.
Notice* demonstrationGuide(Workspace& workspace, demo::Demonstration& demonstration);

/// What a new station still lacks before it can send, with the button that adds it. Hidden once it has all.
QWidget* setupGuide(Workspace& workspace);

} // namespace wilco::widgets
