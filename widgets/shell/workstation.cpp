#include "widgets/shell/workstation.h"

#include "core/tools/demo/demonstration.h"

#include <QApplication>

namespace wilco::widgets {

Workstation::Workstation(station::Station& station, exercise::Exercise* running)
    : m_workspace(station), m_exercise(running), m_applied(Preferences::load(m_workspace.preferences)) {
    // In an exercise the lines are the scenario's to change, and not the trainee's.
    if (dynamic_cast<demo::Demonstration*>(running))
        m_workspace.simulatedLines = running->net().lines();
    applyTheme(m_applied.theme, m_applied.fontPoints);
    connect(&m_workspace, &Workspace::preferencesChanged, this, &Workstation::applyPreferences,
            Qt::QueuedConnection);
    openWindow();
}

void Workstation::applyPreferences() {
    const Preferences before = std::exchange(m_applied, Preferences::load(m_workspace.preferences));

    applyTheme(m_applied.theme, m_applied.fontPoints);
    if (before.language != m_applied.language) {
        m_reopening = true;
        m_window->close();
    }
}

void Workstation::openWindow() {
    m_window.reset();
    applyLanguage(m_applied.language);
    m_window = std::make_unique<MainWindow>(m_workspace, m_exercise);
    connect(m_window.get(), &MainWindow::alarmRaised, this, [this](const store::Alarm& alarm) {
        QApplication::alert(m_window.get());
        m_notifier.announce(alarm);
    });
    connect(
        m_window.get(), &MainWindow::closed, this,
        [this] { std::exchange(m_reopening, false) ? openWindow() : Q_EMIT closed(); }, Qt::QueuedConnection);
    m_window->show();
}

} // namespace wilco::widgets

#include "moc_workstation.cpp"
