#include "core/station/outflow.h"

#include <set>

namespace wilco::station {
namespace {

/// UDP has no flow control of its own. Without this bound a long queue would overrun the far end's socket,
/// and every datagram lost that way would cost a whole retransmission timer.
constexpr std::size_t maxUnanswered = 256;
constexpr std::chrono::seconds unansweredFor{1};

/// A driver sends one long PDU at a time to an address. Were it given all, a dead peer's would fill the
/// window.
constexpr int maxJobsInLane = 4;

/// Enough to see every delivery of a full concatenation to a full list of addressees.
constexpr qint64 lookAhead = header::maxMessages * header::maxAddressees;

} // namespace

Outflow::Plan Outflow::plan(Desk& desk) {
    std::erase_if(m_unanswered, [now = desk.now()](const auto& entry) {
        return std::chrono::abs(now - entry.second) >= unansweredFor;
    });
    std::set<store::DeliveryId> held;
    QHash<QString, int> inLane;
    QStringList fullLanes;
    for (const auto& [id, job] : m_held) {
        held.insert(job.deliveries.begin(), job.deliveries.end());
        if (!job.finished && !job.lane.isEmpty() && ++inLane[job.lane] == maxJobsInLane)
            fullLanes.append(job.lane);
    }

    QList<store::QueueEntry> waiting;
    std::set<store::DeliveryId> stillQueued;
    const qint64 limit = std::ssize(held) + m_type.window + lookAhead;
    for (const store::QueueEntry& entry :
         fullLanes.isEmpty() ? store::queueOf(desk.db(), m_link.name, limit)
                             : store::queueOutside(desk.db(), m_link.name, fullLanes, limit)) {
        if (held.contains(entry.id))
            stillQueued.insert(entry.id);
        else
            waiting.append(entry);
    }

    Plan plan;
    int busy = 0;
    Precedence mostUrgent = Precedence::Routine;
    for (const auto& [id, job] : m_held) {
        if (job.finished)
            continue;
        if (std::ranges::all_of(job.deliveries,
                                [&](auto d) { return !stillQueued.contains(d) && isNeedless(desk, d); })) {
            plan.cancel.append(id);
        } else {
            ++busy;
            mostUrgent = std::max(mostUrgent, job.precedence);
        }
    }

    std::size_t unanswered = m_unanswered.size();
    while (!waiting.isEmpty()) {
        const store::QueueEntry next = waiting.first();
        if (busy >= m_type.window && next.precedence <= mostUrgent)
            break;
        if (unanswered >= maxUnanswered && next.role != store::Role::Answer &&
            next.precedence < Precedence::Flash) {
            plan.throttled = true;
            waiting.removeFirst();
            continue;
        }
        const QString lane = m_type.addressed ? store::laneOf(desk.db(), next.id) : QString();
        if (!lane.isEmpty() && inLane.value(lane) >= maxJobsInLane) {
            plan.throttled = true; // The next plan sees past this lane.
            waiting.removeFirst();
        } else if (std::optional<Dispatch> dispatch = takeJob(desk, m_type, m_link, waiting)) {
            dispatch->lane = lane;
            ++inLane[lane];
            ++busy;
            mostUrgent = std::max(mostUrgent, next.precedence);
            unanswered += dispatch->awaitsReceipt ? 1 : 0;
            plan.submit.append(std::move(*dispatch));
        }
    }
    return plan;
}

bool Outflow::isNeedless(Desk& desk, store::DeliveryId id) const {
    const std::optional<store::Delivery> delivery = store::findDelivery(desk.db(), id);
    if (!delivery || delivery->link != m_link.name)
        return true;
    const delivery::Tracking& tracking = delivery->tracking;
    // An answer can overtake the driver's report of the first transmission, which must still be counted.
    return !tracking.queued && (tracking.transmissions > 0 || tracking.state > delivery::State::Cantpro);
}

void Outflow::commit(Plan& plan, UtcTime now) {
    for (const links::JobId id : std::as_const(plan.cancel))
        m_held.erase(id);
    for (Dispatch& dispatch : plan.submit) {
        dispatch.job.id = nextJobId();
        m_held[dispatch.job.id] = {dispatch.deliveries, dispatch.job.precedence, dispatch.lane};
        if (dispatch.awaitsReceipt)
            m_unanswered[dispatch.deliveries.first()] = now;
    }
}

QList<store::DeliveryId> Outflow::finish(links::JobId id) {
    const auto found = m_held.find(id);
    if (found == m_held.end())
        return {};
    found->second.finished = true;
    return found->second.deliveries;
}

void Outflow::release(links::JobId id) {
    m_held.erase(id);
}

void Outflow::progressed(links::JobId id, double fraction, const QString& words) {
    if (const auto found = m_held.find(id); found != m_held.end()) {
        found->second.fraction = fraction;
        found->second.words = words;
    }
}

QList<Transfer> Outflow::transfers() const {
    QList<Transfer> transfers;
    for (const auto& [id, job] : m_held)
        if (!job.words.isEmpty())
            for (const store::DeliveryId delivery : job.deliveries)
                transfers.append({delivery, job.fraction, job.words});
    return transfers;
}

} // namespace wilco::station
