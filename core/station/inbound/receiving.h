#pragma once

#include "core/links/link_type.h"
#include "core/station/context/stamps.h"
#include "core/station/inbound/flood_limits.h"
#include "core/station/inbound/received_pdu.h"
#include "core/station/outbound/tracker.h"

#include <QSet>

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

/// Files what the links receive, and queues the automatic answers (47001 5.7.3 to 5.7.5).
class Receiver {
public:
    /// `unpacked` is the arrival's PDU, if that work has been done already.
    Reception receive(Context& context, const links::LinkSettings& link, const links::Arrival& arrival,
                      std::shared_ptr<ReceivedPdu> unpacked = {});

    /// After receive() could not be committed: CANTPRO 14, or the receipt again for what was stored earlier.
    QList<DirectAnswer> answerUnstored(Context& context, const links::LinkSettings& link,
                                       const links::Arrival& arrival);

    [[nodiscard]] FloodLimits& limits() { return m_limits; }

private:
    FloodLimits m_limits;
    /// The unknown addressees of overheard traffic that the log has named.
    QSet<quint32> m_overheard;
    UnstoredStamps m_unstoredStamps;
};

} // namespace wilco::station
