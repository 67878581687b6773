// What must be true of each recipient's state and timer.

#include "tests/simulation/net/world.h"

namespace wilco::simulation {

using delivery::State;

void Auditor::checkState(const Machine& machine, const Tracked& tracked) {
    const auto& [key, urn] = tracked.leg;
    const State state = tracked.delivery.tracking.state;
    const Books& books = booksOf(machine);
    if (state == State::Sent)
        m_timeline.require(books.left.contains(tracked.leg), machine.name,
                           "{} is called sent, but has not left", labelOf(key));
    if (state < State::Received || state > State::Cantco)
        return;
    const Books& far = m_books[urn];
    const auto isKept = [&](const QByteArray& part) { return far.partsKept.contains(part); };
    const bool arrived =
        tracked.delivery.pdu
            ? far.filed.contains(key)
            : std::ranges::all_of(books.messages.at(*tracked.delivery.message).content, isKept);
    m_timeline.require(arrived, machine.name, "{} is called {}, but {} does not have it", labelOf(key),
                       toName(state), tracked.delivery.name);
}

/// It judges by the order in which the answers were really given, and not by their DTGs.
void Auditor::checkAnswerOrder(const Machine& machine, const Tracked& tracked) {
    if (!tracked.delivery.pdu || tracked.delivery.role != store::Role::Action)
        return;
    const auto& [key, urn] = tracked.leg;
    const State state = tracked.delivery.tracking.state;
    const std::vector<Item>& heard = booksOf(machine).heard[tracked.leg];
    if (heard.empty())
        return m_timeline.require(state < State::Received || state > State::Cantpro, machine.name,
                                  "{} is called {}, but no answer has come", labelOf(key), toName(state));

    // No message is refused once it is filed, and no receipt or OPRACK takes back a reply.
    Books& far = m_books[urn];
    const auto rank = [&](const Item& item) -> qint64 {
        switch (item.answer->state) {
        case State::Cantpro: return -3;
        case State::Received: return -2;
        case State::Oprack: return -1;
        default: return far.replyOrder.at(*item.stamp);
        }
    };
    const delivery::Heard newest = *std::ranges::max(heard, {}, rank).answer;
    // Where the order cannot be known, the refusal stands: its station could not record when it refused.
    const Machine& recipient = m_world.machine(urn);
    if (state == State::Cantpro && far.refusedAt.contains(key) &&
        (newest.state == State::Cantpro || far.refusedAt[key] != recipient.starts + recipient.stepsBack))
        return;
    m_timeline.require(state == newest.state && tracked.delivery.reason == toQString(newest.reason),
                       machine.name, "{} is called {} {}, but the newest answer from {} is {} {}",
                       labelOf(key), toName(state), tracked.delivery.reason, tracked.delivery.name,
                       toName(newest.state), newest.reason);
}

void Auditor::checkTimer(const Machine& machine, Tracked& tracked, Deadline nextRound) {
    const delivery::Tracking& tracking = tracked.delivery.tracking;
    const Instant now = m_timeline.now();
    const auto require = [&](bool holds, std::string_view broken) {
        m_timeline.require(holds, machine.name, "the timer of {} to {} {}", labelOf(tracked.leg.first),
                           tracked.delivery.name, broken);
    };
    std::optional<Timer> former = std::exchange(tracked.timer, {});
    // Of a step while it was stopped, a station can tell only that no timer should exceed its length.
    const bool measurable = !former || former->unseenSteps == machine.unseenSteps;
    if (tracking.queued || !tracking.deadline) {
        if (former && measurable && (tracking.queued || tracking.state == State::TimedOut))
            require(former->due <= now, "ran out early");
        return;
    }

    const Instant due = machine.whenItShows(*tracking.deadline);
    const auto length = tracking.awaitsReceipt() ? tracking.terms.timeout : tracking.terms.replyTimeout;
    require(due <= now + length, "is longer than its length");
    require(due > now, "has run out unnoticed");
    require(nextRound && *nextRound <= due, "will be slept through");
    if (former && measurable)
        require(due == former->due, "has moved");
    else if (const auto& tries = booksOf(machine).lastTry; !former && tracking.awaitsReceipt())
        require(tries.contains(tracked.leg) && due == tries.at(tracked.leg) + length,
                "did not start when the link was done");
    tracked.timer = {due, machine.unseenSteps};
}

void Auditor::checkFinal(Machine& machine, const Tracked& tracked) {
    const store::Delivery& delivery = tracked.delivery;
    const delivery::Tracking& tracking = delivery.tracking;
    const QString label = labelOf(tracked.leg.first);
    m_timeline.require(tracking.state != State::Queued && !tracking.queued && !tracking.deadline &&
                           !tracking.awaitsReceipt(),
                       machine.name, "{} to {} reaches no final state", label, delivery.name);
    if (delivery.role != store::Role::Answer) {
        m_timeline.count(fmt::format("ends {}", toName(tracking.state)));
        m_timeline.require(!m_letters[tracked.leg.first].mustArrive || tracking.state == State::Received,
                           machine.name, "{} ends {} on a sound net", label, toName(tracking.state));
    }
    // What is still open by now is an operator's answer that is overdue.
    if (tracking.open() || (delivery::isSetback(tracking.state) && tracking.state != State::Cancelled)) {
        const QList<store::LogEntry> alarms =
            store::listLog(machine.disk(), {.kind = store::LogKind::Alarm, .message = delivery.message});
        m_timeline.require(std::ranges::count(alarms, delivery.name, &store::LogEntry::unit) > 0,
                           machine.name, "{} to {} ends {} with no alarm", label, delivery.name,
                           toName(tracking.state));
    }
}

} // namespace wilco::simulation
