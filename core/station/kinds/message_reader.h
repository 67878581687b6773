#pragma once

#include "core/station/kinds/reading.h"

/// Finds what a message holds, and has it read: a form, a memo, a forward or a file.
namespace wilco::station {

inline constexpr int maxForwardDepth = 8;

/// Expands and reads message `index` of a PDU.
Reading readMessage(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index);

/// Reads record text, a file or a tape that has no 47001 header.
Reading readPart(store::Kind kind, const Part& part);

/// What the header says about message `index`, beyond its addresses and markings.
QList<Line> headerLines(const header::Pdu& pdu, std::size_t index);

/// The Control and Release Marking, as Draft::release takes it.
QString releaseMarkingOf(const header::Message& message);

/// A whole PDU, as the recipient of a forward will read it.
Reading readForwarded(const vmf::Catalogue& catalogue, const QByteArray& pdu);

} // namespace wilco::station
