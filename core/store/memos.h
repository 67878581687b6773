#pragma once

#include "core/store/messages.h"

/// What ties memos to one another, and to the calendar.
namespace wilco::store {

enum class MemoKey { Own, Obsoleted };

void addMemoKey(Database& db, MessageId id, MemoKey role, const QString& key);
/// Oldest first.
QList<MessageId> memosWithKey(Database& db, MemoKey role, const QString& key);
void mergeThread(Database& db, const QString& from, const QString& into);

/// 0 for a series that is new.
qint64 lastSerial(Database& db, const QString& series);
void raiseSerial(Database& db, const QString& series, qint64 number);

enum class Occasion { Start, Warning, End };

constexpr auto namesOf(Occasion) {
    using enum Occasion;
    return std::to_array<EnumName<Occasion>>({{Start, "start"}, {Warning, "warning"}, {End, "end"}});
}

struct Reminder {
    MessageId message{};
    UtcTime due;
    Occasion occasion = Occasion::Warning;
};

void addReminder(Database& db, const Reminder& reminder);
/// Soonest first. A negative `limit` means none.
QList<Reminder> listReminders(Database& db, UtcTime dueBy = UtcTime::max(), qint64 limit = -1);
void removeReminder(Database& db, const Reminder& reminder);
void removeReminders(Database& db, MessageId id);

} // namespace wilco::store
