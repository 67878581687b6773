#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

/// Cursor-on-Target events in plain XML, in UDP datagrams or on a TCP connection.
LinkType cotLinkType();

/// False for a link of any other protocol.
bool sharesPositions(const LinkSettings& link);
/// Whether a server lies beyond a cot link, and passes each event to those whom it names.
bool hasServer(const LinkSettings& link);
/// Where TAK users on a cot link are to send chat for this station; empty if that cannot be said.
QString chatEndpointOf(const LinkSettings& link);
/// The peer of a cot link, if that is one host and `source`, an "IP:PORT", is another.
QString peerOtherThan(const LinkSettings& link, const QString& source);

} // namespace wilco::links
