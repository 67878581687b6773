#pragma once

#include "core/station/context/context.h"
#include "core/store/deliveries.h"

/// What becomes of a delivery after it is queued: delivery::Tracking, with the store, the log and the alarms.
namespace wilco::station {

/// A driver finished the job that served `deliveries`, at `time`.
void recordOutcome(Context& context, const QList<store::DeliveryId>& deliveries, links::Outcome outcome,
                   const QString& detail, UtcTime time);

/// A delivery that an acknowledgment was matched to.
struct Answered {
    store::DeliveryId delivery{};
    QString link;
    /// From the last transmission to the first answer; empty for a later answer.
    std::optional<Duration> after;
};

/// Matches an acknowledgment header (47001 5.7.5.3b). `address` is where it came from.
std::optional<Answered> recordAnswer(Context& context, const header::Address& from,
                                     const header::Message& acknowledgment, const QString& address);

/// An automatic answer cannot reach the unit that asked for it.
void reportUnanswered(Context& context, const QString& unit, const QString& link, const QString& why);

/// `from` answered with version 15: fails whatever awaits its first answer.
void recordVersionRefusal(Context& context, const header::Address& from, const QString& link);

/// Acts on the deadlines that have passed.
void runTimers(Context& context);

/// Both act on one recipient of the message, or on all to whom they apply if `recipient` is empty.
Result<> retryNow(Context& context, store::MessageId id, const QString& recipient = {});
/// The same, logged in other words: `sentence` has the message as %1 and the recipient as %2.
Result<> retryAsked(Context& context, store::MessageId id, const QString& recipient, const QString& sentence);
Result<> cancel(Context& context, store::MessageId id, const QString& recipient = {});
/// Gives up, with no entry in the log, on every recipient for whom it still waits or has failed.
void withdraw(Context& context, store::MessageId id);

} // namespace wilco::station
