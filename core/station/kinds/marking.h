#pragma once

#include "core/links/link_type.h"
#include "core/station/kinds/draft.h"

/// Nothing goes to a lower marking. These are the rules.
namespace wilco::station {

/// Gives an arrival its classification. `stated` is empty if it bears none that can be read; it may then hold
/// anything that its link may carry. `within` is the highest marking found inside it.
void markArrival(store::Message& message, const links::LinkSettings& link,
                 std::optional<Classification> stated, Classification within = Classification::Unclassified);

/// A new draft about a stored message. It has that message's precedence, purpose and release marking, and no
/// lower a classification.
Draft draftMarkedLike(Context& context, const store::Message& message);

/// Refuses a draft that is marked lower than the message that it was made from, or than what it holds.
Result<> checkMarking(const Draft& draft, Classification within = Classification::Unclassified);

/// Refuses traffic that is marked above what the link is cleared for.
Result<> checkClearance(const links::LinkSettings& link, Classification classification);

} // namespace wilco::station
