// The way of an arrival from its link to the round that files it.

#include "core/engine/rounds.h"

namespace wilco::station {

bool Rounds::turnAway(RunningLink& link, const links::Arrival& arrival, bool fullElsewhere) {
    if (!link.type.connectionless || !(fullElsewhere || m_arrivals.isFull(sourceOf(link.settings, arrival))))
        return false;
    if (link.driver)
        link.driver->settle(arrival.id, false);
    link.metrics[links::metric::ignored] += 1;
    m_receiver.limits().notePassed(FloodLimits::Limit::Backlog, link.settings, arrival, m_context.now());
    return true;
}

void Rounds::arrived(const LinkPointer& link, const links::Arrival& arrival,
                     const std::shared_ptr<ReceivedPdu>& unpacked, const std::function<void()>& settled) {
    auto reception = std::make_shared<Reception>();
    Task filing{[=, this](Context& context) {
                    *reception = m_receiver.receive(context, link->settings, arrival, unpacked);
                },
                [=, this](const Result<>& committed) {
                    if (link->driver)
                        link->driver->settle(arrival.id, committed && !reception->dropped);
                    if (committed)
                        countReception(*link, *reception);
                    else
                        answerUnstored(*link, arrival);
                    if (settled)
                        settled();
                }};
    m_arrivals.add(sourceOf(link->settings, arrival), arrival.parts.value(0).octets.size(),
                   std::move(filing));
    scheduleRound({});
}

void Rounds::countReception(RunningLink& link, const Reception& reception) {
    link.metrics[links::metric::messagesIn] += reception.filed;
    link.metrics[links::metric::ignored] += reception.dropped ? 1 : 0;
    for (const Answered& answered : reception.answered) {
        const auto sentOn = m_links.find(answered.link);
        if (sentOn == m_links.end())
            continue;
        sentOn->second->dispatcher.answered(answered.delivery);
        if (answered.after)
            sentOn->second->metrics[links::metric::acknowledgmentSeconds] = toSeconds(*answered.after);
        scheduleRound({}); // There may be room for more now.
    }
}

void Rounds::answerUnstored(const RunningLink& link, const links::Arrival& arrival) {
    if (!link.type.connectionless)
        return; // A link with one far end refuses in its own protocol.
    const auto answers = m_context.db().read([&]() -> Result<QList<DirectAnswer>> {
        return m_receiver.answerUnstored(m_context, link.settings, arrival);
    });
    for (DirectAnswer answer : answers.value_or(QList<DirectAnswer>())) {
        if (const auto found = m_links.find(answer.link); found != m_links.end() && found->second->isOpen()) {
            answer.job.id = found->second->dispatcher.nextJobId();
            found->second->driver->submit(answer.job);
        }
    }
}

} // namespace wilco::station
