#pragma once

#include "core/io/files/part.h"
#include "core/store/database.h"

/// A backup is a copy of the database with one more table, for the station's other files.
namespace wilco::store {

void putBackupFiles(Database& db, const QList<Part>& files);
/// Also drops the table. A plain copy of a database has none, and gives no files.
QList<Part> takeBackupFiles(Database& db);

} // namespace wilco::store
