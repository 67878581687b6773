#pragma once

#include "core/base/notes.h"
#include "core/protocols/memo/memo.h"

namespace wilco::memo {

/// The memo with the strings that another system wrote in a code page of its own made UTF-8. Without an
/// `encoding` they are read in the likeliest, which a note names.
Result<Noted<Memo>> withStringsInUtf8(const Memo& memo, const std::string& encoding = {});

} // namespace wilco::memo
