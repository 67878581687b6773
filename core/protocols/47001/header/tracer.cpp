#include "core/base/text/ascii.h"
#include "core/base/text/json.h"
#include "core/base/text/times.h"
#include "core/protocols/47001/header/reader.h"
#include "core/protocols/47001/header/validate.h"

namespace wilco::header::layout {
namespace {

/// Turns what a Reader meets into rows, and puts each violation under the row of its field.
class Tracer {
public:
    Tracer(Trace& trace, Revision revision, std::vector<Violation> violations)
        : m_trace(trace), m_revision(revision), m_violations(std::move(violations)) {}

    void number(const Field& field, std::size_t end, unsigned code) {
        const std::string_view meaning = field.meaning ? field.meaning(code, m_revision) : "";
        row(field, end - field.width, end, std::to_string(code), std::string(meaning));
    }

    void text(const Field& field, std::size_t start, std::size_t end, const std::string& value) {
        row(field, start, end, "\"" + text::visible(value) + "\"");
    }

    void bits(const Field& field, std::size_t start, std::size_t end, const Octets& value) {
        row(field, start, end, toHex(value));
    }

    void dtg(const Field& field, std::size_t start, std::size_t end, const Dtg& value) {
        const auto time = value.time();
        row(field, start, end, time ? text::isoTime(*time) : "", time ? text::militaryTime(*time) : "");
    }

    void presence(const Group& group, std::size_t end, bool present) {
        m_trace.add(fmt::format("{} {}", group.shape == Shape::Value ? "FPI" : "GPI", titleOf(group)),
                    end - 1, 1, present ? "1" : "0", present ? "Present" : "Not present");
        if (!present)
            mark(pathOf(group.key), end - 1, end);
    }

    void recurrence(const Group& group, std::size_t end, bool more) {
        m_trace.add(group.shape == Shape::Value ? "FRI" : "GRI", end - 1, 1, more ? "1" : "0",
                    more ? "Another follows" : "The last");
    }

    void open(const Group& group, std::optional<std::size_t> index, std::size_t start) {
        if (group.shape == Shape::Value)
            return;
        m_trace.open(index ? fmt::format("{} {}", group.name, *index + 1) : titleOf(group), start,
                     std::string(group.note));
        const std::string own = index ? text::elementPath(pathOf(group.key), *index) : pathOf(group.key);
        m_open.push_back({own, group.shape == Shape::Inline ? scope() : own, start});
    }

    void close(const Group& group, std::size_t end) {
        if (group.shape == Shape::Value)
            return;
        mark(m_open.back().path, m_open.back().start, end);
        m_open.pop_back();
        m_trace.close(end);
    }

    /// Those that concern no one field, such as a missing body.
    void markTheRest(std::size_t end) {
        while (!m_violations.empty())
            mark(std::string(m_violations.front().field), 0, end);
    }

private:
    struct OpenGroup {
        std::string path;
        std::string scope; ///< Under which its fields' paths lie.
        std::size_t start;
    };

    static std::string titleOf(const Group& group) {
        const bool numbered = group.key.starts_with("future_use_");
        return numbered ? fmt::format("{} {}", group.name, group.key.substr(group.key.rfind('_') + 1))
                        : std::string(group.name);
    }

    [[nodiscard]] std::string scope() const { return m_open.empty() ? "" : m_open.back().scope; }
    [[nodiscard]] std::string pathOf(std::string_view key) const { return text::memberPath(scope(), key); }

    void row(const Field& field, std::size_t start, std::size_t end, std::string value,
             std::string meaning = {}) {
        m_trace.add(std::string(field.name), start, end - start, std::move(value), std::move(meaning));
        mark(pathOf(field.key), start, end);
    }

    void mark(const std::string& path, std::size_t start, std::size_t end) {
        for (const Violation& violation : m_violations)
            if (violation.field == path)
                m_trace.add("Violation", start, end - start, violation.paragraph, violation.text,
                            Severity::Fault);
        std::erase_if(m_violations, [&](const Violation& violation) { return violation.field == path; });
    }

    Trace& m_trace;
    Revision m_revision;
    std::vector<Violation> m_violations;
    std::vector<OpenGroup> m_open;
};

} // namespace

void traceHeader(OctetView octets, const Decoded& decoded, Trace& trace) {
    Tracer tracer(trace, decoded.pdu.revision,
                  decoded.fault ? std::vector<Violation>() : validate(decoded.pdu));
    Reader reader(octets, tracer);
    Pdu again;
    trace.open("Application header", 0, std::string(nameOf(decoded.pdu.revision)));
    pdu(reader, again);
    tracer.markTheRest(reader.position());
    if (decoded.fault) {
        const std::size_t at = decoded.fault->position.value_or(0);
        trace.add("Fault", at, octets.size() * 8 - at, {}, decoded.fault->message, Severity::Fault);
    }
    trace.close(reader.position());
}

} // namespace wilco::header::layout
