#include "core/station/folder.h"

#include "core/station/say.h"
#include "core/store/database_files.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace wilco::station {
namespace {
constexpr QFile::Permissions ownersAlone = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
} // namespace

Folder::Folder(const QString& chosen)
    : path(chosen.isEmpty()
               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/wilco"_qs
               : QDir(chosen).absolutePath()) {}

bool Folder::holdsStation() const {
    return QFile::exists(database());
}

Result<> makePrivateFolder(const Folder& folder) {
    if (!QDir().mkpath(folder.dictionaries()) || !QFile::setPermissions(folder.path, ownersAlone))
        return failWith(ErrorCode::Io,
                        Say::tr("Cannot make %1 a folder that is yours alone.").arg(folder.path));
    // Made now, so that an engine can lock it even if the folder is read-only by then.
    return QFile::exists(folder.lock()) ? Result<>() : store::createPrivately(folder.lock());
}

void closeToOthers(const Folder& folder) {
    QFile::setPermissions(folder.path, QFile::permissions(folder.path) & ownersAlone);
}

Result<QString> installNewDatabase(const Folder& folder) {
    QString ending = QDateTime::currentDateTimeUtc().toString(u"'.before-'yyyy-MM-dd'T'HHmmss'Z'"_qs);
    WILCO_TRY(store::renameDatabaseFiles(folder.database(), folder.database() + ending));
    WILCO_TRY(store::renameDatabaseFiles(folder.newDatabase(), folder.database()));
    return ending;
}

} // namespace wilco::station
