#include "widgets/shell/notifier.h"

#include "core/station/context/labels.h"

#include <QApplication>
#include <QDBusConnection>
#include <QThreadPool>

namespace wilco::widgets {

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

void announce(const store::Alarm& alarm, const Preferences& preferences, QWidget* window) {
    // A burst of alarms is one interruption; the banner has them all.
    constexpr std::chrono::seconds quiet{3};
    static std::optional<Instant> last;
    QApplication::alert(window);
    if (last && steadyNow() - *last < quiet)
        return;
    last = steadyNow();
    if (preferences.sound)
        QApplication::beep();
    if (preferences.notify)
        QThreadPool::globalInstance()->start(
            [call = notificationOf(alarm, preferences.sound)] { QDBusConnection::sessionBus().send(call); });
}

} // namespace wilco::widgets
