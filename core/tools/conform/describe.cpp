#include "core/tools/conform/describe.h"

#include "core/base/text/ascii.h"
#include "core/base/text/times.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/validate.h"
#include "core/protocols/47001/segments/segment.h"

namespace wilco::conform {
namespace {

constexpr std::size_t mostAddressesNamed = 3;

/// Field by field, since it need not be a time.
std::string describeDtg(const header::Dtg& dtg) {
    return fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}Z", text::fullYear(dtg.year), dtg.month, dtg.day,
                       dtg.hour, dtg.minute, dtg.second);
}

std::string describeMessage(const header::Message& message) {
    std::string line = message.response ? describe(*message.response)
                       : nameOf(message.format).empty()
                           ? fmt::format("format {}", static_cast<int>(message.format))
                           : std::string(nameOf(message.format));
    if (message.vmf)
        line += " " + message.vmf->text();
    if (!message.response) {
        if (message.fileName)
            line += fmt::format(" \"{}\"", text::visible(*message.fileName));
        line += fmt::format(", {} octets", message.userData.size());
        line += message.stamp ? ", DTG " + describe(*message.stamp) : ", no DTG";
    }
    if (message.precedence != Precedence::Routine)
        line += fmt::format(", {}", toName(message.precedence));
    if (message.retransmitted)
        line += ", retransmitted";
    if (message.perishability)
        line += ", perishes " + describeDtg(*message.perishability);
    const header::AckRequest asked = message.ackRequest.value_or(header::AckRequest());
    for (const auto& [wanted, what] : {std::pair(asked.machine, "a machine receipt"),
                                       {asked.operatorAck, "an OPRACK"},
                                       {asked.reply, "a reply"}})
        if (wanted)
            line += fmt::format(", asks for {}", what);
    return line;
}

std::string describePdu(OctetView octets) {
    const header::Decoded decoded = header::decodePdu(octets);
    const header::Pdu& pdu = decoded.pdu;
    std::string line = fmt::format("Version {} from {} to {}", static_cast<int>(pdu.revision),
                                   pdu.originator ? describe(std::vector{*pdu.originator}) : "nobody",
                                   describe(pdu.recipients));
    if (!pdu.information.empty())
        line += ", information " + describe(pdu.information);
    if (pdu.compression)
        line += fmt::format(", compression type {}", static_cast<int>(*pdu.compression));
    if (decoded.fault)
        return line + ". Unreadable: " + decoded.fault->message;
    for (const header::Message& message : pdu.messages)
        line += (&message == &pdu.messages.front() ? ": " : "; ") + describeMessage(message);
    if (const auto violations = header::validate(pdu); !violations.empty())
        line += ". Illegal: " + violations.front().sentence();
    return line;
}

} // namespace

std::string describe(const header::Stamp& stamp) {
    return describeDtg(stamp.dtg) +
           (stamp.extension ? fmt::format(" extension {}", *stamp.extension) : " without extension");
}

std::string describe(header::CantproReason reason) {
    return fmt::format("CANTPRO {} ({})", static_cast<int>(reason),
                       nameOf(reason).empty() ? "undefined" : nameOf(reason));
}

std::string describe(const header::Response& response) {
    std::string what(nameOf(response.receipt));
    if (what.empty())
        what = fmt::format("Receipt/Compliance {}", static_cast<int>(response.receipt));
    if (response.receipt == header::Receipt::Cantpro && response.cantproReason)
        what = describe(*response.cantproReason);
    if (response.amplification)
        what += fmt::format(" \"{}\"", text::visible(*response.amplification));
    return what + " for DTG " + describe(response.stamp);
}

std::string describe(const std::vector<header::Address>& addresses) {
    if (addresses.size() > mostAddressesNamed)
        return fmt::format("{} addressees", addresses.size());
    std::string line;
    for (const header::Address& address : addresses)
        line += (line.empty() ? "" : " and ") +
                (address.urn || address.name ? address.text() : "an empty address");
    return addresses.empty() ? "no recipient" : line;
}

std::string describe(const links::Frame& frame) {
    if (frame.kind != links::FrameKind::Segment)
        return describePdu(asOctets(frame.octets));
    const Result<segments::Segment> segment = segments::decodeSegment(asOctets(frame.octets));
    if (!segment)
        return "An unreadable segment: " + segment.error().message;
    std::string line = segments::summaryOf(*segment);
    if (!segment->isData())
        return line;
    return fmt::format("{}, type {}", line, static_cast<int>(segment->type)) +
           (segment->lastNumber == 1 ? ", holding: " + describePdu(segment->data) : "");
}

} // namespace wilco::conform
