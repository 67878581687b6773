#pragma once

#include "widgets/common/tab_focus.h"
#include "widgets/common/workspace.h"

#include <QDialog>

namespace wilco::widgets {

/// Fills a position field from the map. It is a window of the field's own, and goes with it.
class PositionPicker : public QDialog {
public:
    PositionPicker(Workspace& workspace, QLineEdit* field);

protected:
    bool focusNextPrevChild(bool next) override { return moveTabFocus(this, next); }
};

} // namespace wilco::widgets
