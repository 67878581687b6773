#include "core/station/context/folder.h"

#include "core/station/context/station_text.h"
#include "core/store/database_files.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace wilco::station {
namespace {
constexpr QFile::Permissions ownersAlone = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
QString endingForNow(const QString& word) {
    return u'.' + word + QDateTime::currentDateTimeUtc().toString(u"-yyyy-MM-dd'T'HHmmss'Z'"_qs);
}

} // namespace

Folder::Folder(const QString& chosen)
    : path(chosen.isEmpty()
               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/wilco"_qs
               : QDir(chosen).absolutePath()) {}

bool Folder::holdsStation() const {
    return QFile::exists(database());
}

QStringList Folder::formerDatabases() const {
    return QDir(path).entryList({u"station.db.before-*"_qs, u"station.db.restored-*"_qs}, QDir::Files,
                                QDir::Name) +
           rescuedDatabases();
}

QStringList Folder::rescuedDatabases() const {
    return QDir(path).entryList({u"station.db.rescued-*"_qs}, QDir::Files, QDir::Name);
}

QString Folder::rescuePath() const {
    return database() + endingForNow(u"rescued"_qs);
}

Result<> makePrivateFolder(const Folder& folder) {
    if (!QDir().mkpath(folder.dictionaries()) || !QFile::setPermissions(folder.path, ownersAlone))
        return failWith(ErrorCode::Io,
                        StationText::tr("Cannot make %1 a folder that is yours alone.").arg(folder.path));
    // Made now, so that an engine can lock it even if the folder is read-only by then.
    return QFile::exists(folder.lock()) ? Result<>() : store::createPrivately(folder.lock());
}

void closeToOthers(const Folder& folder) {
    QFile::setPermissions(folder.path, QFile::permissions(folder.path) & ownersAlone);
}

Result<QString> installNewDatabase(const Folder& folder) {
    QString ending = endingForNow(u"before"_qs);
    WILCO_TRY(store::renameDatabaseFiles(folder.database(), folder.database() + ending));
    WILCO_TRY(store::renameDatabaseFiles(folder.newDatabase(), folder.database()));
    return ending;
}

} // namespace wilco::station
