#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

/// 47001 PDUs and segments in AX.25 UI frames, through a KISS modem.
LinkType kissLinkType();

/// Whether the units on this link have callsigns for addresses, and not hosts.
bool usesCallsigns(const LinkSettings& link);

/// In the spelling in which the link reports it, so that the two can be compared.
Result<QString> normalCallsign(const QString& text);

} // namespace wilco::links
