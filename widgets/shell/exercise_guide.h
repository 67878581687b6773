#pragma once

#include "core/tools/exercise/exercise.h"
#include "widgets/common/workspace.h"

class QMenu;

namespace wilco::widgets {

/// The strip along the top during an exercise: its briefing, its clock, and its debrief.
QWidget* exerciseGuide(Workspace& workspace, exercise::Exercise& running);

/// Each entry opens an exercise in a program of its own, so that this station stays on watch.
void addExerciseMenu(Workspace& workspace, QMenu* parent);

} // namespace wilco::widgets
