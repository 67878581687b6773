#pragma once

#include "core/links/link_type.h"
#include "core/station/context/context.h"

/// Putting what arrived into the mailbox.
namespace wilco::station {

/// An unread message in the inbox, with what the link and the arrival tell of it.
store::Message incomingMessage(Context& context, const links::LinkSettings& link,
                               const links::Arrival& arrival);

/// Adds it, logs it, and raises the alarms for its precedence and its classification.
void fileIncoming(Context& context, const links::LinkSettings& link, store::Message& message,
                  const QString& text);

/// Record text, a file, a tape or fax pages. Gives whether it made a new message.
bool fileBareArrival(Context& context, const links::LinkSettings& link, const links::Arrival& arrival);

} // namespace wilco::station
