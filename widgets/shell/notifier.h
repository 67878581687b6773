#pragma once

#include "core/store/journal.h"
#include "widgets/common/preferences.h"

#include <QDBusMessage>

namespace wilco::widgets {

/// The call of the Desktop Notifications Specification that announces an alarm.
QDBusMessage notificationOf(const store::Alarm& alarm, bool sound);

/// Makes an alarm known outside the window, as far as the preferences ask. It never waits.
void announce(const store::Alarm& alarm, const Preferences& preferences, QWidget* window);

} // namespace wilco::widgets
