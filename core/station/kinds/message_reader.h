#pragma once

#include "core/station/kinds/message_type.h"

/// Finds what a message holds, and has its MessageType read it.
namespace wilco::station {

/// Expands and reads message `index` of a PDU.
Reading readMessage(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index);

/// The same within `depth` forwards. Each layer can be as large as the whole, so the message's user data is
/// let go before the next is opened.
Reading readAndRelease(const vmf::Catalogue& catalogue, header::Pdu& pdu, std::size_t index, int depth);

/// Reads what has no 47001 header, such as record text or a tape.
Reading readPart(const store::Kind& kind, const Part& part);

/// Describes a message by the one part of its arrival; it fits MessageType::takeArrival.
ArrivalFindings takeOnePart(Context& context, store::Message& message, const links::Arrival& arrival);

/// What the header says about message `index`, beyond its addresses and markings.
QList<Line> headerLines(const header::Pdu& pdu, std::size_t index);

/// The Control and Release Marking, as Draft::release takes it.
QString releaseMarkingOf(const header::Message& message);

} // namespace wilco::station
