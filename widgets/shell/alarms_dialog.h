#pragma once

#include "widgets/common/workspace.h"

#include <QDialog>

class QCheckBox;

namespace wilco::widgets {

class AlarmModel;
class Refresher;

class AlarmsDialog : public QDialog {
    Q_OBJECT
public:
    static constexpr qint64 maxShown = 999;

    AlarmsDialog(Workspace& workspace, QWidget* parent);

Q_SIGNALS:
    void chosen(const wilco::store::Alarm& alarm);

private:
    void load();
    void dismiss(const QModelIndexList& rows);

    Workspace& m_workspace;
    AlarmModel* m_model;
    QCheckBox* m_history;
    Refresher* m_refresher;
};

} // namespace wilco::widgets
