#pragma once

#include "widgets/common/workspace.h"

#include <QTimer>
#include <QToolBar>

class QLabel;

namespace wilco::widgets {

/// The station's name, the Zulu clock, a lamp with words for each link, and the count of alarms.
class StationBar : public QWidget {
    Q_OBJECT
public:
    explicit StationBar(Workspace& workspace);

    void setStation(const station::Settings& settings);
    void setAlarmCount(qsizetype count);

Q_SIGNALS:
    void linkChosen(const QString& name);
    void alarmsWanted();
    void positionWanted();

private:
    void showLinks();
    void showFix();
    void showTime();

    Workspace& m_workspace;
    QLabel* m_name;
    QLabel* m_urn;
    QLabel* m_clock;
    QToolBar* m_lamps;
    QAction* m_alarms;
    QAction* m_fix;
    QTimer m_tick;
};

} // namespace wilco::widgets
