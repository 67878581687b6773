#include "widgets/common/refresher.h"

#include <QEvent>

namespace wilco::widgets {

Refresher::Refresher(station::Station& station, QWidget* owner, std::function<void()> ask)
    : QObject(owner), m_station(station), m_owner(owner), m_ask(std::move(ask)) {
    // Under heavy traffic the store changes all the time, and nobody reads faster than this.
    constexpr std::chrono::milliseconds rest{200};
    m_rest.setSingleShot(true);
    m_rest.setInterval(rest);
    connect(&m_rest, &QTimer::timeout, this, &Refresher::askIfDue);
    connect(&station, &station::Station::changed, this, [this] {
        m_stale = true;
        askIfDue();
    });
    owner->installEventFilter(this);
}

void Refresher::refresh() {
    m_stale = true;
    m_outdated = m_busy;
    m_rest.stop();
    askIfDue();
}

bool Refresher::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Show)
        QMetaObject::invokeMethod(this, &Refresher::askIfDue, Qt::QueuedConnection);
    return QObject::eventFilter(watched, event);
}

void Refresher::askIfDue() {
    if (!m_stale || m_busy || m_rest.isActive() || !m_owner->isVisible())
        return;
    m_stale = false;
    m_ask();
}

void Refresher::finished() {
    m_busy = false;
    if (std::exchange(m_outdated, false))
        askIfDue();
    else
        m_rest.start();
}

} // namespace wilco::widgets

#include "moc_refresher.cpp"

#include "moc_workspace.cpp"
