#pragma once

#include "core/station/context/context.h"

/// What an operator does to stored messages, folders and alarms.
namespace wilco::station {

using MessageIds = QList<store::MessageId>;

/// A folder's own spelling, from a name in any case: "Needs action" gives "needs-action".
Result<QString> findFolder(Context& context, const QString& name);
Result<> addFolder(Context& context, const QString& name);
Result<> removeFolder(Context& context, const QString& name);

/// Whether moveMessages() would put it there.
bool belongsIn(const store::Message& message, const QString& folder);
/// A message in the trash is still sent and tracked; cancel it to stop that.
Result<> moveMessages(Context& context, const MessageIds& ids, const QString& folder);
/// Undoes each message's last move.
Result<> restoreMessages(Context& context, const MessageIds& ids);
Result<> markRead(Context& context, const MessageIds& ids, bool read);

Result<> dismissAlarm(Context& context, store::AlarmId id);
Result<> dismissAllAlarms(Context& context);

} // namespace wilco::station
