#pragma once

#include "core/station/context/context.h"
#include "core/store/deliveries.h"

/// A way round: a unit's other entry. The PDU stays as it is, so the far end files it once.
namespace wilco::station {

/// Moves a delivery from its unit's own entry to the fallback, and says so in the log. The caller queues and
/// saves it. False if it has no such way, and then `delivery.detail` says what bars a way that there is.
bool takeFallback(Context& context, store::Delivery& delivery, const QString& why);

/// The operator's retry begins at the unit's own entry again.
void leaveFallback(Context& context, store::Delivery& delivery);

/// Gives what waits on a link that is down to those fallbacks whose links are among `working`.
void avoidLink(Context& context, const QString& link, const QStringList& working);

} // namespace wilco::station
