#pragma once

#include "core/files/convert.h"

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

/// Whoever finds damage leaves the mark, so that no other program writes before it has checked.
void markSuspect(const QString& path, bool suspect);
bool isSuspect(const QString& path);

} // namespace wilco::store
