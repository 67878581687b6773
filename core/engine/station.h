#pragma once

#include "core/station/context/context.h"
#include "core/station/context/fix.h"
#include "core/station/context/report.h"

#include <QThread>

namespace wilco::station {

class Engine;

/// The running engine's one public face: commands in, events out. No call waits for the disk.
class Station : public QObject {
    Q_OBJECT
public:
    /// Starts the engine and its links, and returns once each has tried to open its port.
    static Result<std::unique_ptr<Station>> start(const Folder& folder);
    /// Commits the commands already given, and closes the links.
    ~Station() override;

    /// Runs `work(Context&)`, which returns a Result, in the engine's thread. Once that is committed, `done`
    /// gets the Result in this thread, unless `owner` has died. Capture values only in `work`.
    template <typename Work, typename Done>
    void command(QObject* owner, Work work, Done done) {
        submit(Access::Write, owner, std::move(work), std::move(done));
    }

    /// The same for work that only reads. It has a thread of its own, and never delays the links.
    template <typename Work, typename Done>
    void query(QObject* owner, Work work, Done done) {
        submit(Access::Read, owner, std::move(work), std::move(done));
    }

    [[nodiscard]] const Folder& folder() const { return m_folder; }
    /// By name; as of the latest linksChanged().
    [[nodiscard]] const QList<LinkReport>& links() const { return m_links; }
    /// Why the store cannot be written; empty while it can.
    [[nodiscard]] const QString& storeFault() const { return m_storeFault; }
    /// As of the latest receiverChanged().
    [[nodiscard]] const ReceiverReport& receiver() const { return m_receiver; }

    /// Whether framesCaptured() is wanted.
    void setCapturing(bool on);

Q_SIGNALS:
    /// Something was committed, here or by another program. At most ten times a second.
    void changed();
    /// A few times a second while any link's report changes.
    void linksChanged();
    void storeFaultChanged();
    /// At most once a second, and never without a position receiver.
    void receiverChanged();
    void framesCaptured(const QList<wilco::links::Frame>& frames);
    /// A driver's links::Link::live().
    void live(const QString& link, const QVariant& update);

private:
    enum class Access { Read, Write };

    explicit Station(Folder folder);
    Result<> startThreads();
    void enqueue(Access access, QObject* owner, std::function<Result<>(Context&)> work,
                 std::function<void(const Result<>&)> done);

    template <typename Work, typename Done>
    void submit(Access access, QObject* owner, Work work, Done done) {
        using Outcome = std::invoke_result_t<Work&, Context&>;
        auto outcome = std::make_shared<Outcome>(Failure(Error{}));
        enqueue(
            access, owner,
            [work = std::move(work), outcome](Context& context) mutable -> Result<> {
                *outcome = work(context);
                return *outcome ? Result<>() : Failure(outcome->error());
            },
            [done = std::move(done), outcome](const Result<>& committed) mutable {
                done(committed ? std::move(*outcome) : Outcome(Failure(committed.error())));
            });
    }

    struct Reader;

    Folder m_folder;
    QThread m_engineThread;
    QThread m_readerThread;
    Engine* m_engine = nullptr;
    Reader* m_reader = nullptr;
    QList<LinkReport> m_links;
    QString m_storeFault;
    ReceiverReport m_receiver;
};

} // namespace wilco::station
