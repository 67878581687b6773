#pragma once

#include "core/base/notes.h"

#include <string>
#include <string_view>

/// A mail's body as plain text; private to this folder. All of it is UTF-8 with "\n" line ends.
namespace wilco::mail {

/// Joins the lines that the sender's program broke (RFC 3676).
std::string unflowed(std::string_view text, bool deleteSpace);

/// What a reader sees of it: paragraphs, lists and table rows as lines, and each link with its address. The
/// notes tell of text that it hides.
Noted<std::string> textOfHtml(std::string_view html);

/// Whether `html` has the words, signs and addresses of `text`, in their order, and nothing else to show.
bool saysAllOf(std::string_view text, std::string_view html);

} // namespace wilco::mail
