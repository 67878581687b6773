#include "core/io/mail/body_text.h"

#include "core/base/text/scanner.h"

#include <libxml/HTMLparser.h>

#include <glib.h>

#include <memory>
#include <set>
#include <utility>
#include <vector>

namespace wilco::mail {
namespace {

std::string_view textAt(const xmlChar* text) {
    return text ? reinterpret_cast<const char*>(text) : "";
}

bool isAmong(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
}

/// Takes the events of libxml2's parser, so that no depth of nesting costs stack.
class HtmlText {
public:
    /// Without `marks` it gives the words alone: no numbers of lists, and no addresses.
    static std::string of(std::string_view html, bool marks) {
        HtmlText reader;
        reader.m_marks = marks;
        htmlSAXHandler events{};
        events.startElement = [](void* self, const xmlChar* name, const xmlChar** attributes) {
            static_cast<HtmlText*>(self)->start(textAt(name), attributes);
        };
        events.endElement = [](void* self, const xmlChar* name) {
            static_cast<HtmlText*>(self)->end(textAt(name));
        };
        events.characters = events.ignorableWhitespace = [](void* self, const xmlChar* text, int size) {
            static_cast<HtmlText*>(self)->write(
                {reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)});
        };
        const std::unique_ptr<htmlParserCtxt, void (*)(htmlParserCtxtPtr)> parser(htmlNewParserCtxt(),
                                                                                  htmlFreeParserCtxt);
        *parser->sax = events;
        parser->userData = &reader;
        htmlCtxtReadMemory(parser.get(), html.data(), static_cast<int>(html.size()), nullptr, "UTF-8",
                           HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC);
        const std::string_view text = text::trimmed(reader.m_text);
        return text.empty() ? std::string() : std::string(text) + '\n';
    }

private:
    static std::string attribute(const xmlChar** attributes, std::string_view name) {
        for (; attributes && *attributes; attributes += 2)
            if (textAt(attributes[0]) == name)
                return std::string(textAt(attributes[1]));
        return {};
    }

    void start(std::string_view name, const xmlChar** attributes) {
        m_hidden += isAmong(name, {"title", "style", "script"}) ? 1 : 0;
        m_verbatim += name == "pre" ? 1 : 0;
        if (isAmong(name, {"td", "th"}) && m_cells++ > 0)
            m_text += '\t';
        else if (name == "br")
            m_text += '\n';
        else if (name == "tr")
            m_cells = 0;
        partBlocks(name);
        if (isAmong(name, {"ol", "ul"}))
            m_lists.push_back(
                name == "ul"
                    ? 0
                    : std::max(1L, std::min(std::atol(attribute(attributes, "start").c_str()), 1'000'000L)));
        if (isAmong(name, {"s", "del", "strike"}))
            write("[struck out: ");
        if (!m_marks)
            return;
        if (name == "li")
            m_text += m_lists.empty() || m_lists.back() == 0 ? "- " : std::to_string(m_lists.back()++) + ". ";
        else if (name == "a")
            m_link = {attribute(attributes, "href"), m_text.size()};
        else if (const std::string words = attribute(attributes, "alt"); name == "img" && !words.empty())
            write("[" + words + "]");
    }

    void end(std::string_view name) {
        m_hidden -= isAmong(name, {"title", "style", "script"}) ? 1 : 0;
        m_verbatim -= name == "pre" ? 1 : 0;
        if (isAmong(name, {"ol", "ul"}) && !m_lists.empty())
            m_lists.pop_back();
        if (isAmong(name, {"s", "del", "strike"}))
            write("]");
        if (name == "a") {
            const auto [address, from] = std::exchange(m_link, {});
            if (address.starts_with("http") && m_text.find(address, from) == std::string::npos)
                write(" <" + address + ">");
        }
        partBlocks(name);
    }

    void partBlocks(std::string_view name) {
        const bool paragraph =
            isAmong(name, {"p", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "table", "pre", "hr"});
        if (name == "table")
            m_cells = 0;
        if (m_text.empty() || (!paragraph && !isAmong(name, {"div", "tr", "li", "ol", "ul", "dt", "dd",
                                                             "caption", "center", "address"})))
            return;
        // Word wraps what each cell holds in a paragraph.
        if (m_cells > 0 && name != "tr" && name != "li")
            return write(" ");
        while (m_text.ends_with(' '))
            m_text.pop_back();
        while (!m_text.ends_with(paragraph ? "\n\n" : "\n"))
            m_text += '\n';
    }

    void write(std::string_view characters) {
        for (const char c : m_hidden > 0 ? std::string_view() : characters) {
            if (m_verbatim > 0 || !g_ascii_isspace(c))
                m_text += c;
            else if (!m_text.empty() && !g_ascii_isspace(m_text.back()))
                m_text += ' ';
        }
    }

    std::string m_text;
    bool m_marks = true;
    int m_hidden = 0;
    int m_verbatim = 0;
    /// So far in this row of a table.
    int m_cells = 0;
    /// The next number of each open list; 0 for one with bullets.
    std::vector<long> m_lists;
    /// The address of the open link, and where its words begin.
    std::pair<std::string, std::size_t> m_link;
};

std::set<std::string> wordsIn(const std::string& utf8) {
    std::set<std::string> words;
    std::string word;
    for (const char* at = utf8.c_str(); at <= utf8.c_str() + utf8.size(); at = g_utf8_next_char(at)) {
        if (g_unichar_isalnum(g_utf8_get_char(at)))
            word.append(at, g_utf8_next_char(at) - at);
        else if (!word.empty())
            words.insert(text::upperCase(std::exchange(word, {})));
    }
    return words;
}

} // namespace

std::string unflowed(std::string_view text, bool deleteSpace) {
    std::string joined;
    // The depth of quotation of the line before, if that goes on.
    std::optional<std::size_t> open;
    while (!text.empty()) {
        std::string_view line = text.substr(0, text.find('\n'));
        const bool ended = line.size() < text.size();
        text.remove_prefix(line.size() + (ended ? 1 : 0));
        const std::size_t depth = std::min(line.find_first_not_of('>'), line.size());
        line.remove_prefix(depth);
        line.remove_prefix(line.starts_with(' ') ? 1 : 0);
        const bool signature = line == "-- ";
        if (open && (open != depth || signature)) {
            joined += '\n';
            open.reset();
        }
        if (!open && depth > 0)
            joined.append(depth, '>').append(line.empty() ? "" : " ");
        open = line.ends_with(' ') && !signature ? std::optional(depth) : std::nullopt;
        joined += line.substr(0, line.size() - (open && deleteSpace ? 1 : 0));
        if (!open && ended)
            joined += '\n';
    }
    return joined;
}

std::string textOfHtml(std::string_view html) {
    return HtmlText::of(html, true);
}

bool saysAllOf(std::string_view text, std::string_view html) {
    return std::ranges::includes(wordsIn(std::string(text)), wordsIn(HtmlText::of(html, false)));
}

} // namespace wilco::mail
