#pragma once

#include "core/engine/arrival_queue.h"
#include "core/engine/link_thread.h"
#include "core/engine/unpacker.h"
#include "core/station/context/clock.h"
#include "core/station/context/control.h"
#include "core/station/inbound/receiving.h"
#include "core/station/outbound/dispatcher.h"

#include <QTimer>

namespace wilco::station {

/// The thread that writes the store. Commands, arrivals, drivers' reports and timers all become tasks; each
/// round runs the waiting tasks in one transaction, and only after its commit tells anyone anything.
class Engine : public QObject {
    Q_OBJECT
public:
    using Work = std::function<Result<>(Context&)>;
    using Done = std::function<void(const Result<>&)>;

    Engine();
    ~Engine() override;

    Result<> start(const Folder& folder);
    /// A failure of `work` undoes that command alone.
    void command(Work work, Done done);
    void setCapturing(bool on);
    [[nodiscard]] QList<LinkReport> reports() const;
    [[nodiscard]] const QString& storeFault() const { return m_storeFault; }

Q_SIGNALS:
    void changed();
    void linksReported(const QList<wilco::station::LinkReport>& reports);
    void storeFaultChanged(const QString& fault);
    void framesCaptured(const QList<wilco::links::Frame>& frames);
    void live(const QString& link, const QVariant& update);

private:
    struct Task {
        std::function<void(Context&)> work;
        /// Gets the fate of the transaction. A task without it is kept until a transaction holds.
        Done done;
    };
    struct RunningLink;
    using LinkPointer = std::shared_ptr<RunningLink>;

    Result<> checkStore(const Folder& folder);
    void post(Task task);
    void runRound();
    /// Adds to `tasks` the arrivals that it had time for.
    Result<> commitRound(std::vector<Task>& tasks);
    void fileArrivals(std::vector<Task>& tasks);
    /// Whether the round is put off, because another program is writing and may soon be done.
    bool awaitsOtherWriter(const Error& error);
    QString describeFault(const Error& error);
    void eraseTraces();
    void reportStoreFault(const QString& fault);
    void scheduleRound(std::chrono::milliseconds delay);
    void heartbeat();
    void announce();

    void updateLinks(const QList<links::LinkSettings>& wanted, const QString& station);
    LinkPointer startLink(const links::LinkSettings& stored, const QString& station);
    void onArrival(const LinkPointer& running, const links::Arrival& arrival);
    void restrictHosts();
    Task filingOf(const LinkPointer& running, const links::Arrival& arrival,
                  const std::shared_ptr<ReceivedPdu>& unpacked);
    void countReception(RunningLink& running, const Reception& reception);
    void onFinished(const LinkPointer& running, links::JobId id, links::Outcome outcome,
                    const QString& detail);
    void onStatus(const RunningLink& running, links::LinkState before);
    void answerUnstored(const RunningLink& running, const links::Arrival& arrival);

    std::optional<EngineLock> m_lock;
    EvenClock m_clock;
    std::optional<Context> m_context;
    std::unique_ptr<QThread> m_checker;
    std::unique_ptr<ControlSocket> m_control;
    std::map<QString, LinkPointer> m_links;
    Receiver m_receiver;
    std::vector<Task> m_tasks;
    ArrivalQueue<Task> m_arrivals;
    Unpacker m_unpacker{this};
    QTimer m_roundTimer{this};
    QTimer m_announceTimer{this};
    QTimer m_heartbeatTimer{this};
    QString m_storeFault;
    bool m_refused = false; ///< Since the fault began.
    std::optional<Instant> m_lockedOutSince;
    /// What became of the messages when the database's files were lost; empty until then.
    QString m_rescue;
    int m_failedErasures = 0;
    QList<LinkReport> m_announced;
    std::pair<qint64, qint64> m_versions; ///< Of the database: our own, and outside.
    qint64 m_beats = 0;
    bool m_changed = false;
    bool m_commanded = false; ///< Since the last round.
    bool m_capturing = false;
    bool m_stopping = false;
};

} // namespace wilco::station
