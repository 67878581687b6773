// What must be true at the moment that a station tells one of its links something.

#include "tests/simulation/net/world.h"

#include <QCryptographicHash>

namespace wilco::simulation {

void Auditor::jobGiven(Machine& machine, const links::LinkSettings& link, const links::Job& job) {
    readDisk(machine);
    const std::vector<Item> items = itemsOf(job.content, job.parts);
    const QByteArray& octets = job.parts.first().octets;
    m_timeline.note(machine.name, "{} gets job {}{}: {}; {} octets, CRC {:04x}", link.name,
                    static_cast<qint64>(job.id),
                    job.address.isEmpty() ? QString() : u" for "_qs + job.address, describe(items),
                    octets.size(), qChecksum(octets));
    m_timeline.count("jobs on " + link.protocol.toStdString());
    for (const Item& item : items) {
        const bool relayed = item.originator != 0 && item.originator != machine.urn;
        m_timeline.require(!relayed || m_world.isRelay(machine.urn), machine.name, "{} is relayed unasked",
                           labelOf(item.key));
        if (relayed)
            m_timeline.count("relayed");
        if (relayed && item.answer)
            continue;
        if (item.stamp && !relayed) {
            // A station that cannot write cannot remember its DTGs beyond a restart.
            const bool unstored = *item.stamp % 10'000 > header::maxDtgExtension / 2;
            const QString use = item.key + toQString(describe({item}));
            const auto [known, isNew] =
                booksOf(machine).stampUses.try_emplace({*item.stamp, unstored ? machine.starts : 0}, use);
            m_timeline.require(known->second == use, machine.name, "DTG {} is used twice", *item.stamp);
        }
        if (item.answer) {
            checkAnswerGiven(machine, link, job, item);
            continue;
        }
        const auto letter = m_letters.find(item.key);
        m_timeline.require(letter != m_letters.end(), machine.name, "{} goes out before it is on the disk",
                           item.key);
        m_timeline.require(letter == m_letters.end() ||
                               letter->second.secrecy <= std::min(link.cleared, job.classification),
                           machine.name, "{} goes out under a lower marking", labelOf(item.key));
    }
}

void Auditor::checkAnswerGiven(const Machine& machine, const links::LinkSettings& link, const links::Job& job,
                               const Item& item) {
    Books& books = booksOf(machine);
    if (item.answer->state == delivery::State::Cantpro)
        books.refusedAt.try_emplace(item.key, machine.starts + machine.stepsBack);
    else
        m_timeline.require(books.filed.contains(item.key), machine.name,
                           "{} is acknowledged, but is not on the disk", labelOf(item.key));
    const quint32 asker = item.key.section(u':', -1).toUInt();
    const QList<quint32> next = m_world.destinations(machine.urn, link.name, job.address);
    const bool wentRound = m_world.fallbacks && link.name == modeViLink;
    m_timeline.require((books.cameBy[item.key].contains(link.name) || wentRound) &&
                           (next == QList{asker} || m_world.isRelay(next.value(0))),
                       machine.name, "the answer to {} does not go back the way that it came",
                       labelOf(item.key));
}

void Auditor::jobEnded(const Machine& machine, const links::LinkSettings& link, const links::Job& job,
                       links::Outcome outcome) {
    constexpr std::array words{"sent", "confirmed", "failed", "interrupted"};
    const char* word = words.at(static_cast<std::size_t>(outcome));
    m_timeline.note(machine.name, "{} reports job {} {}", link.name, static_cast<qint64>(job.id), word);
    m_timeline.count(fmt::format("outcome: {}", word));
    Books& books = booksOf(machine);
    const bool left = outcome == links::Outcome::Sent || outcome == links::Outcome::Confirmed;
    for (const Item& item : itemsOf(job.content, job.parts)) {
        if (item.originator != 0 && item.originator != machine.urn)
            continue;
        if (item.answer) {
            if (item.answer->state == delivery::State::Received)
                books.owedReceipts.erase(item.key);
            books.owedReplies.erase(item.stamp.value_or(0));
            continue;
        }
        const QList<quint32> reached = m_world.destinations(machine.urn, link.name, job.address);
        const bool byRelay = m_world.onlyByRelay(machine.urn, item.addressees.value(0));
        const Leg leg{item.key, job.shared ? everyone : (byRelay ? item.addressees : reached).value(0)};
        books.lastTry[leg] = m_timeline.now();
        if (left)
            books.left.insert(leg);
        if (outcome == links::Outcome::Confirmed && !byRelay)
            m_timeline.require(m_books[leg.second].kept.contains(item.key), machine.name,
                               "{} is confirmed, but is not on the far disk", labelOf(item.key));
    }
}

void Auditor::arrived(const Machine& machine, const links::LinkSettings& link,
                      const links::Arrival& arrival) {
    const std::vector<Item> items = itemsOf(arrival.content, arrival.parts);
    m_timeline.note(machine.name, "{} brings arrival {}: {}", link.name, static_cast<qint64>(arrival.id),
                    describe(items));
    for (const Item& item : items)
        if (!item.answer)
            booksOf(machine).cameBy[item.key].insert(link.name);
}

/// The relay has taken these very octets into its queue, now or earlier, unless it has said why not.
void Auditor::checkKeptForRelay(Machine& machine, const links::Arrival& arrival, const Item& item) {
    const QByteArray digest =
        QCryptographicHash::hash(arrival.parts.first().octets, QCryptographicHash::Sha1);
    const bool queued =
        store::findDuplicateKey(machine.disk(), u"relayed:"_qs + QLatin1String(digest.toHex())).has_value();
    const auto isRefusal = [](const store::Alarm& alarm) { return alarm.topic.startsWith(u"relay "); };
    m_timeline.require(queued || std::ranges::any_of(store::listAlarms(machine.disk()), isRefusal),
                       machine.name, "{} was to be relayed, and is lost without a word", labelOf(item.key));
}

void Auditor::verdictGiven(Machine& machine, const links::LinkSettings& link, const links::Arrival& arrival,
                           bool stored) {
    readDisk(machine);
    if (!stored) {
        m_timeline.count("arrivals refused");
        return m_timeline.note(machine.name, "{} must refuse arrival {}", link.name,
                               static_cast<qint64>(arrival.id));
    }
    Books& books = booksOf(machine);
    for (const Item& item : itemsOf(arrival.content, arrival.parts)) {
        if (m_world.isRelay(machine.urn) && !item.addressees.isEmpty() &&
            !item.addressees.contains(machine.urn)) {
            checkKeptForRelay(machine, arrival, item);
            continue;
        }
        if (item.answer) {
            const Leg leg{item.key, item.originator};
            books.heard[leg].push_back(item);
            for (auto& [id, tracked] : books.deliveries)
                if (tracked.leg == leg)
                    tracked.timer.reset(); // An answer may end a timer, or start the operator's anew.
            continue;
        }
        m_timeline.require(arrival.content == links::Content::Pdu
                               ? books.kept.contains(item.key)
                               : books.partsKept.contains(arrival.parts.first().octets),
                           machine.name, "{} is told that {} is stored, but it is not on the disk", link.name,
                           labelOf(item.key));
        if (item.asked.contains(machine.urn) && books.filed.contains(item.key))
            books.owedReceipts.insert(item.key);
    }
}

} // namespace wilco::simulation
