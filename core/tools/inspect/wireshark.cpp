#include "core/tools/inspect/wireshark.h"

#include "core/base/text/json.h"
#include "core/protocols/47001/header/layout.h"

#include <QFile>

namespace wilco::inspect {
namespace {

/// Walks the layout with every group present once, and writes each entry as a Lua table.
class LuaLayoutWriter {
public:
    using Field = header::layout::Field;
    using Group = header::layout::Group;
    using Shape = header::layout::Shape;
    static constexpr bool fills = false;

    static std::string tableOf(header::Revision revision) {
        LuaLayoutWriter writer(revision);
        header::Pdu pdu{.revision = revision};
        header::layout::pdu(writer, pdu);
        return "{\n" + writer.m_text + "}";
    }

    /// Every count is left at 1, so that bits() is told how many bits each unit of it stands for.
    template <typename T>
    void number(const Field& field, T& value) {
        if constexpr (std::is_integral_v<T>)
            value = 1;
        line(fmt::format("{}, width = {}{}{} }},", head("number", field.name, field.key), field.width,
                         table("meanings", field, field.meaning), table("words", field, field.word)));
    }

    std::size_t length(const Field& field, std::size_t unit, std::size_t) {
        line(fmt::format("{}, width = {} }},", head("length", "Length", std::string(field.key) + "_length"),
                         field.width));
        return unit;
    }

    void bits(const Field& field, const Octets&, std::size_t count) {
        line(fmt::format("{}, unit = {} }},", head("bits", field.name, field.key), count));
    }

    void text(const Field& field, const std::string&, bool fixedLength) {
        line(fmt::format("{}, characters = {}, fixed = {} }},", head("text", field.name, field.key),
                         field.width, fixedLength));
    }

    void dtg(const Field& field, header::Dtg& value) {
        open(head("dtg", field.name, field.key));
        within(field.key, [&] { header::layout::dtgFields(*this, value); });
        close();
    }

    /// The layout asks this only before a list, so the entry ends with that list.
    bool presence(const Group& group, bool) {
        openIndicator("optional", group, group.shape == Shape::Value ? "fpi" : "gpi");
        m_listIsOptional = true;
        return true;
    }

    void optional(const Group& group, auto& value, auto describe) {
        openIndicator("optional", group, group.shape == Shape::Value ? "fpi" : "gpi");
        members(group, [&] { describe(value.emplace()); });
        close();
    }

    void repeated(const Group& group, auto& items, auto describe) {
        const bool isOptional = std::exchange(m_listIsOptional, false);
        openIndicator("repeated", group, group.shape == Shape::Value ? "fri" : "gri");
        members(group, [&] { describe(items.emplace_back()); });
        close();
        if (isOptional)
            close();
    }

    void fill(const Field& field, std::uint8_t) { line(head("fill", field.name, field.key) + " },"); }
    void lacks(std::string_view, bool) {}
    void outside(std::string_view, const Octets&, bool) {}

private:
    explicit LuaLayoutWriter(header::Revision revision) : m_revision(revision) {}

    [[nodiscard]] std::string head(std::string_view kind, std::string_view name, std::string_view key) const {
        return fmt::format(R"({{ kind = "{}", name = "{}", key = "{}")", kind, name,
                           text::memberPath(m_scope, key));
    }

    /// Of a wide field, only the highest code has a name: the broadcast URN.
    [[nodiscard]] std::string table(std::string_view name, const Field& field,
                                    header::layout::Naming naming) const {
        if (!naming)
            return {};
        const unsigned highest = (1U << field.width) - 1;
        std::string entries;
        for (unsigned code = field.width > 8 ? highest : 0; code <= highest; ++code)
            if (const std::string_view word = naming(code, m_revision); !word.empty())
                entries += fmt::format(R"( [{}] = "{}",)", code, word);
        return fmt::format(", {} = {{{} }}", name, entries);
    }

    void openIndicator(std::string_view kind, const Group& group, std::string_view indicator) {
        open(fmt::format(R"({{ kind = "{}", name = "{}", indicator = "{}")", kind, group.name, indicator));
    }

    void members(const Group& group, auto describe) {
        if (group.shape == Shape::Value)
            return describe();
        const bool nests = group.shape != Shape::Inline;
        open(head(nests ? "group" : "heading", group.name, group.key));
        if (nests)
            within(group.key, describe);
        else
            describe();
        close();
    }

    void within(std::string_view key, auto describe) {
        std::string outer = std::exchange(m_scope, text::memberPath(m_scope, key));
        describe();
        m_scope = std::move(outer);
    }

    void line(const std::string& text) { m_text.append(2 * m_depth, ' ').append(text).append("\n"); }

    void open(const std::string& text) {
        line(text + ",");
        ++m_depth;
    }

    void close() {
        --m_depth;
        line("},");
    }

    header::Revision m_revision;
    std::string m_text;
    std::string m_scope;
    std::size_t m_depth = 1;
    bool m_listIsOptional = false;
};

} // namespace

std::string wiresharkDissector() {
    std::string lua =
        fmt::format("-- MIL-STD-2045-47001 for Wireshark. Written by \"wilco-cli dissector\".\n\n"
                    "local max_repeats = {}\nlocal end_of_literal = {}\n\n"
                    "-- The header, by the code in its Version field.\nlocal layouts = {{}}\n",
                    header::maxDecodedRepeats, int{header::layout::endOfLiteral});
    std::string previous;
    for (int version = 0; version <= static_cast<int>(header::Revision::NotImplemented); ++version) {
        std::string table = LuaLayoutWriter::tableOf(static_cast<header::Revision>(version));
        lua += fmt::format("layouts[{}] = {}\n", version,
                           table == previous ? fmt::format("layouts[{}]", version - 1) : table);
        previous = std::move(table);
    }
    QFile walker(QStringLiteral(":/wireshark/dissector.lua"));
    walker.open(QIODevice::ReadOnly);
    return lua + "\n" + walker.readAll().toStdString();
}

} // namespace wilco::inspect
