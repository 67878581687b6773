#pragma once

#include "core/station/kinds/memo/memo_draft.h"

namespace wilco::station {

/// The draft as it will be packed. A memo's becomes one encoded file, without its Bcc field (RFC 841 3.2.1);
/// a memo or a JANAP-128 text is marked at least as high as it says that it is.
Result<Draft> finishDraft(Context& context, const Draft& draft, QStringList& changes);

/// Names each memo that the draft claims to replace, but that another station sent.
QStringList idleObsoletesNotes(Context& context, const Draft& draft);

} // namespace wilco::station
