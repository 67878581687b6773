#pragma once

#include "core/delivery/rate_limit.h"
#include "core/links/link_type.h"
#include "core/station/received_pdu.h"
#include "core/station/tracker.h"

namespace wilco::station {

struct Reception {
    int filed = 0;
    QList<Answered> answered;
    /// Ignored whole, as part of a flood.
    bool dropped = false;
};

/// An answer that goes straight to a driver, because the queue is in the store and the store has failed.
struct DirectAnswer {
    QString link;
    links::Job job;
};

/// What cheap traffic may cost this station. New, valid messages are slowed by nothing but their commit.
struct FloodLimits {
    /// Answers to one IP address, of any kind.
    delivery::RateLimit answers{10'000, 20'000};
    /// Refusals, and answers to duplicates, to one IP address.
    delivery::RateLimit repeats{200, 1'000};
    /// Rejected PDUs kept, and stray acknowledgments logged, on one link.
    delivery::RateLimit rejects{50, 1'000};
};

/// The link and the IP address, by which the station's time and its answers are rationed.
QString sourceOf(const links::LinkSettings& link, const links::Arrival& arrival);

/// Files what the links receive, and queues the automatic answers (47001 5.7.3 to 5.7.5).
class Receiver {
public:
    /// `unpacked` is the arrival's PDU, if that work has been done already.
    Reception receive(Desk& desk, const links::LinkSettings& link, const links::Arrival& arrival,
                      std::shared_ptr<ReceivedPdu> unpacked = {});

    /// After receive() could not be committed: CANTPRO 14, or the receipt again for what was stored earlier.
    QList<DirectAnswer> answerUnstored(Desk& desk, const links::LinkSettings& link,
                                       const links::Arrival& arrival);

private:
    FloodLimits m_limits;
};

} // namespace wilco::station
