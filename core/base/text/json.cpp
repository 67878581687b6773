#include "core/base/text/json.h"

#include <nlohmann/json.hpp>

namespace wilco::text {
namespace {

/// Counts the lines that the parser has passed, which the library does not tell.
struct LineCount {
    std::size_t reached = 1;
    std::size_t ofLastToken = 1;
};

class CountingIterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    CountingIterator(std::string_view::iterator at, LineCount& count) : m_at(at), m_count(&count) {}
    reference operator*() const { return *m_at; }
    bool operator==(const CountingIterator& other) const { return m_at == other.m_at; }
    CountingIterator& operator++() {
        if (*m_at == '\n')
            ++m_count->reached;
        else if (*m_at > ' ')
            m_count->ofLastToken = m_count->reached;
        ++m_at;
        return *this;
    }

private:
    std::string_view::iterator m_at;
    LineCount* m_count;
};

/// The library's SAX interface, building the document within our limits.
class DocumentBuilder {
public:
    DocumentBuilder(Json& root, JsonLines* lines) : m_root(root), m_lines(lines) {}

    bool null() { return place(nullptr); }
    bool boolean(bool value) { return place(value); }
    bool number_integer(std::int64_t value) { return place(value); }
    bool number_unsigned(std::uint64_t value) { return place(value); }
    bool number_float(double value, const std::string&) { return place(value); }
    bool string(std::string& value) { return place(std::move(value)); }
    static bool binary(Json::binary_t&) { return false; }
    bool start_object(std::size_t) { return place(Json::object()); }
    bool start_array(std::size_t) { return place(Json::array()); }
    bool end_object() { return end_array(); }
    bool end_array() {
        m_open.pop_back();
        return true;
    }

    bool key(std::string& name) {
        const Json& object = *m_open.back().value;
        if (name.size() > maxJsonKeyLength)
            return refuse(fmt::format("A key is longer than {} characters.", maxJsonKeyLength));
        if (object.size() == maxJsonMembers)
            return refuse(fmt::format("An object has more than {} members.", maxJsonMembers));
        if (object.contains(name))
            return refuse(fmt::format("The key \"{}\" is given twice.", name), ErrorCode::Malformed);
        m_key = std::move(name);
        return true;
    }

    bool parse_error(std::size_t, const std::string&, const Json::exception& exception) {
        // What precedes the cause is the library's error number and its own idea of the position.
        std::string_view cause = exception.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash == std::string_view::npos ? cause.find("] ") + 2 : dash + 3);
        return refuse(fmt::format("This is not JSON: {}.", cause.substr(0, cause.find("; last read"))),
                      ErrorCode::Malformed);
    }

    LineCount count;
    Error error;
    std::size_t maxDepth = 0;

private:
    struct Container {
        Json* value;
        std::string path;
    };

    bool refuse(std::string cause, ErrorCode code = ErrorCode::TooLarge) {
        error = {code, std::move(cause), count.ofLastToken};
        return false;
    }

    bool place(Json value) {
        if (++m_values > maxJsonValues)
            return refuse(fmt::format("There are more than {} values.", maxJsonValues));
        if (m_open.size() == maxDepth)
            return refuse(fmt::format("Values are nested more than {} deep.", maxDepth));
        Json* slot = &m_root;
        std::string path;
        if (!m_open.empty()) {
            const auto& [parent, parentPath] = m_open.back();
            if (m_lines)
                path = parent->is_array() ? elementPath(parentPath, parent->size())
                                          : memberPath(parentPath, m_key);
            slot = parent->is_array() ? &parent->emplace_back() : &(*parent)[m_key];
        }
        *slot = std::move(value);
        if (m_lines)
            m_lines->emplace(path, count.ofLastToken);
        if (slot->is_structured())
            m_open.push_back({slot, std::move(path)});
        return true;
    }

    Json& m_root;
    JsonLines* m_lines;
    std::vector<Container> m_open;
    std::string m_key;
    std::size_t m_values = 0;
};

} // namespace

std::string memberPath(std::string_view parent, std::string_view key) {
    return fmt::format("{}{}{}", parent, parent.empty() ? "" : ".", key);
}

std::string elementPath(std::string_view parent, std::size_t index) {
    return fmt::format("{}[{}]", parent, index);
}

Result<Json> parseJson(std::string_view text, JsonLines* lines, std::size_t maxDepth) {
    Json root;
    DocumentBuilder builder(root, lines);
    builder.maxDepth = maxDepth;
    const CountingIterator begin(text.begin(), builder.count);
    const CountingIterator end(text.end(), builder.count);
    if (!Json::sax_parse(begin, end, &builder, Json::input_format_t::json, true, true))
        return Failure(std::move(builder.error));
    return root;
}

std::string printJson(const Json& value, int indent) {
    return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

} // namespace wilco::text
