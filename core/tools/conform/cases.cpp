#include "core/tools/conform/cases.h"

#include "core/protocols/47001/header/codec.h"

namespace wilco::conform {

std::vector<header::Address> otherUnits(const Trial& trial, std::size_t count) {
    std::vector<header::Address> units;
    for (std::uint32_t urn = 16'700'001; units.size() < count; ++urn)
        if (urn != trial.options().urn && urn != trial.options().targetUrn)
            units.emplace_back().urn = urn;
    return units;
}

header::Pdu forwarding(Trial& trial, const header::Pdu& original) {
    header::Pdu pdu = trial.message();
    pdu.messages[0].format = header::Format::Forwarded;
    pdu.messages[0].fileName.reset();
    pdu.messages[0].userData = header::encodePdu(original).value_or(Octets());
    return pdu;
}

} // namespace wilco::conform
