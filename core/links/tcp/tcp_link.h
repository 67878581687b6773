#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

/// 47001 PDUs of revisions C and D1, one after another on a TCP connection with one far end.
LinkType tcpLinkType();

} // namespace wilco::links
