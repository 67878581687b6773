#include "core/station/outbound/dispatcher.h"

#include "core/links/udp/udp_link.h"
#include "core/station/context/station_text.h"

#include <set>

namespace wilco::station {
namespace {

/// UDP has no flow control of its own. Without this bound for each address a long queue would overrun the far
/// end's socket, and every datagram lost that way would cost a whole retransmission timer.
constexpr std::size_t maxUnanswered = 256;
constexpr std::chrono::seconds unansweredFor{1};

/// Jobs for a dead peer stay with the driver for minutes. So those that linger count against their lane and
/// not against the link's window, and so do those in segments, of which a driver sends one at a time.
constexpr int maxJobsInLane = 4;
constexpr std::chrono::milliseconds lingerAfter{500};

/// Enough to see every delivery of a full concatenation to a full list of addressees.
constexpr qint64 lookAhead = header::maxMessages * header::maxAddressees;

} // namespace

bool Dispatcher::lingers(const Held& job, UtcTime now) const {
    return m_type.connectionless && std::chrono::abs(now - job.since) >= lingerAfter;
}

Dispatcher::Load Dispatcher::load(UtcTime now) {
    const auto isOld = [now](UtcTime time) { return std::chrono::abs(now - time) >= unansweredFor; };
    std::erase_if(m_unanswered, [&](const auto& entry) { return isOld(entry.second.since); });
    std::erase_if(m_answering, [&](const auto& entry) { return isOld(entry.second); });
    Load taken{.heldBack = {.largestPlain = links::largestPlainPdu(m_link.options)}};
    for (const auto& [id, job] : m_held) {
        if (!job.finished && (lingers(job, now) || store::isSegmentedLane(job.lane)) &&
            ++taken.inLane[job.lane] == maxJobsInLane) {
            taken.heldBack.lanes.append(job.lane);
            taken.slowAddresses.append(job.address);
        }
    }
    // Looking past an address means reading its whole queue, which one that answers soon makes needless.
    for (const auto& [id, message] : m_unanswered)
        if (++taken.unanswered[message.address] == maxUnanswered && m_type.connectionless &&
            !m_answering.contains(message.address))
            taken.heldBack.addresses.append(message.address);
    taken.slowAddresses += taken.heldBack.addresses;
    taken.slowAddresses.removeDuplicates();
    return taken;
}

Dispatcher::Plan Dispatcher::plan(Context& context) {
    const UtcTime now = context.now();
    Load taken = load(now);
    std::set<store::DeliveryId> held;
    for (const auto& [id, job] : m_held)
        held.insert(job.deliveries.begin(), job.deliveries.end());

    QList<store::QueueEntry> waiting;
    std::set<store::DeliveryId> stillQueued;
    const qint64 limit = std::ssize(held) + m_type.window + lookAhead;
    for (const store::QueueEntry& entry :
         taken.slowAddresses.isEmpty()
             ? store::queueOf(context.db(), m_link.name, limit)
             : store::queueOutside(context.db(), m_link.name, taken.heldBack, limit)) {
        if (held.contains(entry.id))
            stillQueued.insert(entry.id);
        else
            waiting.append(entry);
    }

    Plan plan;
    if (!taken.slowAddresses.isEmpty())
        plan.waiting = StationText::tr("Messages to %1 wait until earlier ones have been taken or "
                                       "acknowledged; other addresses go ahead.")
                           .arg(taken.slowAddresses.join(u", "));
    int busy = 0;
    Precedence mostUrgent = Precedence::Routine;
    for (const auto& [id, job] : m_held) {
        if (job.finished)
            continue;
        if (std::ranges::all_of(job.deliveries,
                                [&](auto d) { return !stillQueued.contains(d) && isNeedless(context, d); })) {
            plan.cancel.append(id);
        } else if (!lingers(job, now)) {
            ++busy;
            mostUrgent = std::max(mostUrgent, job.precedence);
        }
    }

    while (!waiting.isEmpty()) {
        const store::QueueEntry next = waiting.first();
        if (busy >= m_type.window && next.precedence <= mostUrgent) {
            plan.throttled =
                plan.throttled || m_type.connectionless; // Those that fill it may turn out to linger.
            break;
        }
        std::size_t& unanswered = taken.unanswered[next.address];
        if (unanswered >= maxUnanswered && next.role != store::Role::Answer &&
            next.precedence < Precedence::Flash) {
            plan.throttled = true;
            waiting.removeFirst();
            continue;
        }
        const QString lane = m_type.connectionless
                                 ? store::laneOf(context.db(), next.id, taken.heldBack.largestPlain)
                                 : QString();
        if (taken.inLane.value(lane) >= maxJobsInLane) {
            plan.throttled = true; // The next plan sees past this lane.
            waiting.removeFirst();
        } else if (std::optional<Dispatch> dispatch = takeJob(context, m_type, m_link, waiting)) {
            dispatch->lane = lane;
            taken.inLane[lane] += store::isSegmentedLane(lane) ? 1 : 0;
            ++busy;
            mostUrgent = std::max(mostUrgent, next.precedence);
            unanswered += dispatch->awaitsReceipt ? 1 : 0;
            plan.submit.append(std::move(*dispatch));
        }
    }
    return plan;
}

bool Dispatcher::isNeedless(Context& context, store::DeliveryId id) const {
    const std::optional<store::Delivery> delivery = store::findDelivery(context.db(), id);
    if (!delivery || delivery->link != m_link.name)
        return true;
    const delivery::Tracking& tracking = delivery->tracking;
    // An answer can overtake the driver's report of the first transmission, which must still be counted.
    return !tracking.queued && (tracking.transmissions > 0 || tracking.state > delivery::State::Cantpro);
}

void Dispatcher::commit(Plan& plan, UtcTime now) {
    m_waiting = plan.waiting;
    for (const links::JobId id : std::as_const(plan.cancel))
        m_held.erase(id);
    for (Dispatch& dispatch : plan.submit) {
        dispatch.job.id = nextJobId();
        m_held[dispatch.job.id] = {dispatch.deliveries, dispatch.job.precedence, dispatch.lane,
                                   dispatch.job.address, now};
        if (dispatch.awaitsReceipt)
            m_unanswered[dispatch.deliveries.first()] = {dispatch.job.address, now};
    }
}

QList<store::DeliveryId> Dispatcher::finish(links::JobId id) {
    const auto found = m_held.find(id);
    if (found == m_held.end())
        return {};
    found->second.finished = true;
    return found->second.deliveries;
}

void Dispatcher::release(links::JobId id) {
    m_held.erase(id);
}

void Dispatcher::answered(store::DeliveryId id) {
    if (const auto node = m_unanswered.extract(id))
        m_answering[node.mapped().address] = node.mapped().since;
}

void Dispatcher::progressed(links::JobId id, double fraction, const QString& words) {
    if (const auto found = m_held.find(id); found != m_held.end()) {
        found->second.fraction = fraction;
        found->second.words = words;
    }
}

QList<Transfer> Dispatcher::transfers() const {
    QList<Transfer> transfers;
    for (const auto& [id, job] : m_held)
        if (!job.words.isEmpty())
            for (const store::DeliveryId delivery : job.deliveries)
                transfers.append({delivery, job.fraction, job.words});
    return transfers;
}

} // namespace wilco::station
