#pragma once

#include "core/store/journal.h"

/// How the far ends have fared: when each was last heard, and what became of an alarm.
namespace wilco::store {

enum class FarEnd { Unit, Link };

/// Kept to the second, so that a busy link does not write with every datagram.
void putLastHeard(Database& db, FarEnd farEnd, const QString& name, UtcTime time);
std::optional<UtcTime> lastHeard(Database& db, FarEnd farEnd, const QString& name);
/// The link by which a unit was last heard; empty if that is not known.
void putLastLink(Database& db, const QString& unit, const QString& link);
QString lastLinkOf(Database& db, const QString& unit);
void forgetLastHeard(Database& db, FarEnd farEnd, const QString& name);

/// Stores a standing alarm's kind, topic and text, without raising it again.
void reviseAlarm(Database& db, const Alarm& alarm);

} // namespace wilco::store
