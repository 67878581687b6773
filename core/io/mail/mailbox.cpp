#include "core/io/mail/mailbox.h"

#include "core/base/text/scanner.h"

namespace wilco::mail {
namespace {

std::string_view firstLineOf(std::string_view text) {
    return text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
}

/// A sentence may begin with "From " too, but has no time in it and a header after it.
bool opensMail(std::string_view rest) {
    if (!rest.starts_with("From "))
        return false;
    const std::string_view line = firstLineOf(rest);
    const std::string_view next = firstLineOf(rest.substr(line.size()));
    const std::size_t clock = line.find(':');
    const bool timed = clock != std::string_view::npos && text::isDigit(line[clock - 1]);
    const std::size_t colon = next.find(':');
    return (timed || text::trimmed(line) == "From") && colon != std::string_view::npos && colon > 0 &&
           next.find_first_of(" \t") > colon;
}

} // namespace

std::vector<std::string_view> splitMailbox(std::string_view file) {
    if (!file.starts_with("From "))
        return {file};
    std::vector<std::string_view> mails;
    std::size_t start = firstLineOf(file).size();
    const auto endAt = [&](std::size_t end) {
        std::string_view mail = file.substr(start, end - start);
        // The blank line after each mail is the mailbox's.
        mail.remove_suffix(mail.ends_with("\r\n\r\n") ? 2 : mail.ends_with("\n\n") ? 1 : 0);
        mails.push_back(mail);
    };
    for (std::size_t at = start; at < file.size(); at += firstLineOf(file.substr(at)).size()) {
        if (opensMail(file.substr(at))) {
            endAt(at);
            start = at + firstLineOf(file.substr(at)).size();
        }
    }
    endAt(file.size());
    return mails;
}

std::string withoutFromQuoting(std::string_view mail) {
    std::string plain;
    while (!mail.empty()) {
        const std::string_view line = firstLineOf(mail);
        const std::size_t depth = std::min(line.find_first_not_of('>'), line.size());
        plain += line.substr(depth > 0 && line.substr(depth).starts_with("From ") ? 1 : 0);
        mail.remove_prefix(line.size());
    }
    return plain;
}

} // namespace wilco::mail
