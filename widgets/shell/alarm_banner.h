#pragma once

#include "widgets/common/controls.h"
#include "widgets/common/workspace.h"

namespace wilco::widgets {

class Refresher;

/// The most pressing standing alarm. It stays until that is dismissed, and then shows the next.
class AlarmBanner : public QWidget {
    Q_OBJECT
public:
    explicit AlarmBanner(Workspace& workspace);

    /// Every alarm, dismissed ones too, in a window.
    void showAll();

    /// Two lines high, whatever it says.
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    void countChanged(qsizetype active);
    /// The newest of those that were raised, or raised again, since the last look.
    void raised(const wilco::store::Alarm& alarm);
    void linkWanted(const QString& name);

private:
    void load();
    void take(const QList<store::Alarm>& alarms);
    void display();
    void reveal(const store::Alarm& alarm);

    Workspace& m_workspace;
    Notice* m_notice;
    QPushButton* m_open;
    QPushButton* m_dismiss;
    QPushButton* m_more;
    Refresher* m_refresher;
    QList<store::Alarm> m_active;
    store::Alarm m_shown;
    bool m_loaded = false;
};

} // namespace wilco::widgets
