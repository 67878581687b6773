#include "core/engine/link_thread.h"

#include "core/links/answerable.h"

#include <QCoreApplication>
#include <QTimer>

namespace wilco::station {

using links::Link;

/// The half of a LinkThread that runs beside the driver.
class LinkThread::Side : public QObject {
public:
    Side(LinkThread& owner, const links::LinkType& type, links::LinkSettings settings, QString station)
        : m_owner(owner), m_type(type), m_settings(std::move(settings)), m_station(std::move(station)) {}

    void start() {
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, &Side::report);
        timer->start(reportInterval);
        open();
    }

    std::unique_ptr<Link> driver;
    bool capturing = false;
    links::KnownHosts knownHosts;

private:
    static constexpr std::chrono::milliseconds reportInterval{250};
    static constexpr std::chrono::seconds reopenInterval{3};

    void open() {
        driver = m_type.create(m_settings, m_station);
        connect(driver.get(), &Link::progressed, &m_owner, &LinkThread::progressed);
        connect(driver.get(), &Link::finished, &m_owner, &LinkThread::finished);
        connect(driver.get(), &Link::arrived, &m_owner, &LinkThread::arrived);
        connect(driver.get(), &Link::alarmed, &m_owner, &LinkThread::alarmed);
        connect(driver.get(), &Link::noted, &m_owner, &LinkThread::noted);
        connect(driver.get(), &Link::live, &m_owner, &LinkThread::live);
        driver->setCapturing(capturing);
        driver->restrictTo(knownHosts);
        if (const Result<> opened = driver->open(); !opened) {
            driver.reset();
            m_fault = toQString(opened.error().message);
            QTimer::singleShot(reopenInterval, this, &Side::open);
        }
        report();
    }

    void report() {
        links::LinkStatus status =
            driver ? driver->status() : links::LinkStatus{links::LinkState::Fault, m_fault};
        QList<links::Frame> frames = driver ? driver->takeFrames() : QList<links::Frame>();
        if (status == m_reported && frames.isEmpty())
            return;
        m_reported = status;
        for (links::Frame& frame : frames)
            frame.link = m_settings.name;
        QMetaObject::invokeMethod(&m_owner,
                                  [owner = &m_owner, status = std::move(status), open = driver != nullptr,
                                   frames = std::move(frames)] { owner->take(status, open, frames); });
    }

    LinkThread& m_owner;
    const links::LinkType& m_type;
    links::LinkSettings m_settings;
    QString m_station;
    QString m_fault;
    links::LinkStatus m_reported;
};

LinkThread::LinkThread(const links::LinkType& type, const links::LinkSettings& settings,
                       const QString& station, links::KnownHosts knownHosts)
    : m_side(new Side(*this, type, settings, station)) {
    m_side->knownHosts = std::move(knownHosts);
    m_thread.setObjectName(u"link "_qs + settings.name);
    m_side->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_side, &QObject::deleteLater);
    m_thread.start();
    QMetaObject::invokeMethod(m_side, &Side::start, Qt::BlockingQueuedConnection);
}

LinkThread::~LinkThread() {
    stop();
}

void LinkThread::stop() {
    if (!m_thread.isRunning())
        return;
    m_open = false;
    // Queued behind the verdicts and jobs already given, so that the driver sees those first.
    QMetaObject::invokeMethod(m_side, [this] { m_thread.quit(); });
    m_thread.wait();
    m_side = nullptr;
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

void LinkThread::submit(const links::Job& job) {
    withDriver([job](Link& driver) { driver.submit(job); });
}

void LinkThread::cancel(links::JobId id) {
    withDriver([id](Link& driver) { driver.cancel(id); });
}

void LinkThread::settle(links::ArrivalId id, bool stored) {
    withDriver([id, stored](Link& driver) { driver.settle(id, stored); });
}

void LinkThread::setCapturing(bool on) {
    QMetaObject::invokeMethod(m_side, [side = m_side, on] { side->capturing = on; });
    withDriver([on](Link& driver) { driver.setCapturing(on); });
}

void LinkThread::restrictTo(const links::KnownHosts& hosts) {
    QMetaObject::invokeMethod(m_side, [side = m_side, hosts] { side->knownHosts = hosts; });
    withDriver([hosts](Link& driver) { driver.restrictTo(hosts); });
}

void LinkThread::answerNow() {
    withDriver([](Link& driver) {
        if (auto* answerable = dynamic_cast<links::Answerable*>(&driver))
            answerable->answerNow();
    });
}

void LinkThread::withDriver(std::function<void(Link&)> use) {
    QMetaObject::invokeMethod(m_side, [side = m_side, use = std::move(use)] {
        if (side->driver)
            use(*side->driver);
    });
}

void LinkThread::take(const links::LinkStatus& status, bool open, const QList<links::Frame>& frames) {
    m_open = open && m_side;
    m_status = status;
    Q_EMIT statusChanged();
    if (!frames.isEmpty())
        Q_EMIT framesCaptured(frames);
}

} // namespace wilco::station

#include "moc_link_thread.cpp"
