#pragma once

#include "core/station/context/context.h"

/// Conversations: a message joins the thread of what it refers to.
namespace wilco::station {

/// Sets the message's thread from its identity and `earlier`, the identities that it refers to.
void placeInThread(Context& context, store::Message& message, const QStringList& earlier);

/// Also sets its DTG and identity, from the 47001 header of message `index`.
void placeInThread(Context& context, store::Message& message, const header::Pdu& pdu, std::size_t index);

} // namespace wilco::station
