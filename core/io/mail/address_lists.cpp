#include "core/base/text/scanner.h"
#include "core/io/mail/importing.h"

namespace wilco::mail {
namespace {

/// Not at a semicolon within quotation marks, brackets or a comment, nor at one that ends a group.
std::vector<std::string_view> splitAtSemicolons(std::string_view list) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    char closing = 0;
    bool inGroup = false;
    for (std::size_t at = 0; at < list.size(); ++at) {
        const char c = list[at];
        if (c == '\\')
            ++at;
        else if (closing != 0)
            closing = c == closing ? '\0' : closing;
        else if (const std::size_t kind = std::string_view("\"(<[").find(c); kind != std::string_view::npos)
            closing = "\")>]"[kind];
        else if (c == ':')
            inGroup = true;
        else if (c == ';' && !std::exchange(inGroup, false)) {
            pieces.push_back(list.substr(start, at - start));
            start = at + 1;
        }
    }
    pieces.push_back(list.substr(start));
    return pieces;
}

/// A name alone gets the address that export would give it, or it would be joined to the next addressee.
std::string asMailbox(std::string_view piece) {
    std::string written(text::trimmed(piece));
    if (written.find_first_of("@<:") != std::string::npos || std::ranges::count(written, '"') % 2 != 0)
        return written;
    const OwnedText unfolded(g_mime_utils_header_unfold(written.c_str()));
    const OwnedText name(g_mime_utils_header_decode_phrase(nullptr, unfolded.get()));
    g_mime_utils_unquote_string(name.get());
    const OwnedText escaped(g_uri_escape_string(name.get(), nullptr, 0));
    return fmt::format("<{}{}>", escaped.get(), madeUpDomain);
}

std::string withCommas(std::string_view header) {
    const std::size_t colon = header.find(':');
    const std::string name = text::upperCase(header.substr(0, colon));
    if (colon == std::string_view::npos ||
        (name != "TO" && name != "CC" && name != "BCC" && name != "REPLY-TO" && name != "FROM"))
        return std::string(header);
    const std::vector<std::string_view> pieces = splitAtSemicolons(header.substr(colon + 1));
    if (pieces.size() == 1)
        return std::string(header);
    std::string list;
    for (const std::string_view piece : pieces)
        if (!text::trimmed(piece).empty())
            list.append(list.empty() ? "" : ", ").append(asMailbox(piece));
    return fmt::format("{}: {}\n", header.substr(0, colon), list);
}

} // namespace

std::string withAddresseesPartedByCommas(std::string_view mail) {
    startGMime();
    std::string changed;
    while (!mail.empty() && !mail.starts_with('\n') && !mail.starts_with("\r\n")) {
        std::size_t end = 0;
        do
            end = std::min(mail.find('\n', end), mail.size() - 1) + 1;
        while (end < mail.size() && (mail[end] == ' ' || mail[end] == '\t'));
        changed += withCommas(mail.substr(0, end));
        mail.remove_prefix(end);
    }
    return changed.append(mail);
}

} // namespace wilco::mail
