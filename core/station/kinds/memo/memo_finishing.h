#pragma once

#include "core/station/kinds/memo/memo_draft.h"

namespace wilco::station {

/// Makes the draft one encoded file, without its Bcc field (RFC 841 3.2.1), and marks it at least as high as
/// the memo says that it is.
Result<Draft> finishMemo(Context& context, const Draft& draft, QStringList& changes);

/// Names each memo that the draft claims to replace, but that another station sent.
QStringList idleObsoletesNotes(Context& context, const Draft& draft);

} // namespace wilco::station
