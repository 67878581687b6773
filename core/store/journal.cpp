#include "core/store/journal.h"

#include "core/store/selection_sql.h"

namespace wilco::store {
namespace {

const QString selectAlarms =
    u"SELECT id, time, kind, topic, text, link, message, count, dismissed FROM alarms"_qs;
const QString newestAlarmsFirst = u" ORDER BY time DESC, id DESC LIMIT ?"_qs;
const QString selectLog =
    u"SELECT id, time, kind, text, link, message, unit, state, iif(message IS NULL, 0, coalesce("
    "(SELECT classification FROM messages WHERE messages.id = message), "
    "(SELECT cleared FROM links WHERE name = link), 0)) FROM log"_qs;
const QString newestEntriesFirst = u" ORDER BY id DESC LIMIT ?"_qs;

Alarm readAlarm(Row& row) {
    Alarm a;
    row.into(a.id, a.time, a.kind, a.topic, a.text, a.link, a.message, a.count, a.dismissed);
    return a;
}

LogEntry readLogEntry(Row& row) {
    LogEntry e;
    row.into(e.id, e.time, e.kind, e.text, e.link, e.message, e.unit, e.state, e.classification);
    return e;
}

/// The last of its values is the limit.
Where filterOf(const LogQuery& query) {
    Where where;
    where.add(u"id > ?"_qs, {query.afterId});
    if (query.from)
        where.add(u"time >= ?"_qs, {*query.from});
    if (query.to)
        where.add(u"time <= ?"_qs, {*query.to});
    if (query.kind)
        where.add(u"kind = ?"_qs, {*query.kind});
    if (query.message)
        where.add(u"message = ?"_qs, {*query.message});
    if (!query.contains.isEmpty())
        where.add(u"instr(lower(text || ' ' || link), lower(?))"_qs, {query.contains});
    where.values.emplace_back(query.limit);
    return where;
}

Where filterOf(const AlarmQuery& query) {
    Where where;
    if (!query.dismissedToo)
        where.add(u"NOT dismissed"_qs);
    if (!query.link.isEmpty())
        where.add(u"link = ?"_qs, {query.link});
    where.values.emplace_back(query.limit);
    return where;
}

} // namespace

void addLogEntry(Database& db, const LogEntry& e) {
    db.connection().run(u"INSERT INTO log VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)"_qs,
                        {e.time, e.kind, e.text, e.link, e.message, e.unit, e.state});
}

QList<LogEntry> listLog(Database& db, const LogQuery& query) {
    const Where where = filterOf(query);
    QList<LogEntry> entries =
        db.connection().all(selectLog + where.sql() + newestEntriesFirst, where.values, readLogEntry);
    std::ranges::reverse(entries);
    return entries;
}

Selection<LogEntry> chooseLog(Database& db, const LogQuery& query) {
    const Where where = filterOf(query);
    ChosenIds chosen;
    chooseIds(db, chosen, {u"FROM log"_qs + where.sql() + newestEntriesFirst, where.values});
    std::ranges::reverse(chosen.all);
    return {std::move(chosen), [](Database& from, std::span<const qint64> ids) {
                return rowsWithIds(from, selectLog, ids, readLogEntry);
            }};
}

void trimLog(Database& db, qint64 keep) {
    db.connection().run(u"DELETE FROM log WHERE id <= (SELECT max(id) FROM log) - ?"_qs, {keep});
}

void addAlarm(Database& db, const Alarm& a) {
    db.connection().run(
        u"INSERT INTO alarms VALUES (NULL, ?, ?, ?, ?, ?, ?, 1, false) ON CONFLICT DO UPDATE SET "
        "(time, text, message, count) = (excluded.time, excluded.text, excluded.message, count + 1)"_qs,
        {a.time, a.kind, a.topic, a.text, a.link, a.message});
}

QList<Alarm> listAlarms(Database& db, const AlarmQuery& query) {
    const Where where = filterOf(query);
    return db.connection().all(selectAlarms + where.sql() + newestAlarmsFirst, where.values, readAlarm);
}

Selection<Alarm> chooseAlarms(Database& db, const AlarmQuery& query) {
    const Where where = filterOf(query);
    ChosenIds chosen;
    const QString order = query.limit < 0 ? u" LIMIT ?"_qs : newestAlarmsFirst;
    chooseIds(db, chosen,
              {.source = u"FROM alarms"_qs + where.sql() + order,
               .values = where.values,
               .shape = u"length(kind) + 100 * length(count)"_qs,
               .rank = u"time"_qs});
    return {std::move(chosen), [](Database& from, std::span<const qint64> ids) {
                return rowsWithIds(from, selectAlarms, ids, readAlarm);
            }};
}

std::optional<Alarm> dismissAlarm(Database& db, AlarmId id) {
    if (db.connection().run(u"UPDATE alarms SET dismissed = true WHERE id = ? AND NOT dismissed"_qs, {id}) ==
        0)
        return std::nullopt;
    return db.connection().one(selectAlarms + u" WHERE id = ?"_qs, {id}, readAlarm);
}

void trimDismissedAlarms(Database& db, qint64 keep) {
    db.connection().run(
        u"DELETE FROM alarms WHERE id IN (SELECT id FROM alarms WHERE dismissed ORDER BY id DESC LIMIT -1 OFFSET ?)"_qs,
        {keep});
}

} // namespace wilco::store
