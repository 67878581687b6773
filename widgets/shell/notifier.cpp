#include "widgets/shell/notifier.h"

#include "core/station/context/labels.h"

#include <QDBusConnection>
#include <QThreadPool>

namespace wilco::widgets {
namespace {

Result<QList<store::Alarm>> unseenFlashAlarms(station::Context& context) {
    constexpr qint64 newest = 500;
    QList<store::Alarm> alarms = store::listAlarms(context.db(), {.limit = newest});
    alarms.removeIf([&context](const store::Alarm& alarm) {
        if (alarm.kind != store::AlarmKind::Flash || !alarm.message)
            return true;
        const std::optional<store::Message> message = store::findMessage(context.db(), *alarm.message);
        return !message || !message->unread;
    });
    return alarms;
}

} // namespace

QDBusMessage notificationOf(const store::Alarm& alarm, bool sound) {
    constexpr uchar criticalUrgency = 2;
    constexpr int neverExpires = 0;
    QVariantMap hints{{u"urgency"_qs, QVariant::fromValue(criticalUrgency)},
                      {u"desktop-entry"_qs, u"wilco"_qs}};
    if (sound)
        hints[u"sound-name"_qs] = u"alarm-clock-elapsed"_qs;
    else
        hints[u"suppress-sound"_qs] = true;
    const QString service = u"org.freedesktop.Notifications"_qs;
    // The body is markup to most notification servers.
    return QDBusMessage::createMethodCall(service, u"/org/freedesktop/Notifications"_qs, service,
                                          u"Notify"_qs)
           << u"Wilco"_qs << 0U << u"wilco"_qs << station::label(alarm.kind) << alarm.text.toHtmlEscaped()
           << QStringList() << hints << neverExpires;
}

Notifier::Notifier(station::Station& station, const Preferences& preferences,
                   std::chrono::milliseconds repeat)
    : m_station(station), m_preferences(preferences) {
    m_repeat.setInterval(repeat);
    m_repeat.callOnTimeout(this, &Notifier::ring);
    connect(&station, &station::Station::changed, this, &Notifier::lookForFlash);
    lookForFlash();
}

void Notifier::announce(const store::Alarm& alarm) {
    // A burst of one kind is one interruption; the banner has them all.
    constexpr std::chrono::seconds quiet{3};
    if (alarm.kind == store::AlarmKind::Flash ||
        (m_announced.contains(alarm.kind) && steadyNow() - m_announced[alarm.kind] < quiet))
        return;
    m_announced[alarm.kind] = steadyNow();
    if (m_preferences.sound)
        m_sound.play(AlarmSound::Tune::Alarm);
    notify(alarm, m_preferences.sound);
}

void Notifier::lookForFlash() {
    m_missed = m_looking;
    if (std::exchange(m_looking, true))
        return;
    m_station.query(this, unseenFlashAlarms, [this](const Result<QList<store::Alarm>>& unseen) {
        m_looking = false;
        if (unseen)
            takeUnseen(*unseen);
        if (m_missed)
            lookForFlash();
    });
}

void Notifier::takeUnseen(const QList<store::Alarm>& unseen) {
    const QList<store::Alarm> before = std::exchange(m_unseen, unseen);
    if (unseen.isEmpty())
        return m_repeat.stop();
    if (before.contains(unseen.first()))
        return;
    notify(unseen.first(), m_preferences.flashSound);
    ring();
    m_repeat.start();
}

void Notifier::ring() {
    if (m_preferences.flashSound)
        m_sound.play(AlarmSound::Tune::Flash);
}

void Notifier::notify(const store::Alarm& alarm, bool sound) const {
    if (!m_preferences.notify)
        return;
    // The desktop's own sound stands in where there is no player.
    QThreadPool::globalInstance()->start(
        [call = notificationOf(alarm, sound && AlarmSound::players().isEmpty())] {
            QDBusConnection::sessionBus().send(call);
        });
}

} // namespace wilco::widgets
