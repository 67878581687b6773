#include "core/store/selection_sql.h"

#include <deque>

namespace wilco::store {

void chooseIds(Database& db, ChosenIds& chosen, const IdQuery& query) {
    // Beyond this a table's columns widen as it is printed.
    constexpr qsizetype maxShapes = 20'000;
    QHash<QString, qint64> newestOfShape;
    std::deque<std::pair<qint64, qint64>> ranked;
    QStringList columns{u"id"_qs, query.rank, query.shape};
    columns.removeAll(QString());
    db.connection().each(u"SELECT %1 %2"_qs.arg(columns.join(u", "), query.source), query.values,
                         [&](Row& row) {
                             const auto id = row.next<qint64>();
                             if (query.rank.isEmpty())
                                 chosen.all.push_back(id);
                             else
                                 ranked.emplace_back(row.next<qint64>(), id);
                             if (!query.shape.isEmpty() && newestOfShape.size() < maxShapes) {
                                 qint64& newest = newestOfShape[row.next<QString>()];
                                 newest = std::max(newest, id);
                             }
                         });
    std::ranges::sort(ranked, std::greater());
    chosen.all.reserve(chosen.all.size() + ranked.size());
    for (const auto& [rank, id] : ranked)
        chosen.all.push_back(id);
    chosen.samples.insert(chosen.samples.end(), newestOfShape.begin(), newestOfShape.end());
}

} // namespace wilco::store
