#pragma once

#include "core/station/context/report.h"
#include "core/station/outbound/jobs.h"

#include <map>

namespace wilco::station {

/// Which of a link's queued deliveries its driver holds, and which it is to be given next. Nothing here
/// outlasts the driver: the queue itself is in the store.
class Dispatcher {
public:
    struct Plan {
        QList<links::JobId> cancel;
        QList<Dispatch> submit;
        /// Messages are held back until answers make room, or behind a full lane; plan again before long.
        bool throttled = false;
        /// Which addresses those are for, in words.
        QString waiting;
    };

    Dispatcher(const links::LinkType& type, links::LinkSettings link)
        : m_type(type), m_link(std::move(link)) {}

    /// Takes no effect here until commit() is called, once the transaction around it has held.
    Plan plan(Context& context);
    /// Numbers the plan's jobs.
    void commit(Plan& plan, UtcTime now);
    links::JobId nextJobId() { return links::JobId{++m_lastJob}; }

    /// The driver is done with the job. Its deliveries are not given out again until release().
    QList<store::DeliveryId> finish(links::JobId id);
    void release(links::JobId id);
    void answered(store::DeliveryId id);

    void progressed(links::JobId id, double fraction, const QString& words);
    [[nodiscard]] QList<Transfer> transfers() const;
    /// As Plan::waiting, of the latest plan.
    [[nodiscard]] const QString& waiting() const { return m_waiting; }

private:
    struct Held {
        QList<store::DeliveryId> deliveries;
        Precedence precedence = Precedence::Routine;
        QString lane;
        QString address;
        UtcTime since;
        bool finished = false;
        double fraction = 0;
        QString words;
    };

    struct Unanswered {
        QString address;
        UtcTime since;
    };
    /// What each lane and address has under way, which is what limits it.
    struct Load {
        QHash<QString, int> inLane;
        QHash<QString, std::size_t> unanswered;
        store::HeldBack heldBack;
        QStringList slowAddresses;
    };

    [[nodiscard]] bool lingers(const Held& job, UtcTime now) const;
    Load load(UtcTime now);
    [[nodiscard]] bool isNeedless(Context& context, store::DeliveryId id) const;

    const links::LinkType& m_type;
    links::LinkSettings m_link;
    std::map<links::JobId, Held> m_held;
    /// Messages given out within the last second whose machine receipt has not come.
    std::map<store::DeliveryId, Unanswered> m_unanswered;
    /// By address: when the latest message was given out that has had its receipt.
    std::map<QString, UtcTime> m_answering;
    QString m_waiting;
    qint64 m_lastJob = 0;
};

} // namespace wilco::station
