#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wilco::mail {

/// The mails of an mbox file (RFC 4155), each without its "From " line. Any other file is one mail.
std::vector<std::string_view> splitMailbox(std::string_view file);

/// Takes off the ">" that a mailbox puts before a line that begins with "From ".
std::string withoutFromQuoting(std::string_view mail);

} // namespace wilco::mail
