#pragma once

#include "tests/simulation/net/machine.h"

#include <deque>

namespace wilco::simulation {

/// What every simulated driver shares. It hears the rounds a moment after they speak, as across threads, and
/// shows the auditor all that passes between them.
class SimulatedLink : public station::LinkDriver {
public:
    SimulatedLink(World& world, Machine& machine, const station::Rounds::LinkPointer& link);
    ~SimulatedLink() override;
    Q_DISABLE_COPY_MOVE(SimulatedLink)

    void stop() final { readInbox(); }
    [[nodiscard]] bool isOpen() const final { return true; }
    void submit(const links::Job& job) final;
    void cancel(links::JobId id) final;
    void settle(links::ArrivalId id, bool stored) final;
    void restrictTo(const links::KnownHosts& /*hosts*/) final {}

protected:
    virtual void take(const links::Job& job) = 0;
    virtual void drop(links::JobId id) = 0;
    virtual void settled(links::ArrivalId id, bool stored) = 0;

    links::ArrivalId deliver(links::Arrival arrival);
    void finish(links::JobId id, links::Outcome outcome);
    /// The event is dropped if this driver has gone by then.
    void after(Duration delay, std::function<void()> event);

    World& m_world;
    Timeline& m_timeline;
    Machine& m_machine;
    const links::LinkSettings m_settings;

private:
    void post(std::function<void()> word);
    void readInbox();

    std::weak_ptr<station::RunningLink> m_link;
    std::shared_ptr<bool> m_alive = std::make_shared<bool>();
    std::deque<std::function<void()>> m_inbox;
    std::map<links::JobId, links::Job> m_jobs;
    std::map<links::ArrivalId, links::Arrival> m_unsettled;
    qint64 m_lastArrival = 0;
};

} // namespace wilco::simulation
