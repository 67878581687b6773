#pragma once

#include "core/base/octets.h"
#include "core/base/time.h"
#include "core/protocols/47001/header/codes.h"

/// The application PDU of MIL-STD-2045-47001, revisions B to D1, as values. They can hold whatever the wire
/// can, legal or not: validate() judges them.
namespace wilco::header {

inline constexpr std::uint16_t applicationPort = 1581;
inline constexpr std::uint32_t broadcastUrn = 0xFFFFFF;
inline constexpr std::size_t maxAddressees = 16;
inline constexpr std::size_t maxMessages = 16;
inline constexpr std::size_t maxReferences = 4;
inline constexpr std::size_t maxNameLength = 64; ///< Of a unit and of a file.
inline constexpr std::size_t maxAmplificationLength = 50;
inline constexpr std::size_t maxMessageSize = 1'048'575;
inline constexpr std::uint16_t maxDtgExtension = 4095;
/// A Message Standard Version that D1 reserves for what lies outside its numbering (5.6.4.8), as our forms
/// do.
inline constexpr std::uint8_t localStandardVersion = 15;

/// Legal with exactly one of the two.
struct Address {
    std::optional<std::uint32_t> urn;
    std::optional<std::string> name;

    [[nodiscard]] bool isBroadcast() const;
    /// "UNITA", "URN 207" or both.
    [[nodiscard]] std::string text() const;
    bool operator==(const Address&) const = default;
};

/// A date-time group as Table VIII codes it.
struct Dtg {
    /// From revision D on, counted as 0.
    static constexpr std::uint8_t noStatementSecond = 63;

    std::uint8_t year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0;

    /// Drops fractions of a second. Fails outside 1995 to 2094.
    static Result<Dtg> fromTime(UtcTime time);
    /// Empty when the calendar has no such time.
    [[nodiscard]] std::optional<UtcTime> time() const;
    bool operator==(const Dtg&) const = default;
};

/// With its originator, what identifies a message (5.7.5.3).
struct Stamp {
    Dtg dtg;
    std::optional<std::uint16_t> extension;
    bool operator==(const Stamp&) const = default;
};

/// The VMF Message Identification Group.
struct VmfId {
    std::uint8_t fad = 0;
    std::uint8_t number = 0;
    std::optional<std::uint8_t> subtype;

    /// "K02.1"
    [[nodiscard]] std::string text() const;
    bool operator==(const VmfId&) const = default;
};

struct AckRequest {
    bool machine = false;
    bool operatorAck = false;
    bool reply = false;

    [[nodiscard]] bool any() const { return machine || operatorAck || reply; }
    bool operator==(const AckRequest&) const = default;
};

struct Response {
    Stamp stamp; ///< Of the message that is answered.
    Receipt receipt = Receipt::MachineReceipt;
    std::optional<CantcoReason> cantcoReason;
    std::optional<CantproReason> cantproReason;
    std::optional<std::string> amplification;
    bool operator==(const Response&) const = default;
};

struct Reference {
    Address originator;
    Stamp stamp;
    std::uint8_t fad = 0;    ///< Sent in revision B only.
    std::uint8_t number = 0; ///< Sent in revision B only.
    bool operator==(const Reference&) const = default;
};

struct SecurityPadding {
    std::uint8_t length = 0;
    std::optional<Octets> data;
    bool operator==(const SecurityPadding&) const = default;
};

/// Kept and encoded again, but never verified. Octets are in wire order, least significant first.
struct Security {
    std::uint8_t spi = 0;
    std::optional<Octets> keyId;
    std::optional<Octets> initialization;
    std::vector<Octets> keyTokens;
    std::optional<Octets> authenticationA;
    std::optional<Octets> authenticationB;
    bool signedAckRequested = false;
    std::optional<SecurityPadding> padding;
    bool operator==(const Security&) const = default;
};

struct FutureGroup {
    std::uint16_t bits = 0;
    Octets data;
    bool operator==(const FutureGroup&) const = default;
};

/// They stand in three runs of five (D1 5.5.6.4).
using FutureGroups = std::array<std::optional<FutureGroup>, 5>;

/// One Message Handling Group and the user data that it describes.
struct Message {
    Format format = Format::Vmf;
    std::optional<std::uint8_t> standardVersion; ///< From C on; from D on VMF requires it.
    std::optional<VmfId> vmf;
    std::optional<std::string> fileName;
    std::optional<std::uint32_t> size;
    Operation operation = Operation::Operation;
    bool retransmitted = false;
    Precedence precedence = Precedence::Routine;
    /// A wire code that the revision does not define. It is sent instead of `precedence`.
    std::optional<std::uint8_t> undefinedPrecedence;
    Classification classification = Classification::Unclassified;
    std::optional<std::string> releaseText;      ///< B: exactly 2 characters. C: up to 32.
    std::vector<std::uint16_t> releaseCountries; ///< From D on.
    std::optional<Stamp> stamp;                  ///< The Originator DTG.
    std::optional<Dtg> perishability;
    std::optional<AckRequest> ackRequest;
    std::optional<Response> response;
    std::vector<Reference> references;
    FutureGroups futureUse;
    std::optional<Security> security; ///< From C on.
    /// As on the wire: still compressed if the PDU says so.
    Octets userData;
    bool operator==(const Message&) const = default;
};

struct Pdu {
    Revision revision = Revision::B;
    std::optional<Compression> compression;
    std::optional<Address> originator;
    std::vector<Address> recipients;
    std::vector<Address> information;
    std::optional<std::uint16_t> headerSize; ///< From C on.
    FutureGroups futureUseBefore;
    /// None in a version-15 answer, which ends with its recipients.
    std::vector<Message> messages;
    FutureGroups futureUseAfter;
    /// The bits that fill the header's last octet, and octets that no message claims. Legal PDUs have
    /// neither.
    std::uint8_t fill = 0;
    Octets trailing;
    bool operator==(const Pdu&) const = default;
};

/// One line for a list: "VMF K02.1", "WILCO", "Binary file map.png + 2 more".
std::string summaryOf(const Pdu& pdu);

} // namespace wilco::header
