#include "core/store/memos.h"

#include "core/store/sql.h"

namespace wilco::store {

void addMemoKey(Database& db, MessageId id, MemoKey role, const QString& key) {
    db.connection().run(u"INSERT OR IGNORE INTO memo_keys VALUES (?, ?, ?)"_qs, {key, role, id});
}

QList<MessageId> memosWithKey(Database& db, MemoKey role, const QString& key) {
    return db.connection().column<MessageId>(
        u"SELECT message FROM memo_keys WHERE key = ? AND obsoletes = ? ORDER BY message"_qs, {key, role});
}

void mergeThread(Database& db, const QString& from, const QString& into) {
    db.connection().run(u"UPDATE messages SET thread = ? WHERE thread = ?"_qs, {into, from});
}

qint64 lastSerial(Database& db, const QString& series) {
    return db.connection()
        .scalar<qint64>(u"SELECT last FROM serials WHERE series = ?"_qs, {series})
        .value_or(0);
}

void raiseSerial(Database& db, const QString& series, qint64 number) {
    db.connection().run(
        u"INSERT INTO serials VALUES (?, ?) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)"_qs,
        {series, number});
}

void addReminder(Database& db, const Reminder& reminder) {
    db.connection().run(u"INSERT OR IGNORE INTO reminders VALUES (?, ?, ?)"_qs,
                        {reminder.message, reminder.due, reminder.occasion});
}

QList<Reminder> listReminders(Database& db, UtcTime dueBy, qint64 limit) {
    return db.connection().all<Reminder>(
        u"SELECT message, due, occasion FROM reminders WHERE due <= ? ORDER BY due LIMIT ?"_qs,
        {dueBy, limit}, [](Row& row) {
            Reminder reminder;
            row.into(reminder.message, reminder.due, reminder.occasion);
            return reminder;
        });
}

void removeReminder(Database& db, const Reminder& reminder) {
    db.connection().run(u"DELETE FROM reminders WHERE message = ? AND due = ? AND occasion = ?"_qs,
                        {reminder.message, reminder.due, reminder.occasion});
}

void removeReminders(Database& db, MessageId id) {
    db.connection().run(u"DELETE FROM reminders WHERE message = ?"_qs, {id});
}

} // namespace wilco::store
