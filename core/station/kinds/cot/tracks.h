#pragma once

#include "core/links/traffic.h"
#include "core/station/kinds/cot/cot_common.h"

/// The one message of each uid, which is brought up to date and never fills the inbox or the log.
namespace wilco::station {

Reading readTrack(const Part& part);
/// Adds that its sender has deleted or cancelled it, if so.
void completeTrack(Context& context, const store::Message& message, Reading& reading);

/// A real thing and its place in an exercise are kept apart.
QString trackKey(const QString& uid, bool exercise);

void takePosition(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
                  const cot::Event& event);
void takeDeletion(Context& context, const links::LinkSettings& link, const cot::Event& event);
/// Gives false for a new emergency, which is to be filed in the inbox and then given to beginEmergency().
bool followEmergency(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
                     const cot::Event& event);
void beginEmergency(Context& context, store::Message message, const cot::Event& event);

} // namespace wilco::station
