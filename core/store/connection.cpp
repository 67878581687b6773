// How a Connection opens its file, and what it makes of SQLite's failures.

#include "core/store/file_locks.h"
#include "core/store/sql.h"

#include <QFileInfo>
#include <QSqlError>
#include <QUrl>

#include <atomic>

namespace wilco::store {
namespace {

// SQLite's primary result codes.
constexpr int sqliteBusy = 5;
constexpr int sqliteReadOnly = 8;
constexpr int sqliteIoError = 10;
constexpr int sqliteCorrupt = 11;
constexpr int sqliteFull = 13;
constexpr int sqliteCannotOpen = 14;
constexpr int sqliteNotADatabase = 26;

/// The disk takes no writes just now; the database may be sound.
struct Obstacle : Fault {
    using Fault::Fault;
};

std::string readOnlyText(const QString& path, const QString& said) {
    return fmt::format("{} or its folder is read-only or out of reach ({}).", path, said);
}

} // namespace

Connection::Connection(const QString& path, bool readOnly) : m_path(path), m_readOnly(readOnly) {
    protectSqliteLocks();
    static std::atomic<int> opened;
    m_name = u"wilco-%1"_qs.arg(++opened);
    m_database = QSqlDatabase::addDatabase(u"QSQLITE"_qs, m_name);
    m_database.setConnectOptions(u"QSQLITE_OPEN_URI"_qs);
}

Connection::~Connection() {
    m_prepared.clear();
    m_database = {};
    QSqlDatabase::removeDatabase(m_name);
}

void Connection::open() {
    m_obstacle.clear();
    try {
        // SQLite would open such a file for reading without a word, and give its mode to the files it makes.
        if (const QString file = firstReadOnlyFile(m_path); !file.isEmpty())
            throw Obstacle(readOnlyText(m_path, u"no leave to write "_qs + QFileInfo(file).fileName()));
        openWith(m_readOnly ? u"mode=ro"_qs : u"mode=rw"_qs);
    } catch (const Obstacle& obstacle) {
        m_obstacle = obstacle.what();
        // The first keeps the log's index in memory. The second ignores the log, so it must be empty.
        openWith(hasWriteAheadLog(m_path) ? u"mode=ro&readonly_shm=1"_qs : u"mode=ro&immutable=1"_qs);
    }
}

void Connection::openWith(const QString& parameters) {
    const QUrl file = QUrl::fromLocalFile(QFileInfo(m_path).absoluteFilePath());
    m_database.setDatabaseName(file.toString(QUrl::FullyEncoded) + u'?' + parameters);
    try {
        if (!m_database.open())
            raise(m_database.lastError());
        setLockWait(m_lockWait);
        // None of these writes to the file. The first makes sorting work on a full disk too.
        for (const QString& setting :
             {u"temp_store = MEMORY"_qs, u"synchronous = FULL"_qs, u"foreign_keys = ON"_qs,
              u"journal_size_limit = 16777216"_qs, u"secure_delete = ON"_qs})
            run(u"PRAGMA "_qs + setting);
        requireFilesInPlace();
    } catch (const Fault&) {
        close();
        throw;
    }
}

void Connection::close() {
    m_prepared.clear();
    m_database.close();
    m_files.forgetCompanions();
}

void Connection::requireFilesInPlace() {
    if (const QString file = m_files.firstDisplaced(m_path); !file.isEmpty())
        throw Fault(fmt::format("{} was removed or replaced while it was in use.", file));
}

void Connection::setLockWait(std::chrono::milliseconds wait) {
    m_lockWait = wait;
    configure(u"busy_timeout = %1"_qs.arg(wait.count()));
}

void Connection::configure(const QString& setting) {
    if (m_database.isOpen())
        QSqlQuery(m_database).exec(u"PRAGMA "_qs + setting);
}

void Connection::markDamaged(const QString& finding) {
    m_damage =
        fmt::format("{} is damaged ({}), and Wilco will not write to it. Put a backup in its place with "
                    "\"wilco-cli restore\".",
                    m_path, finding);
    markSuspect(m_path, true);
}

void Connection::raise(const QSqlError& error) {
    // Whatever SQLite says now, such as that a full disk is read-only, follows from that.
    if (isObstructed())
        throw Obstacle(m_obstacle);
    const QString said = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case sqliteCorrupt:
    case sqliteNotADatabase: markDamaged(said); throw Fault(m_damage);
    case sqliteFull: throw Obstacle(fmt::format("The disk that holds {} is full. Make room on it.", m_path));
    case sqliteIoError:
        throw Obstacle(fmt::format("The disk that holds {} is full or failing ({}).", m_path, said));
    case sqliteReadOnly:
    case sqliteCannotOpen: m_obstacle = readOnlyText(m_path, said); throw Obstacle(m_obstacle);
    case sqliteBusy: throw Locked(fmt::format("Another program keeps {} locked.", m_path));
    default: throw Fault(fmt::format("The database {} failed: {}.", m_path, said));
    }
}

} // namespace wilco::store
