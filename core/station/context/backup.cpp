#include "core/station/context/backup.h"

#include "core/io/files/files.h"
#include "core/station/context/control.h"
#include "core/store/backup_files.h"
#include "core/store/database_files.h"
#include "core/store/erasure.h"

#include <QDir>
#include <QScopeGuard>

namespace wilco::station {
namespace {

using store::Database;

Result<QList<Part>> sideFiles(const Folder& folder) {
    QFileInfoList found = QDir(folder.dictionaries()).entryInfoList(QDir::Files);
    if (QFile::exists(folder.preferences()))
        found.append(QFileInfo(folder.preferences()));
    QList<Part> files;
    for (const QFileInfo& file : std::as_const(found)) {
        const QByteArray octets = WILCO_TRY(readFile(file.filePath()));
        files.append({QDir(folder.path).relativeFilePath(file.filePath()), octets});
    }
    return files;
}

/// A name from a backup decides only between the two places, and is never used as a path.
Result<> restoreSideFile(const Folder& folder, const Part& file, const QString& asideSuffix) {
    const QString path = file.name == QFileInfo(folder.preferences()).fileName()
                             ? folder.preferences()
                             : folder.dictionaries() + u'/' + QFileInfo(file.name).fileName();
    if (const auto present = readFile(path); present && *present != file.octets)
        QFile::rename(path, path + asideSuffix);
    return writeFile(path, asOctets(file.octets));
}

/// Checks a private copy of the backup, brings it to this build's schema, and takes its side files out.
Result<QList<Part>> unpackBackup(const QString& backup, const QString& copy) {
    if (store::hasWriteAheadLog(backup))
        return failWith(
            ErrorCode::Refused,
            StationText::tr(
                "%1 is not whole: its newest messages are in the write-ahead log beside it. Make a "
                "backup of that station, and restore the backup.")
                .arg(backup));
    QFile source(backup);
    if (!source.copy(copy) || !QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner))
        return fail(ErrorCode::Io, "Cannot copy {}: {}.", backup, source.errorString());
    return Database::open(copy, Database::Mode::Existing)
        .and_then([](Database db) -> Result<QList<Part>> {
            WILCO_TRY(db.checkIntegrity());
            return db.write([&]() -> Result<QList<Part>> { return store::takeBackupFiles(db); });
        })
        .map_error([&](Error error) {
            error.message = toQString(error.message).replace(copy, backup).toStdString();
            return error;
        });
}

} // namespace

Result<> backUp(Context& context, const QString& path) {
    if (QFile::exists(path))
        return failWith(
            ErrorCode::Refused,
            StationText::tr("%1 exists already, and a backup never overwrites a file.").arg(path));
    WILCO_TRY(checkMayReplace(path));
    const QString unfinished = path + u".unfinished"_qs;
    store::removeDatabaseFiles(unfinished);
    const auto tidy = qScopeGuard([&] { store::removeDatabaseFiles(unfinished); });
    WILCO_TRY(context.db().copyTo(unfinished));
    {
        const QList<Part> files = WILCO_TRY(sideFiles(context.folder()));
        Database copy = WILCO_TRY(Database::open(unfinished, Database::Mode::Existing));
        WILCO_TRY(copy.write([&]() -> Result<> {
            store::putBackupFiles(copy, files);
            return {};
        }));
        WILCO_TRY(store::finishErasure(copy));
        WILCO_TRY(copy.checkIntegrity());
    }
    return store::renameDatabaseFiles(unfinished, path);
}

Result<QString> restoreBackup(const Folder& folder, const QString& path) {
    WILCO_TRY(makePrivateFolder(folder));
    const EngineLock lock = WILCO_TRY(EngineLock::take(folder));
    const QString copy = folder.newDatabase();
    store::removeDatabaseFiles(copy);
    const auto tidy = qScopeGuard([&] { store::removeDatabaseFiles(copy); });
    const QList<Part> files = WILCO_TRY(unpackBackup(path, copy));

    const bool replacing = folder.holdsStation();
    const QString asideSuffix = WILCO_TRY(installNewDatabase(folder));
    for (const Part& file : files)
        WILCO_TRY(restoreSideFile(folder, file, asideSuffix));

    for (QString name : folder.rescuedDatabases())
        if (const QDir place(folder.path); QFileInfo(place.filePath(name)) == QFileInfo(path))
            QFile::rename(path, place.filePath(name.replace(u".rescued-"_qs, u".restored-"_qs)));

    Context context = WILCO_TRY(Context::open(folder));
    return context.db().write([&]() -> Result<QString> {
        context.log(
            {.text = StationText::tr("The station was restored from %1.").arg(QFileInfo(path).fileName())});
        return replacing ? folder.database() + asideSuffix : QString();
    });
}

QString unrestoredRescueWarning(const Folder& folder) {
    const QStringList rescued = folder.rescuedDatabases();
    return rescued.isEmpty()
               ? QString()
               : StationText::tr(
                     "The station once lost its database files, and saved what it held as %1. That "
                     "copy may have acknowledged messages that are missing here. Restore it, or "
                     "move it out of %2.")
                     .arg(rescued.join(u", "), folder.path);
}

void checkForRescue(Context& context) {
    if (const QString warning = unrestoredRescueWarning(context.folder()); !warning.isEmpty())
        context.alarm({.kind = store::AlarmKind::Store, .topic = u"rescue"_qs, .text = warning});
}

} // namespace wilco::station
