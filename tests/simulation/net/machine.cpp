#include "tests/simulation/net/machine.h"

#include "core/io/files/files.h"
#include "core/station/context/settings.h"
#include "core/station/directory/directory.h"
#include "core/store/sql.h"
#include "tests/simulation/net/world.h"
#include "tests/support/test.h"

#include <QDir>

namespace wilco::simulation {
namespace {

using test::must;

/// 2026-12-20T14:30:00Z
constexpr UtcTime firstTimeOfDay{std::chrono::seconds(1'797'777'000)};

/// A new station's database, with a table by which SQLite itself is made to fail a transaction: any row
/// breaks a reference that is checked at the commit, and one marked "midway" fails the next write to the log.
QByteArray makeBlankDatabase() {
    const QTemporaryDir place;
    const station::Folder folder(place.path());
    {
        station::Context context = must(station::Context::create(folder, u"BLANK"_qs, 1));
        context.db().connection().run(u"CREATE TABLE sabotage (midway, missing REFERENCES pdus (id) "
                                      "DEFERRABLE INITIALLY DEFERRED)"_qs);
        context.db().connection().run(u"CREATE TRIGGER sabotaged BEFORE INSERT ON log "
                                      "WHEN EXISTS (SELECT 1 FROM sabotage WHERE midway) "
                                      "BEGIN SELECT RAISE(ABORT, 'a simulated fault'); END"_qs);
    }
    return must(readFile(folder.database()));
}

/// A crash here ends a process, not the power, so nothing needs to reach the platter.
station::Context openUnsynced(const station::Folder& folder) {
    station::Context context = must(station::Context::open(folder));
    context.db().connection().configure(u"synchronous = OFF"_qs);
    return context;
}

station::Context makeStation(const station::Folder& folder) {
    static const QByteArray blank = makeBlankDatabase();
    QFile file(folder.database());
    if (!QDir().mkpath(folder.path) || !file.open(QIODevice::WriteOnly) || file.write(blank) != blank.size())
        qFatal("Cannot write %s.", qPrintable(file.fileName()));
    file.close();
    return openUnsynced(folder);
}

} // namespace

Machine::Machine(World& world, QString stationName, quint32 stationUrn, const QString& folder)
    : name(std::move(stationName)), urn(stationUrn), m_world(world),
      m_disk(makeStation(station::Folder(folder))) {
    m_disk.setClock([this] { return timeOfDay(); });
    store::putSetting(disk(), u"name"_qs, name);
    store::putSetting(disk(), u"urn"_qs, QString::number(urn));
    must(station::changeSetting(m_disk, u"overdue"_qs, u"40"_qs));
}

void Machine::addLink(const links::LinkSettings& link) {
    must(station::saveLink(m_disk, link, station::Saving::New));
    links.append(link);
}

void Machine::addUnit(const store::Unit& unit) {
    must(station::saveUnit(m_disk, unit, station::Saving::New));
    addressBook.append(unit);
}

UtcTime Machine::timeOfDay() const {
    return firstTimeOfDay + m_clockError +
           std::chrono::floor<std::chrono::milliseconds>(m_world.timeline.now().time_since_epoch());
}

Instant Machine::whenItShows(UtcTime time) const {
    return Instant(time - firstTimeOfDay - m_clockError);
}

void Machine::start() {
    if (isRunning())
        return;
    Timeline& timeline = m_world.timeline;
    timeline.note(name, "starts");
    ++starts;
    unseenSteps += std::exchange(m_unrecordedSteps, 0);
    const auto readClock = [this, booted = timeline.now()] {
        return station::EvenClock::Reading{
            timeOfDay(), std::chrono::floor<std::chrono::milliseconds>(m_world.timeline.now() - booted)};
    };
    m_rounds = std::make_unique<station::Rounds>(
        openUnsynced(folder()),
        station::Rounds::Surroundings{
            .clock = station::EvenClock(readClock),
            .steadyNow = [&timeline] { return timeline.now(); },
            .openDriver = [this](const station::Rounds::LinkPointer& link,
                                 const links::KnownHosts&) { return m_world.openDriver(*this, link); },
            .storeFaultChanged = [](const QString&) {}});
    m_rounds->context().db().setLockWait(0ms); // SQLite would wait in real time.
    runRound([this] { m_rounds->start(); });
}

void Machine::stop() {
    // A stop waits in real time for a lock, and its two rounds cannot both be made to fail.
    if (!isRunning() || m_fault != StoreFault::None)
        return crash();
    m_world.timeline.note(name, "stops");
    m_world.timeline.count("fault: stop");
    m_doomed = false;
    runRound([this] { m_rounds->stop(); });
    m_rounds.reset();
    followDeadline();
}

void Machine::crash() {
    if (!isRunning())
        return;
    m_world.timeline.note(name, "crashes");
    m_world.timeline.count("fault: crash");
    m_doomed = false;
    m_rounds.reset();
    followDeadline();
}

void Machine::stepClock(std::chrono::seconds step) {
    m_world.timeline.note(name, "its clock steps by {:+} s", step.count());
    m_world.timeline.count(step < 0s ? "fault: clock back" : "fault: clock forward");
    m_clockError += step;
    stepsBack += step < 0s ? 1 : 0;
    ++m_unrecordedSteps;
    beatSoon();
}

void Machine::setStoreFault(StoreFault fault) {
    if (fault == m_fault)
        return;
    if (m_fault == StoreFault::Locked)
        disk().connection().run(u"ROLLBACK"_qs);
    if (fault == StoreFault::Locked)
        disk().connection().run(u"BEGIN IMMEDIATE"_qs);
    m_fault = fault;
    constexpr std::array words{"works again", "fails its commits", "fails its writes", "is flaky",
                               "is locked"};
    m_world.timeline.note(name, "its store {}", words.at(static_cast<std::size_t>(fault)));
    if (fault == StoreFault::None)
        beatSoon();
    else
        m_world.timeline.count(fmt::format("fault: store {}", words.at(static_cast<std::size_t>(fault))));
}

/// A real engine beats every second. Here it beats only after what nothing else announces, which is quicker,
/// and lets no beat hide a round that the engine forgot to ask for.
void Machine::beatSoon() {
    m_world.timeline.after(m_world.timeline.between(1ms, station::Rounds::heartbeatInterval), [this] {
        if (isRunning())
            tell([](station::Rounds& rounds) { rounds.heartbeat(); });
    });
}

void Machine::tell(const std::function<void(station::Rounds&)>& call) {
    call(*m_rounds);
    followDeadline();
}

void Machine::followDeadline() {
    const Deadline due = isRunning() ? m_rounds->deadline() : Deadline();
    if (std::exchange(m_awaited, due) == due)
        return;
    const int timer = ++m_timer;
    if (!due)
        return;
    // A round that comes late has several things to commit at once.
    Timeline& timeline = m_world.timeline;
    const Duration lateness =
        timeline.percent(20) ? timeline.between(0ms, 200ms) : timeline.between(0ms, 5ms);
    timeline.after(std::max(*due - timeline.now(), {}) + lateness, [this, timer] {
        if (timer == m_timer)
            runRound([this] { m_rounds->run(); });
    });
}

void Machine::runRound(const std::function<void()>& round) {
    const bool sound =
        m_fault == StoreFault::None || (m_fault == StoreFault::Flaky && m_world.timeline.percent(50));
    if (!sound && m_fault == StoreFault::Flaky)
        beatSoon();
    if (!sound && m_fault != StoreFault::Locked)
        m_rounds->command(
            [midway = m_fault == StoreFault::WriteFails](station::Context& context) -> Result<> {
                context.db().connection().run(u"INSERT INTO sabotage VALUES (?, -1)"_qs, {midway});
                return {};
            },
            [](const Result<>&) {});
    round();
    m_world.timeline.count("rounds");
    if (sound) {
        m_unrecordedSteps = 0;
        m_world.timeline.require(m_rounds->storeFault().isEmpty(), name, "a sound store failed: {}",
                                 m_rounds->storeFault());
    }
    m_world.auditor.roundEnded(*this, sound, m_rounds->deadline());
    m_awaited.reset();
    ++m_timer;
    if (m_doomed)
        crash();
    followDeadline();
}

} // namespace wilco::simulation
