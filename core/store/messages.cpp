#include "core/store/messages.h"

#include "core/protocols/47001/header/codec.h"
#include "core/store/search.h"
#include "core/store/selection_sql.h"

namespace wilco::store {
namespace {

const QString messageColumns =
    u"direction, kind, folder, former_folder, filed, dtg, originator, addressees, subject, "
    "precedence, classification, link, size, unread, awaits, state, identity, thread, pdu, details"_qs;
const QString selectMessages = u"SELECT id, %1 FROM messages"_qs.arg(messageColumns);

/// Hands `use` the fields of a message in the order of messageColumns.
auto withMessageFields(auto& m, auto use) {
    return use(m.direction, m.kind.name, m.folder, m.formerFolder, m.filed, m.dtg, m.originator, m.addressees,
               m.subject, m.precedence, m.classification, m.link, m.size, m.unread, m.awaits, m.state,
               m.identity, m.thread, m.pdu, m.details);
}

Values valuesOf(const Message& message) {
    return withMessageFields(message, [](const auto&... fields) { return Values{fields...}; });
}

Message readMessage(Row& row) {
    Message message;
    withMessageFields(message, [&](auto&... fields) { row.into(message.id, fields...); });
    return message;
}

Part readPart(Row& row) {
    Part part;
    row.into(part.name, part.octets, part.details);
    return part;
}

const QString selectParts = u"SELECT name, octets, details FROM parts WHERE message = ?"_qs;

QString orderOf(const MessageQuery& query) {
    const QString way = query.descending ? u" DESC"_qs : QString();
    switch (query.order) {
    case MessageQuery::Order::Filed: break;
    case MessageQuery::Order::Precedence: // What has waited longest for the operator is due first.
        return (query.folder == folder::needsAction ? u"precedence%1, id"_qs : u"precedence%1, id DESC"_qs)
            .arg(way);
    case MessageQuery::Order::Party:
        return u"iif(direction = 'in', originator, addressees) COLLATE NOCASE%1, id DESC"_qs.arg(way);
    case MessageQuery::Order::Subject: return u"subject COLLATE NOCASE%1, id DESC"_qs.arg(way);
    case MessageQuery::Order::Kind: return u"kind%1, id DESC"_qs.arg(way);
    case MessageQuery::Order::State: return u"awaits%1, state%1, id DESC"_qs.arg(way);
    case MessageQuery::Order::Thread:
        return u"iif(thread = '', id, (SELECT max(id) FROM messages AS m WHERE m.thread = messages.thread))%1, id"_qs
            .arg(way);
    }
    return u"id"_qs + way;
}

/// The last of its values is the limit.
Where filterOf(const MessageQuery& query) {
    Where where;
    if (query.folder == folder::needsAction)
        where.add(u"awaits != 'nothing' AND folder != ?"_qs, {folder::trash});
    else if (query.folder.isEmpty())
        where.add(u"folder != ?"_qs, {folder::trash});
    else
        where.add(u"folder = ?"_qs, {query.folder});
    if (!query.thread.isEmpty())
        where.add(u"thread = ?"_qs, {query.thread});
    if (query.kind)
        where.add(u"kind = ?"_qs, {query.kind->name});
    if (query.atLeast)
        where.add(u"precedence >= ?"_qs, {*query.atLeast});
    if (query.unreadOnly)
        where.add(u"unread"_qs);
    addSearch(where, query.search);
    where.values.emplace_back(query.limit);
    return where;
}

QString headingOf(const Message& message) {
    return message.originator + u'\n' + message.addressees + u'\n' + message.subject + u'\n';
}

} // namespace

void addMessage(Database& db, Message& message, const QString& text) {
    const Values values = valuesOf(message);
    static const QString sql =
        u"INSERT INTO messages (%1) VALUES (%2)"_qs.arg(messageColumns, placeholders(values.size()));
    message.id = MessageId{db.connection().insert(sql, values)};
    db.connection().run(u"INSERT INTO texts (rowid, heading, body) VALUES (?, ?, ?)"_qs,
                        {message.id, headingOf(message), text});
}

void updateMessage(Database& db, const Message& message) {
    Values values = valuesOf(message);
    static const QString sql =
        u"UPDATE messages SET (%1) = (%2) WHERE id = ?"_qs.arg(messageColumns, placeholders(values.size()));
    values.emplace_back(message.id);
    db.connection().run(sql, values);
}

void updateState(Database& db, const Message& message) {
    db.connection().run(u"UPDATE messages SET folder = ?, state = ? WHERE id = ?"_qs,
                        {message.folder, message.state, message.id});
}

void setText(Database& db, const Message& message, const QString& text) {
    db.connection().run(u"UPDATE texts SET heading = ?, body = ? WHERE rowid = ?"_qs,
                        {headingOf(message), text, message.id});
}

void removeMessage(Database& db, MessageId id) {
    db.connection().run(u"DELETE FROM messages WHERE id = ?"_qs, {id});
}

std::optional<Message> findMessage(Database& db, MessageId id) {
    static const QString sql = selectMessages + u" WHERE id = ?"_qs;
    return db.connection().one(sql, {id}, readMessage);
}

Result<Message> getMessage(Database& db, MessageId id) {
    if (std::optional<Message> message = findMessage(db, id))
        return std::move(*message);
    return fail(ErrorCode::NotFound, "There is no message {}.", id);
}

std::optional<Message> findByIdentity(Database& db, const QString& identity) {
    if (identity.isEmpty())
        return std::nullopt;
    return db.connection().one(selectMessages + u" WHERE identity = ? ORDER BY id LIMIT 1"_qs, {identity},
                               readMessage);
}

QList<Message> listMessages(Database& db, const MessageQuery& query) {
    const Where where = filterOf(query);
    return db.connection().all(selectMessages + where.sql() + u" ORDER BY %1 LIMIT ?"_qs.arg(orderOf(query)),
                               where.values, readMessage);
}

QList<Message> messagesAfter(Database& db, MessageId id, qint64 limit) {
    return db.connection().all(selectMessages + u" WHERE id > ? ORDER BY id LIMIT ?"_qs, {id, limit},
                               readMessage);
}

Selection<Message> chooseMessages(Database& db, const MessageQuery& query) {
    // A number, since that is quicker to make and to sort than text.
    const QString shape = u"unread + 2 * (precedence + 8 * (length(awaits) + 32 * (ifnull(length(state), 0) "
                          u"+ 32 * (length(folder) + "
                          "1024 * iif(direction = 'in', length(originator), length(addressees) + 2)))))"_qs;
    const Where where = filterOf(query);
    ChosenIds chosen;
    const bool ranked = query.order == MessageQuery::Order::Precedence && query.descending && query.limit < 0;
    chooseIds(db, chosen,
              {.source = u"FROM messages%1 ORDER BY %2 LIMIT ?"_qs.arg(where.sql(),
                                                                       ranked ? u"id"_qs : orderOf(query)),
               .values = where.values,
               .shape = shape,
               .rank = ranked ? u"precedence"_qs : QString()});
    return {std::move(chosen), [](Database& from, std::span<const qint64> ids) {
                return rowsWithIds(from, selectMessages, ids, readMessage);
            }};
}

QString textOf(Database& db, MessageId id) {
    return db.connection()
        .scalar<QString>(u"SELECT body FROM texts WHERE rowid = ?"_qs, {id})
        .value_or(QString());
}

QMap<QString, FolderCount> countFolders(Database& db) {
    QMap<QString, FolderCount> counts;
    const auto count = [&](const QString& condition, qint64 FolderCount::* field) {
        db.connection().each(u"SELECT folder, count(*) FROM messages %1 GROUP BY folder"_qs.arg(condition),
                             {}, [&](Row& row) { row.into(counts[row.next<QString>()].*field); });
    };
    count({}, &FolderCount::total);
    count(u"WHERE unread"_qs, &FolderCount::unread);
    counts[folder::needsAction].total = *db.connection().scalar<qint64>(
        u"SELECT count(*) FROM messages WHERE awaits != 'nothing' AND folder != ?"_qs, {folder::trash});
    return counts;
}

QStringList ownFolders(Database& db) {
    return db.connection().column<QString>(u"SELECT name FROM folders ORDER BY name"_qs);
}

void addFolder(Database& db, const QString& name) {
    db.connection().run(u"INSERT INTO folders VALUES (?)"_qs, {name});
}

void removeFolder(Database& db, const QString& name) {
    db.connection().run(u"UPDATE messages SET folder = ? WHERE folder = ?"_qs, {folder::archive, name});
    db.connection().run(u"UPDATE messages SET former_folder = ? WHERE former_folder = ?"_qs,
                        {folder::archive, name});
    db.connection().run(u"DELETE FROM folders WHERE name = ?"_qs, {name});
}

void trimFolder(Database& db, const QString& folder, qint64 maxCount, qint64 maxOctets) {
    db.connection().run(
        u"DELETE FROM messages WHERE id IN (SELECT id FROM (SELECT id, count(*) OVER newer AS rank, "
        "sum(size) OVER newer AS octets FROM messages WHERE folder = ? WINDOW newer AS (ORDER BY id DESC)) "
        "WHERE rank > ? OR octets > ?)"_qs,
        {folder, maxCount, maxOctets});
}

PduId addPdu(Database& db, const QByteArray& octets) {
    return PduId{db.connection().insert(u"INSERT INTO pdus (octets) VALUES (?)"_qs, {octets})};
}

QByteArray pduOctets(Database& db, PduId id) {
    return db.connection()
        .scalar<QByteArray>(u"SELECT octets FROM pdus WHERE id = ?"_qs, {id})
        .value_or(QByteArray());
}

header::Pdu decodedPdu(Database& db, PduId id) {
    return header::decodePdu(asOctets(pduOctets(db, id))).pdu;
}

void appendPart(Database& db, MessageId id, const Part& part) {
    db.connection().run(u"INSERT INTO parts VALUES (?, ?, ?, ?, ?)"_qs,
                        {id, countParts(db, id), part.name, part.details, part.octets});
}

void removeParts(Database& db, MessageId id, int fromPosition) {
    db.connection().run(u"DELETE FROM parts WHERE message = ? AND position >= ?"_qs, {id, fromPosition});
}

QList<Part> partsOf(Database& db, MessageId id) {
    return db.connection().all(selectParts + u" ORDER BY position"_qs, {id}, readPart);
}

std::optional<Part> partOf(Database& db, MessageId id, int position) {
    return db.connection().one(selectParts + u" AND position = ?"_qs, {id, position}, readPart);
}

int countParts(Database& db, MessageId id) {
    return *db.connection().scalar<int>(u"SELECT count(*) FROM parts WHERE message = ?"_qs, {id});
}

} // namespace wilco::store
