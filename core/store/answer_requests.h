#pragma once

#include "core/store/journal.h"

/// The operator's word that a link is to answer a call, on its way to the engine.
namespace wilco::store {

void putAnswerRequest(Database& db, const QString& link, UtcTime time);
/// Removes the link's request, and gives when it was made.
std::optional<UtcTime> takeAnswerRequest(Database& db, const QString& link);

} // namespace wilco::store
