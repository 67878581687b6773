#pragma once

#include "core/base/trace.h"
#include "core/protocols/47001/header/pdu.h"

namespace wilco::header {

/// Decoding gives up on a group that repeats more often. The standard's own limits, 4 to 17, are
/// validate()'s.
inline constexpr std::size_t maxDecodedRepeats = 64;

struct Decoded {
    /// After a fault: the revision, and each address, DTG and other entry that was read whole before it.
    Pdu pdu;
    std::size_t headerOctets = 0;
    /// Truncated, TooLarge (repeats) or Unsupported (version 0, to be answered with 15). Position: bit.
    std::optional<Error> fault;
};

/// Reads the header and shares out the user data. Whether the PDU is legal, and whether its sizes match its
/// data, is for validate() to say. A trace covers the header, with violations marked where they lie.
Decoded decodePdu(OctetView octets, Trace* trace = nullptr);

/// Fills in Message Size and Header Size where concatenation needs them or they are present, and encodes.
/// Fails on a value that does not fit its field or a field that the revision lacks, but does not validate.
Result<Octets> encodePdu(Pdu pdu);

/// Encodes the sizes as they stand, right or wrong: whatever decodePdu() read comes back bit for bit.
Result<Octets> encodeVerbatim(const Pdu& pdu);

/// The first half of encodePdu(), for a PDU that is to be validated before it is sent.
Result<> fillSizes(Pdu& pdu);

/// The length of the encoded header.
Result<std::size_t> headerOctets(const Pdu& pdu);

} // namespace wilco::header
