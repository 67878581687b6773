#include "core/protocols/47001/delivery/screening.h"

#include "core/protocols/47001/header/compression.h"

namespace wilco::delivery {
namespace {

using header::CantproReason;

CantproReason reasonFor(header::Violation::Kind kind) {
    switch (kind) {
    case header::Violation::Kind::Value: break;
    case header::Violation::Kind::Combination: return CantproReason::IllogicalHeader;
    case header::Violation::Kind::Repeats: return CantproReason::TooManyRepeats;
    }
    return CantproReason::FieldContentInvalid;
}

} // namespace

AddresseeRole roleIn(const header::Pdu& pdu, const Self& self) {
    const auto isSelf = [&](const header::Address& address) { return self.is(address); };
    if (std::ranges::any_of(pdu.recipients, isSelf))
        return AddresseeRole::Action;
    if (std::ranges::any_of(pdu.information, isSelf))
        return AddresseeRole::Information;
    if ((pdu.recipients.empty() && pdu.information.empty()) ||
        std::ranges::any_of(pdu.recipients, &header::Address::isBroadcast) ||
        std::ranges::any_of(pdu.information, &header::Address::isBroadcast))
        return AddresseeRole::Broadcast;
    const auto isOurGroup = [&](const header::Address& address) {
        return address.urn && std::ranges::find(self.groups, *address.urn) != self.groups.end();
    };
    if (std::ranges::any_of(pdu.recipients, isOurGroup) || std::ranges::any_of(pdu.information, isOurGroup))
        return AddresseeRole::Group;
    return AddresseeRole::NotAddressed;
}

std::optional<UtcTime> perishesAt(const header::Message& message) {
    return message.perishability ? message.perishability->time() : std::nullopt;
}

bool hasPerished(std::optional<UtcTime> perishes, UtcTime now) {
    return perishes && *perishes < std::chrono::floor<std::chrono::seconds>(now);
}

std::optional<Refusal> screen(const header::Pdu& pdu, std::size_t index,
                              const std::vector<header::Violation>& violations, AddresseeRole role,
                              UtcTime now) {
    const header::Message& message = pdu.messages[index];
    // Before the violations, among which it also is: it has a reason of its own.
    if (message.security && message.security->spi != 0 && role != AddresseeRole::NotAddressed)
        return Refusal{
            CantproReason::UnsupportedSpi,
            fmt::format("It uses security parameters {}, which Wilco does not know.", message.security->spi)};
    for (const header::Violation& violation : violations)
        if (violation.message.value_or(index) == index)
            return Refusal{reasonFor(violation.kind), violation.sentence()};
    if (role == AddresseeRole::NotAddressed)
        return Refusal{CantproReason::IncorrectlyRouted,
                       "This station is not among its addressees. If one of them is a group that it belongs "
                       "to, add that URN to the setting group-urns."};

    if (hasPerished(perishesAt(message), now))
        return Refusal{CantproReason::TooOld, "It had perished before it arrived (5.7.4.1)."};
    if (message.security && message.security->signedAckRequested)
        return Refusal{CantproReason::CannotSign,
                       "It asks for a signed acknowledgment, and Wilco has no cryptography."};
    return std::nullopt;
}

tl::expected<Octets, Refusal> bodyOf(const header::Pdu& pdu, std::size_t index) {
    const Octets& data = pdu.messages[index].userData;
    if (!pdu.compression)
        return data;
    return header::expand(*pdu.compression, data).map_error([&](const Error& error) {
        return Refusal{pdu.compression == header::Compression::Lzw ? CantproReason::CannotExpandLzw
                                                                   : CantproReason::CannotExpandLz77,
                       error.message};
    });
}

} // namespace wilco::delivery
