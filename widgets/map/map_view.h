#pragma once

#include "widgets/map/map_panel.h"

namespace wilco::widgets {

/// The side bar's map: its symbols open their messages, and it starts reports, prints and takes map files.
class MapView : public MapPanel {
    Q_OBJECT
public:
    explicit MapView(Workspace& workspace);

private:
    void offerForms();
    void offerFiles();
    void addFile(const QString& path);
    void showFile(const QString& path);
    void print();
    void exportPicture();
};

} // namespace wilco::widgets
