#pragma once

#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/stored_memo.h"

/// What an operator does with a stored memo (RFC 841 3.2).
namespace wilco::station {

enum class MemoAction {
    Reply,
    ReplyAll,
    Forward,
    Redistribute,
    Assign,
    Replace, ///< Its content again, in a memo that obsoletes it.
    Copy,    ///< Its content again, in a memo of its own.
};

/// The draft that the action begins, marked at least as high as the memo.
Result<Draft> memoDraft(Context& context, store::MessageId id, MemoAction action);
/// A reply for the operator to finish: the beginning of the memo's text is quoted under an empty line.
Result<Draft> quotingReply(Context& context, store::MessageId id, MemoAction reply);

/// Whether it came to us in a circulation that others still wait for.
bool awaitsPassingOn(const store::Message& message);
/// The memo as it goes to the next on its list.
Result<Draft> passOnDraft(Context& context, store::MessageId id, const QString& comment);

QString leftOutText(const QStringList& unknown);

} // namespace wilco::station
