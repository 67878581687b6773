#pragma once

#include "core/io/files/convert.h"

/// A database on the disk: its own file, SQLite's two beside it, and our mark of suspected damage.
namespace wilco::store {

/// Makes an empty file that is its owner's alone. SQLite gives its own files the same permissions.
Result<> createPrivately(const QString& path);
void removeDatabaseFiles(const QString& path);
/// Moves those that exist, and overwrites nothing.
Result<> renameDatabaseFiles(const QString& from, const QString& to);

/// Empty if each one that exists may be written.
QString firstReadOnlyFile(const QString& path);
bool hasWriteAheadLog(const QString& path);

/// Notices when the files that a connection has open are no longer those under their names. What is
/// committed to such a file is gone when the process ends.
class OpenFiles {
public:
    /// The first file that was removed or replaced since it was last seen here; empty if there is none.
    QString firstDisplaced(const QString& path);
    /// SQLite's two files may go when it closes the database.
    void forgetCompanions() { m_seen[1] = m_seen[2] = std::nullopt; }

private:
    /// Device and inode of the database, its log and the log's index.
    std::array<std::optional<std::pair<quint64, quint64>>, 3> m_seen;
};

/// Whoever finds damage leaves the mark, so that no other program writes before it has checked.
void markSuspect(const QString& path, bool suspect);
bool isSuspect(const QString& path);

} // namespace wilco::store
