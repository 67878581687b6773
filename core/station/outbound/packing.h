#pragma once

#include "core/station/kinds/draft_files.h"

/// From a draft's content to what goes on the wire, whoever it is for.
namespace wilco::station {

/// A draft's content as a Message Handling Group with its user data, before any revision is chosen.
struct Packed {
    header::Message message;
    std::optional<header::Compression> compression;
};

/// Adds to `changes` whatever it had to alter to fit the wire.
Result<Packed> packMessage(Context& context, const Draft& draft, bool compressIfShorter,
                           QStringList& changes);

/// Gives `pdu` the message as its revision spells it, and refuses a header that would be illegal.
Result<Octets> encodeLegally(header::Pdu pdu, const Packed& packed, const QString& release);
Result<Octets> encodeLegally(header::Pdu pdu);

} // namespace wilco::station
