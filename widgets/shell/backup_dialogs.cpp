#include "widgets/shell/backup_dialogs.h"

#include "core/station/context/backup.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"

#include <QFileInfo>

namespace wilco::widgets {
namespace {

class Backups {
    Q_DECLARE_TR_FUNCTIONS(Backups)
};

QString backupFilter() {
    return Backups::tr("Backups (*.wilco);;All files (*)");
}

} // namespace

void askToBackUp(Workspace& workspace, QWidget* parent) {
    const auto write = [&workspace, parent](const QString& path) {
        Q_EMIT workspace.remark(Backups::tr("Backing up…"));
        inBackground(
            parent,
            [folder = workspace.station.folder(), path] {
                return station::Context::open(folder).and_then(
                    [&](station::Context context) { return station::backUp(context, path); });
            },
            [&workspace, parent, path](const Result<>& done) {
                Q_EMIT workspace.remark(done ? Backups::tr("The backup is in %1").arg(path) : QString());
                if (!done)
                    showError(parent, done.error());
            });
    };
    chooseFileToSave(parent, Backups::tr("Back up"),
                     u"station-%1.wilco"_qs.arg(station::isoText(utcNow()).remove(u':')), backupFilter(),
                     write, Replacing::Never);
}

void askToRestore(QWidget* parent, const station::Folder& folder, const PathChosen& confirmed) {
    chooseFileToOpen(parent, Backups::tr("Restore a backup"), backupFilter(), [=](const QString& path) {
        if (!folder.holdsStation())
            return confirmed(path);
        confirm(
            parent,
            Backups::tr("Replace the station with the backup %1?\n\nIts links are closed meanwhile. Newer "
                        "traffic stays only in the present database, which is moved aside. What was "
                        "queued at the time of the backup is sent again.")
                .arg(QFileInfo(path).fileName()),
            Backups::tr("Restore"), [confirmed, path] { confirmed(path); });
    });
}

} // namespace wilco::widgets
