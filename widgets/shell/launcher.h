#pragma once

#include "core/tools/demo/demonstration.h"
#include "widgets/shell/workstation.h"

#include <QDialog>
#include <QPointer>

namespace wilco::widgets {

class StandbyDialog;

/// Leads from a folder to its running station's window: through the first run, a fault or a restore.
class Launcher : public QObject {
    Q_OBJECT
public:
    explicit Launcher(station::Folder folder);
    ~Launcher() override;
    Q_DISABLE_COPY_MOVE(Launcher)

    void openStation();
    void openDemonstration();
    /// With the look and the language of the station in the folder, which is otherwise left alone.
    void openExercise(const QString& scenario);

Q_SIGNALS:
    /// It could not be opened. A dialog says so too, and waits for the operator.
    void failed(const wilco::Error& error);
    /// Nothing is left on show.
    void ended(bool successfully);

private:
    void applyLook();
    void welcome();
    void showWindow(station::Station& station);
    void windowClosed();
    StandbyDialog* standBy(void (Launcher::*reopen)());
    void fail(const Error& error, void (Launcher::*reopen)());

    station::Folder m_folder;
    QPointer<QDialog> m_dialog;
    std::unique_ptr<station::Station> m_station;
    std::unique_ptr<exercise::Exercise> m_exercise;
    std::optional<Workstation> m_workstation;
    /// To be restored once the window has closed.
    QString m_backup;
    /// To be said once the window has opened.
    QString m_news;
};

} // namespace wilco::widgets
