#include "core/station/inbound/receiving.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/context/conversations.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/directory/return_path.h"
#include "core/station/inbound/filing.h"
#include "core/station/inbound/relay.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/message_type.h"
#include "core/station/kinds/plotting.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/heard_again.h"
#include "core/store/link_history.h"

#include <QCryptographicHash>

#include <ranges>

namespace wilco::station {
namespace {

using delivery::AddresseeRole;
using delivery::Refusal;
using header::CantproReason;
using header::Receipt;
using Limit = FloodLimits::Limit;

/// The handling of one received PDU.
class Intake {
public:
    Intake(Context& context, FloodLimits& limits, const links::LinkSettings& link,
           const links::Arrival& arrival, std::shared_ptr<ReceivedPdu> unpacked = {})
        : m_context(context), m_limits(limits), m_link(link), m_arrival(arrival),
          m_self(settingsOf(context).self()),
          m_received(unpacked
                         ? std::move(unpacked)
                         : std::make_shared<ReceivedPdu>(context.catalogue(), arrival.parts.first().octets)),
          m_decoded(m_received->decoded()), m_pdu(m_decoded.pdu), m_role(delivery::roleIn(m_pdu, m_self)) {}

    Reception run(QSet<quint32>& overheard) {
        process(overheard);
        noteSender(); // Afterwards, since a late answer leaves less to retry.
        return m_reception;
    }

    QList<DirectAnswer> answersUnstored(UnstoredStamps& stamps) {
        QList<DirectAnswer> answers;
        for (std::size_t index = 0; index < m_pdu.messages.size(); ++index) {
            if (m_decoded.fault || m_role != AddresseeRole::Action || !asked(index).any() || !mayRepeat())
                continue;
            const auto duplicateKey = store::findDuplicateKey(m_context.db(), identityOf(index));
            const bool stored = duplicateKey && !duplicateKey->refused && !m_context.db().isDisplaced();
            delivery::Answer said = stored ? delivery::Answer() : cantpro(CantproReason::FileFull);
            said.stamp = stamps.take(m_context.now());
            if (const auto ready =
                    addressAnswer(m_context, delivery::answerTo(m_pdu, index, m_self, said), source()))
                answers.append({ready->delivery.link,
                                {.precedence = ready->delivery.precedence,
                                 .parts = {{{}, ready->octets}},
                                 .address = ready->delivery.address,
                                 .shared = ready->delivery.shared}});
        }
        return answers;
    }

private:
    void process(QSet<quint32>& overheard) {
        const bool whole = !m_decoded.fault && !m_arrival.details.contains(key::problem);
        if (whole && m_link.options[option::relay].toBool() &&
            relay(m_context, m_link, m_arrival, m_pdu, m_self) && m_role == AddresseeRole::NotAddressed)
            return;
        if (isForOthers())
            return noteUnknownAddressees(overheard);
        // A link that lost a PDU's end says so. Such a PDU gets no CANTPRO, which would stop its repeats.
        if (const QString broken = m_arrival.details[key::problem].toString(); !broken.isEmpty())
            keepUnreadable({{}, broken.toStdString()}, false);
        else if (m_decoded.fault)
            takeUnreadable(*m_decoded.fault);
        else if (m_pdu.revision == header::Revision::NotImplemented)
            takeVersionRefusal();
        else
            takeMessages();
    }

    /// On a shared address everyone hears everything, their own transmissions too.
    [[nodiscard]] bool isForOthers() const {
        return m_arrival.shared &&
               (m_role == AddresseeRole::NotAddressed || (m_pdu.originator && m_self.is(*m_pdu.originator)));
    }

    /// One may be a group that this station ought to belong to. Each is named once, and only the first few.
    void noteUnknownAddressees(QSet<quint32>& named) {
        constexpr qsizetype mostNamed = 32;
        if (m_pdu.originator && m_self.is(*m_pdu.originator))
            return;
        for (const auto* list : {&m_pdu.recipients, &m_pdu.information}) {
            for (const header::Address& address : *list) {
                if (!address.urn || named.size() == mostNamed || named.contains(*address.urn))
                    continue;
                if (const auto unit = findUnit(m_context, address, m_link.name); unit && !unit->isGroup)
                    continue;
                named.insert(*address.urn);
                note(store::LogKind::Rejected,
                     StationText::tr("Traffic from %1 for URN %2 is heard on link %3, and ignored. If that "
                                     "is a group that "
                                     "this station belongs to, add it to the setting group-urns.")
                         .arg(originator(), QString::number(*address.urn), m_link.name));
            }
        }
    }

    /// What is overheard counts too, but not the echo of our own broadcast.
    void noteSender() {
        if (!m_pdu.originator || m_self.is(*m_pdu.originator))
            return;
        store::putLastHeard(m_context.db(), store::FarEnd::Link, m_link.name, m_context.now());
        if (const std::optional<store::Unit> unit = findUnit(m_context, *m_pdu.originator, m_link.name))
            noteHeard(m_context, *unit, m_link.name);
    }

    void takeUnreadable(const Error& fault) {
        const bool unknownVersion = fault.code == ErrorCode::Unsupported;
        const Refusal refusal{fault.code == ErrorCode::TooLarge ? CantproReason::TooManyRepeats
                                                                : CantproReason::FieldContentInvalid,
                              fault.message};
        if (unknownVersion && m_pdu.originator && m_role == AddresseeRole::Action && mayRepeat())
            send(delivery::versionRefusal(m_pdu, m_self));
        bool answered = false;
        for (std::size_t index = 0; index < m_pdu.messages.size() && !unknownVersion; ++index)
            answered = refuse(index, refusal.reason) || answered;
        keepUnreadable(refusal, answered);
    }

    void keepUnreadable(const Refusal& refusal, bool answered) {
        if (!mayKeep())
            return;
        store::Message message = newMessage();
        message.kind = unreadableKind;
        message.subject = StationText::tr("Unreadable PDU");
        Classification legible = Classification::Unclassified;
        for (const header::Message& handling : m_pdu.messages)
            legible = std::max(legible, handling.classification);
        markArrival(message, m_link, std::nullopt, legible);
        reject(message, refusal, answered);
        fileIncoming(m_context, m_link, message, {});
    }

    void takeVersionRefusal() {
        if (m_pdu.originator && m_role == AddresseeRole::Action && mayKeep())
            recordVersionRefusal(m_context, *m_pdu.originator, m_link.name);
    }

    void takeMessages() {
        const std::vector<header::Violation> violations = header::validate(m_pdu);
        if (m_pdu.originator && violations.empty() && m_role != AddresseeRole::NotAddressed)
            m_listedAddress = noteSource(m_context, *m_pdu.originator, m_link, m_arrival);
        std::vector<std::optional<Refusal>> refusals;
        refusals.reserve(m_pdu.messages.size());
        for (std::size_t index = 0; index < m_pdu.messages.size(); ++index)
            refusals.push_back(delivery::screen(m_pdu, index, violations, m_role, m_context.now()));
        if (m_pdu.messages.size() > 1)
            cutDeleted(refusals);
        for (std::size_t index = 0; index < m_pdu.messages.size(); ++index) {
            const auto deleted = m_deleted.find(index);
            if (m_pdu.messages[index].response)
                takeAnswer(index, refusals[index]);
            else if (deleted == m_deleted.end())
                takeOriginal(index, refusals[index]);
            else if (deleted->second.refused)
                refuse(index, refusals[index]->reason);
            else
                takeDuplicate(index, deleted->second);
        }
    }

    /// A repeat of what was deleted for good must not come back into the store beside a new neighbour.
    void cutDeleted(const std::vector<std::optional<Refusal>>& refusals) {
        for (std::size_t index = 0; index < m_pdu.messages.size(); ++index) {
            const auto known = store::findDuplicateKey(m_context.db(), identityOf(index));
            if (!known || m_pdu.messages[index].response ||
                store::findMessage(m_context.db(), known->message))
                continue;
            const std::optional<Refusal>& refusal = refusals[index];
            if (known->refused ? refusal && known->digest == digestOf(index, *refusal)
                               : isDuplicate(*known, refusal) && known->digest == digestOf(index))
                m_deleted.emplace(index, *known);
        }
        if (m_deleted.empty() || m_deleted.size() == m_pdu.messages.size())
            return;
        header::Pdu rest = m_pdu;
        for (const auto& entry : std::views::reverse(m_deleted))
            rest.messages.erase(rest.messages.begin() + static_cast<std::ptrdiff_t>(entry.first));
        if (const Result<Octets> octets = header::encodePdu(std::move(rest)))
            m_cutOctets = toByteArray(*octets);
        else
            m_deleted.clear();
    }

    /// What was taken in time stays taken, even if its repeat comes too late.
    static bool isDuplicate(const store::DuplicateKey& known, const std::optional<Refusal>& refusal) {
        return !known.refused && (!refusal || refusal->reason == CantproReason::TooOld);
    }

    /// An acknowledgment with a fault in its header still says what it says; it is also kept for inspection.
    void takeAnswer(std::size_t index, const std::optional<Refusal>& refusal) {
        const auto answered =
            m_pdu.originator && m_role == AddresseeRole::Action
                ? recordAnswer(m_context, *m_pdu.originator, m_pdu.messages[index], m_arrival.address)
                : std::nullopt;
        if (answered)
            m_reception.answered.append(*answered);
        if (refusal && mayKeep())
            keepRejected(index, *refusal, false);
        else if (!refusal && !answered && mayKeep())
            note(store::LogKind::Rejected,
                 StationText::tr("An acknowledgment from %1 matches no message, and was ignored.")
                     .arg(originator()));
    }

    void takeOriginal(std::size_t index, std::optional<Refusal> refusal) {
        const auto duplicateKey = store::findDuplicateKey(m_context.db(), identityOf(index));
        if (duplicateKey && isDuplicate(*duplicateKey, refusal))
            return takeDuplicate(index, *duplicateKey);

        if (!refusal)
            refusal = read(index).refusal;
        if (!refusal && !read(index).undescribed.isEmpty() &&
            !m_link.options[option::acceptUndescribed].toBool())
            refusal = {
                CantproReason::UnknownMessageNumber,
                StationText::tr(
                    "%1 Add a dictionary for it. Or, to file and acknowledge such messages as octets, choose "
                    "\"Accept undescribed messages\" for link %2: wilco-cli link set %2 --accept-undescribed")
                    .arg(read(index).undescribed, m_link.name)
                    .toStdString()};
        // The Original Message is processed too (D1 5.6.4.2), and that begins with this check.
        if (!refusal && delivery::hasPerished(read(index).innerPerishes, m_context.now()))
            refusal = {CantproReason::TooOld,
                       "The forwarded message had perished before it arrived (5.7.4.1)."};
        if (!refusal)
            return accept(index);

        const bool answered = refuse(index, refusal->reason);
        const QByteArray digest = digestOf(index, *refusal);
        if ((duplicateKey && duplicateKey->digest == digest) || !mayKeep())
            return;
        const store::MessageId id = keepRejected(index, *refusal, answered);
        if (!duplicateKey || duplicateKey->refused)
            remember(index, id, digest, true);
    }

    const Reading& read(std::size_t index) { return m_received->message(index).reading; }

    void accept(std::size_t index) {
        const auto& [reading, parts] = m_received->message(index);
        const MessageType& type = typeOf(reading.kind);
        store::Message message = describe(index, reading);
        if (type.describeParts)
            type.describeParts(message, parts.size());
        const header::AckRequest requests = asked(index);
        message.awaits = requests.reply         ? store::Awaits::Reply
                         : requests.operatorAck ? store::Awaits::Oprack
                                                : store::Awaits::Nothing;
        if (requests.machine)
            answer(index, {});
        fileIncoming(m_context, m_link, message, reading.plainText());
        if (!reading.plots.isEmpty()) {
            filePlots(m_context, message, reading.plots);
            sharePositions(m_context, message);
        }
        if (type.filed)
            type.filed(m_context, message, reading);
        for (const Part& part : parts)
            store::appendPart(m_context.db(), message.id, part);
        remember(index, message.id, digestOf(index), false);
        ++m_reception.filed;
    }

    void takeDuplicate(std::size_t index, const store::DuplicateKey& duplicateKey) {
        if (!mayRepeat())
            return;
        if (asked(index).machine)
            answer(index, {});
        // The originator may be repeating it because the operator's answer was lost.
        const QList<store::Delivery> given = store::deliveriesOf(m_context.db(), duplicateKey.message);
        for (const store::Delivery& earlier : given) {
            if (earlier.tracking.queued || earlier.tracking.state == delivery::State::Cancelled)
                continue;
            header::Pdu said = store::decodedPdu(m_context.db(), *earlier.pdu);
            if (&earlier == &given.last() || said.messages.at(0).response->receipt == Receipt::Oprack)
                send(std::move(said));
        }

        const QString id = QString::number(static_cast<qint64>(duplicateKey.message));
        if (duplicateKey.digest == digestOf(index))
            note(store::LogKind::Duplicate,
                 StationText::tr("%1 sent message %2 again.").arg(originator(), id), duplicateKey.message);
        else if (mayKeep())
            keepRejected(
                index,
                {{},
                 StationText::tr(
                     "It has the originator, DTG and extension of message %1, so it counts as a duplicate, "
                     "but its content differs (5.7.5.3).")
                     .arg(id)
                     .toStdString()},
                false);
    }

    /// Gives whether the originator is told.
    bool refuse(std::size_t index, CantproReason reason) {
        if (!asked(index).any() || !mayRepeat())
            return false;
        answer(index, cantpro(reason));
        return true;
    }

    store::MessageId keepRejected(std::size_t index, const Refusal& refusal, bool answered) {
        const Reading& reading = read(index);
        store::Message message = describe(index, reading);
        if (typeOf(message.kind).split) // Its parts are not kept.
            message.kind = fileKind;
        message.identity.clear(); // Nothing refers to what was not taken.
        reject(message, refusal, answered);
        fileIncoming(m_context, m_link, message, reading.plainText());
        if (!reading.plots.isEmpty()) // They show only if the operator takes it out of that folder.
            filePlots(m_context, message, reading.plots);
        return message.id;
    }

    static void reject(store::Message& message, const Refusal& refusal, bool answered) {
        message.folder = store::folder::rejected;
        message.details[key::problem] = toQString(refusal.why);
        if (answered) {
            message.state = delivery::State::Cantpro;
            message.details[key::cantpro] = static_cast<int>(refusal.reason);
        }
    }

    store::Message newMessage() {
        store::Message message = incomingMessage(m_context, m_link, m_arrival);
        const QByteArray octets = m_cutOctets.value_or(m_arrival.parts.first().octets);
        if (!m_stored)
            m_stored = store::addPdu(m_context.db(), octets);
        message.pdu = m_stored;
        message.size = octets.size();
        if (m_pdu.originator)
            message.originator = originator();
        if (m_listedAddress)
            message.details[key::listedAddress] = *m_listedAddress;
        return message;
    }

    store::Message describe(std::size_t index, const Reading& reading) {
        store::Message message = newMessage();
        const header::Message& handling = m_pdu.messages[index];
        QStringList addressees;
        for (const auto* group : {&m_pdu.recipients, &m_pdu.information})
            for (const header::Address& address : *group)
                addressees.append(m_self.is(address) ? toQString(m_self.name)
                                                     : nameOf(m_context, address, m_link.name));
        message.addressees = addressees.isEmpty() ? label(store::Role::Broadcast) : addressees.join(u", ");
        message.kind = reading.kind;
        message.subject = reading.subject;
        message.precedence = std::max(handling.precedence, reading.innerPrecedence);
        markArrival(message, m_link, handling.classification, reading.innerMarking);
        if (m_pdu.messages.size() > 1)
            message.size = std::ssize(handling.userData);
        mergeInto(message.details, reading.details);
        const auto cutBefore = std::distance(m_deleted.begin(), m_deleted.lower_bound(index));
        message.details[key::index] = static_cast<int>(index) - static_cast<int>(cutBefore);
        if (m_cutOctets)
            message.details[key::pduCut] = true;
        message.details[key::revision] = toQString(std::min(m_pdu.revision, header::Revision::D1));
        message.details[key::addresseeRole] = toQString(m_role);
        placeInThread(m_context, message, m_pdu, index);
        return message;
    }

    /// What message `index` asks of this station: nothing, unless it is an action addressee or was taken for
    /// one.
    [[nodiscard]] header::AckRequest asked(std::size_t index) const {
        const header::Message& message = m_pdu.messages[index];
        const bool ours = m_role == AddresseeRole::Action || m_role == AddresseeRole::NotAddressed;
        return ours && delivery::canAnswer(m_pdu, index) && !message.response
                   ? message.ackRequest.value_or(header::AckRequest())
                   : header::AckRequest();
    }

    /// A clock outside the years of a DTG is no reason to withhold it.
    void answer(std::size_t index, delivery::Answer said) {
        if (const Result<header::Stamp> stamp = takeStamp(m_context))
            said.stamp = *stamp;
        send(delivery::answerTo(m_pdu, index, m_self, said));
    }

    void send(header::Pdu acknowledgment) {
        if (!allows(Limit::Answers))
            return;
        Result<Acknowledgment> ready = addressAnswer(m_context, std::move(acknowledgment), source());
        if (ready)
            queueAnswer(m_context, std::move(*ready));
        else
            reportUnanswered(m_context, originator(), m_link.name, toQString(ready.error().message));
    }

    void remember(std::size_t index, store::MessageId id, const QByteArray& digest, bool refused) {
        if (const QString identity = identityOf(index); !identity.isEmpty())
            store::putDuplicateKey(m_context.db(), {identity, m_context.now(), id, digest, refused});
    }

    void note(store::LogKind kind, const QString& text, std::optional<store::MessageId> message = {}) {
        m_context.log({.kind = kind, .text = text, .link = m_link.name, .message = message});
    }

    bool allows(Limit limit) { return m_limits.allows(limit, m_link, m_arrival, m_context.now()); }
    bool mayRepeat() { return allows(Limit::Repeats); }

    bool mayKeep() {
        m_reception.dropped = !allows(Limit::Rejects);
        return !m_reception.dropped;
    }

    static delivery::Answer cantpro(CantproReason reason) {
        return {.receipt = Receipt::Cantpro, .cantproReason = reason};
    }

    [[nodiscard]] QString identityOf(std::size_t index) const {
        return delivery::canAnswer(m_pdu, index)
                   ? toQString(delivery::identityOf(*m_pdu.originator, *m_pdu.messages[index].stamp))
                   : QString();
    }

    [[nodiscard]] QByteArray digestOf(std::size_t index) const {
        const Octets& data = m_pdu.messages[index].userData;
        return QCryptographicHash::hash(QByteArrayView(data.data(), std::ssize(data)),
                                        QCryptographicHash::Sha1);
    }

    [[nodiscard]] QByteArray digestOf(std::size_t index, const Refusal& refusal) const {
        return digestOf(index) + QByteArray::fromStdString(refusal.why);
    }

    [[nodiscard]] QString originator() const {
        return m_pdu.originator ? nameOf(m_context, *m_pdu.originator, m_link.name) : m_arrival.address;
    }
    [[nodiscard]] Source source() const { return {m_link.name, m_arrival.address, m_arrival.reliable}; }

    Context& m_context;
    FloodLimits& m_limits;
    const links::LinkSettings& m_link;
    const links::Arrival& m_arrival;
    delivery::Self m_self;
    std::shared_ptr<ReceivedPdu> m_received;
    const header::Decoded& m_decoded;
    const header::Pdu& m_pdu;
    AddresseeRole m_role;
    /// By index: the messages that were deleted for good and have come again. The PDU is stored without them.
    std::map<std::size_t, store::DuplicateKey> m_deleted;
    std::optional<QByteArray> m_cutOctets;
    std::optional<store::PduId> m_stored;
    std::optional<QString> m_listedAddress;
    Reception m_reception;
};

} // namespace

Reception Receiver::receive(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
                            std::shared_ptr<ReceivedPdu> unpacked) {
    if (arrival.content != links::Content::Pdu) {
        if (const auto absorb = typeOf(arrival.content).absorb; !absorb)
            noteHeardOnLine(context, link.name);
        else if (absorb(context, link, arrival))
            return {};
        return {.filed = fileBareArrival(context, link, arrival) ? 1 : 0};
    }
    m_unstoredStamps.giveWay(context);
    Reception reception = Intake(context, m_limits, link, arrival, std::move(unpacked)).run(m_overheard);
    m_limits.raiseAlarms(context);
    return reception;
}

QList<DirectAnswer> Receiver::answerUnstored(Context& context, const links::LinkSettings& link,
                                             const links::Arrival& arrival) {
    if (arrival.content != links::Content::Pdu)
        return {};
    return Intake(context, m_limits, link, arrival).answersUnstored(m_unstoredStamps);
}

} // namespace wilco::station
