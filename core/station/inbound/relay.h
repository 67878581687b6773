#pragma once

#include "core/links/link_type.h"
#include "core/protocols/47001/delivery/answers.h"
#include "core/station/context/context.h"

namespace wilco::station {

/// Queues an arrival, octet for octet, for each of its addressees that lies on another link with the relay
/// setting. False if it is for none of those, or cannot go there, which raises an alarm.
bool relay(Context& context, const links::LinkSettings& from, const links::Arrival& arrival,
           const header::Pdu& pdu, const delivery::Self& self);

} // namespace wilco::station
