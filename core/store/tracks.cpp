#include "core/store/tracks.h"

#include "core/store/sql.h"

namespace wilco::store {
namespace {

std::optional<Track> trackWhere(Database& db, const QString& condition, const Values& values) {
    return db.connection().one<Track>(
        u"SELECT link, key, message, time, heard, stale, ended FROM tracks WHERE "_qs + condition, values,
        [](Row& row) {
            Track track;
            row.into(track.link, track.key, track.message, track.time, track.heard, track.stale, track.ended);
            return track;
        });
}

} // namespace

std::optional<Track> findTrack(Database& db, const QString& link, const QString& key) {
    return trackWhere(db, u"link = ? AND key = ?"_qs, {link, key});
}

void putTrack(Database& db, const Track& track) {
    db.connection().run(
        u"INSERT OR REPLACE INTO tracks VALUES (?, ?, ?, ?, ?, ?, ?)"_qs,
        {track.link, track.key, track.message, track.time, track.heard, track.stale, track.ended});
}

void removeTrack(Database& db, const Track& track) {
    db.connection().run(u"DELETE FROM tracks WHERE link = ? AND key = ?"_qs, {track.link, track.key});
}

qint64 countTracks(Database& db, const QString& link) {
    return *db.connection().scalar<qint64>(u"SELECT count(*) FROM tracks WHERE link = ?"_qs, {link});
}

std::optional<Track> leastCurrentTrack(Database& db, const QString& link, UtcTime now) {
    return trackWhere(db, u"link = ? ORDER BY NOT ended AND stale > ?, heard, message LIMIT 1"_qs,
                      {link, now});
}

std::optional<UtcTime> lastShared(Database& db, const QString& link, const QString& key) {
    return db.connection().scalar<UtcTime>(u"SELECT time FROM shares WHERE link = ? AND key = ?"_qs,
                                           {link, key});
}

void putShare(Database& db, const QString& key, MessageId source, UtcTime time, Delivery delivery) {
    // Apart from the insertion, since a row that is replaced runs no trigger.
    db.connection().run(u"DELETE FROM shares WHERE link = ? AND key = ?"_qs, {delivery.link, key});
    addDelivery(db, delivery);
    db.connection().run(u"INSERT INTO shares VALUES (?, ?, ?, ?, ?)"_qs,
                        {delivery.link, key, source, time, delivery.id});
}

QList<std::pair<QString, QString>> sharesOf(Database& db, MessageId source) {
    return db.connection().all<std::pair<QString, QString>>(
        u"SELECT link, key FROM shares WHERE message = ?"_qs, {source},
        [](Row& row) { return std::pair{row.next<QString>(), row.next<QString>()}; });
}

void setContacts(Database& db, const Message& message, const QStringList& names) {
    db.connection().run(u"DELETE FROM contacts WHERE message = ?"_qs, {message.id});
    for (const QString& name : names)
        db.connection().run(u"INSERT OR IGNORE INTO contacts VALUES (?, ?, ?)"_qs,
                            {name, message.link, message.id});
}

std::optional<Contact> findContact(Database& db, const QString& name) {
    // Either name may hold an "@" itself, so each link is tried as the ending.
    return db.connection().one<Contact>(
        u"SELECT contacts.name, links.name, message FROM links CROSS JOIN contacts ON contacts.link = "
        u"links.name "
        "AND contacts.name IN (?, substr(?, 1, length(?) - length(links.name) - 1)) "
        "WHERE ? COLLATE NOCASE IN (contacts.name, contacts.name || '@' || links.name) "
        "ORDER BY contacts.name = ?, message DESC LIMIT 1"_qs,
        {name, name, name, name, name},
        [](Row& row) { return Contact{row.next<QString>(), row.next<QString>(), row.next<MessageId>()}; });
}

QList<MessageId> messagesOfContact(Database& db, const Contact& contact) {
    return db.connection().column<MessageId>(
        u"SELECT message FROM contacts WHERE name = ? AND link = ? ORDER BY message DESC LIMIT 50"_qs,
        {contact.name, contact.link});
}

} // namespace wilco::store
