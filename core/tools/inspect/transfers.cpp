#include "core/tools/inspect/transfers.h"

#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/header/codec.h"

namespace wilco::inspect {
namespace {

bool continuesTransfer(const Transfers::Transfer& transfer, const segments::Segment& data) {
    const auto piece = transfer.pieces.find(data.number);
    return transfer.pieces.empty() ||
           (transfer.lastNumber == data.lastNumber &&
            (piece == transfer.pieces.end() || std::ranges::equal(piece->second, data.data)));
}

/// The identities of the messages that a row holds or acknowledges, and of those that it refers to.
struct Mentions {
    std::vector<std::string> subjects;
    std::vector<std::string> references;
};

Mentions mentionsIn(const Listed& row) {
    OctetView octets = asOctets(row.frame.octets);
    if (row.frame.kind != links::FrameKind::Pdu) {
        // The first segment tells whose a transfer is, even one that never became whole.
        const auto segment = segments::decodeSegment(octets);
        if (row.frame.kind != links::FrameKind::Segment || !segment || !segment->isData() ||
            segment->number != 1)
            return {};
        octets = segment->data;
    }
    const header::Pdu pdu = header::decodePdu(octets).pdu;
    Mentions mentions;
    for (const header::Message& message : pdu.messages) {
        if (message.response)
            for (const header::Address& recipient : pdu.recipients)
                mentions.subjects.push_back(delivery::identityOf(recipient, message.response->stamp));
        else if (message.stamp && pdu.originator)
            mentions.subjects.push_back(delivery::identityOf(*pdu.originator, *message.stamp));
        for (const header::Reference& reference : message.references)
            mentions.references.push_back(delivery::identityOf(reference.originator, reference.stamp));
    }
    return mentions;
}

} // namespace

QString hostIn(const QString& endpoint) {
    return endpoint.section(u':', 0, -2).remove(u'[').remove(u']');
}

Transfers::Transfers(const QList<Listed>& rows) : m_byPlace(static_cast<std::size_t>(rows.size())) {
    // By link, serial number, sender and receiver. An acknowledgment may name only one end as the data did:
    // the other may have been a group, or a link bound to all addresses. Such an end is also filed as "*".
    using Key = std::tuple<QString, std::uint16_t, QString, QString>;
    const QString anyHost = u"*"_qs;
    std::map<Key, std::size_t> latest;
    const auto find = [&latest](std::initializer_list<Key> keys) -> std::optional<std::size_t> {
        for (const Key& key : keys)
            if (const auto found = latest.find(key); found != latest.end())
                return found->second;
        return std::nullopt;
    };
    for (qsizetype place = 0; place < rows.size(); ++place) {
        const links::Frame& frame = rows[place].frame;
        std::optional<std::size_t>& index = m_byPlace[place];
        if (rows[place].reassembled && place > 0 && m_byPlace[place - 1]) {
            index = m_byPlace[place - 1];
            m_transfers[*index].whole = place;
            m_transfers[*index].places.push_back(place);
        }
        if (frame.kind != links::FrameKind::Segment)
            continue;
        const auto segment = segments::decodeSegment(asOctets(frame.octets));
        if (!segment)
            continue;
        const QString from = hostIn(frame.source);
        const QString to = hostIn(frame.destination);
        const auto key = [&](const QString& sender, const QString& receiver) {
            return Key{frame.link, segment->serial, sender, receiver};
        };
        using enum segments::Type;
        if (segment->isData() || segment->type == AckRequest)
            index = find({key(from, to)});
        else if (segment->type == PartialAck || segment->type == CompleteAck)
            index = find({key(to, from), key(to, anyHost), key(anyHost, from)});
        else // Either end may abort.
            index = find({key(from, to), key(to, from), key(to, anyHost), key(anyHost, from)});
        if (segment->isData() && (!index || !continuesTransfer(m_transfers[*index], *segment))) {
            index = m_transfers.size();
            m_transfers.push_back({.sender = from, .lastNumber = segment->lastNumber});
            latest[key(from, to)] = latest[key(from, anyHost)] = latest[key(anyHost, to)] = *index;
        }
        if (!index)
            continue;
        m_transfers[*index].places.push_back(place);
        if (segment->isData())
            m_transfers[*index].pieces.emplace(segment->number, segment->data);
    }
}

const Transfers::Transfer* Transfers::of(qsizetype place) const {
    const std::optional<std::size_t> index = m_byPlace[place];
    return index ? &m_transfers[*index] : nullptr;
}

Places withSegments(const QList<Listed>& rows, Places chosen) {
    const Transfers transfers(rows);
    for (qsizetype place = 0; place < rows.size(); ++place)
        if (const auto* transfer = transfers.of(place);
            transfer && rows[place].reassembled && chosen.contains(place))
            chosen.insert(transfer->places.begin(), transfer->places.end());
    return chosen;
}

Places follow(const QList<Listed>& rows, qsizetype place) {
    const Transfers transfers(rows);
    const auto withItsTransfer = [&transfers](qsizetype one) {
        const auto* transfer = transfers.of(one);
        return transfer ? transfer->places : std::vector{one};
    };
    Places found;
    std::set<std::string> sought;
    for (const qsizetype member : withItsTransfer(place)) {
        found.insert(member);
        for (std::string& subject : mentionsIn(rows[member]).subjects)
            sought.insert(std::move(subject));
    }
    const auto isSought = [&sought](const std::string& identity) { return sought.contains(identity); };
    for (qsizetype other = 0; other < rows.size() && !sought.empty(); ++other) {
        const Mentions mentions = mentionsIn(rows[other]);
        if (std::ranges::any_of(mentions.subjects, isSought) ||
            std::ranges::any_of(mentions.references, isSought))
            for (const qsizetype member : withItsTransfer(other))
                found.insert(member);
    }
    return found;
}

} // namespace wilco::inspect
