#pragma once

#include "core/station/context/settings.h"
#include "core/station/directory/return_path.h"
#include "core/store/deliveries.h"

/// This station's answers to what it received.
namespace wilco::station {

/// An acknowledgment, addressed but not yet queued.
struct Acknowledgment {
    store::Delivery delivery;
    QByteArray octets;
};

/// See returnPathTo().
Result<Acknowledgment> addressAnswer(Context& context, header::Pdu pdu, const Source& source);
void queueAnswer(Context& context, Acknowledgment acknowledgment);

/// The operator's OPRACK, WILCO, HAVCO or CANTCO.
Result<> reply(Context& context, store::MessageId id, delivery::Answer answer);

/// Whether reply() would take this answer now; the error says why not.
Result<> mayReply(const store::Message& message, header::Receipt receipt);

} // namespace wilco::station
