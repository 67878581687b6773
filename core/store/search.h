#pragma once

#include "core/store/sql.h"

namespace wilco::store {

/// Narrows a query of `messages` to those in which each word of `search` begins a word. A grid reference and
/// a DTG are found however they are spaced, and a DTG or a precedence also in the message's header.
void addSearch(Where& where, const QString& search);

} // namespace wilco::store
