#pragma once

#include "core/links/link.h"
#include "core/station/context/context.h"

namespace wilco::station {

/// Opens a link's port for a few seconds, and gives the state that it reached. Nothing is sent or
/// acknowledged. It blocks, so call it from a worker thread or the command line.
Result<links::LinkStatus> probeLink(const links::LinkSettings& link, const QString& station);

} // namespace wilco::station
