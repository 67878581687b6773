#pragma once

#include "widgets/common/workspace.h"

namespace wilco::widgets {

/// Opens a composer that forwards the message. If more or less would go than the operator sees, it asks
/// first.
void forwardMessage(Workspace& workspace, QWidget* parent, store::MessageId id);

} // namespace wilco::widgets
