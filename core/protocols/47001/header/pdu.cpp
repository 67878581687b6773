#include "core/protocols/47001/header/pdu.h"

#include "core/base/text/ascii.h"
#include "core/base/text/times.h"

namespace wilco::header {
namespace {

std::string summaryOfMessage(const Message& message) {
    if (const auto& response = message.response) {
        const std::string_view reason = response->cantcoReason    ? nameOf(*response->cantcoReason)
                                        : response->cantproReason ? nameOf(*response->cantproReason)
                                                                  : std::string_view();
        const std::string_view receipt = nameOf(response->receipt);
        return fmt::format("{}{}{}", receipt.empty() ? "Undefined response" : receipt,
                           reason.empty() ? "" : ": ", reason);
    }
    std::string summary(nameOf(message.format).empty() ? "Undefined format" : nameOf(message.format));
    if (message.vmf)
        summary += " " + message.vmf->text();
    if (message.vmf && message.vmf->subtype && !subtypeName(*message.vmf->subtype).empty())
        summary.append(" ").append(subtypeName(*message.vmf->subtype));
    if (message.fileName)
        summary += " " + text::visible(*message.fileName);
    return message.retransmitted ? summary + " (retransmitted)" : summary;
}

} // namespace

bool Address::isBroadcast() const {
    // C prints the name with an underscore, D1 with a space.
    return urn == broadcastUrn || name == "Broadcast_URN" || name == "Broadcast URN";
}

std::string Address::text() const {
    if (urn && name)
        return fmt::format("{} (URN {})", text::visible(*name), *urn);
    return urn ? fmt::format("URN {}", *urn) : text::visible(name.value_or(""));
}

Result<Dtg> Dtg::fromTime(UtcTime time) {
    const text::CivilTime civil = text::toCivil(time);
    if (text::fullYear(civil.year % 100) != civil.year)
        return fail(ErrorCode::Invalid, "A DTG holds the years 1995 to 2094, not {}.", civil.year);
    const auto code = [](int value) { return static_cast<std::uint8_t>(value); };
    return Dtg{code(civil.year % 100), code(civil.month),  code(civil.day),
               code(civil.hour),       code(civil.minute), code(civil.second)};
}

std::optional<UtcTime> Dtg::time() const {
    if (year > 99)
        return std::nullopt;
    return text::fromCivil(
        {text::fullYear(year), month, day, hour, minute, second == noStatementSecond ? 0 : second});
}

std::string VmfId::text() const {
    return fmt::format("K{:02}.{}", fad, number);
}

std::string summaryOf(const Pdu& pdu) {
    if (pdu.messages.empty())
        return std::string(nameOf(pdu.revision).empty() ? "Undefined version" : nameOf(pdu.revision));
    const std::string first = summaryOfMessage(pdu.messages.front());
    return pdu.messages.size() == 1 ? first : fmt::format("{} + {} more", first, pdu.messages.size() - 1);
}

} // namespace wilco::header
