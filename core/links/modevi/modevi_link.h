#pragma once

#include "core/links/link_type.h"

namespace wilco::links {

LinkType modeviLinkType();

/// Whether Mode VI can carry the job: text must be ASCII, a tape image sound, and neither too large.
Result<> checkModeViJob(const Job& job);

} // namespace wilco::links
