#include "core/store/sql.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QSqlError>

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
} // namespace

Value::Value(const QJsonObject& object)
    : variant(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact))) {}

void Row::assign(QJsonObject& field, const QVariant& value) {
    field = QJsonDocument::fromJson(value.toString().toUtf8()).object();
}

Connection::Connection(const QString& path, bool readOnly) : m_path(path) {
    static std::atomic<int> opened;
    m_name = u"wilco-%1"_qs.arg(++opened);
    m_database = QSqlDatabase::addDatabase(u"QSQLITE"_qs, m_name);
    m_database.setDatabaseName(path);
    m_database.setConnectOptions(u"QSQLITE_BUSY_TIMEOUT=30000"_qs +
                                 (readOnly ? u";QSQLITE_OPEN_READONLY"_qs : QString()));
}

Connection::~Connection() {
    m_prepared.clear();
    m_database = {};
    QSqlDatabase::removeDatabase(m_name);
}

QSqlQuery& Connection::execute(const QString& sql, const Values& values) {
    if (!m_database.isOpen() && !m_database.open())
        raise(m_database.lastError());
    auto found = m_prepared.find(sql);
    if (found == m_prepared.end()) {
        QSqlQuery query(m_database);
        query.setForwardOnly(true);
        if (!query.prepare(sql))
            raise(query.lastError());
        found = m_prepared.emplace(sql, std::move(query)).first;
    }
    QSqlQuery& query = found->second;
    for (std::size_t i = 0; i < values.size(); ++i)
        query.bindValue(static_cast<int>(i), values[i].variant);
    if (!query.exec()) {
        const QSqlError error = query.lastError();
        m_prepared.erase(found);
        raise(error);
    }
    return query;
}

int Connection::run(const QString& sql, const Values& values) {
    QSqlQuery& query = execute(sql, values);
    const int changed = query.numRowsAffected();
    query.finish();
    return changed;
}

qint64 Connection::insert(const QString& sql, const Values& values) {
    QSqlQuery& query = execute(sql, values);
    const qint64 id = query.lastInsertId().toLongLong();
    query.finish();
    return id;
}

void Connection::each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit) {
    QSqlQuery& query = execute(sql, values);
    const auto release = qScopeGuard([&query] { query.finish(); });
    while (query.next()) {
        Row row(query);
        visit(row);
    }
    if (query.lastError().isValid())
        raise(query.lastError());
}

void Connection::markDamaged(const QString& finding) {
    m_damage =
        fmt::format("{} is damaged ({}), and Wilco will not write to it. Put a backup in its place with "
                    "\"wilco-cli restore\".",
                    m_path, finding);
}

void Connection::raise(const QSqlError& error) {
    const QString said = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case sqliteCorrupt:
    case sqliteNotADatabase: markDamaged(said); throw Fault(m_damage);
    case sqliteFull: throw Fault(fmt::format("The disk that holds {} is full. Make room on it.", m_path));
    case sqliteIoError:
        throw Fault(fmt::format("The disk that holds {} is full or failing ({}).", m_path, said));
    case sqliteReadOnly:
    case sqliteCannotOpen:
        throw Fault(fmt::format("{} or its folder is read-only or out of reach ({}).", m_path, said));
    case sqliteBusy: throw Fault(fmt::format("Another program keeps {} locked.", m_path));
    default: throw Fault(fmt::format("The database {} failed: {}.", m_path, said));
    }
}

QString placeholders(std::size_t count) {
    return QStringList(static_cast<qsizetype>(count), u"?"_qs).join(u", ");
}

void Where::add(const QString& clause, const Values& more) {
    clauses.append(clause);
    values.insert(values.end(), more.begin(), more.end());
}

QString Where::sql() const {
    return clauses.isEmpty() ? QString() : u" WHERE "_qs + clauses.join(u" AND ");
}

} // namespace wilco::store
