#include "core/store/schema.h"

#include <QDir>
#include <QFile>

namespace wilco::store {
namespace {
constexpr int applicationId = 0x574C434F; // "WLCO"
} // namespace

const QStringList& builtInMigrations() {
    static const QStringList migrations = [] {
        QStringList texts;
        for (const QFileInfo& entry : QDir(u":/migrations"_qs).entryInfoList(QDir::Files, QDir::Name)) {
            QFile file(entry.filePath());
            if (file.open(QIODevice::ReadOnly))
                texts.append(QString::fromUtf8(file.readAll()));
        }
        return texts;
    }();
    return migrations;
}

int schemaVersion() {
    return static_cast<int>(builtInMigrations().size());
}

Result<int> recognise(Connection& sql) {
    if (sql.scalar<int>(u"PRAGMA application_id"_qs) != applicationId)
        return fail(ErrorCode::Storage,
                    "{} is not the database of a Wilco station, or is damaged. It was left as it is.",
                    sql.path());
    const int version = *sql.scalar<int>(u"PRAGMA user_version"_qs);
    if (version > schemaVersion())
        return fail(
            ErrorCode::Unsupported,
            "{} was written by a newer Wilco (schema version {}; this one knows {}). It was left as it "
            "is: upgrade Wilco to open it.",
            sql.path(), version, schemaVersion());
    return version;
}

void migrate(Connection& sql, const QStringList& migrations) {
    for (int version = *sql.scalar<int>(u"PRAGMA user_version"_qs); version < migrations.size(); ++version) {
        for (const QString& statement : migrations[version].split(u";\n"_qs))
            if (!statement.trimmed().isEmpty())
                sql.run(statement);
        sql.run(u"PRAGMA user_version = %1"_qs.arg(version + 1));
    }
    sql.run(u"PRAGMA application_id = %1"_qs.arg(applicationId));
}

} // namespace wilco::store
