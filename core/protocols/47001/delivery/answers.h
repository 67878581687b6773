#pragma once

#include "core/protocols/47001/delivery/tracking.h"
#include "core/protocols/47001/header/validate.h"

/// Acknowledgment headers: making them and recognising them (47001B 5.7.5.2 and 5.7.5.3).
namespace wilco::delivery {

/// This station, by both of the forms in which it can be addressed.
struct Self {
    std::uint32_t urn = 0;
    std::string name;
    /// The URNs of the multicast groups that it belongs to (D1 5.6.3.1).
    std::vector<std::uint32_t> groups;

    [[nodiscard]] bool is(const header::Address& address) const;
};

/// What the recipient says.
struct Answer {
    header::Receipt receipt = header::Receipt::MachineReceipt;
    std::optional<header::CantcoReason> cantcoReason;
    std::optional<header::CantproReason> cantproReason;
    std::string amplification;
    /// The acknowledgment's own Originator DTG, by which its reader can tell the newer of two.
    std::optional<header::Stamp> stamp;
};

/// Whether message `index` names an originator and a DTG, without which no answer can refer to it.
bool canAnswer(const header::Pdu& original, std::size_t index);

/// In the revision of `original`, and from the form of address that it used for `self`.
header::Pdu answerTo(const header::Pdu& original, std::size_t index, const Self& self, const Answer& answer);

/// What is wrong with a PDU of ours, but for what the standard makes an acknowledgment echo: the DTG that it
/// refers to, and from revision D on the format and the message number (5.7.2.5.15 and 5.7.2.5.16).
std::vector<header::Violation> ownViolations(const header::Pdu& pdu);

/// Says that the revision of `original` is not implemented (D1 5.7.2.5.2). It must have an originator.
header::Pdu versionRefusal(const header::Pdu& original, const Self& self);

/// Empty for a Receipt/Compliance code that Table IX does not define.
std::optional<State> stateOf(header::Receipt receipt);

/// What an acknowledgment says; empty as for stateOf(). `message` has a Response Data Group.
std::optional<Heard> heardIn(const header::Message& message);

/// A DTG and its extension as one number. "No extension" differs from extension 0.
std::int64_t stampKey(const header::Stamp& stamp);

/// What tells a message from every other: its originator, DTG and extension.
std::string identityOf(const header::Address& originator, const header::Stamp& stamp);
/// The part of such an identity that names the originator; empty for any other text.
std::string originatorIn(std::string_view identity);

} // namespace wilco::delivery
