#pragma once

#include "core/links/cot/event.h"
#include "core/links/link_type.h"
#include "core/station/kinds/reading.h"

/// What chat, tracks and sharing have in common.
namespace wilco::station {

/// The uid by which TAK knows one of our side's units, this station too. Every Wilco makes the same.
QString uidOfUnit(const QString& name);
/// The name of this station's flow tag.
QString ownFlowTag(Context& context);
/// A callsign or a room as it can stand in a list of addressees.
QString contactName(const QString& name);

/// The `access` of an event for `link`. Empty where the link leaves no doubt.
QString accessFor(const links::LinkSettings& link, Classification classification, const QString& caveats);
/// What its markings say beyond a classification that we know, such as "NOFORN" or "NATO SECRET".
QString caveatsOf(const cot::Event& event);
header::Operation operationOf(const cot::Event& event);

/// Gives `reading` its subject and the lines of the event's markings.
void addMarkings(Reading& reading, const cot::Event& event, const QString& subject);

/// The first part of a stored message.
Result<cot::Event> storedEvent(Context& context, store::MessageId id);

/// Whether `time` comes after `known`. One event from a clock that is far ahead must not bar all that follow.
bool supersedes(UtcTime time, UtcTime known, UtcTime now);

/// Counts one more of something that can happen with every event. Gives the count so far when it is time to
/// tell of it: at once, and then every ten minutes.
std::optional<qint64> tally(Context& context, const QString& link, QStringView what);

} // namespace wilco::station
