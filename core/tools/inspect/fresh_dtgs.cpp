#include "core/tools/inspect/fresh_dtgs.h"

#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/header/codec.h"

namespace wilco::inspect {

void FreshDtgs::assign(const header::Pdu& pdu, UtcTime sending) {
    const header::Address originator = pdu.originator.value_or(header::Address());
    const auto second = std::chrono::floor<std::chrono::seconds>(sending);
    for (const header::Message& message : pdu.messages) {
        if (!message.stamp || !message.stamp->dtg.time())
            continue;
        const std::string identity = delivery::identityOf(originator, *message.stamp);
        if (m_byIdentity.contains(identity))
            continue;
        const int own = message.stamp->extension ? int{*message.stamp->extension} : -1;
        Latest& latest = m_byOriginator[delivery::originatorIn(identity)];
        if (second > latest.second)
            latest = {second, own};
        else if (latest.extension < header::maxDtgExtension)
            latest.extension = std::max(latest.extension + 1, own);
        else
            latest = {latest.second + std::chrono::seconds(1), std::min(own, 0)};
        header::Stamp& fresh = m_byIdentity[identity];
        fresh.dtg = header::Dtg::fromTime(latest.second).value_or(message.stamp->dtg);
        if (latest.extension >= 0)
            fresh.extension = static_cast<std::uint16_t>(latest.extension);
    }
}

bool FreshDtgs::renew(const header::Address& originator, header::Stamp& stamp) const {
    const auto found = m_byIdentity.find(delivery::identityOf(originator, stamp));
    if (found != m_byIdentity.end())
        stamp = found->second;
    return found != m_byIdentity.end();
}

Result<Octets> FreshDtgs::rewritten(header::Pdu pdu, std::chrono::milliseconds age) const {
    const std::size_t lengthBefore = WILCO_TRY(headerOctets(pdu));
    for (header::Message& message : pdu.messages) {
        std::chrono::milliseconds shift = age;
        if (const auto before = message.stamp ? message.stamp->dtg.time() : std::nullopt) {
            renew(pdu.originator.value_or(header::Address()), *message.stamp);
            shift = message.stamp->dtg.time().value_or(*before) - *before;
        }
        if (const auto perishes = message.perishability ? message.perishability->time() : std::nullopt)
            message.perishability = header::Dtg::fromTime(*perishes + shift).value_or(*message.perishability);
        for (const header::Address& recipient : pdu.recipients)
            if (!message.response || renew(recipient, message.response->stamp))
                break;
        for (header::Reference& reference : message.references)
            renew(reference.originator, reference.stamp);
    }
    // A new extension lengthens the header.
    if (pdu.headerSize == lengthBefore)
        pdu.headerSize = static_cast<std::uint16_t>(WILCO_TRY(headerOctets(pdu)));
    return encodeVerbatim(pdu);
}

} // namespace wilco::inspect
