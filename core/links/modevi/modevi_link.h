#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

LinkType modeviLinkType();

} // namespace wilco::links
