#include "core/base/text/ascii.h"
#include "core/base/text/scanner.h"
#include "core/io/mail/importing.h"

namespace wilco::mail {
namespace {

bool isBase64Digit(char c) {
    return g_ascii_isalnum(c) || c == '+' || c == '/' || c == '=';
}

bool isBase64(std::string_view written) {
    return std::ranges::all_of(written, [](char c) { return isBase64Digit(c) || g_ascii_isspace(c); });
}

/// GMime drops a last group that lacks its padding, and decodes whatever follows the data as more of it.
Octets fromBase64(std::string_view written, Notes& notes) {
    constexpr std::size_t shownOctets = 60;
    const std::size_t blank = std::min(written.find("\n\n"), written.find("\n\r\n"));
    if (blank != std::string_view::npos && !isBase64(written.substr(blank))) {
        const std::string start(text::trimmed(written.substr(blank)).substr(0, shownOctets));
        addNote(notes, {fmt::format("Text after the base64 of a part was left out: \"{}\"",
                                    text::visible(validText(start.c_str())))});
        written = written.substr(0, blank);
    }
    if (!isBase64(written))
        addNote(notes, {"A part has characters that are not base64, and may be damaged."});
    std::string digits;
    std::ranges::copy_if(written, std::back_inserter(digits), isBase64Digit);
    if (digits.size() % 4 == 1) {
        addNote(notes, {"The base64 of a part is cut short."});
        digits.pop_back();
    }
    digits.append((4 - digits.size() % 4) % 4, '=');
    gsize size = 0;
    if (!digits.empty())
        g_base64_decode_inplace(digits.data(), &size);
    return toOctets(asOctets(digits).first(size));
}

} // namespace

Octets decodedContent(GMimePart* part, Notes& notes) {
    GMimeDataWrapper* const content = g_mime_part_get_content(part);
    if (!content)
        return {};
    const Owned<GMimeStream> memory(g_mime_stream_mem_new());
    if (g_mime_data_wrapper_get_encoding(content) == GMIME_CONTENT_ENCODING_BASE64) {
        GMimeStream* const written = g_mime_data_wrapper_get_stream(content);
        g_mime_stream_reset(written);
        g_mime_stream_write_to_stream(written, memory.get());
        return fromBase64(asText(contentsOf(memory.get())), notes);
    }
    const char* const stated = g_mime_object_get_header(GMIME_OBJECT(part), "Content-Transfer-Encoding");
    if (stated && g_mime_part_get_content_encoding(part) == GMIME_CONTENT_ENCODING_DEFAULT)
        addNote(notes,
                {fmt::format("A part has the unknown transfer encoding \"{}\", and was taken as it is.",
                             text::visible(validText(stated)))});
    if (g_mime_data_wrapper_write_to_stream(content, memory.get()) < 0)
        addNote(notes, {"A part cannot be decoded to its end."});
    return toOctets(contentsOf(memory.get()));
}

} // namespace wilco::mail
