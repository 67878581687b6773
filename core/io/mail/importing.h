#pragma once

#include "core/base/notes.h"
#include "core/io/mail/headers.h"

/// The steps of fromEml(); private to this folder.
namespace wilco::mail {

/// UTF-8, whatever GMime gave; empty for null.
std::string validText(const char* text);

/// Outlook parts addressees by semicolons, where GMime stops reading.
std::string withAddresseesPartedByCommas(std::string_view mail);

/// Without its transfer encoding.
Octets decodedContent(GMimePart* part, Notes& notes);

/// The fields of the memo that the mail's headers state.
Result<> takeHeaders(GMimeMessage* message, memo::Memo& memo, Notes& notes);

/// The headers and every part. Texts are read in `encoding`, if there is one, unless they are good UTF-8.
Result<memo::Memo> memoOf(GMimeMessage* message, std::string_view encoding, Notes& notes);

} // namespace wilco::mail
