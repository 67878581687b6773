#pragma once

#include "core/links/link_type.h"
#include "core/station/context/context.h"
#include "core/store/deliveries.h"

/// From the queue in the store to what a driver is given.
namespace wilco::station {

/// A job, and the deliveries that it serves: several where messages are concatenated or multicast.
struct Dispatch {
    links::Job job;
    QList<store::DeliveryId> deliveries;
    bool awaitsReceipt = false;
    bool retransmission = false;
    /// See store::laneOf().
    QString lane;
};

/// Makes the job for the first of `waiting`, and removes from that list every delivery that it serves.
/// Gives none, and fails the delivery, if the link may no longer carry it.
std::optional<Dispatch> takeJob(Context& context, const links::LinkType& type,
                                const links::LinkSettings& link, QList<store::QueueEntry>& waiting);

/// Whether the link may carry this at all: the check before queueing, and again before sending.
Result<> checkCarriage(const links::LinkType& type, const links::LinkSettings& link, links::Content content,
                       Classification classification);

} // namespace wilco::station
