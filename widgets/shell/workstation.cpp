#include "widgets/shell/workstation.h"

#include "core/tools/demo/demonstration.h"

#include <QApplication>

namespace wilco::widgets {

Workstation::Workstation(station::Station& station, demo::Demonstration* demonstration)
    : m_workspace(station), m_demonstration(demonstration),
      m_applied(Preferences::load(m_workspace.preferences)) {
    if (demonstration)
        m_workspace.simulatedLines[demo::modeViLink] = &demonstration->modeViLine();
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
    m_window = std::make_unique<MainWindow>(m_workspace, m_demonstration);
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
