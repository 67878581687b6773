#pragma once

#include "core/links/link.h"
#include "core/station/context/context.h"

/// A link has one alarm for whatever ails its line. It follows the fault, and says when that is over.
namespace wilco::station {

/// Raises the alarm, or counts one more fault in that which still stands.
void raiseLinkAlarm(Context& context, const QString& link, const links::LinkStatus& status);
/// The same fault has changed. An alarm that the operator has dismissed stays dismissed.
void reviseLinkAlarm(Context& context, const QString& link, const links::LinkStatus& status);
/// `how` is a sentence that says what ended it. The alarm stands until it is dismissed.
void endLinkAlarm(Context& context, const QString& link, const QString& how);

/// It only tells of a fault that has ended.
bool isOver(const store::Alarm& alarm);

} // namespace wilco::station
