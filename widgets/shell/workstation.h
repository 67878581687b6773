#pragma once

#include "widgets/common/preferences.h"
#include "widgets/shell/main_window.h"
#include "widgets/shell/notifier.h"

namespace wilco::widgets {

/// A station's window with its preferences in force. A change of language makes the window anew, while the
/// station runs on.
class Workstation : public QObject {
    Q_OBJECT
public:
    explicit Workstation(station::Station& station, exercise::Exercise* running = nullptr);

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] MainWindow& window() const { return *m_window; }

Q_SIGNALS:
    /// The operator has closed the window.
    void closed();

private:
    void applyPreferences();
    void openWindow();

    Workspace m_workspace;
    exercise::Exercise* m_exercise;
    Preferences m_applied;
    Notifier m_notifier{m_workspace.station, m_applied};
    bool m_reopening = false;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace wilco::widgets
