// How the auditor reads a station's disk, and what must be true of the messages on it.

#include "core/io/files/files.h"
#include "core/store/sql.h"
#include "tests/simulation/net/world.h"
#include "tests/support/test.h"

namespace wilco::simulation {
namespace {

/// Each row as one text, since reading every row whole after every round would take most of a seed's time.
template <typename Id>
std::map<Id, QString> rowsOf(store::Database& db, const QString& query) {
    std::map<Id, QString> rows;
    db.connection().each(query, {}, [&](store::Row& row) {
        const Id id = row.next<Id>();
        rows[id] = row.next<QString>();
    });
    return rows;
}

} // namespace

void Auditor::readDisk(Machine& machine) {
    Books& books = booksOf(machine);
    store::Database& db = machine.disk();
    if (const qint64 version = db.outsideVersion(); std::exchange(books.diskVersion, version) == version)
        return;

    const auto messages = rowsOf<store::MessageId>(
        db, u"SELECT id, printf('%d %d %d', classification, size, length(details)) FROM messages"_qs);
    std::erase_if(books.messages, [&](const auto& entry) {
        if (!messages.contains(entry.first))
            books.vanished.emplace_back(entry);
        return !messages.contains(entry.first);
    });
    for (const auto& [id, row] : messages)
        if (!books.messages.contains(id) || books.messages[id].row != row)
            readMessage(machine, *store::findMessage(db, id), row);

    const auto deliveries = rowsOf<store::DeliveryId>(
        db, u"SELECT id, printf('%s %d %d %d %s %s', state, queued, transmissions, deadline, reason, link) "
            "FROM deliveries WHERE message IS NOT NULL"_qs);
    std::erase_if(books.deliveries, [&](const auto& entry) {
        const bool gone = !deliveries.contains(entry.first);
        m_timeline.require(!gone || !messages.contains(*entry.second.delivery.message), machine.name,
                           "a recipient of {} has vanished", labelOf(entry.second.leg.first));
        return gone;
    });
    for (const auto& [id, row] : deliveries)
        if (!books.deliveries.contains(id) || books.deliveries[id].row != row)
            readDelivery(machine, *store::findDelivery(db, id), row);
}

void Auditor::readMessage(Machine& machine, const store::Message& message, const QString& row) {
    Books& books = booksOf(machine);
    const QList<Part> parts = message.pdu ? QList<Part>() : store::partsOf(machine.disk(), message.id);
    const Item item = message.pdu ? itemOf(store::decodedPdu(machine.disk(), *message.pdu),
                                           static_cast<std::size_t>(message.details[u"index"].toInt()))
                                  : itemsOf(links::Content::File, parts).at(0);
    QByteArrayList content;
    for (const Part& part : parts)
        content.append(part.octets);
    if (message.pdu)
        content = {item.userData};
    const bool isNew = !books.messages.contains(message.id);
    const bool whole = !message.details.contains(u"problem");
    const bool wasWhole = !isNew && books.messages[message.id].whole;
    m_timeline.require(isNew || books.messages[message.id].key == item.key, machine.name,
                       "message {} has become another", message.id);
    books.messages[message.id] = {item.key, whole, row, content};

    if (isNew && message.direction == links::Direction::Out) {
        m_timeline.require(books.expected.contains(message.id), machine.name, "nobody sent message {}",
                           message.id);
        m_timeline.require(!message.pdu || !m_letters.contains(item.key), machine.name,
                           "DTG {} is used twice", item.stamp.value_or(0));
        // Without a header a forward is the same letter again, or as much of it as had arrived.
        Letter& letter = m_letters.try_emplace(item.key, books.expected[message.id]).first->second;
        letter.contents.append(content);
    }
    if (!m_letters.contains(item.key))
        return m_timeline.require(false, machine.name, "nobody sent message {}", message.id);
    const Letter& letter = m_letters[item.key];
    m_timeline.require(message.classification >= letter.secrecy, machine.name,
                       "{} is filed under a lower marking", letter.label);
    m_timeline.require(!whole || letter.contents.contains(content), machine.name,
                       "message {} is called whole, but is not what was sent", message.id);
    if (isNew) {
        m_timeline.note(machine.name, "message {} in {} is {}: {}, {}", message.id, message.folder,
                        letter.label, message.kind.name, toName(message.classification));
        m_timeline.count(fmt::format("{}: {}", message.folder, message.kind.name));
        m_world.operators.notice(machine, message);
    }
    if (message.direction == links::Direction::Out)
        return;

    books.kept.insert(item.key);
    books.partsKept.insert(content.begin(), content.end());
    if (whole && !wasWhole) {
        const bool first = books.filed.insert(item.key).second;
        m_timeline.require(first || !message.pdu, machine.name, "{} is filed twice", letter.label);
    }
}

void Auditor::readDelivery(Machine& machine, const store::Delivery& delivery, const QString& row) {
    Books& books = booksOf(machine);
    const bool isNew = !books.deliveries.contains(delivery.id);
    Tracked& tracked = books.deliveries[delivery.id];
    const delivery::Tracking before = tracked.delivery.tracking;
    const QString formerLink = tracked.delivery.link;
    tracked.delivery = delivery;
    tracked.row = row;
    const Key& key = books.messages[*delivery.message].key;
    if (delivery.role == store::Role::Answer) {
        tracked.leg = {key, machine.urn};
        if (isNew) {
            const Item reply = itemOf(store::decodedPdu(machine.disk(), *delivery.pdu), 0);
            books.replyOrder[*reply.stamp] = static_cast<qint64>(delivery.id);
            books.owedReplies.insert(*reply.stamp);
        }
        return;
    }
    tracked.leg = {key, delivery.urn.value_or(everyone)};
    const delivery::Tracking& tracking = delivery.tracking;
    if (!isNew && formerLink != delivery.link)
        m_timeline.count("changed its link");
    if (!isNew && (before.state != tracking.state || before.queued != tracking.queued))
        m_timeline.note(machine.name, "{} to {} is {}{}", labelOf(key), delivery.name, toName(tracking.state),
                        tracking.queued ? ", and is to go again" : "");
}

void Auditor::checkVanished(Machine& machine) {
    Books& books = booksOf(machine);
    bool anyDeleted = false;
    for (const auto& [id, copy] : std::exchange(books.vanished, {})) {
        if (books.deleted.contains(id)) {
            const QStringList& words = m_letters[copy.key].words;
            books.erasedWords.insert(words.begin(), words.end());
            anyDeleted = true;
            continue;
        }
        const auto replaces = [&content = copy.content](const auto& entry) {
            return entry.second.content.mid(0, content.size()) == content;
        };
        m_timeline.require(!copy.whole && std::ranges::any_of(books.messages, replaces), machine.name,
                           "message {} is lost", id);
    }
    if (anyDeleted)
        checkErased(machine);
}

void Auditor::checkErased(Machine& machine) {
    const Books& books = booksOf(machine);
    std::set<QString> words = books.erasedWords;
    for (const auto& [id, copy] : books.messages)
        for (const QString& word : std::as_const(m_letters[copy.key].words))
            words.erase(word);
    if (words.empty())
        return;
    m_timeline.count("erasures checked");
    for (const QString& file : {u"station.db"_qs, u"station.db-wal"_qs}) {
        const QByteArray octets = test::must(readFile(machine.folder().path + u'/' + file));
        for (const QString& word : words)
            m_timeline.require(!octets.contains(word.toLatin1()), machine.name,
                               "{} was deleted for good, but is in {}", word, file);
    }
}

} // namespace wilco::simulation
