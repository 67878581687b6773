#pragma once

#include <QJsonObject>
#include <QWidget>

class QLabel;
class QListWidget;

namespace wilco::widgets {

class BlockMap;

/// The Mode VI link monitor: each direction's state and group, efficiency, and the alarm history.
class ModeViPanel : public QWidget {
    Q_OBJECT
public:
    ModeViPanel();
    void display(const QJsonObject& monitorJson);

    /// For the owner to place, below its graphs.
    [[nodiscard]] QWidget* alarmHistory() const { return m_alarmBox; }

private:
    struct Half {
        QLabel* words = nullptr;
        BlockMap* map = nullptr;
    };

    Half m_sending;
    Half m_receiving;
    QLabel* m_efficiency;
    QWidget* m_alarmBox = new QWidget(this);
    QLabel* m_alarmTitle;
    QListWidget* m_alarms;
    QStringList m_shownAlarms;
};

} // namespace wilco::widgets
