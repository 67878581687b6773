#pragma once

#include "core/store/selection.h"
#include "core/store/sql.h"

/// How a Selection is made; private to the store.
namespace wilco::store {

struct IdQuery {
    /// A query from its FROM on.
    QString source;
    Values values;
    /// An expression; empty if no samples are needed.
    QString shape;
    /// An expression. If there is one, the rows are sorted by it and then by id, both descending; SQLite
    /// would need twice the memory for that.
    QString rank;
};

/// Adds the rows to `chosen`.
void chooseIds(Database& db, ChosenIds& chosen, const IdQuery& query);

/// `select` is a query with no conditions.
template <typename T>
QList<T> rowsWithIds(Database& db, const QString& select, std::span<const qint64> ids, T (*read)(Row&)) {
    QString list;
    for (const qint64 id : ids)
        list += u',' + QString::number(id);
    return db.connection().all(select + u" WHERE id IN (SELECT value FROM json_each(?))"_qs,
                               {u"[%1]"_qs.arg(list.mid(1))}, read);
}

} // namespace wilco::store
