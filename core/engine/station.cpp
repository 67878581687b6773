#include "core/engine/station.h"

#include "core/engine/engine.h"

#include <QPointer>

namespace wilco::station {

struct Station::Reader : QObject {
    std::optional<Context> context;
};

Station::Station(Folder folder) : m_folder(std::move(folder)), m_engine(new Engine), m_reader(new Reader) {
    const auto startInThread = [](QObject* worker, QThread& thread, const QString& name) {
        thread.setObjectName(name);
        worker->moveToThread(&thread);
        connect(&thread, &QThread::finished, worker, &QObject::deleteLater);
        thread.start();
    };
    startInThread(m_engine, m_engineThread, u"engine"_qs);
    startInThread(m_reader, m_readerThread, u"reader"_qs);

    connect(m_engine, &Engine::changed, this, &Station::changed);
    connect(m_engine, &Engine::framesCaptured, this, &Station::framesCaptured);
    connect(m_engine, &Engine::live, this, &Station::live);
    connect(m_engine, &Engine::linksReported, this, [this](const QList<LinkReport>& reports) {
        m_links = reports;
        Q_EMIT linksChanged();
    });
    connect(m_engine, &Engine::receiverReported, this, [this](const ReceiverReport& report) {
        m_receiver = report;
        Q_EMIT receiverChanged();
    });
    connect(m_engine, &Engine::storeFaultChanged, this, [this](const QString& fault) {
        m_storeFault = fault;
        query(this, [](Context&) { return Result<>(); }, [](const Result<>&) {}); // See enqueue().
        Q_EMIT storeFaultChanged();
    });
}

Result<std::unique_ptr<Station>> Station::start(const Folder& folder) {
    std::unique_ptr<Station> station(new Station(folder));
    WILCO_TRY(station->startThreads());
    return station;
}

Result<> Station::startThreads() {
    Result<> started;
    QMetaObject::invokeMethod(
        m_engine,
        [&] {
            started = m_engine->start(m_folder);
            m_links = m_engine->reports();
            m_receiver = m_engine->receiverReport();
            m_storeFault = m_engine->storeFault();
        },
        Qt::BlockingQueuedConnection);
    WILCO_TRY(started);
    QMetaObject::invokeMethod(
        m_reader,
        [&] {
            started = Context::open(m_folder, store::Database::Mode::ReadOnly).map([this](Context context) {
                m_reader->context = std::move(context);
            });
        },
        Qt::BlockingQueuedConnection);
    return started;
}

Station::~Station() {
    // The reader goes first: only the last connection folds the write-ahead log into the database.
    m_readerThread.quit();
    m_readerThread.wait();
    QMetaObject::invokeMethod(m_engine, [this] { m_engineThread.quit(); });
    m_engineThread.wait();
}

void Station::setCapturing(bool on) {
    QMetaObject::invokeMethod(m_engine, [engine = m_engine, on] { engine->setCapturing(on); });
}

void Station::enqueue(Access access, QObject* owner, std::function<Result<>(Context&)> work,
                      std::function<void(const Result<>&)> done) {
    // The pointer is only copied in the other thread; it is tested here, where `owner` lives.
    auto answer = [this, alive = QPointer(owner), done = std::move(done)](const Result<>& result) mutable {
        QMetaObject::invokeMethod(this, [alive, done = std::move(done), result] {
            if (alive)
                done(result);
        });
    };
    if (access == Access::Write) {
        QMetaObject::invokeMethod(
            m_engine, [engine = m_engine, work = std::move(work), answer = std::move(answer)]() mutable {
                engine->command(std::move(work), std::move(answer));
            });
    } else {
        QMetaObject::invokeMethod(m_reader, [reader = m_reader, faulty = !m_storeFault.isEmpty(),
                                             work = std::move(work), answer = std::move(answer)]() mutable {
            answer(reader->context->db().read([&] { return work(*reader->context); }));
            // The connections of a process share SQLite's index. One that kept it open for reading alone
            // would keep the engine from ever writing again.
            if (faulty)
                reader->context->db().release();
        });
    }
}

} // namespace wilco::station

#include "moc_station.cpp"
