#pragma once

#include "core/station/context/context.h"

namespace wilco::cli {

/// Reports each recipient's progress on standard error until nothing more is to come, or `limit` has
/// passed. Fails unless every recipient got the message and gave what was asked of it without refusing.
Result<> waitForRecipients(station::Context& context, const QList<store::MessageId>& ids,
                           std::optional<double> limit);

} // namespace wilco::cli
