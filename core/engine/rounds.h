#pragma once

#include "core/engine/arrival_queue.h"
#include "core/engine/running_link.h"
#include "core/station/context/clock.h"
#include "core/station/context/receiver_watch.h"
#include "core/station/inbound/receiving.h"
#include "core/station/outbound/position_reporter.h"

namespace wilco::station {

/// All that a running station decides. Commands, arrivals, drivers' reports and timers become tasks; each
/// round runs the waiting tasks in one transaction, and only after its commit tells anyone anything.
///
/// It has no thread, port, timer or clock of its own. Its owner calls run() when deadline() has come: Engine
/// in real time, and tests/simulation in simulated time.
class Rounds {
public:
    using Work = std::function<Result<>(Context&)>;
    using Done = std::function<void(const Result<>&)>;
    using LinkPointer = std::shared_ptr<RunningLink>;

    /// What the owner provides.
    struct Surroundings {
        EvenClock clock;
        std::function<Instant()> steadyNow;
        /// The owner passes on what the driver reports, to the functions below that take a link.
        std::function<std::unique_ptr<LinkDriver>(const LinkPointer&, links::KnownHosts)> openDriver;
        std::function<void(const QString& fault)> storeFaultChanged;
    };

    static constexpr std::chrono::seconds heartbeatInterval{1};

    Rounds(Context context, Surroundings surroundings);
    ~Rounds();
    Q_DISABLE_COPY_MOVE(Rounds)

    /// Runs the first round, which opens the links.
    void start();
    /// Commits what waits, and closes the links. Destroying the rounds without this is a crash.
    void stop();

    /// When run() is next due; empty while there is nothing to do.
    [[nodiscard]] Deadline deadline() const { return m_deadline; }
    void run();
    /// Asks for a round at once, since another program may have written.
    void wake() { scheduleRound({}); }
    /// Housekeeping. Its round also notices what nothing announces: a step of the clock, a store that has
    /// recovered, or a program that committed and died before its visit.
    void heartbeat();

    /// A failure of `work` undoes that command alone.
    void command(Work work, Done done);

    /// Drops the arrival if its source has too much waiting, here or, as `fullElsewhere` says, at the owner.
    bool turnAway(RunningLink& link, const links::Arrival& arrival, bool fullElsewhere = false);
    /// `unpacked` is its PDU, if that work has been done already. `settled` follows the driver's verdict.
    void arrived(const LinkPointer& link, const links::Arrival& arrival,
                 const std::shared_ptr<ReceivedPdu>& unpacked = {},
                 const std::function<void()>& settled = {});
    void finished(const LinkPointer& link, links::JobId id, links::Outcome outcome, const QString& detail);
    void statusChanged(RunningLink& link, const links::LinkStatus& status);
    void alarmed(const RunningLink& link, const QString& text);
    void noted(const RunningLink& link, const QString& text);

    /// As of the last round. The owner keeps the receiver's port open, and passes on what happens there.
    [[nodiscard]] const PositionSettings& positioning() const { return m_positioning; }
    void receiverHeard(OctetView octets) { m_receiverWatch.heard(octets, bothClocks()); }
    void receiverPortChanged(const QString& trouble) { m_receiverWatch.portChanged(trouble); }
    [[nodiscard]] ReceiverReport receiverReport() const { return m_receiverWatch.report(bothClocks()); }

    /// Whether anything was committed since the last call, here or by another program. If so, it counts the
    /// links' queues anew for reports().
    bool takeChange();
    [[nodiscard]] QList<LinkReport> reports() const;
    [[nodiscard]] const QString& storeFault() const { return m_storeFault; }
    [[nodiscard]] Context& context() { return m_context; }

private:
    struct Task {
        std::function<void(Context&)> work;
        /// Gets the fate of the transaction. A task without it is kept until a transaction holds.
        Done done;
    };

    void post(Task task);
    void scheduleRound(Duration delay);
    /// Adds to `tasks` the arrivals that it had time for.
    Result<> commitRound(std::vector<Task>& tasks);
    void fileArrivals(std::vector<Task>& tasks);

    /// Whether the round is put off, because another program is writing and may soon be done.
    bool awaitsOtherWriter(const Error& error);
    QString describeFault(const Error& error);
    void eraseTraces();
    void reportStoreFault(const QString& fault);

    void updateLinks(const QList<links::LinkSettings>& wanted, const QString& station);
    LinkPointer startLink(const links::LinkSettings& stored, const QString& station);
    void updateKnownHosts();

    [[nodiscard]] ReceiverWatch::Time bothClocks() const {
        return {m_context.now(), m_surroundings.steadyNow()};
    }
    void updatePositioning(const PositionSettings& wanted);

    void countReception(RunningLink& link, const Reception& reception);
    void answerUnstored(const RunningLink& link, const links::Arrival& arrival);

    Surroundings m_surroundings;
    Context m_context;
    std::map<QString, LinkPointer> m_links;
    Receiver m_receiver;
    PositionSettings m_positioning;
    ReceiverWatch m_receiverWatch;
    PositionReporter m_reporter;
    std::vector<Task> m_tasks;
    ArrivalQueue<Task> m_arrivals;
    Deadline m_deadline;
    QString m_storeFault;
    bool m_refused = false; ///< Since the fault began.
    std::optional<Instant> m_lockedOutSince;
    /// What became of the messages when the database's files were lost; empty until then.
    QString m_rescue;
    int m_failedErasures = 0;
    std::pair<qint64, qint64> m_versions; ///< Of the database: our own, and outside.
    qint64 m_beats = 0;
    bool m_changed = false;
    bool m_commanded = false; ///< A command is among m_tasks.
    bool m_stopping = false;
};

} // namespace wilco::station
