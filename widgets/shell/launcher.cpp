#include "widgets/shell/launcher.h"

#include "widgets/common/controls.h"
#include "widgets/settings/first_run_dialog.h"
#include "widgets/shell/backup_dialogs.h"
#include "widgets/shell/first_contact.h"
#include "widgets/shell/standby_dialog.h"

#include <QFileInfo>

namespace wilco::widgets {

Launcher::Launcher(station::Folder folder) : m_folder(std::move(folder)) {}

Launcher::~Launcher() {
    delete m_dialog;
}

/// A dialog that comes before the window must not dazzle a night watch either.
void Launcher::applyLook() {
    const Preferences look = Preferences::load(QSettings(m_folder.preferences(), QSettings::IniFormat));
    applyTheme(look.theme, look.fontPoints);
    applyLanguage(look.language);
}

void Launcher::openStation() {
    applyLook();
    if (const QFileInfo info(m_folder.path);
        !m_folder.holdsStation() && (!info.exists() || info.isExecutable()))
        return welcome();
    auto started = station::Station::start(m_folder);
    if (!started)
        return fail(started.error(), &Launcher::openStation);
    m_station = std::move(*started);
    showWindow(*m_station);
}

void Launcher::openDemonstration() {
    const Preferences usual;
    applyTheme(usual.theme, usual.fontPoints);
    applyLanguage(usual.language);
    auto started = demo::Demonstration::start({});
    if (!started)
        return fail(started.error(), &Launcher::openDemonstration);
    m_exercise = std::move(*started);
    showWindow(m_exercise->net().trainee());
    m_exercise->begin();
}

void Launcher::openExercise(const QString& scenario) {
    applyLook();
    auto opened = exercise::readScenario(scenario).and_then(
        [](const exercise::Scenario& read) { return exercise::Exercise::open(read); });
    if (!opened) {
        Q_EMIT failed(opened.error());
        return Q_EMIT ended(false);
    }
    m_exercise = std::move(*opened);
    station::Station& trainee = m_exercise->net().trainee();
    QSettings looks(trainee.folder().preferences(), QSettings::IniFormat);
    Preferences::load(QSettings(m_folder.preferences(), QSettings::IniFormat)).save(looks);
    looks.sync();
    showWindow(trainee);
}

void Launcher::welcome() {
    auto* dialog = new FirstRunDialog(m_folder);
    m_dialog = dialog;
    connect(dialog, &FirstRunDialog::restoreWanted, this, [this, dialog] {
        askToRestore(dialog, m_folder, [this, dialog](const QString& backup) {
            dialog->disconnect(this);
            dialog->close();
            standBy(&Launcher::openStation)->restore(backup);
        });
    });
    connect(
        dialog, &QDialog::finished, this,
        [this](int answer) {
            if (answer == QDialog::Rejected)
                return Q_EMIT ended(true);
            if (answer == FirstRunDialog::tryDemonstration)
                return openDemonstration();
            openStation();
            if (m_workstation)
                leadToFirstContact(m_workstation->workspace(), &m_workstation->window());
        },
        Qt::QueuedConnection);
    dialog->show();
}

void Launcher::showWindow(station::Station& station) {
    Workstation& workstation = m_workstation.emplace(station, m_exercise.get());
    connect(&workstation, &Workstation::closed, this, &Launcher::windowClosed, Qt::QueuedConnection);
    connect(&workstation.workspace(), &Workspace::restore, this, [this](const QString& backup) {
        m_backup = backup;
        m_workstation->window().close();
    });
    if (!m_news.isEmpty())
        inform(&workstation.window(), std::exchange(m_news, {}));
}

void Launcher::windowClosed() {
    if (m_backup.isEmpty())
        return Q_EMIT ended(true);
    m_workstation.reset();
    m_station.reset();
    standBy(&Launcher::openStation)->restore(std::exchange(m_backup, {}));
}

StandbyDialog* Launcher::standBy(void (Launcher::*reopen)()) {
    auto* dialog = new StandbyDialog(m_folder);
    m_dialog = dialog;
    connect(dialog, &StandbyDialog::restored, this, [this](const QString& aside) {
        m_news = aside.isEmpty() ? tr("The backup was restored.")
                                 : tr("The backup was restored. The former database is now %1.").arg(aside);
    });
    connect(dialog, &QDialog::accepted, this, reopen, Qt::QueuedConnection);
    connect(dialog, &QDialog::rejected, this, [this] { Q_EMIT ended(false); });
    QMetaObject::invokeMethod(dialog, &QWidget::show, Qt::QueuedConnection); // Once it has its words.
    return dialog;
}

void Launcher::fail(const Error& error, void (Launcher::*reopen)()) {
    standBy(reopen)->explain(error);
    Q_EMIT failed(error);
}

} // namespace wilco::widgets

#include "moc_launcher.cpp"
