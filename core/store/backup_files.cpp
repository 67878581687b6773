#include "core/store/backup_files.h"

#include "core/store/sql.h"

namespace wilco::store {
namespace {
const QString createBackupTable = u"CREATE TABLE IF NOT EXISTS backup_files (name TEXT, octets BLOB)"_qs;
} // namespace

void putBackupFiles(Database& db, const QList<Part>& files) {
    db.connection().run(createBackupTable);
    for (const Part& file : files)
        db.connection().run(u"INSERT INTO backup_files VALUES (?, ?)"_qs, {file.name, file.octets});
}

QList<Part> takeBackupFiles(Database& db) {
    db.connection().run(createBackupTable);
    QList<Part> files =
        db.connection().all<Part>(u"SELECT name, octets FROM backup_files"_qs, {},
                                  [](Row& row) { return Part{row.next<QString>(), row.next<QByteArray>()}; });
    db.connection().run(u"DROP TABLE backup_files"_qs);
    return files;
}

} // namespace wilco::store
