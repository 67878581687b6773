#pragma once

#include "core/store/messages.h"

/// Deleting a row leaves its words in the search index, in the unused parts of pages, and in the write-ahead
/// log. An erasure clears all three. It is noted with the deletion, so that a crash only delays it.
namespace wilco::store {

/// Puts `notice` in place of whatever the log and the alarms say about these messages.
void blankExcerpts(Database& db, const QList<MessageId>& messages, const QString& notice);

/// The received PDUs that hold more than one message.
QList<PduId> concatenatedPdus(Database& db);
/// Those that wait to be passed on to another station.
QList<PduId> relayedPdus(Database& db);
QList<Message> messagesInPdu(Database& db, PduId id);
void replacePdu(Database& db, PduId id, const QByteArray& octets);

void requestErasure(Database& db);

/// Does nothing unless one was requested. Call it outside any transaction. It rewrites the whole file, and
/// fails if the disk has no room for a copy or another program keeps reading; a later call goes on from
/// there.
Result<> finishErasure(Database& db);

} // namespace wilco::store
