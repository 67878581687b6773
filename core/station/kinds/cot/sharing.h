#pragma once

#include "core/links/link_type.h"
#include "core/station/context/context.h"
#include "core/store/deliveries.h"

namespace wilco::cot {
struct Event;
}

/// Passing positions to the links that are set to share them. Each waits in its link's queue until it has
/// left, has gone stale, or a newer one takes its place.
namespace wilco::station {

/// Those of a message that has just been accepted or queued, and whose plots are filed.
void sharePositions(Context& context, const store::Message& message);

/// Sends a deletion for each of them, if the message has been cancelled before it left for anyone.
void takeBackShares(Context& context, const store::Message& message);

/// A position or a deletion that has come into `message` on one cot link, to the others.
void passOnEvent(Context& context, const store::Message& message, const QString& key,
                 const cot::Event& event);
/// Whether it is one that we sent, or one older than that.
bool isEchoOfShare(Context& context, const links::LinkSettings& link, const QString& key,
                   const cot::Event& event);

/// For a delivery that store::isShare(). The link's settings may have changed while it waited.
Result<> fillSharedJob(Context& context, const links::LinkSettings& link, const store::Delivery& share,
                       links::Job& job);
void noteUnshared(Context& context, const QString& link, const QString& why);

UtcTime staleTimeOf(const cot::Event& event);

} // namespace wilco::station
