#pragma once

#include "core/engine/station.h"
#include "core/store/journal.h"
#include "widgets/common/alarm_sound.h"
#include "widgets/common/preferences.h"

#include <QDBusMessage>

namespace wilco::widgets {

/// The call of the Desktop Notifications Specification that announces an alarm.
QDBusMessage notificationOf(const store::Alarm& alarm, bool sound);

/// Makes alarms known outside the window, as far as the preferences ask. It never waits.
class Notifier : public QObject {
public:
    /// `preferences` must outlive it, and may change.
    Notifier(station::Station& station, const Preferences& preferences,
             std::chrono::milliseconds repeat = std::chrono::seconds(5));

    /// It finds urgent traffic by itself, so that no other alarm can hide that.
    void announce(const store::Alarm& alarm);

    /// Urgent traffic has come that was neither read nor dismissed.
    [[nodiscard]] bool ringing() const { return m_repeat.isActive(); }

private:
    void lookForFlash();
    void takeUnseen(const QList<store::Alarm>& unseen);
    void ring();
    void notify(const store::Alarm& alarm, bool sound) const;

    station::Station& m_station;
    const Preferences& m_preferences;
    AlarmSound m_sound;
    QTimer m_repeat;
    QList<store::Alarm> m_unseen;
    QMap<store::AlarmKind, Instant> m_announced;
    bool m_looking = false;
    bool m_missed = false;
};

} // namespace wilco::widgets
