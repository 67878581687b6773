// The way of an arrival from its link to the round that files it.

#include "core/engine/running_link.h"

namespace wilco::station {

void Engine::onArrival(const HostPtr& host, const links::Arrival& arrival) {
    const QString source = sourceOf(host->settings, arrival);
    if (host->type.addressed && (m_arrivals.isFull(source) || m_unpacker.waiting().isFull(source))) {
        if (host->thread)
            host->thread->settle(arrival.id, false);
        host->figures[links::figure::ignored] += 1;
        m_receiver.limits().notePassed(FloodLimits::Limit::Backlog, host->settings, arrival, m_desk->now());
        return;
    }
    const QByteArray octets = arrival.parts.value(0).octets;
    const auto queue = [=, this](const std::shared_ptr<ReceivedPdu>& unpacked) {
        m_arrivals.add(source, octets.size(), filingOf(host, arrival, unpacked));
        scheduleRound({});
    };
    if (!m_stopping && arrival.content == links::Content::Pdu && ReceivedPdu::isCostly(octets))
        m_unpacker.add(source, octets.size(), {octets, m_desk->catalogue(), queue});
    else if (m_unpacker.waiting().holds(source))
        m_unpacker.add(source, octets.size(), {.handOn = queue});
    else
        queue(nullptr);
}

Engine::Task Engine::filingOf(const HostPtr& host, const links::Arrival& arrival,
                              const std::shared_ptr<ReceivedPdu>& unpacked) {
    auto reception = std::make_shared<Reception>();
    return {
        [=, this](Desk& desk) { *reception = m_receiver.receive(desk, host->settings, arrival, unpacked); },
        [=, this](const Result<>& committed) {
            if (host->thread)
                host->thread->settle(arrival.id, committed && !reception->dropped);
            if (committed)
                countReception(*host, *reception);
            else
                answerUnstored(*host, arrival);
            if (unpacked)
                m_unpacker.resume();
        }};
}

void Engine::countReception(Host& host, const Reception& reception) {
    host.figures[links::figure::messagesIn] += reception.filed;
    host.figures[links::figure::ignored] += reception.dropped ? 1 : 0;
    for (const Answered& answered : reception.answered) {
        const auto sender = m_hosts.find(answered.link);
        if (sender == m_hosts.end())
            continue;
        sender->second->outflow.answered(answered.delivery);
        if (answered.after)
            sender->second->figures[links::figure::acknowledgmentSeconds] = toSeconds(*answered.after);
        scheduleRound({}); // There may be room for more now.
    }
}

void Engine::answerUnstored(const Host& host, const links::Arrival& arrival) {
    if (!host.type.addressed)
        return; // A link with one far end refuses in its own protocol.
    const auto answers = m_desk->db().read([&]() -> Result<QList<DirectAnswer>> {
        return m_receiver.answerUnstored(*m_desk, host.settings, arrival);
    });
    for (DirectAnswer answer : answers.value_or(QList<DirectAnswer>())) {
        if (const auto found = m_hosts.find(answer.link); found != m_hosts.end() && found->second->isOpen()) {
            answer.job.id = found->second->outflow.nextJobId();
            found->second->thread->submit(answer.job);
        }
    }
}

} // namespace wilco::station
