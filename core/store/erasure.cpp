#include "core/store/erasure.h"

#include "core/store/sql.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

namespace wilco::store {
namespace {

/// secure_delete is not enough: a row that once moved between pages can have left a copy behind.
void rebuildFile(Connection& sql) {
    sql.run(u"INSERT INTO texts (texts) VALUES ('optimize')"_qs);
    // The working copy is as large and as secret as the database, so it goes beside it.
    const QString folder = QFileInfo(sql.path()).absolutePath().replace(u'\'', u"''"_qs);
    const auto restore = qScopeGuard([&] { sql.configure(u"temp_store = MEMORY"_qs); });
    sql.configure(u"temp_store_directory = '%1'"_qs.arg(folder));
    sql.configure(u"temp_store = FILE"_qs);
    sql.run(u"VACUUM"_qs);
}

bool emptyWriteAheadLog(Connection& sql) {
    const auto blocked = sql.scalar<bool>(u"PRAGMA wal_checkpoint(TRUNCATE)"_qs);
    return blocked == false;
}

} // namespace

void blankExcerpts(Database& db, const QList<MessageId>& messages, const QString& notice) {
    QJsonArray ids;
    for (const MessageId id : messages)
        ids.append(static_cast<qint64>(id));
    const Values values{notice, QString::fromUtf8(QJsonDocument(ids).toJson())};
    const QString chosen = u"message IN (SELECT value FROM json_each(?))"_qs;
    // Schema 1 logged the dismissal of an alarm with the alarm's text, but without its message.
    db.connection().run(
        u"UPDATE log SET text = ? WHERE id IN (SELECT dismissal.id FROM log AS dismissal "
        "CROSS JOIN (SELECT DISTINCT text FROM log WHERE kind = 'alarm' AND %1) AS alarm "
        "WHERE kind = 'station' AND message IS NULL AND instr(dismissal.text, alarm.text))"_qs.arg(chosen),
        values);
    for (const QString& table : {u"log"_qs, u"alarms"_qs})
        db.connection().run(u"UPDATE %1 SET text = ? WHERE %2"_qs.arg(table, chosen), values);
}

QList<PduId> concatenatedPdus(Database& db) {
    return db.connection().column<PduId>(u"SELECT DISTINCT pdu FROM messages JOIN pdus ON pdus.id = pdu "
                                         "WHERE direction = 'in' AND size < length(octets)"_qs);
}

QList<PduId> relayedPdus(Database& db) {
    return db.connection().column<PduId>(u"SELECT DISTINCT pdu FROM deliveries WHERE role = 'relay'"_qs);
}

QList<Message> messagesInPdu(Database& db, PduId id) {
    QList<Message> messages;
    for (const MessageId message :
         db.connection().column<MessageId>(u"SELECT id FROM messages WHERE pdu = ?"_qs, {id}))
        messages.append(*findMessage(db, message));
    return messages;
}

void replacePdu(Database& db, PduId id, const QByteArray& octets) {
    db.connection().run(u"UPDATE pdus SET octets = ? WHERE id = ?"_qs, {octets, id});
}

void requestErasure(Database& db) {
    db.connection().run(u"INSERT INTO erasures (rebuilt) VALUES (false)"_qs);
}

Result<> finishErasure(Database& db) {
    Connection& sql = db.connection();
    return catching([&]() -> Result<> {
        const std::optional<qint64> last = sql.scalar<qint64>(u"SELECT max(id) FROM erasures"_qs);
        if (!last)
            return {};
        sql.requireFilesInPlace();
        if (*sql.scalar<bool>(u"SELECT EXISTS (SELECT 1 FROM erasures WHERE NOT rebuilt)"_qs)) {
            rebuildFile(sql);
            sql.run(u"UPDATE erasures SET rebuilt = true WHERE id <= ?"_qs, {*last});
        }
        if (!emptyWriteAheadLog(sql))
            return fail(ErrorCode::Storage, "Another program keeps reading {}.", sql.path());
        sql.run(u"DELETE FROM erasures WHERE id <= ?"_qs, {*last});
        return {};
    });
}

} // namespace wilco::store
