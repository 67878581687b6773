#include "core/store/database_files.h"

#include "core/io/files/files.h"

#include <QFile>
#include <QFileInfo>

#include <sys/stat.h>
#include <unistd.h>

namespace wilco::store {
namespace {
const QString logSuffix = u"-wal"_qs;
const QString suspectSuffix = u"-suspect"_qs;
const QStringList databaseSuffixes{u""_qs, logSuffix, u"-shm"_qs, suspectSuffix};
} // namespace

Result<> createPrivately(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner))
        return fail(ErrorCode::Io, "Cannot create {}: {}.", path, file.errorString());
    return {};
}

void removeDatabaseFiles(const QString& path) {
    for (const QString& suffix : databaseSuffixes)
        QFile::remove(path + suffix);
}

Result<> renameDatabaseFiles(const QString& from, const QString& to) {
    for (const QString& suffix : databaseSuffixes)
        if (QFile file(from + suffix); file.exists() && !file.rename(to + suffix))
            return fail(ErrorCode::Io, "Cannot rename {} to {}: {}.", file.fileName(), QString(to + suffix),
                        file.errorString());
    return syncFolderOf(to);
}

QString OpenFiles::firstDisplaced(const QString& path) {
    for (std::size_t index = 0; index < m_seen.size(); ++index) {
        QString file = path + databaseSuffixes[static_cast<qsizetype>(index)];
        struct stat status{};
        const bool found = ::stat(QFile::encodeName(file).constData(), &status) == 0;
        if (!found && errno != ENOENT) // Such as a folder that may not be entered just now.
            continue;
        decltype(m_seen)::value_type now;
        if (found)
            now.emplace(status.st_dev, status.st_ino);
        if (m_seen[index] && m_seen[index] != now)
            return file;
        m_seen[index] = now;
    }
    return {};
}

QString firstReadOnlyFile(const QString& path) {
    for (const QString& suffix : databaseSuffixes)
        if (::access(QFile::encodeName(path + suffix).constData(), W_OK) != 0 && errno != ENOENT)
            return path + suffix;
    return {};
}

bool hasWriteAheadLog(const QString& path) {
    return QFileInfo(path + logSuffix).size() > 0;
}

void markSuspect(const QString& path, bool suspect) {
    if (suspect)
        std::ignore = createPrivately(path + suspectSuffix);
    else
        QFile::remove(path + suspectSuffix);
}

bool isSuspect(const QString& path) {
    return QFile::exists(path + suspectSuffix);
}

} // namespace wilco::store
