#pragma once

#include "core/protocols/47001/delivery/screening.h"
#include "core/station/directory/return_path.h"
#include "core/station/inbound/received_pdu.h"

namespace wilco::station {

/// A PDU that came over a link, as this station sees it.
struct IncomingPdu {
    /// `unpacked` is null unless another thread has done that work.
    IncomingPdu(Context& station, const links::LinkSettings& over, const links::Arrival& came,
                std::shared_ptr<ReceivedPdu> unpacked);

    [[nodiscard]] const Reading& read(std::size_t index) const;
    /// What message `index` asks of this station: nothing, unless it is an action addressee or was taken for
    /// one.
    [[nodiscard]] header::AckRequest asked(std::size_t index) const;
    /// Its duplicate key (5.7.5.3); empty if it has no originator or DTG.
    [[nodiscard]] QString identityOf(std::size_t index) const;
    [[nodiscard]] QByteArray digestOf(std::size_t index) const;
    [[nodiscard]] QByteArray digestOf(std::size_t index, const delivery::Refusal& refusal) const;
    [[nodiscard]] QString originator() const;
    [[nodiscard]] Source source() const;

    Context& context;
    const links::LinkSettings& link;
    const links::Arrival& arrival;
    delivery::Self self;
    std::shared_ptr<ReceivedPdu> received;
    const header::Decoded& decoded;
    const header::Pdu& pdu;
    delivery::AddresseeRole role;
};

} // namespace wilco::station
