#pragma once

#include "core/links/link.h"
#include "core/station/context/context.h"

/// "Answer now", for a caller whose tone does not reach the link.
namespace wilco::station {

/// `status` is the link's, as the running engine last reported it.
Result<> askToAnswer(Context& context, const QString& link, const links::LinkStatus& status);

/// Whether the operator has just asked for that. It is true once for each request.
bool mustAnswer(Context& context, const QString& link, const links::LinkStatus& status);

} // namespace wilco::station
