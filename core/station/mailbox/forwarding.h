#pragma once

#include "core/station/kinds/draft.h"

/// Passing a stored message on.
namespace wilco::station {

/// A draft without addressees. A 47001 PDU goes untouched (5.6.4.2), with all that is concatenated in it.
Result<Draft> forwardDraft(Context& context, store::MessageId id);

/// The content of that one message, as a new message of this station's.
Result<Draft> anewDraft(Context& context, store::MessageId id);

/// What the operator should know before that message is forwarded; one sentence each.
Result<QStringList> forwardWarnings(Context& context, store::MessageId id);

/// Whether it would be forwarded in its PDU, so that anewDraft() gives something else.
bool forwardsItsPdu(Context& context, const store::Message& message);

} // namespace wilco::station
