#include "core/base/text/scanner.h"
#include "core/io/mail/eml.h"
#include "core/io/mail/headers.h"
#include "core/protocols/memo/functions.h"
#include "core/protocols/memo/janap.h"

namespace wilco::mail {
namespace {

/// No text of a user's may start a header line of its own.
std::string oneLine(std::string value) {
    std::ranges::replace_if(value, [](unsigned char c) { return c < ' '; }, ' ');
    return std::string(text::trimmed(value));
}

bool isMailAddress(std::string_view address) {
    const auto isPlain = [](char c) {
        return static_cast<unsigned char>(c) > ' ' && c != 0x7F &&
               std::string_view("()<>[]:;\\,\"").find(c) == std::string_view::npos;
    };
    return std::ranges::all_of(address, isPlain) && std::ranges::count(address, '@') == 1 &&
           !address.starts_with('@') && !address.ends_with('@');
}

std::string asMailAddress(const std::string& value) {
    if (isMailAddress(value))
        return value;
    std::string escaped;
    for (const char c : value)
        escaped += g_ascii_isalnum(c) || c == '-' || c == '_'
                       ? std::string(1, c)
                       : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    return escaped.append(madeUpDomain);
}

void addMailbox(GMimeMessage* message, GMimeAddressType type, const std::string& identity) {
    const std::size_t open = identity.rfind('<');
    const std::string inner = open != std::string::npos && identity.ends_with('>')
                                  ? identity.substr(open + 1, identity.size() - open - 2)
                                  : "";
    const std::string name = isMailAddress(inner)      ? oneLine(identity.substr(0, open))
                             : isMailAddress(identity) ? ""
                                                       : identity;
    g_mime_message_add_mailbox(message, type, name.empty() ? nullptr : name.c_str(),
                               asMailAddress(isMailAddress(inner) ? inner : identity).c_str());
}

void putHeaders(GMimeMessage* message, const memo::Memo& memo) {
    GMimeObject* object = GMIME_OBJECT(message);
    for (const auto& [id, type] : addressFields)
        for (const std::string& identity : memo.texts(id))
            addMailbox(message, type, oneLine(identity));
    if (const auto posted = memo.dates(memo::FieldId::PostedDate); !posted.empty()) {
        if (GDateTime* date = g_date_time_new_from_unix_utc(
                std::chrono::floor<std::chrono::seconds>(posted[0].time).time_since_epoch().count())) {
            g_mime_message_set_date(message, date);
            g_date_time_unref(date);
        }
    }
    g_mime_message_set_subject(message, oneLine(subjectOf(memo)).c_str(), "utf-8");
    for (const auto& [id, header] : identifierFields) {
        memo::Texts identifiers = memo.texts(id);
        for (std::string& identifier : identifiers)
            identifier = "<" + asMailAddress(identifier) + ">";
        if (!identifiers.empty())
            g_mime_object_set_header(object, header, memo::joined(identifiers, " ").c_str(), nullptr);
    }
    for (const auto& [id, word] : namesOf(memo::FieldId()))
        if (const std::string header = textHeaderOf(id); !header.empty())
            for (const std::string& value : memo.texts(id))
                g_mime_object_append_header(object, header.c_str(), oneLine(value).c_str(), "utf-8");
}

void fillPart(GMimePart* part, OctetView octets, GMimeContentEncoding encoding) {
    const Owned<GMimeStream> stream = streamOf(asText(octets));
    const Owned<GMimeDataWrapper> content(
        g_mime_data_wrapper_new_with_stream(stream.get(), GMIME_CONTENT_ENCODING_DEFAULT));
    g_mime_part_set_content(part, content.get());
    g_mime_part_set_content_encoding(part, encoding);
}

Owned<GMimeObject> textPart(const std::string& body) {
    GMimeTextPart* part = g_mime_text_part_new_with_subtype("plain");
    g_mime_text_part_set_charset(part, "utf-8");
    fillPart(GMIME_PART(part), asOctets(body), GMIME_CONTENT_ENCODING_QUOTEDPRINTABLE);
    return Owned<GMimeObject>(GMIME_OBJECT(part));
}

Owned<GMimeObject> attachmentPart(const memo::Attachment& attachment) {
    std::string name = oneLine(attachment.name);
    std::ranges::replace_if(name, [](char c) { return c == '/' || c == '\\'; }, '_');
    const std::string guessed = OwnedText(g_content_type_guess(name.c_str(), attachment.octets.data(),
                                                               attachment.octets.size(), nullptr))
                                    .get();
    // These two kinds have a structure, and may not be encoded.
    const std::size_t slash = guessed.starts_with("message/") || guessed.starts_with("multipart/")
                                  ? std::string::npos
                                  : guessed.find('/');
    GMimePart* part =
        slash == std::string::npos
            ? g_mime_part_new()
            : g_mime_part_new_with_type(guessed.substr(0, slash).c_str(), guessed.substr(slash + 1).c_str());
    g_mime_part_set_filename(part, name.c_str());
    fillPart(part, attachment.octets, GMIME_CONTENT_ENCODING_BASE64);
    return Owned<GMimeObject>(GMIME_OBJECT(part));
}

Owned<GMimeMessage> mailFor(const memo::Memo& memo) {
    Owned<GMimeMessage> message(g_mime_message_new(FALSE));
    putHeaders(message.get(), memo);
    const Owned<GMimeObject> body = textPart(bodyOf(memo));
    const Owned<GMimeMultipart> mixed(g_mime_multipart_new_with_subtype("mixed"));
    g_mime_multipart_add(mixed.get(), body.get());
    for (const memo::Attachment& attachment : memo.attachments())
        g_mime_multipart_add(mixed.get(), attachmentPart(attachment).get());
    for (const memo::Memo& original : memo.originals()) {
        const Owned<GMimeMessagePart> part(
            g_mime_message_part_new_with_message("rfc822", mailFor(original).get()));
        g_mime_multipart_add(mixed.get(), GMIME_OBJECT(part.get()));
    }
    g_mime_message_set_mime_part(
        message.get(), g_mime_multipart_get_count(mixed.get()) > 1 ? GMIME_OBJECT(mixed.get()) : body.get());
    return message;
}

} // namespace

Octets toEml(const memo::Memo& memo, Classification classification) {
    startGMime();
    const Owned<GMimeMessage> message = mailFor(memo);
    if (const Classification level = std::max(classification, classificationOf(memo));
        level != Classification::Unclassified)
        g_mime_object_set_header(GMIME_OBJECT(message.get()), classificationHeader,
                                 std::string(toName(level)).c_str(), nullptr);
    GMimeFormatOptions* format = g_mime_format_options_new();
    g_mime_format_options_set_newline_format(format, GMIME_NEWLINE_FORMAT_DOS);
    const Owned<GMimeStream> memory(g_mime_stream_mem_new());
    g_mime_object_write_to_stream(GMIME_OBJECT(message.get()), format, memory.get());
    g_mime_format_options_free(format);
    return toOctets(contentsOf(memory.get()));
}

} // namespace wilco::mail
