#include "core/store/database.h"

#include "core/store/database_files.h"
#include "core/store/schema.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace wilco::store {
namespace {

Failure reportDamage(Connection& sql, const QString& finding) {
    sql.markDamaged(finding.simplified());
    return fail(ErrorCode::Storage, "{}", sql.damage());
}

} // namespace

Database::Database(std::unique_ptr<Connection> connection) : m_connection(std::move(connection)) {}
Database::Database(Database&&) noexcept = default;
Database& Database::operator=(Database&&) noexcept = default;
Database::~Database() = default;

Result<Database> Database::open(const QString& path, Mode mode) {
    if (mode == Mode::Create)
        WILCO_TRY(createPrivately(path));
    else if (!QFile::exists(path))
        return fail(ErrorCode::NotFound, "There is no file {}.", path);

    Database database(std::make_unique<Connection>(path, mode == Mode::ReadOnly));
    Connection& sql = database.connection();
    WILCO_TRY(catching([&]() -> Result<> {
        const int version = mode == Mode::Create ? 0 : WILCO_TRY(recognise(sql));
        if (mode == Mode::ReadOnly)
            return {};
        if (!sql.isObstructed())
            sql.run(u"PRAGMA journal_mode = WAL"_qs);
        if (version == schemaVersion())
            return {};
        Result<> migrated = database.write([&]() -> Result<> {
            migrate(sql, builtInMigrations());
            return {};
        });
        if (migrated || version == 0)
            return migrated;
        return fail(ErrorCode::Storage,
                    "{} It is from an earlier Wilco, and must be written to once before it opens. Make it "
                    "writable, or open a copy of the folder on another disk.",
                    migrated.error().message);
    }));
    return database;
}

Result<> Database::run(bool writing, const std::function<Result<>()>& work) {
    Connection& sql = *m_connection;
    if (writing && m_depth == 0 && sql.damage().empty() && isSuspect(sql.path()))
        WILCO_TRY(checkIntegrity());
    const bool outermost = m_depth++ == 0;
    const auto leave = qScopeGuard([this] { --m_depth; });
    if (!outermost) {
        // A Fault passes through: SQLite may have rolled back the whole transaction.
        sql.run(u"SAVEPOINT inner"_qs);
        Result<> result = work();
        if (!result)
            sql.run(u"ROLLBACK TO inner"_qs);
        sql.run(u"RELEASE inner"_qs);
        return result;
    }

    if (writing && !sql.damage().empty())
        return fail(ErrorCode::Storage, "{}", sql.damage());
    m_lockedOut = false;
    Result<> result = catching([&]() -> Result<> {
        if (writing)
            sql.requireFilesInPlace();
        try {
            sql.run(writing ? u"BEGIN IMMEDIATE"_qs : u"BEGIN"_qs);
        } catch (const Locked&) {
            m_lockedOut = true;
            throw;
        }
        WILCO_TRY(work());
        sql.run(u"COMMIT"_qs);
        if (writing) // Only now is it certain that the commit went to a file that has a name.
            sql.requireFilesInPlace();
        return {};
    });
    if (!result) {
        // This fails in turn if SQLite has already rolled back, which leaves nothing to undo.
        std::ignore = catching([&]() -> Result<> {
            sql.run(u"ROLLBACK"_qs);
            return {};
        });
    }
    if (sql.isObstructed())
        release(); // The next transaction finds out whether the obstacle is gone.
    return result;
}

void Database::setLockWait(std::chrono::milliseconds wait) {
    m_connection->setLockWait(wait);
}

bool Database::isDisplaced() const {
    return m_connection->isDisplaced();
}

void Database::release() {
    m_connection->close();
}

Result<> Database::checkIntegrity() {
    return read([this]() -> Result<> {
        Connection& sql = *m_connection;
        QString finding = sql.column<QString>(u"PRAGMA integrity_check(1)"_qs).value(0);
        if (finding == u"ok") {
            const QStringList tables = sql.column<QString>(u"PRAGMA foreign_key_check"_qs);
            if (tables.isEmpty()) {
                markSuspect(sql.path(), false);
                return {};
            }
            finding = u"a row of %1 refers to one that is missing"_qs.arg(tables.first());
        }
        return reportDamage(sql, finding);
    });
}

Result<> Database::checkPages() {
    return read([this]() -> Result<> {
        const QString finding = m_connection->column<QString>(u"PRAGMA quick_check(1)"_qs).value(0);
        return finding == u"ok" ? Result<>() : reportDamage(*m_connection, finding);
    });
}

Result<> Database::copyTo(const QString& path) {
    WILCO_TRY(createPrivately(path));
    return catching([&]() -> Result<> {
        m_connection->run(u"VACUUM INTO ?"_qs, {QFileInfo(path).absoluteFilePath()}); // Never a URI.
        return {};
    });
}

qint64 Database::outsideVersion() {
    return *m_connection->scalar<qint64>(u"PRAGMA data_version"_qs);
}

qint64 Database::ownVersion() {
    return *m_connection->scalar<qint64>(u"SELECT total_changes()"_qs);
}

} // namespace wilco::store
