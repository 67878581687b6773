#pragma once

#include "core/station/mailbox/mailbox.h"

/// Deleted for good means gone from every file of the station, and from later backups.
namespace wilco::station {

/// Refused for a message that is still being sent or tracked. After the commit, store::finishErasure() clears
/// the traces from the files.
Result<> purgeMessages(Context& context, const MessageIds& ids);

/// What is still being sent, tracked or relayed stays. Gives a sentence that says so, if anything does.
Result<QString> emptyTrash(Context& context);

/// Names the former databases in the folder, which no deletion touches. Empty if there are none.
QString formerDatabasesWarning(const Folder& folder);

} // namespace wilco::station
