// The way of an arrival from its link to the round that files it.

#include "core/engine/running_link.h"

namespace wilco::station {

void Engine::onArrival(const LinkPointer& running, const links::Arrival& arrival) {
    const QString source = sourceOf(running->settings, arrival);
    if (running->type.addressed && (m_arrivals.isFull(source) || m_unpacker.waiting().isFull(source))) {
        if (running->thread)
            running->thread->settle(arrival.id, false);
        running->metrics[links::metric::ignored] += 1;
        m_receiver.limits().notePassed(FloodLimits::Limit::Backlog, running->settings, arrival,
                                       m_context->now());
        return;
    }
    const QByteArray octets = arrival.parts.value(0).octets;
    const auto queue = [=, this](const std::shared_ptr<ReceivedPdu>& unpacked) {
        m_arrivals.add(source, octets.size(), filingOf(running, arrival, unpacked));
        scheduleRound({});
    };
    if (!m_stopping && arrival.content == links::Content::Pdu && ReceivedPdu::isCostly(octets))
        m_unpacker.add(source, octets.size(), {octets, m_context->catalogue(), queue});
    else if (m_unpacker.waiting().holds(source))
        m_unpacker.add(source, octets.size(), {.handOn = queue});
    else
        queue(nullptr);
}

Engine::Task Engine::filingOf(const LinkPointer& running, const links::Arrival& arrival,
                              const std::shared_ptr<ReceivedPdu>& unpacked) {
    auto reception = std::make_shared<Reception>();
    return {[=, this](Context& context) {
                *reception = m_receiver.receive(context, running->settings, arrival, unpacked);
            },
            [=, this](const Result<>& committed) {
                if (running->thread)
                    running->thread->settle(arrival.id, committed && !reception->dropped);
                if (committed)
                    countReception(*running, *reception);
                else
                    answerUnstored(*running, arrival);
                if (unpacked)
                    m_unpacker.resume();
            }};
}

void Engine::countReception(RunningLink& running, const Reception& reception) {
    running.metrics[links::metric::messagesIn] += reception.filed;
    running.metrics[links::metric::ignored] += reception.dropped ? 1 : 0;
    for (const Answered& answered : reception.answered) {
        const auto sender = m_links.find(answered.link);
        if (sender == m_links.end())
            continue;
        sender->second->dispatcher.answered(answered.delivery);
        if (answered.after)
            sender->second->metrics[links::metric::acknowledgmentSeconds] = toSeconds(*answered.after);
        scheduleRound({}); // There may be room for more now.
    }
}

void Engine::answerUnstored(const RunningLink& running, const links::Arrival& arrival) {
    if (!running.type.addressed)
        return; // A link with one far end refuses in its own protocol.
    const auto answers = m_context->db().read([&]() -> Result<QList<DirectAnswer>> {
        return m_receiver.answerUnstored(*m_context, running.settings, arrival);
    });
    for (DirectAnswer answer : answers.value_or(QList<DirectAnswer>())) {
        if (const auto found = m_links.find(answer.link); found != m_links.end() && found->second->isOpen()) {
            answer.job.id = found->second->dispatcher.nextJobId();
            found->second->thread->submit(answer.job);
        }
    }
}

} // namespace wilco::station
