#pragma once

#include "widgets/common/workspace.h"

#include <QWidget>

class QLabel;

namespace wilco::widgets {

class DeliveryList;
class Refresher;

/// Where every message stands with every recipient.
class TrackerView : public QWidget {
    Q_OBJECT
public:
    explicit TrackerView(Workspace& workspace);

private:
    void load();

    DeliveryList* m_list;
    QAction* m_onlyOpen;
    QLabel* m_summary;
    Refresher* m_refresher;
};

} // namespace wilco::widgets
