#pragma once

#include "core/station/kinds/content.h"

/// The operator's watch: entries in the log, and handing over.
namespace wilco::station {

/// Adds the operator's own words to the log.
Result<> writeLogEntry(Context& context, const QString& text);

/// What the next operator must know.
struct Handover {
    /// Who takes over; empty for a sheet that is only looked at.
    QString relief;
    /// A line for each thing.
    QStringList repliesOwed;
    QStringList repliesAwaited;
    /// Of the last 24 hours, unless the message was deleted or archived.
    QStringList failures;
    QStringList alarms;
    QStringList links;
    /// The highest of the messages that it quotes.
    Classification classification = Classification::Unclassified;
};

/// `linkStates` has, by name, what the running engine says of each link.
Handover handoverOf(Context& context, const QMap<QString, QString>& linkStates);

/// The same, and the log records that `relief` has taken over.
Result<Handover> handOver(Context& context, const QString& relief, const QMap<QString, QString>& linkStates);

/// As a page that is shown and printed like a message.
Content handoverSheet(Context& context, const Handover& handover);

} // namespace wilco::station
