#include "core/station/inbound/receiving.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/context/details.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/directory/return_path.h"
#include "core/station/inbound/filing.h"
#include "core/station/inbound/pdu_filer.h"
#include "core/station/inbound/relay.h"
#include "core/station/kinds/message_type.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/heard_again.h"
#include "core/store/link_history.h"

namespace wilco::station {
namespace {

using delivery::AddresseeRole;
using delivery::Refusal;
using header::CantproReason;
using header::Receipt;
using Limit = FloodLimits::Limit;

/// Decides what becomes of one received PDU, and answers it.
class Intake {
public:
    Intake(Context& context, FloodLimits& limits, const links::LinkSettings& link,
           const links::Arrival& arrival, std::shared_ptr<ReceivedPdu> unpacked = {})
        : m_in(context, link, arrival, std::move(unpacked)), m_limits(limits) {}

    Reception run(QSet<quint32>& overheard) {
        process(overheard);
        noteSender(); // Afterwards, since a late answer leaves less to retry.
        return m_reception;
    }

    QList<DirectAnswer> answersUnstored(UnstoredStamps& stamps) {
        QList<DirectAnswer> answers;
        for (std::size_t index = 0; index < m_in.pdu.messages.size(); ++index) {
            if (m_in.decoded.fault || m_in.role != AddresseeRole::Action || !m_in.asked(index).any() ||
                !mayRepeat())
                continue;
            const auto duplicateKey = store::findDuplicateKey(m_in.context.db(), m_in.identityOf(index));
            const bool stored = duplicateKey && !duplicateKey->refused && !m_in.context.db().isDisplaced();
            delivery::Answer said = stored ? delivery::Answer() : cantpro(CantproReason::FileFull);
            said.stamp = stamps.take(m_in.context.now());
            if (const auto ready = addressAnswer(
                    m_in.context, delivery::answerTo(m_in.pdu, index, m_in.self, said), m_in.source()))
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
        const bool whole = !m_in.decoded.fault && !m_in.arrival.details.contains(key::problem);
        if (whole && m_in.link.options[option::relay].toBool() &&
            relay(m_in.context, m_in.link, m_in.arrival, m_in.pdu, m_in.self) &&
            m_in.role == AddresseeRole::NotAddressed)
            return;
        if (isForOthers())
            return noteUnknownAddressees(overheard);
        // A link that lost a PDU's end says so. Such a PDU gets no CANTPRO, which would stop its repeats.
        if (const QString broken = m_in.arrival.details[key::problem].toString(); !broken.isEmpty())
            keepUnreadable({{}, broken.toStdString()}, false);
        else if (m_in.decoded.fault)
            takeUnreadable(*m_in.decoded.fault);
        else if (m_in.pdu.revision == header::Revision::NotImplemented)
            takeVersionRefusal();
        else
            takeMessages();
    }

    /// On a shared address everyone hears everything, their own transmissions too.
    [[nodiscard]] bool isForOthers() const {
        return m_in.arrival.shared && (m_in.role == AddresseeRole::NotAddressed ||
                                       (m_in.pdu.originator && m_in.self.is(*m_in.pdu.originator)));
    }

    /// One may be a group that this station ought to belong to. Each is named once, and only the first few.
    void noteUnknownAddressees(QSet<quint32>& named) {
        constexpr qsizetype mostNamed = 32;
        if (m_in.pdu.originator && m_in.self.is(*m_in.pdu.originator))
            return;
        for (const auto* list : {&m_in.pdu.recipients, &m_in.pdu.information}) {
            for (const header::Address& address : *list) {
                if (!address.urn || named.size() == mostNamed || named.contains(*address.urn))
                    continue;
                if (const auto unit = findUnit(m_in.context, address, m_in.link.name); unit && !unit->isGroup)
                    continue;
                named.insert(*address.urn);
                note(store::LogKind::Rejected,
                     StationText::tr("Traffic from %1 for URN %2 is heard on link %3, and ignored. If that "
                                     "is a group that "
                                     "this station belongs to, add it to the setting group-urns.")
                         .arg(m_in.originator(), QString::number(*address.urn), m_in.link.name));
            }
        }
    }

    /// What is overheard counts too, but not the echo of our own broadcast.
    void noteSender() {
        if (!m_in.pdu.originator || m_in.self.is(*m_in.pdu.originator))
            return;
        store::putLastHeard(m_in.context.db(), store::FarEnd::Link, m_in.link.name, m_in.context.now());
        if (const std::optional<store::Unit> unit =
                findUnit(m_in.context, *m_in.pdu.originator, m_in.link.name))
            noteHeard(m_in.context, *unit, m_in.link.name);
    }

    void takeUnreadable(const Error& fault) {
        const bool unknownVersion = fault.code == ErrorCode::Unsupported;
        const Refusal refusal{fault.code == ErrorCode::TooLarge ? CantproReason::TooManyRepeats
                                                                : CantproReason::FieldContentInvalid,
                              fault.message};
        if (unknownVersion && m_in.pdu.originator && m_in.role == AddresseeRole::Action && mayRepeat())
            send(delivery::versionRefusal(m_in.pdu, m_in.self));
        bool answered = false;
        for (std::size_t index = 0; index < m_in.pdu.messages.size() && !unknownVersion; ++index)
            answered = refuse(index, refusal.reason) || answered;
        keepUnreadable(refusal, answered);
    }

    void keepUnreadable(const Refusal& refusal, bool answered) {
        if (mayKeep())
            m_filer.keepUnreadable(refusal, answered);
    }

    void takeVersionRefusal() {
        if (m_in.pdu.originator && m_in.role == AddresseeRole::Action && mayKeep())
            recordVersionRefusal(m_in.context, *m_in.pdu.originator, m_in.link.name);
    }

    void takeMessages() {
        const std::vector<header::Violation> violations = header::validate(m_in.pdu);
        if (m_in.pdu.originator && violations.empty() && m_in.role != AddresseeRole::NotAddressed)
            m_filer.setListedAddress(noteSource(m_in.context, *m_in.pdu.originator, m_in.link, m_in.arrival));
        std::vector<std::optional<Refusal>> refusals;
        refusals.reserve(m_in.pdu.messages.size());
        for (std::size_t index = 0; index < m_in.pdu.messages.size(); ++index)
            refusals.push_back(delivery::screen(m_in.pdu, index, violations, m_in.role, m_in.context.now()));
        if (m_in.pdu.messages.size() > 1)
            m_filer.cutDeleted(refusals);
        for (std::size_t index = 0; index < m_in.pdu.messages.size(); ++index) {
            const store::DuplicateKey* deleted = m_filer.deleted(index);
            if (m_in.pdu.messages[index].response)
                takeAnswer(index, refusals[index]);
            else if (!deleted)
                takeOriginal(index, refusals[index]);
            else if (deleted->refused)
                refuse(index, refusals[index]->reason);
            else
                takeDuplicate(index, *deleted);
        }
    }

    /// An acknowledgment with a fault in its header still says what it says; it is also kept for inspection.
    void takeAnswer(std::size_t index, const std::optional<Refusal>& refusal) {
        const auto answered = m_in.pdu.originator && m_in.role == AddresseeRole::Action
                                  ? recordAnswer(m_in.context, *m_in.pdu.originator, m_in.pdu.messages[index],
                                                 m_in.arrival.address)
                                  : std::nullopt;
        if (answered)
            m_reception.answered.append(*answered);
        if (refusal && mayKeep())
            m_filer.keepRejected(index, *refusal, false);
        else if (!refusal && !answered && mayKeep())
            note(store::LogKind::Rejected,
                 StationText::tr("An acknowledgment from %1 matches no message, and was ignored.")
                     .arg(m_in.originator()));
    }

    void takeOriginal(std::size_t index, std::optional<Refusal> refusal) {
        const auto duplicateKey = store::findDuplicateKey(m_in.context.db(), m_in.identityOf(index));
        if (duplicateKey && PduFiler::isDuplicate(*duplicateKey, refusal))
            return takeDuplicate(index, *duplicateKey);

        if (!refusal)
            refusal = m_in.read(index).refusal;
        if (!refusal && !m_in.read(index).undescribed.isEmpty() &&
            !m_in.link.options[option::acceptUndescribed].toBool())
            refusal = {
                CantproReason::UnknownMessageNumber,
                StationText::tr(
                    "%1 Add a dictionary for it. Or, to file and acknowledge such messages as octets, choose "
                    "\"Accept undescribed messages\" for link %2: wilco-cli link set %2 --accept-undescribed")
                    .arg(m_in.read(index).undescribed, m_in.link.name)
                    .toStdString()};
        // The Original Message is processed too (D1 5.6.4.2), and that begins with this check.
        if (!refusal && delivery::hasPerished(m_in.read(index).innerPerishes, m_in.context.now()))
            refusal = {CantproReason::TooOld,
                       "The forwarded message had perished before it arrived (5.7.4.1)."};
        if (!refusal)
            return accept(index);

        const bool answered = refuse(index, refusal->reason);
        const QByteArray digest = m_in.digestOf(index, *refusal);
        if ((duplicateKey && duplicateKey->digest == digest) || !mayKeep())
            return;
        const store::MessageId id = m_filer.keepRejected(index, *refusal, answered);
        if (!duplicateKey || duplicateKey->refused)
            m_filer.remember(index, id, digest, true);
    }

    void accept(std::size_t index) {
        if (m_in.asked(index).machine)
            answer(index, {});
        m_filer.accept(index);
        ++m_reception.filed;
    }

    void takeDuplicate(std::size_t index, const store::DuplicateKey& duplicateKey) {
        if (!mayRepeat())
            return;
        if (m_in.asked(index).machine)
            answer(index, {});
        // The originator may be repeating it because the operator's answer was lost.
        const QList<store::Delivery> given = store::deliveriesOf(m_in.context.db(), duplicateKey.message);
        for (const store::Delivery& earlier : given) {
            if (earlier.tracking.queued || earlier.tracking.state == delivery::State::Cancelled)
                continue;
            header::Pdu said = store::decodedPdu(m_in.context.db(), *earlier.pdu);
            if (&earlier == &given.last() || said.messages.at(0).response->receipt == Receipt::Oprack)
                send(std::move(said));
        }

        const QString id = QString::number(static_cast<qint64>(duplicateKey.message));
        if (duplicateKey.digest == m_in.digestOf(index))
            note(store::LogKind::Duplicate,
                 StationText::tr("%1 sent message %2 again.").arg(m_in.originator(), id),
                 duplicateKey.message);
        else if (mayKeep())
            m_filer.keepRejected(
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
        if (!m_in.asked(index).any() || !mayRepeat())
            return false;
        answer(index, cantpro(reason));
        return true;
    }

    /// A clock outside the years of a DTG is no reason to withhold it.
    void answer(std::size_t index, delivery::Answer said) {
        if (const Result<header::Stamp> stamp = takeStamp(m_in.context))
            said.stamp = *stamp;
        send(delivery::answerTo(m_in.pdu, index, m_in.self, said));
    }

    void send(header::Pdu acknowledgment) {
        if (!allows(Limit::Answers))
            return;
        Result<Acknowledgment> ready = addressAnswer(m_in.context, std::move(acknowledgment), m_in.source());
        if (ready)
            queueAnswer(m_in.context, std::move(*ready));
        else
            reportUnanswered(m_in.context, m_in.originator(), m_in.link.name,
                             toQString(ready.error().message));
    }

    void note(store::LogKind kind, const QString& text, std::optional<store::MessageId> message = {}) {
        m_in.context.log({.kind = kind, .text = text, .link = m_in.link.name, .message = message});
    }

    bool allows(Limit limit) { return m_limits.allows(limit, m_in.link, m_in.arrival, m_in.context.now()); }
    bool mayRepeat() { return allows(Limit::Repeats); }

    bool mayKeep() {
        m_reception.dropped = !allows(Limit::Rejects);
        return !m_reception.dropped;
    }

    static delivery::Answer cantpro(CantproReason reason) {
        return {.receipt = Receipt::Cantpro, .cantproReason = reason};
    }

    IncomingPdu m_in;
    PduFiler m_filer{m_in};
    FloodLimits& m_limits;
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
