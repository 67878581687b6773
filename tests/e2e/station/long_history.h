#pragma once

#include "core/store/sql.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

namespace wilco::test {

inline store::Database databaseOf(const LiveStation& station) {
    return must(store::Database::open(station.folder() + u"/station.db"_qs, store::Database::Mode::Existing));
}

/// Gives a new station so many messages, finished deliveries, log entries and alarms. They are made by SQL,
/// since sending a million would take too long. The widest names are those of the last message.
inline void addHistory(const LiveStation& station, int rows) {
    const QStringList inserts{
        u"INSERT INTO messages SELECT i, iif(i % 3, 'in', 'out'), 'vmf', iif(i % 3, 'inbox', 'sent'), '', "
        "1790000000000 + 1000 * i, 1790000000000 + 1000 * i, name, name, 'Report ' || i || ' from the bridge "
        "at Orl\u00e9ans', "
        "i % 4, 0, 'net', 100, i % 2, 'nothing', iif(i % 3, NULL, 'wilco'), 'key ' || i, 'key ' || i, NULL, "
        "'{\"source\":\"127.0.0.1:1581\"}' FROM n"_qs,
        u"INSERT INTO texts (rowid, heading, body) SELECT i, name, 'Report ' || i || ' from the bridge' FROM n"_qs,
        u"INSERT INTO deliveries SELECT i, i, 'action', name, 2, 'net', '127.0.0.1', 0, 0, i % 4, 0, NULL, "
        u"NULL, "
        "NULL, 1, 0, 1, 3, 30, 600, NULL, 'wilco', 0, 1, 3, NULL, 1790000000000, 1790000000000, '', '', 0, '{}' FROM n"_qs,
        u"INSERT INTO log SELECT NULL, 1790000000000 + 1000 * i, 'received', 'Message ' || i || ' was "
        u"received from ' "
        "|| name || ': Report from the bridge', 'net', i, name, NULL FROM n"_qs,
        u"INSERT INTO alarms SELECT i, 1790000000000 + 1000 * i, 'flash', i, 'Flash from ' || name, 'net', i, 1, 0 FROM n"_qs};
    const QString numbers =
        u"WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < %1), "
        "n AS (SELECT i, iif(i = %1, 'THE LONGEST NAME OF ALL', 'UNIT ' || (i % 50)) AS name FROM c) "_qs.arg(
            rows);
    store::Database db = databaseOf(station);
    must(db.write([&]() -> Result<> {
        db.connection().run(u"DELETE FROM log"_qs);
        for (const QString& insert : inserts)
            db.connection().run(numbers + insert);
        return {};
    }));
}

} // namespace wilco::test
