#pragma once

#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/header/validate.h"

/// Whether a received message can be processed, as far as its header tells (47001B 5.7.1.9 and 5.7.4).
namespace wilco::delivery {

/// What this station is to a PDU. Only an action addressee answers (5.7.5.1).
enum class AddresseeRole { Action, Information, Broadcast, Group, NotAddressed };

constexpr auto namesOf(AddresseeRole) {
    using enum AddresseeRole;
    return std::to_array<EnumName<AddresseeRole>>({{Action, "action"},
                                                   {Information, "information"},
                                                   {Broadcast, "broadcast"},
                                                   {Group, "group"},
                                                   {NotAddressed, "stranger"}});
}

AddresseeRole roleIn(const header::Pdu& pdu, const Self& self);

struct Refusal {
    header::CantproReason reason = header::CantproReason::FieldContentInvalid;
    std::string why;
};

std::optional<UtcTime> perishesAt(const header::Message& message);
/// 5.7.4.1.
bool hasPerished(std::optional<UtcTime> perishes, UtcTime now);

/// Why message `index` must be refused, if it must. `violations` are those of the whole PDU.
std::optional<Refusal> screen(const header::Pdu& pdu, std::size_t index,
                              const std::vector<header::Violation>& violations, AddresseeRole role,
                              UtcTime now);

/// The user data of message `index`, expanded if it was compressed.
tl::expected<Octets, Refusal> bodyOf(const header::Pdu& pdu, std::size_t index);

} // namespace wilco::delivery
