#pragma once

#include "widgets/common/theme.h"
#include "widgets/common/workspace.h"

/// What every view that lists links has in common.
namespace wilco::widgets {

Tone toneOf(links::LinkState state);
/// Lit only while the link is up, so that it does not rest on its colour.
QIcon lampOf(links::LinkState state);

void askToRemoveLink(Workspace& workspace, QWidget* parent, const QString& name);

} // namespace wilco::widgets
