#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

/// 47001 PDUs in UDP datagrams, and in segments (Appendix C) when they are too long for one.
LinkType udpLinkType();

/// A longer PDU goes in segments on a link with these options.
qsizetype largestPlainPdu(const QJsonObject& options);

} // namespace wilco::links
