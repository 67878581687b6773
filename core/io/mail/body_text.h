#pragma once

#include <string>
#include <string_view>

/// A mail's body as plain text; private to this folder. All of it is UTF-8 with "\n" line ends.
namespace wilco::mail {

/// Joins the lines that the sender's program broke (RFC 3676).
std::string unflowed(std::string_view text, bool deleteSpace);

/// What a reader sees of it: paragraphs, lists and table rows as lines, and each link with its address.
std::string textOfHtml(std::string_view html);

/// Whether `text` has every word that `html` shows.
bool saysAllOf(std::string_view text, std::string_view html);

} // namespace wilco::mail
