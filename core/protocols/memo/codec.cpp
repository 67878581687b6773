#include "core/protocols/memo/codec.h"

#include "core/base/text/ascii.h"
#include "core/protocols/memo/fields.h"

#include <utility>

namespace wilco::memo {
namespace {

constexpr std::uint8_t highBit = 0x80;
constexpr std::array<std::uint8_t, 2> usualEnd{0x01, 0x00};
constexpr std::size_t tracedOctets = 120;

std::string qualifierMeaning(const Element& element) {
    if (const auto field = fieldIdOf(element))
        return std::string(toName(*field));
    if (const auto property = element.qualifier.as<PropertyId>(); property && element.type == Type::Property)
        return std::string(toName(*property));
    if (element.type == Type::BitString)
        return "unused bits";
    const auto value = element.qualifier.standardValue();
    if (value == 1 && (element.type == Type::Message || element.type == Type::Encrypted))
        return "FIPS-Standard";
    return value == 0 && element.isOpaque() ? "Unspecified" : "";
}

std::string tracedValue(const Element& element) {
    const bool isText = element.type == Type::AsciiString;
    if (const auto number = integerOf(element); number && element.type == Type::Integer)
        return std::to_string(*number);
    if (element.type == Type::Boolean && element.octets.size() == 1)
        return element.octets[0] != 0 ? "true" : "false";
    const OctetView head =
        OctetView(element.octets)
            .first(std::min(element.octets.size(), isText ? tracedOctets : tracedOctets / 5));
    return (isText ? "\"" + text::visible(asText(head)) + "\"" : toHex(head)) +
           (head.size() < element.octets.size() ? "..." : "");
}

class Decoder {
public:
    Decoder(OctetView input, Trace* trace) : m_input(input), m_trace(trace) {}

    Result<Element> whole() {
        if (m_input.empty())
            return failAt(ErrorCode::Truncated, 0, "The input is empty.");
        Element root = WILCO_TRY(element(m_input.size(), 1));
        if (m_at < m_input.size())
            return failAt(ErrorCode::Malformed, m_at,
                          "The {} ends at offset {}, and {} more octets follow it.", nameOf(root.type), m_at,
                          m_input.size() - m_at);
        return root;
    }

private:
    /// `end` is that of the nearest enclosing definite length; at least one octet lies before it.
    Result<Element> element(std::size_t end, std::size_t depth) {
        if (depth > maxDepth)
            return failAt(ErrorCode::TooLarge, m_at,
                          "At offset {} elements nest deeper than the limit of {}.", m_at, maxDepth);
        if (++m_count > maxElements)
            return failAt(ErrorCode::TooLarge, m_at,
                          "At offset {} there are more elements than the limit of {}.", m_at, maxElements);
        Element made{.type = static_cast<Type>(m_input[m_at] & 0x7FU), .offset = m_at};
        if (m_trace)
            m_trace->open(nameOf(made.type), m_at * 8, peekField(made.type, end));
        const Result<> read = components(made, end, depth);
        if (m_trace)
            m_trace->close(m_at * 8);
        WILCO_TRY(read);
        return made;
    }

    Result<> components(Element& made, std::size_t end, std::size_t depth) {
        const bool hasProperties = (m_input[m_at++] & highBit) != 0;
        if (m_trace)
            note("Identifier", made.offset, toHex(m_input.subspan(made.offset, 1)),
                 hasProperties ? "with properties" : "");
        end = WILCO_TRY(lengthCode(made, end));
        if (hasQualifier(made.type)) {
            const std::size_t start = m_at;
            made.qualifier = WILCO_TRY(code(made, end, "Qualifier").and_then(Qualifier::spelled));
            if (m_trace)
                note("Qualifier", start, made.qualifier.text(), qualifierMeaning(made));
        }
        if (hasProperties) {
            if (m_at == end || (m_input[m_at] & 0x7FU) != static_cast<unsigned>(Type::PropertyList))
                return failAt(
                    ErrorCode::Malformed, m_at,
                    "The {} at offset {} announces a Property-List, but has none at offset {} (4.2.3).",
                    nameOf(made.type), made.offset, m_at);
            made.properties.push_back(WILCO_TRY(element(end, depth + 1)));
        }
        if (made.indefinite)
            return untilEnd(made, end, depth);
        while (made.holdsElements() && m_at < end)
            made.children.push_back(WILCO_TRY(element(end, depth + 1)));
        const std::size_t start = std::exchange(m_at, end);
        made.octets = toOctets(m_input.subspan(start, end - start));
        if (m_trace && start < end)
            note("Contents", start, tracedValue(made));
        return {};
    }

    Result<> untilEnd(Element& made, std::size_t end, std::size_t depth) {
        while (m_at < end) {
            Element child = WILCO_TRY(element(end, depth + 1));
            const OctetView spelled = m_input.subspan(child.offset, m_at - child.offset);
            // H.6 prints End-of-Constructor as 00 00.
            const bool misprint = m_at == m_input.size() && spelled.size() == 2 && spelled[0] == 0;
            if (child.type == Type::EndOfConstructor || misprint) {
                if (!std::ranges::equal(spelled, usualEnd))
                    made.oddEnd = toOctets(spelled);
                return {};
            }
            made.children.push_back(std::move(child));
        }
        return failAt(ErrorCode::Truncated, m_at,
                      "The {} at offset {} has an indefinite length, but no End-of-Constructor by offset {}.",
                      nameOf(made.type), made.offset, m_at);
    }

    /// Gives where the element ends.
    Result<std::size_t> lengthCode(Element& made, std::size_t end) {
        const std::size_t start = m_at;
        const OctetView spelled = WILCO_TRY(code(made, end, "Length Code"));
        made.indefinite = spelled[0] == highBit;
        if (made.indefinite && isPrimitive(made.type))
            return failAt(ErrorCode::Malformed, start,
                          "The {} at offset {} is primitive, and cannot have an indefinite length (4.2.2.1).",
                          nameOf(made.type), made.offset);
        const std::optional<std::uint64_t> length =
            made.indefinite ? end - m_at : Qualifier::spelled(spelled)->value();
        if (!length || *length > end - m_at)
            return failAt(end == m_input.size() ? ErrorCode::Truncated : ErrorCode::Malformed, start,
                          "The {} at offset {} claims {} octets, but only {} remain.", nameOf(made.type),
                          made.offset, length ? std::to_string(*length) : "countless", end - m_at);
        if (spelled.size() > 1 && spelled.size() != Qualifier::standard(*length).code().size())
            made.lengthOctets = static_cast<std::uint8_t>(spelled.size() - 1);
        if (m_trace)
            note("Length Code", start, made.indefinite ? "indefinite" : std::to_string(*length),
                 spelled.size() > 1 ? "long form" : "");
        return m_at + *length;
    }

    /// Length Codes and Qualifiers share one form (4.2.2).
    [[nodiscard]] std::size_t codeSize(std::size_t at, std::size_t end) const {
        return at >= end || m_input[at] < highBit ? 1 : 1 + (m_input[at] & 0x7FU);
    }

    Result<OctetView> code(const Element& made, std::size_t end, std::string_view what) {
        const std::size_t size = codeSize(m_at, end);
        if (size > end - m_at)
            return failAt(ErrorCode::Truncated, m_at, "The {} at offset {} ends within its {}.",
                          nameOf(made.type), made.offset, what);
        return m_input.subspan(std::exchange(m_at, m_at + size), size);
    }

    /// A field's name, for the heading of its group in the trace.
    [[nodiscard]] std::string peekField(Type type, std::size_t end) const {
        const std::size_t at = m_at + 1 + codeSize(m_at + 1, end);
        if (type != Type::Field || at + codeSize(at, end) > end)
            return {};
        const Element field{type, *Qualifier::spelled(m_input.subspan(at, codeSize(at, end)))};
        return fieldIdOf(field) ? qualifierMeaning(field) : field.qualifier.text();
    }

    void note(std::string name, std::size_t start, std::string value, std::string meaning = {}) {
        m_trace->add(std::move(name), start * 8, (m_at - start) * 8, std::move(value), std::move(meaning));
    }

    OctetView m_input;
    Trace* m_trace;
    std::size_t m_at = 0;
    std::size_t m_count = 0;
};

Octets lengthCodeFor(const Element& element, std::size_t length) {
    if (element.indefinite)
        return {highBit};
    if (element.lengthOctets == 0)
        return toOctets(Qualifier::standard(length).code());
    Octets code = bigEndian(length);
    code.insert(code.begin(), std::max<std::size_t>(element.lengthOctets, code.size()) - code.size(), 0);
    code.insert(code.begin(), static_cast<std::uint8_t>(highBit | code.size()));
    return code;
}

/// Writes the element backwards, so that each length is known when it is needed and nothing is copied twice.
void writeReversed(const Element& element, Octets& out) {
    const auto put = [&out](OctetView octets) { out.insert(out.end(), octets.rbegin(), octets.rend()); };
    const std::size_t start = out.size();
    if (element.indefinite)
        put(element.oddEnd.empty() ? OctetView(usualEnd) : OctetView(element.oddEnd));
    put(element.octets);
    for (std::size_t index = element.children.size(); index-- > 0;)
        writeReversed(element.children[index], out);
    if (!element.properties.empty())
        writeReversed(element.properties.front(), out);
    if (hasQualifier(element.type))
        put(element.qualifier.code());
    put(lengthCodeFor(element, out.size() - start));
    out.push_back(static_cast<std::uint8_t>(static_cast<unsigned>(element.type) |
                                            (element.properties.empty() ? 0U : highBit)));
}

} // namespace

Result<Element> decode(OctetView octets, Trace* trace) {
    Result<Element> root = Decoder(octets, trace).whole();
    if (!root && trace) {
        const std::size_t at = root.error().position.value_or(0);
        trace->add("Fault", at * 8, (octets.size() - at) * 8, {}, root.error().message, Severity::Fault);
    }
    return root;
}

Octets encode(const Element& element) {
    Octets octets;
    writeReversed(element, octets);
    std::ranges::reverse(octets);
    return octets;
}

} // namespace wilco::memo
