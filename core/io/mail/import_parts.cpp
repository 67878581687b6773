#include "core/base/text/ascii.h"
#include "core/base/text/charsets.h"
#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"
#include "core/io/mail/body_text.h"
#include "core/io/mail/eml.h"
#include "core/io/mail/importing.h"
#include "core/protocols/memo/functions.h"

namespace wilco::mail {
namespace {

bool isOfType(GMimeObject* object, const char* type, const char* subtype) {
    return g_mime_content_type_is_type(g_mime_object_get_content_type(object), type, subtype) != 0;
}

bool hasParameter(GMimeObject* object, const char* name, std::string_view value) {
    return text::equalIgnoringCase(validText(g_mime_object_get_content_type_parameter(object, name)), value);
}

std::string fileNameOf(GMimeObject* object) {
    const char* const name = g_mime_object_get_content_disposition_parameter(object, "filename");
    return validText(name ? name : g_mime_object_get_content_type_parameter(object, "name"));
}

/// Whether it is text that a mail program shows, and not a file that it offers.
bool isBody(GMimeObject* object, const char* subtype) {
    return GMIME_IS_PART(object) && isOfType(object, "text", subtype) && fileNameOf(object).empty() &&
           !g_mime_part_is_attachment(GMIME_PART(object));
}

bool holdsBody(GMimeObject* object, const char* subtype, int depth) {
    if (Notes toldLater; !GMIME_IS_MULTIPART(object))
        return isBody(object, subtype) &&
               !text::trimmed(asText(decodedContent(GMIME_PART(object), toldLater))).empty();
    GMimeMultipart* const parts = GMIME_MULTIPART(object);
    for (int index = 0; depth < maxMailDepth && index < g_mime_multipart_get_count(parts); ++index)
        if (holdsBody(g_mime_multipart_get_part(parts, index), subtype, depth + 1))
            return true;
    return false;
}

std::string fileEndingOf(GMimeObject* object) {
    constexpr std::pair<std::string_view, const char*> endings[]{
        {"plain", "txt"},   {"octet-stream", "bin"},  {"calendar", "ics"},        {"rfc822", "eml"},
        {"svg+xml", "svg"}, {"pgp-signature", "asc"}, {"pkcs7-signature", "p7s"}, {"delivery-status", "txt"}};
    std::string subtype =
        validText(g_mime_content_type_get_media_subtype(g_mime_object_get_content_type(object)));
    for (const auto& [known, ending] : endings)
        if (text::equalIgnoringCase(subtype, known))
            return ending;
    return subtype;
}

/// What is attached whole, but will be of no use to its reader as it is.
std::string_view whyUnreadable(GMimeObject* object) {
    if (isOfType(object, "application", "ms-tnef") || isOfType(object, "application", "vnd.ms-tnef"))
        return "is in Outlook's own format, and any files within it were not unpacked";
    if (isOfType(object, "application", "pkcs7-mime") || isOfType(object, "application", "x-pkcs7-mime") ||
        isOfType(object, "application", "pgp-encrypted"))
        return "shows that the mail is encrypted or sealed, so its text was not read";
    if (isOfType(object, "message", "partial"))
        return "is one piece of a mail that was sent in several";
    if (isOfType(object, "message", "external-body"))
        return "only says where its file is kept";
    return {};
}

class Importer {
public:
    Importer(std::string_view encoding, Notes& notes) : m_encoding(encoding), m_notes(notes) {}

    Result<memo::Memo> message(GMimeMessage* mail, int depth) {
        memo::Memo memo;
        WILCO_TRY(takeHeaders(mail, memo, m_notes));
        if (GMimeObject* body = g_mime_message_get_mime_part(mail))
            WILCO_TRY(part(body, memo, {depth}));
        return memo;
    }

private:
    struct Place {
        int depth = 0;
        /// Within an alternative to the text that was taken.
        bool spare = false;
    };

    void note(std::string sentence) { addNote(m_notes, {std::move(sentence)}); }

    Result<> part(GMimeObject* object, memo::Memo& memo, Place place) {
        if (place.depth > maxMailDepth || ++m_parts > maxMailParts)
            return fail(ErrorCode::TooLarge, "The mail is past the limit of {} parts, nested {} deep.",
                        maxMailParts, maxMailDepth);
        ++place.depth;
        if (GMIME_IS_MULTIPART(object))
            return multipart(GMIME_MULTIPART(object), memo, place);
        if (GMIME_IS_MESSAGE_PART(object))
            return enclosure(object, memo, place.depth);
        const Octets content = decodedContent(GMIME_PART(object), m_notes);
        if (isBody(object, "plain") || isBody(object, "html"))
            return body(object, content, memo, place.spare);
        attach(object, content, memo);
        return {};
    }

    std::string attach(GMimeObject* object, const Octets& content, memo::Memo& memo) {
        std::string name = fileNameOf(object);
        if (name.empty())
            name = fmt::format("part-{}.{}", m_parts, fileEndingOf(object));
        memo.attach({name, content});
        if (content.empty())
            note(fmt::format("The attachment {} is empty.", text::visible(name)));
        else if (const std::string_view why = whyUnreadable(object); !why.empty())
            note(fmt::format("The attachment {} {}.", text::visible(name), why));
        return name;
    }

    Result<> body(GMimeObject* object, const Octets& content, memo::Memo& memo, bool spare) {
        Result<std::string> written =
            textOf(asText(content), validText(g_mime_object_get_content_type_parameter(object, "charset")));
        if (!written && written.error().code != ErrorCode::Malformed)
            return Failure(written.error());
        if (!written) {
            note(fmt::format("What it calls text is binary, and is attached as {}.",
                             attach(object, content, memo)));
        } else if (text::trimmed(*written).empty()) {
            return {};
        } else if (isOfType(object, "text", "html")) {
            html(object, content, *written, memo, spare);
        } else if (!spare) {
            memo.addString(memo::FieldId::Text, hasParameter(object, "format", "flowed")
                                                    ? unflowed(*written, hasParameter(object, "delsp", "yes"))
                                                    : *written);
        } else if (bodyOf(memo).find(text::trimmed(*written)) == std::string::npos) {
            note(fmt::format("It has another version of its text, which is attached as {}.",
                             attach(object, content, memo)));
        }
        return {};
    }

    void html(GMimeObject* object, const Octets& content, const std::string& written, memo::Memo& memo,
              bool spare) {
        if (spare && saysAllOf(bodyOf(memo), written))
            return note("The HTML version of its text has the same words, and was left out.");
        const std::string name = attach(object, content, memo);
        if (spare)
            return note(fmt::format(
                "The HTML version of its text says more or differs, and is attached as {}.", name));
        if (const std::string words = keepNotes(textOfHtml(written), m_notes); !words.empty())
            memo.addString(memo::FieldId::Text, words);
        note(fmt::format("Its text is HTML. The words were taken from that, and the whole is attached as {}.",
                         name));
    }

    /// Mail often states no character set, or a wrong one; such a text is taken as any text file would be.
    Result<std::string> textOf(std::string_view raw, const std::string& charset) {
        const bool sevenBit = memo::isAscii(raw);
        const bool unicode = !sevenBit && text::isUtf8(raw);
        if (!m_encoding.empty() && !unicode && !sevenBit)
            return WILCO_TRY(text::readText(asOctets(raw), m_encoding)).value;
        // ISO-8859-1 is what some programs state of any text, and it hardly ever forms UTF-8 by chance.
        const bool doubted = unicode && text::encodingCalled(charset) == "windows-1252";
        if (const auto stated = text::readText(asOctets(raw), charset);
            stated && !doubted && !charset.empty())
            return stated->value;
        auto guessed = text::readText(asOctets(raw));
        if (!guessed && guessed.error().code == ErrorCode::Unsupported)
            return fail(ErrorCode::Unsupported,
                        "The mail does not state the right character set for its text. {}",
                        guessed.error().message);
        if (guessed && doubted)
            note(fmt::format("Its text is said to be {}, but is UTF-8, and was read as that.",
                             text::visible(charset)));
        else if (!charset.empty() && !text::encodingCalled(charset))
            note(fmt::format("Its character set \"{}\" is unknown.", text::visible(charset)));
        return keepNotes(WILCO_TRY(std::move(guessed)), m_notes);
    }

    /// Of alternatives, one gives the text: a plain one if any has words. The others still give their files.
    Result<> multipart(GMimeMultipart* parts, memo::Memo& memo, Place place) {
        const int count = g_mime_multipart_get_count(parts);
        if (count == 0)
            return unparted(parts, memo, place);
        keepStrayText(g_mime_multipart_get_prologue(parts), "before", memo);
        keepStrayText(g_mime_multipart_get_epilogue(parts), "after", memo);
        std::optional<int> chosen;
        if (isOfType(GMIME_OBJECT(parts), "multipart", "alternative"))
            for (const char* subtype : {"plain", "html"})
                for (int index = 0; index < count && !chosen; ++index)
                    if (holdsBody(g_mime_multipart_get_part(parts, index), subtype, place.depth))
                        chosen = index;
        if (chosen)
            WILCO_TRY(part(g_mime_multipart_get_part(parts, *chosen), memo, place));
        for (int index = 0; index < count; ++index)
            if (index != chosen)
                WILCO_TRY(part(g_mime_multipart_get_part(parts, index), memo,
                               {place.depth, place.spare || chosen}));
        return {};
    }

    /// Mail programs hide it, and it is mostly a line to say that this is MIME.
    void keepStrayText(const char* stray, std::string_view where, memo::Memo& memo) {
        constexpr std::size_t longestRemark = 300;
        const std::string_view words = text::trimmed(stray ? stray : "");
        const std::string upper = text::upperCase(words);
        const auto has = [&upper](const char* word) { return upper.find(word) != std::string::npos; };
        if (words.empty() || (words.size() < longestRemark &&
                              (has("MIME") || has("MULTI-PART") || has("MULTIPART")) && !has("CONTENT-TYPE")))
            return;
        const std::string name = fmt::format("{}-part-{}.txt", where, m_parts);
        memo.attach({name, toOctets(asOctets(words))});
        note(fmt::format("It has text {} its parts, which is attached as {}.", where, name));
    }

    /// Its boundary is not stated, or is not the one that it uses. GMime then keeps all of it as the
    /// prologue.
    Result<> unparted(GMimeMultipart* parts, memo::Memo& memo, Place place) {
        const char* const prologue = g_mime_multipart_get_prologue(parts);
        const std::string content = prologue ? prologue : "";
        if (const Owned<GMimeObject> mended = withBoundaryFound(parts, content)) {
            note("It does not state the boundary between its parts, so they were parted at the lines that "
                 "look like one.");
            return part(mended.get(), memo, place);
        }
        if (const std::string words = WILCO_TRY(textOf(content, {})); !text::trimmed(words).empty()) {
            note("The boundary between its parts is missing, so all of it was taken as text.");
            memo.addString(memo::FieldId::Text, words);
        }
        return {};
    }

    static Owned<GMimeObject> withBoundaryFound(GMimeMultipart* parts, const std::string& content) {
        const std::string lines = "\n" + content;
        std::string_view boundary;
        for (std::size_t at = lines.find("\n--"); at != std::string::npos && boundary.empty();
             at = lines.find("\n--", at + 1)) {
            const std::size_t end = std::min(lines.find('\n', at + 1), lines.size());
            if (text::equalIgnoringCase(std::string_view(lines).substr(end, 9), "\nContent-"))
                boundary = text::trimmed(std::string_view(lines).substr(at + 3, end - at - 3));
        }
        if (boundary.empty())
            return nullptr;
        const std::string entity =
            fmt::format("Content-Type: multipart/{}; boundary=\"{}\"\n{}\n",
                        isOfType(GMIME_OBJECT(parts), "multipart", "alternative") ? "alternative" : "mixed",
                        boundary, lines);
        const Owned<GMimeParser> parser(g_mime_parser_new_with_stream(streamOf(entity).get()));
        Owned<GMimeObject> mended(g_mime_parser_construct_part(parser.get(), nullptr));
        const bool parted =
            GMIME_IS_MULTIPART(mended.get()) && g_mime_multipart_get_count(GMIME_MULTIPART(mended.get())) > 0;
        return parted ? std::move(mended) : nullptr;
    }

    Result<> enclosure(GMimeObject* object, memo::Memo& memo, int depth) {
        GMimeMessage* const inner = g_mime_message_part_get_message(GMIME_MESSAGE_PART(object));
        if (inner && memo.has(memo::FieldId::ReissueType)) {
            memo.enclose(WILCO_TRY(message(inner, depth)));
            return {};
        }
        const Owned<GMimeStream> memory(g_mime_stream_mem_new());
        if (inner)
            g_mime_object_write_to_stream(GMIME_OBJECT(inner), nullptr, memory.get());
        attach(object, toOctets(contentsOf(memory.get())), memo);
        return {};
    }

    std::string_view m_encoding;
    Notes& m_notes;
    int m_parts = 0;
};

} // namespace

Result<memo::Memo> memoOf(GMimeMessage* message, std::string_view encoding, Notes& notes) {
    return Importer(encoding, notes).message(message, 1);
}

} // namespace wilco::mail
