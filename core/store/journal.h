#pragma once

#include "core/store/messages.h"

/// The station log and the alarms.
namespace wilco::store {

enum class LogKind {
    Queued,
    Sent,
    Received,
    Answer,
    Answered,
    Duplicate,
    Rejected,
    Alarm,
    Link,
    Settings,
    Station
};

constexpr auto namesOf(LogKind) {
    using enum LogKind;
    return std::to_array<EnumName<LogKind>>({{Queued, "queued"},
                                             {Sent, "sent"},
                                             {Received, "received"},
                                             {Answer, "answer"},
                                             {Answered, "answered"},
                                             {Duplicate, "duplicate"},
                                             {Rejected, "rejected"},
                                             {Alarm, "alarm"},
                                             {Link, "link"},
                                             {Settings, "settings"},
                                             {Station, "station"}});
}

struct LogEntry {
    qint64 id = 0;
    UtcTime time;
    LogKind kind = LogKind::Station;
    QString text;
    QString link;
    std::optional<MessageId> message;
    /// The other party, and the state that the event put it in.
    QString unit;
    std::optional<delivery::State> state;
    /// When it is read: that of the message which it may quote or, if that is gone, of the message's link.
    Classification classification = Classification::Unclassified;

    bool operator==(const LogEntry&) const = default;
};

struct LogQuery {
    std::optional<UtcTime> from;
    std::optional<UtcTime> to;
    std::optional<LogKind> kind;
    std::optional<MessageId> message;
    QString contains;
    qint64 afterId = 0;
    /// Keeps the newest; negative for no limit.
    qint64 limit = -1;
};

void addLogEntry(Database& db, const LogEntry& entry);
/// Oldest first.
QList<LogEntry> listLog(Database& db, const LogQuery& query);
void trimLog(Database& db, qint64 keep);

enum class AlarmKind {
    Flash,
    TimedOut,
    Overdue,
    Refused,
    Failed,
    LinkLost,
    Link,
    Clearance,
    Reminder,
    Store,
    Conflict, ///< A recipient's answers contradict one another.
    Source,   ///< A unit wrote from an address that is not its own.
    Erasure,  ///< What was deleted for good is still in some file.
    Heard,    ///< A silent unit is heard again, and messages to it had timed out.
};

constexpr auto namesOf(AlarmKind) {
    using enum AlarmKind;
    return std::to_array<EnumName<AlarmKind>>({{Flash, "flash"},
                                               {TimedOut, "timed-out"},
                                               {Overdue, "overdue"},
                                               {Refused, "refused"},
                                               {Failed, "failed"},
                                               {LinkLost, "link-lost"},
                                               {Link, "link"},
                                               {Clearance, "clearance"},
                                               {Reminder, "reminder"},
                                               {Store, "store"},
                                               {Conflict, "conflict"},
                                               {Source, "source"},
                                               {Erasure, "erasure"},
                                               {Heard, "heard"}});
}

enum class AlarmId : qint64 {};

struct Alarm {
    AlarmId id{};
    UtcTime time;
    AlarmKind kind = AlarmKind::Link;
    /// While an alarm stands, another of the same kind and topic replaces its text and adds to its count.
    QString topic;
    QString text;
    QString link;
    std::optional<MessageId> message;
    int count = 1;
    bool dismissed = false;

    bool operator==(const Alarm&) const = default;
};

struct AlarmQuery {
    bool dismissedToo = false;
    QString link;
    qint64 limit = -1;
};

void addAlarm(Database& db, const Alarm& alarm);
/// Newest first.
QList<Alarm> listAlarms(Database& db, const AlarmQuery& query = {});
/// Gives the alarm, if it was standing.
std::optional<Alarm> dismissAlarm(Database& db, AlarmId id);
void trimDismissedAlarms(Database& db, qint64 keep);

} // namespace wilco::store
