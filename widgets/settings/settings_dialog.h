#pragma once

#include "widgets/common/workspace.h"

#include <QDialog>

namespace wilco::widgets {

class SettingsDialog : public QDialog {
    Q_OBJECT
public:
    enum class Page { Station, Links, Units, Dictionaries, Position, Look };

    SettingsDialog(Workspace& workspace, Page page, QWidget* parent);
};

} // namespace wilco::widgets
