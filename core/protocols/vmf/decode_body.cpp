#include "core/base/text/ascii.h"
#include "core/base/text/encoding.h"
#include "core/protocols/vmf/conditions.h"
#include "core/protocols/vmf/value.h"

#include <nlohmann/json.hpp>

namespace wilco::vmf {
namespace {

using text::Json;

class BodyReader {
public:
    BodyReader(OctetView octets, DecodedBody& body, Trace* trace)
        : m_in(octets), m_body(body), m_trace(trace) {}

    void read(const Form& form) {
        if (m_trace)
            m_trace->open("VMF message", 0, form.identity.text() + " " + form.caption());
        for (const std::string& key : form.summary)
            m_gist[key];
        Json values = Json::object();
        group(form.fields, values, {}, 0);
        for (const std::string& key : form.summary)
            if (const std::string& value = m_gist[key]; !value.empty())
                m_body.summary += (m_body.summary.empty() ? "" : ", ") + value;
        if (!m_body.fault)
            checkWhole(form, values);
        m_body.values = text::printJson(values);
        if (m_trace)
            m_trace->close(position());
    }

private:
    [[nodiscard]] std::size_t position() const { return std::min(m_in.position(), m_in.size()); }

    void row(std::string name, std::size_t start, std::string value, std::string meaning,
             Severity severity = Severity::None) {
        if (m_trace)
            m_trace->add(std::move(name), start, position() - start, std::move(value), std::move(meaning),
                         severity);
    }

    void stop(ErrorCode code, std::size_t start, std::string cause) {
        row("Fault", start, {}, cause, Severity::Fault);
        m_body.fault = Error{code, std::move(cause), start};
    }

    /// Whether reading may go on after the entry that began at `start`.
    bool survived(const Field& field, std::size_t start) {
        if (m_in.overrun())
            stop(ErrorCode::Truncated, start, fmt::format("The message is cut short at {}.", field.label));
        else if (++m_entries > 2 * maxBodyFields) // An indicator and a value for each.
            stop(ErrorCode::TooLarge, start,
                 fmt::format("A body may have at most {} fields.", maxBodyFields));
        return !m_body.fault;
    }

    bool indicator(const Field& field, bool presence) {
        const std::size_t start = position();
        const bool set = m_in.readBit();
        if (!survived(field, start))
            return false;
        if (m_trace)
            row(fmt::format("{}{}I {}", field.type == FieldType::Group ? 'G' : 'F', presence ? 'P' : 'R',
                            field.label),
                start, set ? "1" : "0",
                presence ? (set ? "Present" : "Not present") : (set ? "Another follows" : "The last"));
        return set;
    }

    void group(const std::vector<Field>& fields, Json& values, const std::string& path, int depth) {
        for (const Field& field : fields) {
            if (m_body.fault)
                return;
            if (field.optional && !indicator(field, true))
                continue;
            Json value;
            if (field.repeat == 0)
                value = item(field, 0, text::memberPath(path, field.key), depth);
            else
                value = list(field, text::memberPath(path, field.key), depth);
            if (!value.is_null())
                values[field.key] = std::move(value);
        }
    }

    Json list(const Field& field, const std::string& path, int depth) {
        Json items = Json::array();
        for (bool more = true; more && !m_body.fault;) {
            if (items.size() == field.repeat) {
                stop(ErrorCode::TooLarge, position(),
                     fmt::format("{} repeats more than {} times.", field.label, field.repeat));
                break;
            }
            more = indicator(field, false);
            if (!m_body.fault)
                items.push_back(item(field, items.size() + 1, text::elementPath(path, items.size()), depth));
        }
        return items;
    }

    Json item(const Field& field, std::size_t ordinal, const std::string& path, int depth) {
        const std::string label = ordinal == 0 ? field.label : fmt::format("{} {}", field.label, ordinal);
        const std::size_t start = position();
        Json value;
        if (field.type == FieldType::Spare) {
            const std::uint64_t code = m_in.read(field.bits);
            if (survived(field, start))
                row(label, start, std::to_string(code), {});
        } else if (field.type == FieldType::Group) {
            m_body.lines.push_back({depth, label, {}, &field, ordinal});
            if (m_trace)
                m_trace->open(label, start);
            group(field.fields, value = Json::object(), path, depth + 1);
            if (m_trace)
                m_trace->close(position());
        } else {
            Reading reading = readValue(field, m_in, value);
            if (!survived(field, start))
                return {};
            if (m_trace && field.type == FieldType::Text)
                row(label, start, "\"" + text::visible(reading.shown) + "\"", {});
            else
                row(label, start, reading.raw, reading.shown == reading.raw ? "" : reading.shown);
            if (!reading.problem.empty())
                object({path, reading.problem}, start);
            m_body.lines.push_back({depth, label, text::unifyLineEnds(reading.shown), &field, ordinal});
            keepForSummary(field, path, reading.shown);
        }
        return value;
    }

    void keepForSummary(const Field& field, std::string path, const std::string& shown) {
        for (std::size_t open = 0; !m_gist.empty() && (open = path.find('[')) != std::string::npos;)
            path.erase(open, path.find(']', open) - open + 1);
        const auto wanted = m_gist.find(path);
        if (wanted == m_gist.end() || !wanted->second.empty())
            return;
        if (field.type == FieldType::Position)
            wanted->second = shown.substr(0, shown.find(" (")); // The grid reference is enough.
        else // A bare "yes" or "no statement" would not say of what.
            wanted->second =
                field.type == FieldType::Flag || shown == noStatement ? field.label + ": " + shown : shown;
    }

    void object(Remark problem, std::size_t start) {
        row("Violation", start, problem.path, problem.text, Severity::Fault);
        m_body.problems.push_back(std::move(problem));
    }

    void checkWhole(const Form& form, const Json& values) {
        std::vector<Remark> broken;
        checkConditions(form, values, broken);
        for (Remark& remark : broken)
            object(std::move(remark), 0);
        const std::size_t end = position();
        const std::size_t surplus = m_in.remaining() / 8;
        const bool zeroFilled = m_in.read(static_cast<unsigned>(m_in.remaining() % 8)) == 0;
        m_in.seek(m_in.size());
        m_body.fits = surplus == 0 && zeroFilled;
        if (surplus != 0)
            object({{}, fmt::format("Surplus octets after the last field: {}.", surplus)}, end);
        else if (!zeroFilled)
            object({{}, "The bits after the last field are not all zero."}, end);
        else if (end != m_in.size())
            row("Zero fill", end, {}, {});
    }

    BitReader m_in;
    DecodedBody& m_body;
    Trace* m_trace;
    std::size_t m_entries = 0;
    /// By the keys of Form::summary.
    std::map<std::string, std::string> m_gist;
};

} // namespace

std::string DecodedBody::text() const {
    if (isOneText && lines.size() == 1)
        return lines.front().value;
    std::string all;
    for (const auto& [depth, label, value, field, ordinal] : lines)
        all += fmt::format("{}{:{}}{}:{}{}", all.empty() ? "" : "\n", "", 2 * depth, label,
                           value.empty() ? "" : " ", value);
    return all;
}

DecodedBody decodeBody(const Form& form, OctetView octets, Trace* trace) {
    DecodedBody body;
    body.isOneText = form.fields.size() == 1 && form.fields.front().type == FieldType::Text;
    BodyReader(octets, body, trace).read(form);
    return body;
}

} // namespace wilco::vmf
