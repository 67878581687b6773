#pragma once

#include "core/protocols/memo/memo.h"
#include "core/station/context/context.h"

namespace wilco::station {

/// A memo as it was sent or received. Also of record text that is JANAP-128.
Result<memo::Memo> memoOf(Context& context, store::MessageId id);

} // namespace wilco::station
