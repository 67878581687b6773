#include "core/io/mail/body_text.h"

#include "core/base/text/scanner.h"

#include <libxml/HTMLparser.h>

#include <glib.h>

#include <memory>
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
    explicit HtmlText(std::string_view html) {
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
        parser->userData = this;
        htmlCtxtReadMemory(parser.get(), html.data(), static_cast<int>(html.size()), nullptr, "UTF-8",
                           HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC);
    }

    [[nodiscard]] std::string words() const {
        const std::string_view text = text::trimmed(m_text);
        return text.empty() ? std::string() : std::string(text) + '\n';
    }

    [[nodiscard]] Notes notes() const {
        Notes notes;
        if (m_hidesText)
            notes.push_back({"Text that its HTML hides was left out of the memo's text."});
        if (hides(m_styleSheet))
            notes.push_back({"Its style sheet may hide some of the text that was taken from its HTML."});
        return notes;
    }

    /// Whether it has a picture that is no part of the mail by itself.
    [[nodiscard]] bool holdsPicture() const { return m_holdsPicture; }

private:
    struct Element {
        /// Where its words begin.
        std::size_t from = 0;
        bool hidden = false;
    };

    static bool hides(const std::string& style) {
        return !style.empty() &&
               g_regex_match_simple(
                   R"(display\s*:\s*none|visibility\s*:\s*hidden|(font-size|opacity)\s*:\s*0(px|pt|em)?\s*([;!}]|$))",
                   style.c_str(), G_REGEX_CASELESS, {}) != 0;
    }

    static bool has(const xmlChar** attributes, std::string_view name) {
        for (; attributes && *attributes; attributes += 2)
            if (textAt(attributes[0]) == name)
                return true;
        return false;
    }

    static std::string attribute(const xmlChar** attributes, std::string_view name) {
        for (; attributes && *attributes; attributes += 2)
            if (textAt(attributes[0]) == name)
                return std::string(textAt(attributes[1]));
        return {};
    }

    void start(std::string_view name, const xmlChar** attributes) {
        const std::string style = attribute(attributes, "style");
        m_holdsPicture = m_holdsPicture || isAmong(name, {"svg", "object", "embed", "video"}) ||
                         (name == "img" && !attribute(attributes, "src").starts_with("cid:")) ||
                         style.find("data:") != std::string::npos;
        m_open.push_back({m_text.size(), isHidden() || has(attributes, "hidden") || hides(style)});
        m_unshown = isAmong(name, {"title", "style", "script"}) ? name : "";
        if (isHidden())
            return;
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
        if (name == "li")
            m_text += m_lists.empty() || m_lists.back() == 0 ? "- " : std::to_string(m_lists.back()++) + ". ";
        else if (name == "a")
            m_link = {attribute(attributes, "href"), m_text.size()};
        else if (const std::string words = attribute(attributes, "alt"); name == "img" && !words.empty())
            write("[" + words + "]");
    }

    void end(std::string_view name) {
        m_unshown.clear();
        if (m_open.empty())
            return;
        const Element element = m_open.back();
        m_open.pop_back();
        if (element.hidden)
            return;
        if (isAmong(name, {"sup", "sub"}))
            markRaised(std::min(element.from, m_text.size()), name == "sup" ? "^" : "_");
        m_verbatim -= name == "pre" ? 1 : 0;
        if (isAmong(name, {"ol", "ul"}) && !m_lists.empty())
            m_lists.pop_back();
        if (isAmong(name, {"s", "del", "strike"}))
            write("]");
        if (name == "a") {
            const auto [address, from] = std::exchange(m_link, {});
            const std::size_t scheme = address.find(':');
            const std::size_t rest = address.find_first_not_of(":/", scheme);
            if (rest != std::string::npos && !address.starts_with("data:") &&
                m_text.find(address.substr(rest), from) == std::string::npos)
                write(" <" + address + ">");
        }
        partBlocks(name);
    }

    [[nodiscard]] bool isHidden() const { return !m_open.empty() && m_open.back().hidden; }

    /// 10^3 and 10^(-3), since 103 is another number. The endings of 1st and 2nd need no sign.
    void markRaised(std::size_t from, std::string_view sign) {
        constexpr std::size_t longest = 100;
        if (m_text.size() - from > longest)
            return;
        const std::string raised = m_text.substr(from);
        if (text::trimmed(raised).empty() || isAmong(raised, {"st", "nd", "rd", "th", "®", "™"}))
            return;
        const bool simple = std::ranges::all_of(raised, text::isDigit);
        m_text.resize(from);
        m_text.append(sign).append(simple ? raised : "(" + raised + ")");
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
        if (m_unshown == "style")
            m_styleSheet += characters;
        if (!m_unshown.empty())
            return;
        if (isHidden()) {
            m_hidesText = m_hidesText || !text::trimmed(characters).empty();
            return;
        }
        for (const char c : characters) {
            if (m_verbatim > 0 || !g_ascii_isspace(c))
                m_text += c;
            else if (!m_text.empty() && !g_ascii_isspace(m_text.back()))
                m_text += ' ';
        }
    }

    std::string m_text;
    std::vector<Element> m_open;
    /// The name of the open element, if what it holds is not for the reader.
    std::string m_unshown;
    std::string m_styleSheet;
    bool m_hidesText = false;
    bool m_holdsPicture = false;
    int m_verbatim = 0;
    /// So far in this row of a table.
    int m_cells = 0;
    /// The next number of each open list; 0 for one with bullets.
    std::vector<long> m_lists;
    /// The address of the open link, and where its words begin.
    std::pair<std::string, std::size_t> m_link;
};

/// Each word and each sign, less what mail programs add for emphasis, quotation and lists.
std::vector<std::string> wordsAndSignsIn(const std::string& utf8) {
    std::vector<std::string> found;
    bool inWord = false;
    bool lineBegun = false;
    for (const char* at = utf8.c_str(); at < utf8.c_str() + utf8.size(); at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        const bool letter = g_unichar_isalnum(c) != 0;
        const bool margin = !lineBegun && (c == '>' || (c == '-' && at[1] == ' '));
        const bool ignored = margin || c == '*' || g_unichar_isspace(c) != 0;
        if (!ignored && !(letter && inWord))
            found.emplace_back();
        if (!ignored)
            found.back().append(at, g_utf8_next_char(at) - at);
        inWord = letter;
        lineBegun = c != '\n' && (lineBegun || !ignored);
    }
    return found;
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

Noted<std::string> textOfHtml(std::string_view html) {
    const HtmlText read(html);
    return {read.words(), read.notes()};
}

bool saysAllOf(std::string_view text, std::string_view html) {
    const HtmlText read(html);
    const auto words = wordsAndSignsIn(read.words());
    return !read.holdsPicture() && read.notes().empty() &&
           (words.empty() || words == wordsAndSignsIn(std::string(text)));
}

} // namespace wilco::mail
