#include "core/store/deliveries.h"

#include "core/store/selection_sql.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wilco::store {
namespace {

const QString fixedColumns =
    u"message, role, name, urn, link, address, shared, reliable, precedence, classification, "
    "pdu, stamp, batch, retries, timeout, patience, perishes"_qs;
const QString changingColumns =
    u"asks_machine, asks_oprack, asks_reply, state, queued, transmissions, retries_left, deadline, "
    "transmitted, changed, reason, detail, answers"_qs;
const QString selectDeliveries = u"SELECT id, %1, %2 FROM deliveries "_qs.arg(fixedColumns, changingColumns);

auto withFixedFields(auto& d, auto use) {
    auto& terms = d.tracking.terms;
    return use(d.message, d.role, d.name, d.urn, d.link, d.address, d.shared, d.reliable, d.precedence,
               d.classification, d.pdu, d.stamp, d.batch, terms.retries, terms.timeout, terms.replyTimeout,
               terms.perishes);
}

auto withChangingFields(auto& d, auto& answers, auto use) {
    auto& t = d.tracking;
    return use(t.terms.requests.machine, t.terms.requests.operatorAck, t.terms.requests.reply, t.state,
               t.queued, t.transmissions, t.retriesLeft, t.deadline, d.transmitted, d.changed, d.reason,
               d.detail, answers);
}

QJsonObject answersToJson(const delivery::Answers& answers) {
    QJsonArray list;
    for (const delivery::Heard& heard : answers.all()) {
        QJsonObject one{{u"state"_qs, toQString(heard.state)}};
        if (heard.order)
            one[u"order"] = static_cast<qint64>(*heard.order);
        if (!heard.reason.empty())
            one[u"reason"] = toQString(heard.reason);
        if (!heard.amplification.empty())
            one[u"text"] = toQString(heard.amplification);
        list.append(one);
    }
    return list.isEmpty() ? QJsonObject() : QJsonObject{{u"heard"_qs, list}};
}

delivery::Answers answersFromJson(const QJsonObject& json) {
    delivery::Answers answers;
    for (const auto& entry : json[u"heard"].toArray()) {
        const QJsonObject one = entry.toObject();
        answers.add(
            {fromName<delivery::State>(one[u"state"].toString()).value_or(delivery::State::Received),
             one.contains(u"order") ? std::optional<std::int64_t>(one[u"order"].toInteger()) : std::nullopt,
             one[u"reason"].toString().toStdString(), one[u"text"].toString().toStdString()});
    }
    return answers;
}

/// For changingColumns and then "open".
Values changingValuesOf(const Delivery& delivery) {
    const QJsonObject answers = answersToJson(delivery.tracking.answers);
    return withChangingFields(delivery, answers, [&](const auto&... fields) {
        return Values{fields..., delivery.tracking.open()};
    });
}

Delivery readDelivery(Row& row) {
    Delivery delivery;
    withFixedFields(delivery, [&](auto&... fields) { row.into(delivery.id, fields...); });
    QJsonObject answers;
    withChangingFields(delivery, answers, [&](auto&... fields) { row.into(fields...); });
    delivery.tracking.answers = answersFromJson(answers);
    return delivery;
}

QList<Delivery> deliveriesWhere(Database& db, const QString& condition, const Values& values) {
    return db.connection().all(selectDeliveries + condition, values, readDelivery);
}

/// Its one value is the longest PDU that goes without segments. Answers have lanes of their own, so that on a
/// slow net they do not wait for our own messages.
const QString laneExpression =
    u"iif(reliable OR (SELECT length(octets) FROM pdus WHERE pdus.id = pdu) > ?, 'segments ', 'plain ') || "
    "precedence || iif(role = 'answer', ' answers ', ' ') || address"_qs;

QString jsonList(const QStringList& texts) {
    return QString::fromUtf8(QJsonDocument(QJsonArray::fromStringList(texts)).toJson());
}

/// The last of `values` is the limit.
QList<QueueEntry> queueWhere(Database& db, const QString& condition, const Values& values) {
    return db.connection().all<QueueEntry>(
        u"SELECT id, precedence, role, address FROM deliveries WHERE queued AND %1 "
        "ORDER BY precedence DESC, role != 'answer', id LIMIT ?"_qs.arg(condition),
        values, [](Row& row) {
            return QueueEntry{row.next<DeliveryId>(), row.next<Precedence>(), row.next<Role>(),
                              row.next<QString>()};
        });
}

} // namespace

void addDelivery(Database& db, Delivery& delivery) {
    Values values = withFixedFields(delivery, [](const auto&... fields) { return Values{fields...}; });
    std::ranges::move(changingValuesOf(delivery), std::back_inserter(values));
    static const QString sql = u"INSERT INTO deliveries (%1, %2, open) VALUES (%3)"_qs.arg(
        fixedColumns, changingColumns, placeholders(values.size()));
    delivery.id = DeliveryId{db.connection().insert(sql, values)};
}

void updateDelivery(Database& db, const Delivery& delivery) {
    Values values = changingValuesOf(delivery);
    static const QString sql = u"UPDATE deliveries SET (%1, open) = (%2) WHERE id = ?"_qs.arg(
        changingColumns, placeholders(values.size()));
    values.emplace_back(delivery.id);
    db.connection().run(sql, values);
}

void removeDelivery(Database& db, DeliveryId id) {
    db.connection().run(u"DELETE FROM deliveries WHERE id = ?"_qs, {id});
}

std::optional<Delivery> findDelivery(Database& db, DeliveryId id) {
    static const QString sql = selectDeliveries + u"WHERE id = ?"_qs;
    return db.connection().one(sql, {id}, readDelivery);
}

QList<Delivery> deliveriesOf(Database& db, MessageId id) {
    return deliveriesWhere(db, u"WHERE message = ? ORDER BY id"_qs, {id});
}

QList<Delivery> deliveriesStamped(Database& db, qint64 stamp) {
    return deliveriesWhere(db, u"WHERE stamp = ? ORDER BY id"_qs, {stamp});
}

QList<Delivery> deliveriesDue(Database& db, UtcTime now, int limit) {
    return deliveriesWhere(db, u"WHERE deadline <= ? ORDER BY deadline LIMIT ?"_qs, {now, limit});
}

std::optional<UtcTime> nextDeadline(Database& db) {
    return db.connection().scalar<UtcTime>(
        u"SELECT min(deadline) FROM deliveries WHERE deadline IS NOT NULL"_qs);
}

QList<QueueEntry> queueOf(Database& db, const QString& link, qint64 limit) {
    return queueWhere(db, u"link = ?"_qs, {link, limit});
}

QList<QueuedSize> queuedSizes(Database& db, const QString& link, qint64 limit) {
    return db.connection().all<QueuedSize>(u"SELECT id, precedence, pdu IS NOT NULL, coalesce((SELECT "
                                           u"length(octets) FROM pdus WHERE pdus.id = pdu), "
                                           "(SELECT size FROM messages WHERE messages.id = message), 0) FROM "
                                           "deliveries WHERE queued AND link = ? "
                                           "ORDER BY precedence DESC, role != 'answer', id LIMIT ?"_qs,
                                           {link, limit}, [](Row& row) {
                                               QueuedSize entry;
                                               row.into(entry.id, entry.precedence, entry.isPdu,
                                                        entry.octets);
                                               return entry;
                                           });
}

QString laneOf(Database& db, DeliveryId id, qint64 largestPlain) {
    static const QString sql = u"SELECT %1 FROM deliveries WHERE id = ?"_qs.arg(laneExpression);
    return db.connection().scalar<QString>(sql, {largestPlain, id}).value_or(QString());
}

bool isSegmentedLane(const QString& lane) {
    return lane.startsWith(u"segments");
}

QList<QueueEntry> queueOutside(Database& db, const QString& link, const HeldBack& heldBack, qint64 limit) {
    static const QString condition = u"link = ? AND (role = 'answer' OR precedence >= ? OR address NOT IN "
                                     u"(SELECT value FROM json_each(?))) "
                                     "AND %1 NOT IN (SELECT value FROM json_each(?))"_qs.arg(laneExpression);
    return queueWhere(db, condition,
                      {link, Precedence::Flash, jsonList(heldBack.addresses), heldBack.largestPlain,
                       jsonList(heldBack.lanes), limit});
}

qint64 queueLength(Database& db, const QString& link) {
    return *db.connection().scalar<qint64>(u"SELECT count(*) FROM deliveries WHERE queued AND link = ?"_qs,
                                           {link});
}

Selection<Delivery> chooseTracked(Database& db, bool finishedToo) {
    const QString shape =
        u"printf('%d %d %d %d %d %s %s', length(name), length(link), length(transmissions), "
        "pdu IS NULL, iif(open, 1 + queued + 2 * (retries_left > 0) + 4 * (deadline IS NULL), 0), state, reason)"_qs;
    const QString source = u"FROM deliveries WHERE %1 ORDER BY id DESC"_qs;
    ChosenIds chosen;
    chooseIds(db, chosen, {.source = source.arg(u"open AND message IS NOT NULL"), .shape = shape});
    if (finishedToo)
        chooseIds(db, chosen, {.source = source.arg(u"NOT open AND role != 'answer'"), .shape = shape});
    return {std::move(chosen), [](Database& from, std::span<const qint64> ids) {
                return rowsWithIds(from, selectDeliveries, ids, readDelivery);
            }};
}

QList<Delivery> trackedDeliveries(Database& db, bool finishedToo, qint64 limit) {
    QList<Delivery> rows =
        deliveriesWhere(db, u"WHERE open AND message IS NOT NULL ORDER BY id DESC LIMIT ?"_qs, {limit});
    if (finishedToo)
        rows += deliveriesWhere(db, u"WHERE NOT open AND role != 'answer' ORDER BY id DESC LIMIT ?"_qs,
                                {limit < 0 ? limit : limit - rows.size()});
    return rows;
}

QList<Delivery> unreachedDeliveries(Database& db, const QString& name) {
    return deliveriesWhere(
        db, u"WHERE name = ? AND state IN ('timed-out', 'failed') AND role != 'answer' ORDER BY id"_qs,
        {name});
}

QList<Delivery> deliveriesQueuedFor(Database& db, const QString& name, const QString& link, qint64 limit) {
    return deliveriesWhere(
        db,
        u"WHERE queued AND link = ? AND name = ? AND pdu IS NOT NULL ORDER BY precedence DESC, role != 'answer', id LIMIT ?"_qs,
        {link, name, limit});
}

void updateRoute(Database& db, const Delivery& delivery) {
    db.connection().run(u"UPDATE deliveries SET (link, address, shared) = (?, ?, ?) WHERE id = ?"_qs,
                        {delivery.link, delivery.address, delivery.shared, delivery.id});
}

void rerouteDeliveries(Database& db, const QString& name, const QString& link, const QString& address,
                       const QString& answersOn) {
    db.connection().run(u"UPDATE deliveries SET link = ?, address = ? WHERE name = ? AND (role NOT IN "
                        u"('answer', 'relay') OR link = ?) AND "
                        "(open OR state IN ('cantpro', 'timed-out', 'cancelled', 'failed'))"_qs,
                        {link, address, name, answersOn});
}

void shiftTimers(Database& db, std::chrono::milliseconds step) {
    // The deadline of a queued delivery is its Perishability DTG, which is a time of day and not a length.
    db.connection().run(u"UPDATE deliveries SET deadline = deadline + ?, transmitted = transmitted + ? "
                        "WHERE deadline IS NOT NULL AND NOT queued"_qs,
                        {step.count(), step.count()});
}

int shortenTimers(Database& db, UtcTime now) {
    const QString length = u"1000 * iif(asks_machine AND state IN ('queued', 'sent'), timeout, patience)"_qs;
    return db.connection().run(
        u"UPDATE deliveries SET deadline = ? + %1 WHERE deadline > ? + %1 AND NOT queued"_qs.arg(length),
        {now, now});
}

int useStamp(Database& db, std::chrono::sys_seconds dtg) {
    return *db.connection().scalar<int>(u"INSERT INTO stamps VALUES (?, 1 + coalesce((SELECT used FROM "
                                        u"stamp_hours WHERE hour = ? / 3600), 0)) "
                                        "ON CONFLICT DO UPDATE SET used = used + 1 RETURNING used - 1"_qs,
                                        {dtg.time_since_epoch(), dtg.time_since_epoch()});
}

void useStampsUpTo(Database& db, std::chrono::sys_seconds dtg, int used) {
    db.connection().run(
        u"INSERT INTO stamps VALUES (?, ?) ON CONFLICT DO UPDATE SET used = max(used, excluded.used)"_qs,
        {dtg.time_since_epoch(), used});
}

void putDuplicateKey(Database& db, const DuplicateKey& duplicateKey) {
    db.connection().run(u"INSERT OR REPLACE INTO sightings VALUES (?, ?, ?, ?, ?)"_qs,
                        {duplicateKey.identity, duplicateKey.time, duplicateKey.message, duplicateKey.digest,
                         duplicateKey.refused});
}

std::optional<DuplicateKey> findDuplicateKey(Database& db, const QString& identity) {
    return db.connection().one<DuplicateKey>(
        u"SELECT identity, time, message, digest, refused FROM sightings WHERE identity = ?"_qs, {identity},
        [](Row& row) {
            DuplicateKey duplicateKey;
            row.into(duplicateKey.identity, duplicateKey.time, duplicateKey.message, duplicateKey.digest,
                     duplicateKey.refused);
            return duplicateKey;
        });
}

void forgetKeysBefore(Database& db, UtcTime time) {
    db.connection().run(
        u"INSERT INTO stamp_hours SELECT second / 3600, max(used) FROM stamps WHERE second < ? / 1000 "
        "GROUP BY 1 ON CONFLICT DO UPDATE SET used = max(used, excluded.used)"_qs,
        {time});
    db.connection().run(u"DELETE FROM stamps WHERE second < ? / 1000"_qs, {time});
    db.connection().run(
        u"DELETE FROM sightings WHERE time < ? AND message NOT IN (SELECT id FROM messages)"_qs, {time});
}

} // namespace wilco::store
