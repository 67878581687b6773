#include "core/station/inbound/pdu_filer.h"

#include "core/station/context/conversations.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/inbound/filing.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/plotting.h"

#include <ranges>

namespace wilco::station {

using delivery::Refusal;
using header::CantproReason;

const store::DuplicateKey* PduFiler::deleted(std::size_t index) const {
    const auto found = m_deleted.find(index);
    return found == m_deleted.end() ? nullptr : &found->second;
}

void PduFiler::cutDeleted(const std::vector<std::optional<Refusal>>& refusals) {
    for (std::size_t index = 0; index < m_in.pdu.messages.size(); ++index) {
        const auto known = store::findDuplicateKey(m_in.context.db(), m_in.identityOf(index));
        if (!known || m_in.pdu.messages[index].response ||
            store::findMessage(m_in.context.db(), known->message))
            continue;
        const std::optional<Refusal>& refusal = refusals[index];
        if (known->refused ? refusal && known->digest == m_in.digestOf(index, *refusal)
                           : isDuplicate(*known, refusal) && known->digest == m_in.digestOf(index))
            m_deleted.emplace(index, *known);
    }
    if (m_deleted.empty() || m_deleted.size() == m_in.pdu.messages.size())
        return;
    header::Pdu rest = m_in.pdu;
    for (const auto& entry : std::views::reverse(m_deleted))
        rest.messages.erase(rest.messages.begin() + static_cast<std::ptrdiff_t>(entry.first));
    if (const Result<Octets> octets = header::encodePdu(std::move(rest)))
        m_cutOctets = toByteArray(*octets);
    else
        m_deleted.clear();
}

bool PduFiler::isDuplicate(const store::DuplicateKey& known, const std::optional<Refusal>& refusal) {
    return !known.refused && (!refusal || refusal->reason == CantproReason::TooOld);
}

void PduFiler::accept(std::size_t index) {
    const auto& [reading, parts] = m_in.received->message(index);
    const MessageType& type = typeOf(reading.kind);
    store::Message message = describe(index, reading);
    if (type.describeParts)
        type.describeParts(message, parts.size());
    const header::AckRequest requests = m_in.asked(index);
    message.awaits = requests.reply         ? store::Awaits::Reply
                     : requests.operatorAck ? store::Awaits::Oprack
                                            : store::Awaits::Nothing;
    fileIncoming(m_in.context, m_in.link, message, reading.plainText());
    if (!reading.plots.isEmpty()) {
        filePlots(m_in.context, message, reading.plots);
        sharePositions(m_in.context, message);
    }
    if (type.filed)
        type.filed(m_in.context, message, reading);
    for (const Part& part : parts)
        store::appendPart(m_in.context.db(), message.id, part);
    remember(index, message.id, m_in.digestOf(index), false);
}

store::MessageId PduFiler::keepRejected(std::size_t index, const Refusal& refusal, bool answered) {
    const Reading& reading = m_in.read(index);
    store::Message message = describe(index, reading);
    if (typeOf(message.kind).split) // Its parts are not kept.
        message.kind = fileKind;
    message.identity.clear(); // Nothing refers to what was not taken.
    reject(message, refusal, answered);
    fileIncoming(m_in.context, m_in.link, message, reading.plainText());
    if (!reading.plots.isEmpty()) // They show only if the operator takes it out of that folder.
        filePlots(m_in.context, message, reading.plots);
    return message.id;
}

void PduFiler::keepUnreadable(const Refusal& refusal, bool answered) {
    store::Message message = newMessage();
    message.kind = unreadableKind;
    message.subject = StationText::tr("Unreadable PDU");
    Classification legible = Classification::Unclassified;
    for (const header::Message& handling : m_in.pdu.messages)
        legible = std::max(legible, handling.classification);
    markArrival(message, m_in.link, std::nullopt, legible);
    reject(message, refusal, answered);
    fileIncoming(m_in.context, m_in.link, message, {});
}

void PduFiler::remember(std::size_t index, store::MessageId id, const QByteArray& digest, bool refused) {
    if (const QString identity = m_in.identityOf(index); !identity.isEmpty())
        store::putDuplicateKey(m_in.context.db(), {identity, m_in.context.now(), id, digest, refused});
}

void PduFiler::reject(store::Message& message, const Refusal& refusal, bool answered) {
    message.folder = store::folder::rejected;
    message.details[key::problem] = toQString(refusal.why);
    if (answered) {
        message.state = delivery::State::Cantpro;
        message.details[key::cantpro] = static_cast<int>(refusal.reason);
    }
}

store::Message PduFiler::newMessage() {
    store::Message message = incomingMessage(m_in.context, m_in.link, m_in.arrival);
    const QByteArray octets = m_cutOctets.value_or(m_in.arrival.parts.first().octets);
    if (!m_stored)
        m_stored = store::addPdu(m_in.context.db(), octets);
    message.pdu = m_stored;
    message.size = octets.size();
    if (m_in.pdu.originator)
        message.originator = m_in.originator();
    if (m_listedAddress)
        message.details[key::listedAddress] = *m_listedAddress;
    return message;
}

store::Message PduFiler::describe(std::size_t index, const Reading& reading) {
    store::Message message = newMessage();
    const header::Message& handling = m_in.pdu.messages[index];
    QStringList addressees;
    for (const auto* group : {&m_in.pdu.recipients, &m_in.pdu.information})
        for (const header::Address& address : *group)
            addressees.append(m_in.self.is(address) ? toQString(m_in.self.name)
                                                    : nameOf(m_in.context, address, m_in.link.name));
    message.addressees = addressees.isEmpty() ? label(store::Role::Broadcast) : addressees.join(u", ");
    message.kind = reading.kind;
    message.subject = reading.subject;
    message.precedence = std::max(handling.precedence, reading.innerPrecedence);
    markArrival(message, m_in.link, handling.classification, reading.innerMarking);
    if (m_in.pdu.messages.size() > 1)
        message.size = std::ssize(handling.userData);
    mergeInto(message.details, reading.details);
    const auto cutBefore = std::distance(m_deleted.begin(), m_deleted.lower_bound(index));
    message.details[key::index] = static_cast<int>(index) - static_cast<int>(cutBefore);
    if (m_cutOctets)
        message.details[key::pduCut] = true;
    message.details[key::revision] = toQString(std::min(m_in.pdu.revision, header::Revision::D1));
    message.details[key::addresseeRole] = toQString(m_in.role);
    placeInThread(m_in.context, message, m_in.pdu, index);
    return message;
}

} // namespace wilco::station
