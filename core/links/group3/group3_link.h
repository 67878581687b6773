#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

LinkType group3LinkType();

} // namespace wilco::links
