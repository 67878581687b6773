#include "core/engine/engine.h"

#include "core/engine/link_thread.h"
#include "core/io/ports/stream_port.h"
#include "core/station/mailbox/json.h"
#include "core/store/database_files.h"

#include <QFileInfo>

namespace wilco::station {
namespace {

constexpr std::chrono::milliseconds announceInterval{100};
/// Checking a larger file first would delay the start.
constexpr qint64 maxCheckedAtStart = qint64{16} * 1024 * 1024;

} // namespace

Engine::Engine() {
    m_roundTimer.setSingleShot(true);
    m_roundTimer.setTimerType(Qt::PreciseTimer);
    m_roundTimer.callOnTimeout(this, [this] {
        m_rounds->run();
        afterRound();
    });
    m_announceTimer.setSingleShot(true);
    m_announceTimer.setInterval(announceInterval);
    m_announceTimer.callOnTimeout(this, &Engine::announce);
    m_heartbeatTimer.callOnTimeout(this, [this] {
        m_rounds->heartbeat();
        setRoundTimer();
        if (const ReceiverReport latest = m_rounds->receiverReport();
            std::exchange(m_announcedReceiver, latest) != latest)
            Q_EMIT receiverReported(latest);
    });
}

Engine::~Engine() {
    if (m_receiverPort)
        m_receiverPort->disconnect(this);
    if (m_control) {
        m_stopping = true;
        m_unpacker.flush();
        m_rounds->stop();
    }
    if (m_checker)
        m_checker->wait();
}

Result<> Engine::start(const Folder& folder) {
    Context context = WILCO_TRY(Context::open(folder));
    m_lock = WILCO_TRY(EngineLock::take(folder));
    closeToOthers(folder);
    m_rounds.emplace(
        std::move(context),
        Rounds::Surroundings{.clock = EvenClock(),
                             .steadyNow = steadyNow,
                             .openDriver = std::bind_front(&Engine::startLinkThread, this),
                             .storeFaultChanged = std::bind_front(&Engine::storeFaultChanged, this)});
    WILCO_TRY(checkStore(m_rounds->context()));
    m_control = WILCO_TRY(ControlSocket::listen(folder, [this] {
        m_rounds->wake();
        setRoundTimer();
        QJsonObject report = toJson(reports(), storeFault());
        report[u"receiver"] = toJson(m_rounds->receiverReport());
        return report;
    }));
    m_rounds->start();
    afterRound();
    m_heartbeatTimer.start(Rounds::heartbeatInterval);
    return {};
}

Result<> Engine::checkStore(Context& context) {
    const QString path = context.folder().database();
    if (QFileInfo(path).size() <= maxCheckedAtStart || store::isSuspect(path))
        return context.db().checkIntegrity();
    // What it finds leaves the mark on the database, and the next round sees that.
    m_checker.reset(QThread::create([path] {
        std::ignore =
            store::Database::open(path, store::Database::Mode::ReadOnly).and_then([](store::Database db) {
                return db.checkPages();
            });
    }));
    m_checker->start();
    return {};
}

void Engine::command(Rounds::Work work, Rounds::Done done) {
    m_rounds->command(std::move(work), std::move(done));
    setRoundTimer();
}

void Engine::setCapturing(bool on) {
    m_capturing = on;
    Q_EMIT capturingChanged(on);
}

QList<LinkReport> Engine::reports() const {
    return m_rounds ? m_rounds->reports() : QList<LinkReport>();
}

ReceiverReport Engine::receiverReport() const {
    return m_rounds ? m_rounds->receiverReport() : ReceiverReport();
}

QString Engine::storeFault() const {
    return m_rounds ? m_rounds->storeFault() : QString();
}

std::unique_ptr<LinkDriver> Engine::startLinkThread(const Rounds::LinkPointer& link,
                                                    links::KnownHosts hosts) {
    auto owned = std::make_unique<LinkThread>(link->type, link->settings, link->station, std::move(hosts));
    LinkThread* thread = owned.get();
    // The link owns the thread, so it outlives these connections, and they must not own it in turn.
    const std::weak_ptr<RunningLink> weak = link;
    connect(thread, &LinkThread::arrived, this,
            [this, weak](const links::Arrival& arrival) { onArrival(weak.lock(), arrival); });
    connect(thread, &LinkThread::finished, this,
            [this, weak](links::JobId id, links::Outcome outcome, const QString& detail) {
                m_rounds->finished(weak.lock(), id, outcome, detail);
                setRoundTimer();
            });
    connect(thread, &LinkThread::progressed, this,
            [this, weak](links::JobId id, double fraction, const QString& words) {
                weak.lock()->dispatcher.progressed(id, fraction, words);
                announceSoon();
            });
    connect(thread, &LinkThread::statusChanged, this, [this, weak, thread] {
        m_rounds->statusChanged(*weak.lock(), thread->status());
        setRoundTimer();
        announceSoon();
    });
    connect(thread, &LinkThread::alarmed, this, [this, weak](const QString& text) {
        m_rounds->alarmed(*weak.lock(), text);
        setRoundTimer();
    });
    connect(thread, &LinkThread::noted, this, [this, weak](const QString& text) {
        m_rounds->noted(*weak.lock(), text);
        setRoundTimer();
    });
    connect(thread, &LinkThread::live, this,
            [this, name = link->settings.name](const QVariant& update) { Q_EMIT live(name, update); });
    connect(thread, &LinkThread::framesCaptured, this, &Engine::framesCaptured);
    connect(this, &Engine::capturingChanged, thread, &LinkThread::setCapturing);
    thread->setCapturing(m_capturing);
    QCoreApplication::sendPostedEvents(thread, QEvent::MetaCall); // Its first status.
    return owned;
}

void Engine::onArrival(const Rounds::LinkPointer& link, const links::Arrival& arrival) {
    const QString source = sourceOf(link->settings, arrival);
    if (m_rounds->turnAway(*link, arrival, m_unpacker.waiting().isFull(source)))
        return;
    const auto handOn = [=, this](const std::shared_ptr<ReceivedPdu>& unpacked) {
        if (unpacked)
            m_rounds->arrived(link, arrival, unpacked, [this] { m_unpacker.resume(); });
        else
            m_rounds->arrived(link, arrival);
        setRoundTimer();
    };
    const QByteArray octets = arrival.parts.value(0).octets;
    if (!m_stopping && arrival.content == links::Content::Pdu && ReceivedPdu::isCostly(octets))
        m_unpacker.add(source, octets.size(), {octets, m_rounds->context().catalogue(), handOn});
    else if (m_unpacker.waiting().holds(source))
        m_unpacker.add(source, octets.size(), {.handOn = handOn});
    else
        handOn(nullptr);
}

void Engine::updateReceiverPort() {
    using ports::StreamPort;
    const PositionSettings& wanted = m_rounds->positioning();
    if (const std::pair address(wanted.receiver, wanted.baud);
        std::exchange(m_receiverAddress, address) == address)
        return;
    if (m_receiverPort)
        m_receiverPort->disconnect(this);
    m_receiverPort.reset();
    if (wanted.receiver.isEmpty())
        return;
    const bool serial = wanted.receiver.startsWith(u'/');
    auto made =
        StreamPort::create({.kind = serial ? ports::Endpoint::Kind::Serial : ports::Endpoint::Kind::Connect,
                            .address = wanted.receiver,
                            .baud = wanted.baud});
    if (!made)
        return m_rounds->receiverPortChanged(toQString(made.error().message));
    m_receiverPort = std::move(*made);
    StreamPort* port = m_receiverPort.get();
    connect(port, &StreamPort::received, this,
            [this](const QByteArray& octets) { m_rounds->receiverHeard(asOctets(octets)); });
    connect(port, &StreamPort::stateChanged, this,
            [this, port] { m_rounds->receiverPortChanged(port->isUp() ? QString() : port->stateText()); });
    // gpsd says nothing until it is asked. It makes sentences even for a receiver that speaks otherwise.
    connect(port, &StreamPort::upChanged, this, [port, serial](bool up) {
        if (up && !serial)
            port->write(asOctets(std::string_view("?WATCH={\"enable\":true,\"nmea\":true};\n")));
    });
    std::ignore = port->open(); // It says why it failed, and goes on trying.
}

void Engine::setRoundTimer() {
    using std::chrono::milliseconds;
    const Deadline due = m_rounds->deadline();
    if (std::exchange(m_roundTimerDue, due) == due)
        return;
    if (!due)
        return m_roundTimer.stop();
    // A deadline can be years away, which is more than a timer holds. The heartbeat's round sets it anew.
    const auto wait = std::chrono::ceil<milliseconds>(*due - steadyNow());
    m_roundTimer.start(std::clamp<milliseconds>(wait, {}, 2 * Rounds::heartbeatInterval));
}

void Engine::afterRound() {
    updateReceiverPort();
    m_roundTimerDue.reset();
    setRoundTimer();
    announceSoon();
}

void Engine::announceSoon() {
    if (!m_announceTimer.isActive())
        m_announceTimer.start();
}

void Engine::announce() {
    if (m_rounds->takeChange())
        Q_EMIT changed();
    if (QList<LinkReport> latest = reports(); latest != m_announced) {
        m_announced = std::move(latest);
        Q_EMIT linksReported(m_announced);
    }
}

} // namespace wilco::station

#include "moc_engine.cpp"
