#pragma once

#include "core/station/context/context.h"
#include "core/store/deliveries.h"

namespace wilco::cli {

/// What the engine's report adds to a queued delivery: how far it has got, or why it waits.
QString liveWords(const std::optional<QJsonObject>& engine, const store::Delivery& delivery);

/// Reports each recipient's progress on standard error until nothing more is to come, or `limit` has
/// passed. Fails unless every recipient got the message and gave what was asked of it without refusing.
Result<> waitForRecipients(station::Context& context, const QList<store::MessageId>& ids,
                           std::optional<double> limit);

} // namespace wilco::cli
