#include "core/engine/rounds.h"

#include "core/station/context/backup.h"
#include "core/station/context/housekeeping.h"
#include "core/station/context/settings.h"
#include "core/station/directory/answer_now.h"
#include "core/station/kinds/message_type.h"
#include "core/station/outbound/fallback.h"
#include "core/store/directory.h"

namespace wilco::station {
namespace {

using namespace std::chrono_literals;

constexpr auto longestSleep = 24h;
constexpr auto throttledInterval = 100ms;
/// A round takes no further arrival after this long, so that commands and timers get their turn.
constexpr Duration filingTime = 100ms;
constexpr Duration filingTimeAtStop = 3s;
/// A link that has only just opened is given this long, before its traffic goes round it.
constexpr int beatsToComeUp = 3;
constexpr qint64 beatsBetweenTrims = 15;
constexpr qint64 beatsBetweenSweeps = 3600;
/// While the store is at fault, what waits to be recorded must not fill the memory instead.
constexpr std::size_t maxUnrecorded = 100'000;
/// A round waits no longer than this for another program's write, so that the engine still answers.
constexpr auto lockWait = 100ms;
constexpr auto lockWaitAtStop = 3s;

void catchUpKinds(Context& context) {
    for (const MessageType& type : messageTypes())
        if (type.catchUp)
            type.catchUp(context);
}

} // namespace

Rounds::Rounds(Context context, Surroundings surroundings)
    : m_surroundings(std::move(surroundings)), m_context(std::move(context)) {
    m_context.setClock([this] { return m_surroundings.clock.now(); });
    m_context.db().setLockWait(lockWait);
}

Rounds::~Rounds() = default;

void Rounds::start() {
    post({checkClockAtStart});
    post({checkForRescue});
    post({[](Context& context) { context.log({.text = StationText::tr("The station started.")}); }});
    run();
}

void Rounds::stop() {
    m_stopping = true;
    m_context.db().setLockWait(lockWaitAtStop);
    run(); // What has arrived is still acknowledged to its driver.
    updateLinks({}, {});
    post({[](Context& context) { context.log({.text = StationText::tr("The station stopped.")}); }});
    run();
}

void Rounds::command(Work work, Done done) {
    m_commanded = true;
    auto outcome = std::make_shared<Result<>>();
    post({[work = std::move(work), outcome](Context& context) {
              *outcome = context.db().write([&] { return work(context); });
          },
          [done = std::move(done), outcome](const Result<>& committed) {
              done(committed ? *outcome : committed);
          }});
}

void Rounds::post(Task task) {
    if (task.done || m_tasks.size() < maxUnrecorded)
        m_tasks.push_back(std::move(task));
    if (m_storeFault.isEmpty() || m_tasks.back().done)
        scheduleRound(0ms);
}

void Rounds::scheduleRound(Duration delay) {
    m_deadline = earliest(m_deadline, Deadline(m_surroundings.steadyNow() + delay));
}

void Rounds::run() {
    m_deadline.reset();
    // Last among the tasks, since those before it hold times from before the step.
    if (const auto step = m_surroundings.clock.catchUp())
        m_tasks.push_back({[by = *step](Context& context) { recordClockStep(context, by); }});
    std::vector<Task> tasks = std::exchange(m_tasks, {});
    const Result<> committed = commitRound(tasks);
    const bool commanded = std::exchange(m_commanded, false);
    if (committed) {
        m_lockedOutSince.reset();
        m_refused = false;
        reportStoreFault({});
        if (commanded)
            eraseTraces();
    } else if (awaitsOtherWriter(committed.error())) {
        m_tasks = std::exchange(tasks, {});
        m_commanded = commanded;
        scheduleRound(lockWait);
    } else {
        m_refused = true;
        while (!m_arrivals.isEmpty()) // They share the fate of the round.
            tasks.push_back(m_arrivals.finish({}));
        reportStoreFault(describeFault(committed.error()));
    }
    if (committed && !m_arrivals.isEmpty())
        scheduleRound(0ms);

    // Even a store that cannot be written may be read, and its links must open to say CANTPRO or RM.
    std::ignore = m_context.db().read([&]() -> Result<> {
        store::Database& db = m_context.db();
        const std::pair versions(db.ownVersion(), db.outsideVersion());
        if (commanded || versions.second != m_versions.second)
            updateKnownHosts(); // The address book may have changed.
        m_changed = std::exchange(m_versions, versions) != versions || m_changed;
        if (!m_stopping) {
            const Settings settings = settingsOf(m_context);
            updateLinks(store::listLinks(db), settings.name);
            updatePositioning(settings.positioning);
        }
        if (const auto deadline = store::nextDeadline(db); deadline && committed)
            scheduleRound(
                std::clamp<std::chrono::milliseconds>(*deadline - m_context.now(), 0ms, longestSleep));
        return {};
    });

    std::vector<Task> unrecorded;
    for (Task& task : tasks) {
        if (task.done)
            task.done(committed);
        else if (!committed)
            unrecorded.push_back(std::move(task));
    }
    m_tasks.insert(m_tasks.begin(), std::make_move_iterator(unrecorded.begin()),
                   std::make_move_iterator(unrecorded.end()));
}

void Rounds::updatePositioning(const PositionSettings& wanted) {
    if (wanted.receiver != m_positioning.receiver)
        m_receiverWatch = {wanted.receiver, bothClocks()};
    if (wanted.receiver.isEmpty() && !m_positioning.receiver.isEmpty())
        post({[](Context& context) { recordReceiverChange(context, {}); }});
    m_positioning = wanted;
}

void Rounds::fileArrivals(std::vector<Task>& tasks) {
    const Instant end = m_surroundings.steadyNow() + (m_stopping ? filingTimeAtStop : filingTime);
    for (Instant start = m_surroundings.steadyNow(); !m_arrivals.isEmpty() && start < end;
         start = m_surroundings.steadyNow()) {
        m_arrivals.next().work(m_context); // If this throws, it still waits.
        tasks.push_back(m_arrivals.finish(m_surroundings.steadyNow() - start));
    }
}

Result<> Rounds::commitRound(std::vector<Task>& tasks) {
    Context& context = m_context;
    std::vector<std::pair<LinkPointer, Dispatcher::Plan>> plans;
    std::vector<LinkPointer> answering;
    std::optional<PositionReporter> reporter;
    WILCO_TRY(context.db().write([&]() -> Result<> {
        if (!m_storeFault.isEmpty() && !m_refused)
            context.log({.text = StationText::tr("Traffic had to wait. %1").arg(m_storeFault)});
        else if (!m_storeFault.isEmpty())
            context.alarm(
                {.kind = store::AlarmKind::Store,
                 .text =
                     StationText::tr(
                         "The database could not be written, and traffic was refused until it recovered. %1")
                         .arg(m_storeFault)});
        for (const Task& task : tasks)
            task.work(context);
        fileArrivals(tasks);
        if (!m_stopping && (m_positioning.reports() || !m_reporter.isIdle()))
            reporter.emplace(m_reporter).run(context, receiverReport());
        runTimers(context);
        // A link whose settings were just changed is about to be replaced, and gets nothing more.
        for (const auto& [name, link] : m_links)
            if (link->isOpen() && !m_stopping && store::findLink(context.db(), name) == link->stored)
                plans.emplace_back(link, link->dispatcher.plan(context));
        for (const auto& [link, plan] : plans)
            if (mustAnswer(context, link->settings.name, link->status))
                answering.push_back(link);
        return {};
    }));

    if (reporter)
        m_reporter = std::move(*reporter);
    for (const LinkPointer& link : answering)
        link->driver->answerNow();
    for (auto& [link, plan] : plans) {
        link->dispatcher.commit(plan, context.now());
        for (const links::JobId id : std::as_const(plan.cancel))
            link->driver->cancel(id);
        for (const Dispatch& dispatch : std::as_const(plan.submit)) {
            link->metrics[links::metric::retransmissions] += dispatch.retransmission ? 1 : 0;
            link->driver->submit(dispatch.job);
        }
        if (plan.throttled)
            scheduleRound(throttledInterval);
    }
    return {};
}

void Rounds::heartbeat() {
    if (m_storeFault.isEmpty() && m_beats % beatsBetweenTrims == 1)
        post({trimStore});
    if (m_storeFault.isEmpty() && m_beats % beatsBetweenSweeps == beatsBetweenTrims)
        post({forgetOldKeys});
    if (m_storeFault.isEmpty() && m_beats % beatsBetweenTrims == 0)
        eraseTraces();
    if (m_storeFault.isEmpty())
        post({catchUpKinds});
    if (const std::optional<ReceiverReport> change = m_receiverWatch.takeChange(bothClocks()))
        post({[report = *change](Context& context) { recordReceiverChange(context, report); }});
    QStringList working;
    QStringList down;
    for (const auto& [name, link] : m_links) {
        const bool up = link->driver && link->status.state == links::LinkState::Up;
        link->beatsDown = up ? 0 : std::min(link->beatsDown + 1, beatsToComeUp);
        if (up || link->beatsDown == beatsToComeUp)
            (up ? working : down).append(name);
    }
    if (m_storeFault.isEmpty() && !working.isEmpty())
        for (const QString& name : std::as_const(down))
            post({[name, working](Context& context) { avoidLink(context, name, working); }});
    ++m_beats;
    scheduleRound(0ms);
}

bool Rounds::takeChange() {
    if (!std::exchange(m_changed, false))
        return false;
    std::ignore = m_context.db().read([this]() -> Result<> {
        for (const auto& [name, link] : m_links)
            link->queued = store::queueLength(m_context.db(), name);
        return {};
    });
    return true;
}

} // namespace wilco::station
