#pragma once

#include "core/station/kinds/draft.h"

/// From a draft's content to what goes on the wire, whoever it is for.
namespace wilco::station {

inline constexpr qsizetype maxContentOctets = 16 * 1024 * 1024;

/// A draft's content as a Message Handling Group with its user data, before any revision is chosen.
struct Packed {
    header::Message message;
    std::optional<header::Compression> compression;
};

/// Both add to `changes` whatever they had to alter to fit the wire.
Result<Packed> packMessage(Context& context, const Draft& draft, QStringList& changes);
Result<QList<Part>> packBareParts(const Draft& draft, QStringList& changes);

/// Gives `pdu` the message as its revision spells it, and refuses a header that would be illegal.
Result<Octets> encodeLegally(header::Pdu pdu, const Packed& packed, const QString& release);
Result<Octets> encodeLegally(header::Pdu pdu);

} // namespace wilco::station
