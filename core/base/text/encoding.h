#pragma once

#include "core/base/octets.h"

namespace wilco::text {

/// A user's text file as UTF-8 with "\n" line ends. It may be UTF-8, UTF-16 or UTF-32, with or without a
/// byte-order mark, or Windows-1252. A file that is plainly not text is refused as Malformed, and one that is
/// plainly in another code page as Unsupported. Error position: line.
Result<std::string> decodeText(OctetView file);

/// UTF-16 or UTF-32 with its byte order, if text without a byte-order mark shows it by its zero octets; else
/// null.
const char* guessWideEncoding(std::string_view raw);

/// CR LF and a lone CR become LF.
std::string unifyLineEnds(std::string_view text);

} // namespace wilco::text
