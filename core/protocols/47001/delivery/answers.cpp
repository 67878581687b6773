#include "core/protocols/47001/delivery/answers.h"

#include "core/base/text/scanner.h"

namespace wilco::delivery {
namespace {

/// An illegal address with both forms is answered by its URN, so that the answer is legal.
header::Address oneForm(const header::Address& address) {
    return address.urn ? header::Address{address.urn, std::nullopt} : address;
}

header::Pdu turnedAround(const header::Pdu& original, const Self& self) {
    const auto named = std::ranges::find_if(original.recipients, [&](const auto& a) { return self.is(a); });
    header::Pdu pdu;
    pdu.originator =
        named == original.recipients.end() ? header::Address{self.urn, std::nullopt} : oneForm(*named);
    pdu.recipients = {oneForm(*original.originator)};
    return pdu;
}

/// The last part of the path of the field that a violation is about.
std::string_view fieldOf(const header::Violation& violation) {
    const std::string_view path = violation.field;
    return path.substr(path.find('.') + 1);
}

/// The message that is answered may have been illegal, and its answer must not be.
void mendEchoes(header::Pdu& pdu) {
    header::Message& message = pdu.messages.front();
    for (const header::Violation& violation : ownViolations(pdu)) {
        const std::string_view field = fieldOf(violation);
        if (field == "format")
            message.format = header::Format::Vmf;
        else if (field == "fad" || field == "number")
            message.vmf.reset();
        else if (field == "standard_version")
            message.standardVersion.reset();
        else if (field == "operation")
            message.operation = header::Operation::Exercise;
        else if (field == "precedence") // Condition 16.
            message.precedence = Precedence::Emergency;
        else if (field == "response.cantpro_reason")
            message.response->cantproReason.reset();
    }
}

} // namespace

bool Self::is(const header::Address& address) const {
    if (address.urn)
        return *address.urn == urn;
    return address.name && text::equalIgnoringCase(*address.name, name);
}

bool canAnswer(const header::Pdu& original, std::size_t index) {
    return original.originator && (original.originator->urn || original.originator->name) &&
           index < original.messages.size() && original.messages[index].stamp;
}

header::Pdu answerTo(const header::Pdu& original, std::size_t index, const Self& self, const Answer& answer) {
    header::Pdu pdu = turnedAround(original, self);
    pdu.revision = std::min(original.revision, header::Revision::D1);

    const header::Message& asked = original.messages[index];
    header::Message& message = pdu.messages.emplace_back();
    // D1 5.7.2.5.15 and 5.7.2.5.16 require these echoes, and the earlier revisions allow them.
    message.format = asked.format;
    message.standardVersion = asked.standardVersion;
    message.vmf = asked.vmf;
    if (pdu.revision >= header::Revision::D && asked.format == header::Format::Vmf && !asked.standardVersion)
        message.standardVersion = header::localStandardVersion;
    message.operation = asked.operation;
    message.precedence = asked.precedence;
    message.classification = asked.classification;
    message.stamp = answer.stamp;
    message.response = {*asked.stamp, answer.receipt, answer.cantcoReason, answer.cantproReason,
                        std::nullopt};
    if (!answer.amplification.empty())
        message.response->amplification = answer.amplification;
    mendEchoes(pdu);
    return pdu;
}

std::vector<header::Violation> ownViolations(const header::Pdu& pdu) {
    std::vector<header::Violation> violations = header::validate(pdu);
    std::erase_if(violations, [&pdu](const header::Violation& violation) {
        const std::string_view field = fieldOf(violation);
        const bool echoed = field == "format" || field == "fad" || field == "number";
        return violation.message && pdu.messages[*violation.message].response &&
               (field == "response.dtg" || (echoed && pdu.revision >= header::Revision::D));
    });
    return violations;
}

header::Pdu versionRefusal(const header::Pdu& original, const Self& self) {
    header::Pdu pdu = turnedAround(original, self);
    pdu.revision = header::Revision::NotImplemented;
    return pdu;
}

std::optional<State> stateOf(header::Receipt receipt) {
    switch (receipt) {
    case header::Receipt::MachineReceipt: return State::Received;
    case header::Receipt::Cantpro: return State::Cantpro;
    case header::Receipt::Oprack: return State::Oprack;
    case header::Receipt::Wilco: return State::Wilco;
    case header::Receipt::Havco: return State::Havco;
    case header::Receipt::Cantco: return State::Cantco;
    }
    return std::nullopt;
}

std::optional<Heard> heardIn(const header::Message& message) {
    const header::Response& response = *message.response;
    const std::optional<State> state = stateOf(response.receipt);
    if (!state)
        return std::nullopt;
    Heard heard{.state = *state, .amplification = response.amplification.value_or("")};
    if (response.cantcoReason)
        heard.reason = toName(*response.cantcoReason);
    else if (response.cantproReason)
        heard.reason = std::to_string(static_cast<int>(*response.cantproReason));
    // By the calendar and not by stampKey(), whose two-digit year turns over.
    if (const std::optional<UtcTime> time = message.stamp ? message.stamp->dtg.time() : std::nullopt)
        heard.order = std::chrono::floor<std::chrono::seconds>(*time).time_since_epoch().count() * 10'000 +
                      (message.stamp->extension ? *message.stamp->extension + 1 : 0);
    return heard;
}

std::int64_t stampKey(const header::Stamp& stamp) {
    // Decimal, so that it can be read in the database: YYMMDDhhmmss, then the extension plus one.
    std::int64_t key = 0;
    const header::Dtg& dtg = stamp.dtg;
    for (const int field : {dtg.year, dtg.month, dtg.day, dtg.hour, dtg.minute, dtg.second})
        key = key * 100 + field;
    return key * 10'000 + (stamp.extension ? *stamp.extension + 1 : 0);
}

std::string identityOf(const header::Address& originator, const header::Stamp& stamp) {
    if (originator.urn)
        return fmt::format("47001:{}:urn:{}", stampKey(stamp), *originator.urn);
    return fmt::format("47001:{}:name:{}", stampKey(stamp), originator.name.value_or(""));
}

std::string originatorIn(std::string_view identity) {
    constexpr std::string_view scheme = "47001:";
    const std::size_t colon =
        identity.starts_with(scheme) ? identity.find(':', scheme.size()) : std::string_view::npos;
    return std::string(colon == std::string_view::npos ? std::string_view() : identity.substr(colon + 1));
}

} // namespace wilco::delivery
