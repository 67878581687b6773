#include "core/base/text/ascii.h"
#include "core/base/text/charsets.h"
#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"
#include "core/io/mail/eml.h"
#include "core/io/mail/importing.h"
#include "core/io/mail/mailbox.h"

namespace wilco::mail {
namespace {

struct ParsedMail {
    Owned<GMimeMessage> message;
    /// What GMime found wrong with it.
    Notes notes;
    bool tooDeep = false;
};

void takeWarning(GMimeParserWarning warning, const gchar* item, ParsedMail& mail) {
    constexpr std::size_t notedAtMost = 20;
    constexpr std::size_t shownOctets = 80;
    const std::string shown =
        text::visible(validText(std::string(text::trimmed(item ? item : "").substr(0, shownOctets)).c_str()));
    std::string sentence;
    switch (warning) {
    case GMIME_CRIT_NESTING_OVERFLOW: mail.tooDeep = true; return;
    case GMIME_WARN_MALFORMED_MULTIPART:
    case GMIME_WARN_TRUNCATED_MESSAGE:
        sentence = "It ends before its closing boundary, so its last part may be cut short.";
        break;
    case GMIME_WARN_MALFORMED_MESSAGE: sentence = "A mail within it is damaged."; break;
    case GMIME_CRIT_INVALID_HEADER_NAME:
        sentence = "A line among its headers is no header, and was left out: \"" + shown + "\"";
        break;
    case GMIME_CRIT_CONFLICTING_HEADER:
        sentence = "It has the header " + shown + " twice, with different values.";
        break;
    case GMIME_CRIT_CONFLICTING_PARAMETER:
        sentence = "It has the parameter " + shown + " twice, with different values.";
        break;
    case GMIME_WARN_INVALID_CONTENT_TYPE:
        sentence = "The type of a part cannot be read: \"" + shown + "\"";
        break;
    case GMIME_WARN_INVALID_RFC2047_HEADER_VALUE:
        sentence = "A header is wrongly encoded: \"" + shown + "\"";
        break;
    case GMIME_WARN_INVALID_ADDRESS_LIST:
        sentence = "Addresses may be missing, since these cannot all be read: \"" + shown + "\"";
        break;
    // The others lose nothing, or are told by the code that reads the part.
    default: return;
    }
    if (mail.notes.size() < notedAtMost)
        addNote(mail.notes, {std::move(sentence)});
}

/// Headers with eight-bit octets that are not UTF-8 are read in `encoding`.
ParsedMail parsed(std::string_view content, const std::string& encoding) {
    startGMime();
    ParsedMail mail;
    const std::unique_ptr<GMimeParserOptions, void (*)(GMimeParserOptions*)> options(
        g_mime_parser_options_new(), g_mime_parser_options_free);
    std::array<const char*, 3> charsets{"UTF-8", encoding.c_str(), nullptr};
    g_mime_parser_options_set_fallback_charsets(options.get(), charsets.data());
    // The message keeps a copy of the options, and may warn again when its parts are read.
    static thread_local ParsedMail* listening = nullptr;
    listening = &mail;
    g_mime_parser_options_set_warning_callback(
        options.get(),
        [](gint64, GMimeParserWarning warning, const gchar* item, gpointer) {
            if (listening)
                takeWarning(warning, item, *listening);
        },
        nullptr);
    const Owned<GMimeParser> parser(g_mime_parser_new_with_stream(streamOf(content).get()));
    mail.message.reset(g_mime_parser_construct_message(parser.get(), options.get()));
    listening = nullptr;
    return mail;
}

/// What tells the encoding of headers that should have been ASCII.
struct RawHeaders {
    std::string eightBit;
    /// Of the first text that is in a code page.
    std::string statedCharset;

    void add(GMimeObject* object) {
        GMimeHeaderList* const headers = g_mime_object_get_header_list(object);
        for (int index = 0; index < g_mime_header_list_get_count(headers); ++index)
            if (const char* raw =
                    g_mime_header_get_raw_value(g_mime_header_list_get_header_at(headers, index));
                raw && !text::isUtf8(raw))
                eightBit += raw;
        const char* const charset = GMIME_IS_TEXT_PART(object)
                                        ? g_mime_object_get_content_type_parameter(object, "charset")
                                        : nullptr;
        if (charset && statedCharset.empty() && text::toUtf8("\xE0\xE0", charset) &&
            !text::Scanner(charset).take("UTF"))
            statedCharset = charset;
    }
};

Result<ParsedMail> parsedInItsEncoding(std::string_view content, const std::string& chosen) {
    ParsedMail mail = parsed(content, "windows-1252");
    const auto has = [&mail](const char* header) {
        return g_mime_object_get_header(GMIME_OBJECT(mail.message.get()), header) != nullptr;
    };
    if (!mail.message || !(has("From") || has("To") || has("Subject")))
        return fail(ErrorCode::Malformed,
                    "This is not an e-mail file: it has no From, To or Subject header.");
    if (mail.tooDeep)
        return fail(ErrorCode::TooLarge, "The mail is past the limit of {} parts, nested {} deep.",
                    maxMailParts, maxMailDepth);
    RawHeaders raw;
    raw.add(GMIME_OBJECT(mail.message.get()));
    g_mime_message_foreach(
        mail.message.get(),
        [](GMimeObject*, GMimeObject* part, gpointer found) { static_cast<RawHeaders*>(found)->add(part); },
        &raw);
    if (raw.eightBit.empty())
        return mail;
    std::string encoding = chosen.empty() ? raw.statedCharset : chosen;
    encoding = WILCO_TRY(encoding.empty() ? text::guessCodePage(content) : text::encodingCalled(encoding));
    const std::string words = WILCO_TRY(text::toUtf8(raw.eightBit, encoding).map_error([&](Error error) {
        error.message = fmt::format("Its headers are not {}. Choose their encoding.", encoding);
        return error;
    }));
    // The C library knows these two by other names.
    mail = parsed(content, encoding == "windows-949" ? "CP949"
                           : encoding == "Shift_JIS" ? "CP932"
                                                     : encoding);
    if (chosen.empty())
        addNote(mail.notes, text::guessNote(encoding, words));
    return mail;
}

/// An editor may have added a byte-order mark, or saved it as UTF-16 or with CR alone for its line ends.
Result<std::string> asMailIsWritten(OctetView file) {
    if (file.size() > maxMailOctets)
        return fail(ErrorCode::TooLarge, "The mail file is larger than the limit of 32 MiB.");
    std::string content(asText(file));
    if (content.starts_with("\xEF\xBB\xBF"))
        content.erase(0, 3);
    else if (!file.empty() && (file[0] >= 0xFE || content.substr(0, 2).find('\0') != std::string::npos))
        content = WILCO_TRY(text::decodeText(file));
    if (content.find('\n') == std::string::npos)
        content = text::unifyLineEnds(content);
    return content.erase(0, content.find_first_not_of("\r\n"));
}

/// Where the text follows the headers with no blank line, GMime would take it for more of them.
std::string withHeadersClosed(std::string mail) {
    const std::size_t blank = std::min(mail.find("\n\n"), mail.find("\n\r\n"));
    std::optional<std::size_t> body;
    for (std::size_t at = 0; at < std::min(blank, mail.size());
         at = std::min(mail.find('\n', at), mail.size()) + 1) {
        const std::string_view line = std::string_view(mail).substr(at, mail.find('\n', at) - at);
        const std::size_t colon = line.find(':');
        if (line.starts_with(' ') || line.starts_with('\t'))
            continue;
        if (colon == std::string_view::npos ||
            text::trimmed(line.substr(0, colon)).find(' ') != std::string_view::npos)
            body = body.value_or(at);
        else if (blank != std::string::npos)
            body.reset(); // Only a stray line among the headers.
    }
    return body && *body > 0 ? mail.insert(*body, "\n") : mail;
}

std::string titleOf(std::string_view mail) {
    const std::size_t headers = std::min(mail.find("\n\n"), mail.find("\n\r\n"));
    const ParsedMail head = parsed(std::string(mail.substr(0, headers)) + "\n\n", "windows-1252");
    return text::visible(validText(head.message ? g_mime_message_get_subject(head.message.get()) : nullptr));
}

Failure whichMail(const std::vector<std::string_view>& mails) {
    constexpr std::size_t listedAtMost = 20;
    std::string list;
    for (std::size_t index = 0; index < std::min(mails.size(), listedAtMost); ++index)
        list += fmt::format("\n  {}: {}", index + 1, titleOf(mails[index]));
    return fail(ErrorCode::Invalid, "It holds {} mail{}. Choose one with --mail NUMBER:{}", mails.size(),
                mails.size() == 1 ? "" : "s", list);
}

} // namespace

std::vector<std::string> subjectsInMailbox(OctetView file) {
    const std::string content = asMailIsWritten(file).value_or("");
    std::vector<std::string> subjects;
    if (content.starts_with("From "))
        std::ranges::transform(splitMailbox(content), std::back_inserter(subjects), titleOf);
    return subjects;
}

Result<Noted<memo::Memo>> fromEml(OctetView file, const Choices& choices) {
    std::string content = WILCO_TRY(asMailIsWritten(file));
    const std::vector<std::string_view> mails = splitMailbox(content);
    if (choices.mail > mails.size() || (choices.mail == 0 && mails.size() > 1))
        return whichMail(mails);
    if (content.starts_with("From "))
        content = withoutFromQuoting(mails[std::max<std::size_t>(choices.mail, 1) - 1]);
    ParsedMail mail = WILCO_TRY(parsedInItsEncoding(
        withAddresseesPartedByCommas(withHeadersClosed(std::move(content))), choices.encoding));
    if (const char* const wide = text::guessWideEncoding(asText(file));
        wide && asText(file).substr(0, 2).find('\0') != std::string_view::npos)
        addNote(mail.notes, {fmt::format("It has no byte-order mark, and was read as {}.", wide)});
    memo::Memo memo = WILCO_TRY(memoOf(mail.message.get(), choices.encoding, mail.notes));
    return Noted<memo::Memo>{std::move(memo), std::move(mail.notes)};
}

} // namespace wilco::mail
