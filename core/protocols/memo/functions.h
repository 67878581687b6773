#pragma once

#include "core/protocols/memo/memo.h"

/// The message processing functions of 3.2. Each gives the new memo as far as the old one determines it.
namespace wilco::memo {

enum class Reissue { Redistribution, Assignment };

/// 3.2.3: to Reply-To, else to From, and never to Sender or Author. With `toAll`, the others go in Cc.
Memo replyTo(const Memo& original, bool toAll);

/// 3.2.2: the original as text, with its attachments.
Memo forward(const Memo& original);

/// 3.2.2.1 and 3.2.2.2: the original, encapsulated untouched.
Memo reissue(const Memo& original, Reissue purpose);
std::optional<Reissue> reissueOf(const Memo& memo);

/// 3.2.4: the original's content again, in a memo that obsoletes it.
Memo replacementFor(const Memo& original);

/// 3.2.6.1: addresses the first of `list`, and leaves the others to follow.
void circulate(Memo& memo, const Texts& list);
/// The copy for the next on the list: a new version, which still needs its Message-ID and Posted-Date.
Result<Memo> passOn(Memo memo, std::string_view sender, std::string_view comment);

/// 3.1.5 and 3.1.7: its recipient's copy. Received-Date is replaced, and `path` joins any earlier
/// Received-From.
Memo delivered(Memo memo, UtcTime time, std::string_view path);

/// The identifiers of earlier correspondence, oldest first.
Texts ancestorsOf(const Memo& memo);

/// The Subject on one line; for a reissue without one, the original's.
std::string subjectOf(const Memo& memo);
/// Every Text field.
std::string bodyOf(const Memo& memo);
/// The main fields and the text, and those of each original after them.
std::string realisationOf(const Memo& memo);
/// Its own, and then those of each original.
std::vector<Attachment> allAttachments(const Memo& memo);

} // namespace wilco::memo
