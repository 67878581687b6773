#include "tests/simulation/net/auditor.h"

#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/header/codec.h"
#include "tests/simulation/net/world.h"

namespace wilco::simulation {

QString markerWord(int number) {
    return u"wzq%1x"_qs.arg(number, 3, 10, QChar(u'0'));
}

Auditor::Auditor(World& world) : m_world(world), m_timeline(world.timeline) {}

Auditor::Item Auditor::itemOf(const header::Pdu& pdu, std::size_t index) {
    const header::Message& message = pdu.messages.at(index);
    Item item{.originator = *pdu.originator->urn, .userData = toByteArray(message.userData)};
    for (const auto* list : {&pdu.recipients, &pdu.information})
        for (const header::Address& addressee : *list)
            item.addressees.append(*addressee.urn);
    if (message.stamp)
        item.stamp = delivery::stampKey(*message.stamp);
    if (message.response) {
        item.key = toQString(delivery::identityOf(pdu.recipients.at(0), message.response->stamp));
        item.answer = delivery::heardIn(message);
        return item;
    }
    item.key = toQString(delivery::identityOf(*pdu.originator, *message.stamp));
    if (message.ackRequest && message.ackRequest->machine)
        for (const header::Address& recipient : pdu.recipients)
            item.asked.append(*recipient.urn);
    return item;
}

std::vector<Auditor::Item> Auditor::itemsOf(links::Content content, const QList<Part>& parts) {
    if (parts.isEmpty())
        return {};
    const QByteArray& octets = parts.first().octets;
    if (content != links::Content::Pdu)
        return {{.key = QString::fromLatin1(octets.mid(octets.indexOf("wzq"), markerWord(0).size()))}};
    const header::Pdu pdu = header::decodePdu(asOctets(octets)).pdu;
    std::vector<Item> items;
    items.reserve(pdu.messages.size());
    for (std::size_t index = 0; index < pdu.messages.size(); ++index)
        items.push_back(itemOf(pdu, index));
    return items;
}

QString Auditor::labelOf(const Key& key) const {
    return m_letters.contains(key) ? m_letters.at(key).label : key;
}

std::string Auditor::describe(const std::vector<Item>& items) const {
    QStringList texts;
    for (const Item& item : items)
        texts.append(item.answer
                         ? toQString(fmt::format("{} {}for {} (DTG {})", toName(item.answer->state),
                                                 item.answer->reason.empty() ? "" : item.answer->reason + ' ',
                                                 labelOf(item.key), item.stamp.value_or(0)))
                         : labelOf(item.key));
    return items.empty() ? "the end of a fax" : texts.join(u" + ").toStdString();
}

void Auditor::expect(const Machine& machine, store::MessageId id, const Letter& letter) {
    booksOf(machine).expected[id] = letter;
}

Letter Auditor::forwardOf(const QList<Part>& parts) const {
    // Of the parts that can be forwarded, only a PDU fails to have its marker word among its first octets.
    const bool bare = parts.first().octets.left(16).contains("wzq");
    Letter forward;
    QStringList labels;
    for (const Item& item : itemsOf(bare ? links::Content::File : links::Content::Pdu, parts)) {
        const Letter& held = m_letters.at(item.key);
        labels.append(held.label);
        forward.words += held.words;
        forward.secrecy = std::max(forward.secrecy, held.secrecy);
    }
    forward.label = u"forward(%1)"_qs.arg(labels.join(u'+'));
    return forward;
}

void Auditor::toldQueued(Machine& machine, const QList<store::MessageId>& ids) {
    readDisk(machine);
    for (const store::MessageId id : ids)
        m_timeline.require(booksOf(machine).messages.contains(id), machine.name,
                           "the operator was told that message {} is queued, but it is not on the disk", id);
}

void Auditor::toldDeleted(Machine& machine, store::MessageId id) {
    booksOf(machine).deleted.insert(id);
    readDisk(machine);
    m_timeline.require(!booksOf(machine).messages.contains(id), machine.name,
                       "message {} was deleted, but is still there", id);
}

void Auditor::retried(const Machine& machine, const QList<store::Delivery>& before) {
    Books& books = booksOf(machine);
    for (const store::Delivery& delivery : before) {
        const auto tracked = books.deliveries.find(delivery.id);
        if (tracked == books.deliveries.end() || !delivery.tracking.canRetry())
            continue;
        tracked->second.timer.reset();
        if (delivery::isSetback(delivery.tracking.state))
            books.heard.erase(tracked->second.leg); // It begins anew.
    }
}

void Auditor::roundEnded(Machine& machine, bool committed, Deadline nextRound) {
    Books& books = booksOf(machine);
    const qint64 before = books.versionAfterRound;
    readDisk(machine);
    books.versionAfterRound = books.diskVersion;
    books.expected.clear();
    m_timeline.require(committed || before == -1 || before == books.diskVersion, machine.name,
                       "a round that failed changed the disk");
    checkVanished(machine);
    for (auto& [id, tracked] : books.deliveries) {
        if (tracked.delivery.role == store::Role::Answer)
            continue;
        checkState(machine, tracked);
        checkAnswerOrder(machine, tracked);
        if (committed)
            checkTimer(machine, tracked, nextRound);
    }
}

void Auditor::netFellSilent() {
    m_timeline.note({}, "the net is silent");
    for (Machine& machine : m_world.machines) {
        const Books& books = booksOf(machine);
        for (const auto& [id, tracked] : books.deliveries)
            checkFinal(machine, tracked);
        for (const links::LinkSettings& link : std::as_const(machine.links))
            m_timeline.require(store::queueLength(machine.disk(), link.name) == 0, machine.name,
                               "something waits on {} for ever", link.name);
        for (const Key& key : books.owedReceipts)
            m_timeline.require(false, machine.name, "{} never got its receipt", labelOf(key));
        m_timeline.require(books.owedReplies.empty(), machine.name, "an answer of the operator's never went");
        checkErased(machine);
    }
}

} // namespace wilco::simulation
