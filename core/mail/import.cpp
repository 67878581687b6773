#include "core/mail/eml.h"
#include "core/mail/headers.h"
#include "core/memo/janap.h"
#include "core/text/encoding.h"
#include "core/text/scanner.h"

namespace wilco::mail {
namespace {

using memo::FieldId;

std::string validText(const char* text) {
    return text ? OwnedText(g_utf8_make_valid(text, -1)).get() : "";
}

/// Undoes what export does to a name or an identifier that mail could not hold.
std::string withoutMadeUpDomain(const std::string& address) {
    if (!address.ends_with(madeUpDomain))
        return address;
    const OwnedText plain(
        g_uri_unescape_string(address.substr(0, address.size() - madeUpDomain.size()).c_str(), nullptr));
    return plain ? validText(plain.get()) : address;
}

void collectNames(InternetAddressList* list, memo::Texts& names) {
    for (int index = 0; index < internet_address_list_length(list); ++index) {
        InternetAddress* entry = internet_address_list_get_address(list, index);
        if (INTERNET_ADDRESS_IS_GROUP(entry)) {
            collectNames(internet_address_group_get_members(INTERNET_ADDRESS_GROUP(entry)), names);
            continue;
        }
        const std::string name = validText(internet_address_get_name(entry));
        const std::string address =
            validText(internet_address_mailbox_get_addr(INTERNET_ADDRESS_MAILBOX(entry)));
        names.push_back(name.empty() || address.ends_with(madeUpDomain)
                            ? withoutMadeUpDomain(address)
                            : fmt::format("{} <{}>", name, address));
    }
}

memo::Texts headerValues(GMimeObject* object, const std::string& name) {
    memo::Texts values;
    GMimeHeaderList* headers = g_mime_object_get_header_list(object);
    for (int index = 0; index < g_mime_header_list_get_count(headers); ++index)
        if (GMimeHeader* header = g_mime_header_list_get_header_at(headers, index);
            text::equalIgnoringCase(g_mime_header_get_name(header), name))
            values.push_back(validText(g_mime_header_get_value(header)));
    return values;
}

memo::Texts identifiersIn(GMimeObject* object, const char* header) {
    memo::Texts identifiers;
    for (const std::string& value : headerValues(object, header)) {
        GMimeReferences* references = g_mime_references_parse(nullptr, value.c_str());
        for (int index = 0; references && index < g_mime_references_length(references); ++index)
            identifiers.push_back(
                withoutMadeUpDomain(validText(g_mime_references_get_message_id(references, index))));
        if (references)
            g_mime_references_free(references);
    }
    return identifiers;
}

memo::Texts splitKeywords(const memo::Texts& lists) {
    memo::Texts keywords;
    for (std::string_view rest : lists)
        for (std::size_t end = 0; !rest.empty(); rest.remove_prefix(std::min(end + 1, rest.size())))
            if (const auto word = text::trimmed(rest.substr(0, end = std::min(rest.find(','), rest.size())));
                !word.empty())
                keywords.emplace_back(word);
    return keywords;
}

Result<> takeValues(memo::Memo& memo, FieldId id, memo::Texts values) {
    if (memo::ruleOf(id).single && values.size() > 1)
        values.resize(1);
    return memo.setTexts(id, values);
}

Result<> takeHeaders(GMimeMessage* message, memo::Memo& memo) {
    GMimeObject* object = GMIME_OBJECT(message);
    for (const auto& [id, type] : addressFields) {
        memo::Texts names;
        collectNames(g_mime_message_get_addresses(message, type), names);
        WILCO_TRY(takeValues(memo, id, names));
    }
    if (GDateTime* date = g_mime_message_get_date(message))
        memo.setDate(FieldId::PostedDate, UtcTime(std::chrono::seconds(g_date_time_to_unix(date))));
    if (const std::string subject = validText(g_mime_message_get_subject(message)); !subject.empty())
        memo.addString(FieldId::Subject, subject);
    for (const auto& [id, header] : identifierFields)
        WILCO_TRY(takeValues(memo, id, identifiersIn(object, header)));
    for (const auto& [id, word] : wordsOf(FieldId()))
        if (const std::string header = textHeaderOf(id); !header.empty())
            WILCO_TRY(takeValues(memo, id,
                                 id == FieldId::Keywords ? splitKeywords(headerValues(object, header))
                                                         : headerValues(object, header)));
    for (const std::string& marking : headerValues(object, classificationHeader))
        if (const auto level = fromWord<Classification>(std::string_view(marking)))
            memo.addVendor(memo::janap::security, std::string(1, memo::securityLetter(*level)));
    return {};
}

Octets decodedContent(GMimePart* part) {
    const Owned<GMimeStream> memory(g_mime_stream_mem_new());
    if (GMimeDataWrapper* content = g_mime_part_get_content(part))
        g_mime_data_wrapper_write_to_stream(content, memory.get());
    return toOctets(contentsOf(memory.get()));
}

/// Mail often states no character set, or ASCII wrongly; such a text is taken as any text file would be.
Result<std::string> bodyText(GMimeTextPart* part) {
    const std::string charset = validText(g_mime_text_part_get_charset(part));
    const Octets raw = decodedContent(GMIME_PART(part));
    if (raw.empty())
        return {};
    const std::string_view written = asText(raw);
    gsize size = 0;
    const OwnedText converted(charset.empty() ? nullptr
                                              : g_convert(written.data(), static_cast<gssize>(written.size()),
                                                          "UTF-8", g_mime_charset_iconv_name(charset.c_str()),
                                                          nullptr, &size, nullptr));
    const OctetView octets = converted ? asOctets({converted.get(), size}) : OctetView(raw);
    const Result<std::string> decoded = text::decodeText(octets);
    if (!decoded && decoded.error().code == ErrorCode::Unsupported)
        return fail(ErrorCode::Unsupported, "The mail does not state the character set of its text. {}",
                    decoded.error().message);
    return decoded.value_or(validText(std::string(asText(octets)).c_str()));
}

bool isOfType(GMimeObject* object, const char* type, const char* subtype) {
    return g_mime_content_type_is_type(g_mime_object_get_content_type(object), type, subtype) != 0;
}

class Importer {
public:
    Result<memo::Memo> message(GMimeMessage* mail, int depth) {
        memo::Memo memo;
        WILCO_TRY(takeHeaders(mail, memo));
        if (GMimeObject* body = g_mime_message_get_mime_part(mail))
            WILCO_TRY(part(body, memo, depth));
        return memo;
    }

private:
    Result<> part(GMimeObject* object, memo::Memo& memo, int depth) {
        if (depth > maxMailDepth || ++m_parts > maxMailParts)
            return fail(ErrorCode::TooLarge, "The mail is past the limit of {} parts, nested {} deep.",
                        maxMailParts, maxMailDepth);
        if (GMIME_IS_MULTIPART(object))
            return multipart(GMIME_MULTIPART(object), memo, depth);
        if (GMIME_IS_MESSAGE_PART(object))
            return enclosure(g_mime_message_part_get_message(GMIME_MESSAGE_PART(object)), memo, depth);
        if (!GMIME_IS_PART(object))
            return {};
        const std::string name = validText(g_mime_part_get_filename(GMIME_PART(object)));
        if (name.empty() && GMIME_IS_TEXT_PART(object) && isOfType(object, "text", "plain") &&
            !g_mime_part_is_attachment(GMIME_PART(object))) {
            if (const std::string body = WILCO_TRY(bodyText(GMIME_TEXT_PART(object))); !body.empty())
                memo.addString(FieldId::Text, body);
            return {};
        }
        const std::string subtype =
            validText(g_mime_content_type_get_media_subtype(g_mime_object_get_content_type(object)));
        memo.attach(
            {name.empty() ? fmt::format("part-{}.{}", m_parts, subtype == "plain" ? "txt" : subtype) : name,
             decodedContent(GMIME_PART(object))});
        return {};
    }

    /// Of alternatives only the plain text is taken, if there is one.
    Result<> multipart(GMimeMultipart* parts, memo::Memo& memo, int depth) {
        const int count = g_mime_multipart_get_count(parts);
        for (int index = 0; index < count && isOfType(GMIME_OBJECT(parts), "multipart", "alternative");
             ++index)
            if (GMimeObject* choice = g_mime_multipart_get_part(parts, index);
                isOfType(choice, "text", "plain"))
                return part(choice, memo, depth + 1);
        for (int index = 0; index < count; ++index)
            WILCO_TRY(part(g_mime_multipart_get_part(parts, index), memo, depth + 1));
        return {};
    }

    Result<> enclosure(GMimeMessage* inner, memo::Memo& memo, int depth) {
        if (inner && memo.has(FieldId::ReissueType)) {
            memo.enclose(WILCO_TRY(message(inner, depth + 1)));
        } else if (inner) {
            const Owned<GMimeStream> memory(g_mime_stream_mem_new());
            g_mime_object_write_to_stream(GMIME_OBJECT(inner), nullptr, memory.get());
            memo.attach({fmt::format("part-{}.eml", m_parts), toOctets(contentsOf(memory.get()))});
        }
        return {};
    }

    int m_parts = 0;
};

} // namespace

Result<memo::Memo> fromEml(OctetView file) {
    if (file.size() > maxMailOctets)
        return fail(ErrorCode::TooLarge, "The mail file is larger than the limit of 32 MiB.");
    // An editor may have added a byte-order mark, or saved it as UTF-16 or with CR alone for its line ends.
    std::string recoded;
    if (!file.empty() &&
        (file[0] >= 0xEF || (asText(file).find('\n') == std::string_view::npos && file.back() == '\r') ||
         std::ranges::count(file.first(std::min<std::size_t>(file.size(), 2)), 0) > 0))
        file = asOctets(recoded = WILCO_TRY(text::decodeText(file)));
    const std::string_view content =
        asText(file).substr(std::min(asText(file).find_first_not_of("\r\n"), file.size()));
    startGMime();
    const Owned<GMimeStream> stream(g_mime_stream_mem_new_with_buffer(content.data(), content.size()));
    const Owned<GMimeParser> parser(g_mime_parser_new_with_stream(stream.get()));
    const Owned<GMimeMessage> message(g_mime_parser_construct_message(parser.get(), nullptr));
    const auto has = [&message](const char* header) {
        return g_mime_object_get_header(GMIME_OBJECT(message.get()), header) != nullptr;
    };
    if (!message || !(has("From") || has("To") || has("Subject")))
        return fail(ErrorCode::Malformed,
                    "This is not an e-mail file: it has no From, To or Subject header.");
    return Importer().message(message.get(), 1);
}

} // namespace wilco::mail
