#include "core/store/sql.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QSqlError>
#include <QSqlResult>

#include <sqlite3.h>

namespace wilco::store {
namespace {

/// SQLite keeps a pointer into `value`, until release().
int bindValue(sqlite3_stmt* statement, int place, const QVariant& value) {
    switch (value.typeId()) {
    case QMetaType::QString: {
        const auto& text = *static_cast<const QString*>(value.constData());
        return sqlite3_bind_text64(statement, place, reinterpret_cast<const char*>(text.constData()),
                                   2 * text.size(), SQLITE_STATIC, SQLITE_UTF16);
    }
    case QMetaType::QByteArray: {
        const auto& octets = *static_cast<const QByteArray*>(value.constData());
        return sqlite3_bind_blob64(statement, place, octets.constData(), octets.size(), SQLITE_STATIC);
    }
    case QMetaType::LongLong: return sqlite3_bind_int64(statement, place, value.toLongLong());
    case QMetaType::Double: return sqlite3_bind_double(statement, place, value.toDouble());
    default: return sqlite3_bind_null(statement, place);
    }
}

void release(sqlite3_stmt* statement) {
    sqlite3_reset(statement);
    sqlite3_clear_bindings(statement);
}

} // namespace

Value::Value(const QJsonObject& object)
    : variant(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact))) {}

void Row::assign(QJsonObject& field, const QVariant& value) {
    field = QJsonDocument::fromJson(value.toString().toUtf8()).object();
}

QVariant Row::valueAt(int column) const {
    switch (sqlite3_column_type(m_statement, column)) {
    case SQLITE_NULL: return {};
    case SQLITE_INTEGER: return static_cast<qlonglong>(sqlite3_column_int64(m_statement, column));
    case SQLITE_FLOAT: return sqlite3_column_double(m_statement, column);
    case SQLITE_BLOB: {
        const auto* octets = static_cast<const char*>(sqlite3_column_blob(m_statement, column));
        return QByteArray(octets, sqlite3_column_bytes(m_statement, column));
    }
    default: {
        const auto* text = static_cast<const QChar*>(sqlite3_column_text16(m_statement, column));
        return QString(text, sqlite3_column_bytes16(m_statement, column) / 2);
    }
    }
}

// Qt prepares and owns each statement, but SQLite is asked directly to run it. QSqlQuery describes every
// column anew at each run, which took a third of the engine's time.
sqlite3_stmt* Connection::bound(const QString& sql, const Values& values) {
    if (!m_database.isOpen())
        open();
    auto found = m_prepared.find(sql);
    if (found == m_prepared.end()) {
        QSqlQuery query(m_database);
        if (!query.prepare(sql))
            raise(query.lastError());
        found = m_prepared.emplace(sql, std::move(query)).first;
    }
    auto* const statement = *static_cast<sqlite3_stmt* const*>(found->second.result()->handle().constData());
    if (std::cmp_not_equal(sqlite3_bind_parameter_count(statement), values.size()))
        throw Fault("A statement was given the wrong number of values.");
    for (int place = 1; const Value& value : values)
        if (const int status = bindValue(statement, place++, value.variant); status != SQLITE_OK) {
            release(statement);
            raise(QSqlError({}, QString::fromUtf8(sqlite3_errstr(status)), QSqlError::StatementError,
                            QString::number(status)));
        }
    return statement;
}

bool Connection::step(sqlite3_stmt* statement) {
    const int status = sqlite3_step(statement);
    if (status != SQLITE_ROW && status != SQLITE_DONE)
        raise(QSqlError({}, QString::fromUtf8(sqlite3_errmsg(sqlite3_db_handle(statement))),
                        QSqlError::StatementError, QString::number(status)));
    return status == SQLITE_ROW;
}

int Connection::run(const QString& sql, const Values& values) {
    sqlite3_stmt* const statement = bound(sql, values);
    const auto done = qScopeGuard([statement] { release(statement); });
    step(statement);
    return sqlite3_changes(sqlite3_db_handle(statement));
}

qint64 Connection::insert(const QString& sql, const Values& values) {
    sqlite3_stmt* const statement = bound(sql, values);
    const auto done = qScopeGuard([statement] { release(statement); });
    step(statement);
    return sqlite3_last_insert_rowid(sqlite3_db_handle(statement));
}

void Connection::each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit) {
    sqlite3_stmt* const statement = bound(sql, values);
    const auto done = qScopeGuard([statement] { release(statement); });
    while (step(statement)) {
        Row row(statement);
        visit(row);
    }
}

Result<> catching(const std::function<Result<>()>& work) {
    try {
        return work();
    } catch (const Fault& fault) {
        return fail(ErrorCode::Storage, "{}", fault.what());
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
