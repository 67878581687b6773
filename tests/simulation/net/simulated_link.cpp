#include "tests/simulation/net/simulated_link.h"

#include "tests/simulation/net/world.h"

namespace wilco::simulation {

SimulatedLink::SimulatedLink(World& world, Machine& machine, const station::Rounds::LinkPointer& link)
    : m_world(world), m_timeline(world.timeline), m_machine(machine), m_settings(link->settings),
      m_link(link) {
    m_world.drivers[{m_settings.name, m_machine.urn}] = this;
    after({}, [this] {
        m_machine.tell([this](station::Rounds& rounds) {
            rounds.statusChanged(*m_link.lock(), {links::LinkState::Up});
        });
    });
}

SimulatedLink::~SimulatedLink() {
    m_world.drivers.erase({m_settings.name, m_machine.urn});
}

void SimulatedLink::submit(const links::Job& job) {
    m_world.auditor.jobGiven(m_machine, m_settings, job);
    m_jobs[job.id] = job;
    post([this, job] { take(job); });
}

void SimulatedLink::cancel(links::JobId id) {
    m_timeline.note(m_machine.name, "{} is to drop job {}", m_settings.name, static_cast<qint64>(id));
    post([this, id] { drop(id); });
}

void SimulatedLink::settle(links::ArrivalId id, bool stored) {
    const auto arrival = m_unsettled.extract(id);
    m_timeline.require(!arrival.empty(), m_machine.name, "{} got a verdict that it did not await",
                       m_settings.name);
    if (arrival)
        m_world.auditor.verdictGiven(m_machine, m_settings, arrival.mapped(), stored);
    post([this, id, stored] { settled(id, stored); });
}

links::ArrivalId SimulatedLink::deliver(links::Arrival arrival) {
    arrival.id = links::ArrivalId{++m_lastArrival};
    m_unsettled[arrival.id] = arrival;
    m_world.auditor.arrived(m_machine, m_settings, arrival);
    m_machine.tell([&](station::Rounds& rounds) {
        // If the link is stopped meanwhile no verdict comes here, but the arrival is filed all the same.
        rounds.arrived(m_link.lock(), arrival, {},
                       [&rounds, &auditor = m_world.auditor, &machine = m_machine, settings = m_settings,
                        arrival, alive = std::weak_ptr(m_alive)] {
                           if (alive.expired())
                               auditor.verdictGiven(machine, settings, arrival,
                                                    rounds.storeFault().isEmpty());
                       });
    });
    return arrival.id;
}

void SimulatedLink::finish(links::JobId id, links::Outcome outcome) {
    m_world.auditor.jobEnded(m_machine, m_settings, m_jobs.at(id), outcome);
    m_machine.tell([&](station::Rounds& rounds) { rounds.finished(m_link.lock(), id, outcome, {}); });
}

void SimulatedLink::after(Duration delay, std::function<void()> event) {
    m_timeline.after(delay, [alive = std::weak_ptr(m_alive), event = std::move(event)] {
        if (!alive.expired())
            event();
    });
}

void SimulatedLink::post(std::function<void()> word) {
    if (m_inbox.empty())
        after(1ms, [this] { readInbox(); });
    m_inbox.push_back(std::move(word));
}

void SimulatedLink::readInbox() {
    for (const auto& word : std::exchange(m_inbox, {}))
        word();
}

} // namespace wilco::simulation
