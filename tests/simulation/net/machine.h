#pragma once

#include "core/engine/rounds.h"
#include "core/store/directory.h"
#include "tests/simulation/net/timeline.h"

namespace wilco::simulation {

struct World;

/// One station's computer: its disk, its clock, and the real rounds while it runs. It is to station::Rounds
/// what station::Engine is outside the tests.
class Machine {
public:
    enum class StoreFault {
        None,
        CommitFails,
        WriteFails, ///< Midway through a round, as on a full disk.
        Flaky,      ///< Every other commit fails, by chance.
        Locked,     ///< Another program is writing.
    };

    Machine(World& world, QString stationName, quint32 stationUrn, const QString& folder);

    void addLink(const links::LinkSettings& link);
    void addUnit(const store::Unit& unit);

    void start();
    void stop();
    void crash();
    /// Between the commit of the next round and the moment that any link hears of it.
    void crashAfterNextRound() { m_doomed = isRunning(); }
    void spare() { m_doomed = false; }
    void stepClock(std::chrono::seconds step);
    void beatSoon();
    void setStoreFault(StoreFault fault);

    [[nodiscard]] bool isRunning() const { return m_rounds != nullptr; }
    /// Calls the rounds, and then follows their deadline.
    void tell(const std::function<void(station::Rounds&)>& call);

    /// A second connection, which sees only what is committed.
    [[nodiscard]] store::Database& disk() { return m_disk.db(); }
    [[nodiscard]] const station::Folder& folder() const { return m_disk.folder(); }
    [[nodiscard]] UtcTime timeOfDay() const;
    /// When this machine's clock will show `time`, if nobody steps it.
    [[nodiscard]] Instant whenItShows(UtcTime time) const;
    [[nodiscard]] QString host() const { return u"127.0.0.%1"_qs.arg(urn); }

    const QString name;
    const quint32 urn;
    QList<store::Unit> addressBook;
    QList<links::LinkSettings> links;
    int starts = 0;
    int stepsBack = 0;
    /// Steps of the clock that no running engine recorded, and which it cannot therefore measure.
    int unseenSteps = 0;

private:
    void runRound(const std::function<void()>& round);
    void followDeadline();

    World& m_world;
    station::Context m_disk;
    std::unique_ptr<station::Rounds> m_rounds;
    Deadline m_awaited;
    int m_timer = 0; ///< Only the latest event runs a round.
    std::chrono::seconds m_clockError{};
    int m_unrecordedSteps = 0;
    StoreFault m_fault = StoreFault::None;
    bool m_doomed = false;
};

} // namespace wilco::simulation
