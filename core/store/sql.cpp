#include "core/store/sql.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QSqlError>

namespace wilco::store {

Value::Value(const QJsonObject& object)
    : variant(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact))) {}

void Row::assign(QJsonObject& field, const QVariant& value) {
    field = QJsonDocument::fromJson(value.toString().toUtf8()).object();
}

QSqlQuery& Connection::execute(const QString& sql, const Values& values) {
    if (!m_database.isOpen())
        open();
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
