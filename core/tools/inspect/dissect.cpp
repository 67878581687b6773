#include "core/tools/inspect/dissect.h"

#include "core/base/text/ascii.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/protocols/47001/header/validate.h"
#include "core/protocols/47001/segments/segment.h"
#include "core/protocols/memo/codec.h"
#include "core/protocols/memo/rules.h"
#include "core/protocols/vmf/body.h"

namespace wilco::inspect {
namespace {

constexpr int maxForwardingDepth = 8;
constexpr std::size_t maxDissectedFields = 200'000;
constexpr std::size_t previewOctets = 240;

bool isPrintable(OctetView octets) {
    return std::ranges::all_of(
        octets, [](std::uint8_t c) { return (c >= ' ' && c < 0x7F) || c == '\n' || c == '\r' || c == '\t'; });
}

void addOpaque(Trace& trace, std::string name, OctetView data, std::size_t start, std::string meaning = {}) {
    const bool text = isPrintable(data);
    const OctetView shown = data.first(std::min(data.size(), text ? previewOctets : previewOctets / 10));
    const std::string value = text ? "\"" + text::visible(asText(shown)) + "\"" : toHex(shown);
    trace.add(std::move(name), start * 8, data.size() * 8, shown.size() < data.size() ? value + "..." : value,
              fmt::format("{} octets{}{}", data.size(), meaning.empty() ? "" : ", ", meaning));
}

/// Another file may begin like a Message by chance, so it must also have a first field.
bool beginsLikeMemo(OctetView data) {
    if (data.size() < 6 || (data[0] & 0x7FU) != static_cast<unsigned>(memo::Type::Message))
        return false;
    const std::size_t type = data[1] > 0x80 ? 2U + (data[1] & 0x7FU) : 2U;
    return type + 1 < data.size() && data[type] == memo::standardMessageType &&
           (data[0] >= 0x80 || (data[type + 1] & 0x7EU) == static_cast<unsigned>(memo::Type::Field));
}

Trace memoTrace(OctetView data) {
    Trace trace;
    if (const auto root = memo::decode(data, &trace))
        for (const auto& violations : {checkSyntax(*root), checkFields(*root)})
            for (const memo::Violation& violation : violations)
                trace.add("Violation", violation.offset * 8, 8, {}, violation.sentence(), Severity::Fault);
    return trace;
}

class Dissector {
public:
    explicit Dissector(const vmf::Catalogue& catalogue) : m_catalogue(catalogue) {}

    Trace pdu(OctetView octets, int depth) {
        Trace trace;
        const header::Decoded decoded = header::decodePdu(octets, &trace);
        m_fields += trace.fields().size();
        if (decoded.fault)
            return trace;
        std::size_t start = decoded.headerOctets;
        int number = 0;
        for (const header::Message& message : decoded.pdu.messages) {
            const std::string name = fmt::format("User data {}", ++number);
            if (message.userData.empty())
                continue;
            trace.open(name, start * 8, std::string(nameOf(message.format)));
            trace.splice(decoded.pdu.compression ? compressed(*decoded.pdu.compression, message, name, depth)
                                                 : body(message, message.userData, depth),
                         start * 8);
            start += message.userData.size();
            trace.close(start * 8);
        }
        if (!decoded.pdu.trailing.empty())
            addOpaque(trace, "Trailing data", decoded.pdu.trailing, start);
        return trace;
    }

    QList<Layer> expansions;

private:
    Trace compressed(header::Compression type, const header::Message& message, const std::string& name,
                     int depth) {
        Trace trace;
        addOpaque(trace, "Compressed data", message.userData, 0, std::string(nameOf(type)));
        if (m_expanded > header::maxExpandedOctets)
            return withNote(std::move(trace),
                            "Not expanded: this frame has expanded to more than 16 MB already.");
        const auto data = header::expand(type, message.userData);
        m_expanded += data ? data->size() : header::maxExpandedOctets / header::maxMessages;
        if (!data) {
            trace.add("Fault", 0, message.userData.size() * 8, {}, data.error().message, Severity::Fault);
            return trace;
        }
        const qsizetype place = expansions.size();
        Trace inner = body(message, *data, depth);
        expansions.insert(place, {InspectText::tr("%1, expanded").arg(toQString(name)), toByteArray(*data),
                                  std::move(inner)});
        return trace;
    }

    Trace body(const header::Message& message, OctetView data, int depth) {
        const bool isVmf = message.format == header::Format::Vmf && message.vmf;
        const auto [form, remark] = isVmf ? m_catalogue.choose(*message.vmf, message.standardVersion, data)
                                          : vmf::Catalogue::Choice();
        const bool forwarded = message.format == header::Format::Forwarded;
        const bool exhausted = depth == maxForwardingDepth || m_fields > maxDissectedFields;
        Trace trace;
        if (forwarded && !exhausted)
            return pdu(data, depth + 1);
        if (form && !exhausted) {
            vmf::decodeBody(*form, data, &trace);
            m_fields += trace.fields().size();
            return remark.empty() ? trace : withNote(std::move(trace), remark);
        }
        if (message.format == header::Format::BinaryFile && !exhausted && beginsLikeMemo(data)) {
            trace = memoTrace(data);
            m_fields += trace.fields().size();
            return trace;
        }
        addOpaque(trace, "Data", data, 0);
        if (forwarded || form)
            return withNote(std::move(trace),
                            "Not opened: the frame nests too deeply or has too many fields.");
        if (isVmf)
            return withNote(std::move(trace), remark);
        return trace;
    }

    static Trace withNote(Trace trace, std::string note) {
        trace.add("Note", 0, trace.fields().front().bitWidth, {}, std::move(note), Severity::Note);
        return trace;
    }

    const vmf::Catalogue& m_catalogue;
    std::size_t m_expanded = 0;
    std::size_t m_fields = 0;
};

void dissectSegment(Layer& layer, Dissector& dissector) {
    const OctetView octets = asOctets(layer.octets);
    const auto segment = segments::decodeSegment(octets, &layer.trace);
    layer.bigEndianOctets = octets.size() - (segment ? segment->data.size() : 0);
    if (segment && segment->lastNumber == 1)
        layer.trace.splice(dissector.pdu(segment->data, 0), layer.bigEndianOctets * 8);
    else if (segment && segment->isData())
        addOpaque(layer.trace, "Segment data", segment->data, layer.bigEndianOctets);
}

Summary summarizePdu(OctetView octets) {
    const header::Decoded decoded = header::decodePdu(octets);
    const header::Pdu& pdu = decoded.pdu;
    const QString protocol = u"47001"_qs + toQString(pdu.revision);
    if (decoded.fault)
        return {protocol, toQString(decoded.fault->message), true};
    QString text = toQString(summaryOf(pdu));
    if (pdu.originator && !pdu.recipients.empty())
        text = InspectText::tr("%1, from %2 to %3")
                   .arg(text, toQString(pdu.originator->text()),
                        toQString(pdu.recipients.front().text() + (pdu.recipients.size() > 1 ? " ..." : "")));
    const auto violations = validate(pdu);
    if (violations.empty())
        return {protocol, text};
    return {protocol, InspectText::tr("%1; breaks %2").arg(text, toQString(violations.front().paragraph)),
            true};
}

} // namespace

QList<Layer> dissect(const links::Frame& frame, const vmf::Catalogue& catalogue) {
    Layer layer{.title = InspectText::tr("Frame"), .octets = frame.octets};
    const OctetView octets = asOctets(frame.octets);
    Dissector dissector(catalogue);
    if (frame.kind == links::FrameKind::Pdu)
        layer.trace = dissector.pdu(octets, 0);
    else if (frame.kind == links::FrameKind::Segment)
        dissectSegment(layer, dissector);
    else if (frame.dissect)
        layer.trace = frame.dissect(octets);
    else if (beginsLikeMemo(octets))
        layer.trace = memoTrace(octets);
    else
        addOpaque(layer.trace, "Data", octets, 0);
    dissector.expansions.prepend(std::move(layer));
    return std::move(dissector.expansions);
}

Summary summarize(const links::Frame& frame) {
    if (frame.kind == links::FrameKind::Pdu)
        return summarizePdu(asOctets(frame.octets));
    if (frame.kind == links::FrameKind::Other)
        return {.text = frame.summary};
    const auto segment = segments::decodeSegment(asOctets(frame.octets));
    return {u"S/R"_qs, toQString(segment ? summaryOf(*segment) : segment.error().message), !segment};
}

links::FrameKind guessKind(OctetView octets) {
    if (beginsLikeMemo(octets))
        return links::FrameKind::Other;
    const auto segment = segments::decodeSegment(octets);
    const bool ours = segment && (segment->destinationPort == segments::servedPort ||
                                  segment->sourcePort == segments::servedPort);
    return ours ? links::FrameKind::Segment : links::FrameKind::Pdu;
}

QString treeText(const QList<Layer>& layers) {
    std::string text = "Octet.bit Width Field";
    for (const Layer& layer : layers) {
        if (&layer != &layers.front())
            text += fmt::format("\n\n{}", layer.title);
        for (const TraceField& field : layer.trace.fields()) {
            const char* sign = field.severity == Severity::Fault ? "!! " : "";
            text += fmt::format("\n{:>7}.{} {:>5} {:{}}{}{}", field.bitOffset / 8, field.bitOffset % 8,
                                field.bitWidth, "", 2 * field.depth, sign, field.name);
            if (!field.value.empty())
                text += ": " + field.value;
            if (!field.meaning.empty())
                text += " (" + field.meaning + ")";
        }
    }
    return toQString(text);
}

} // namespace wilco::inspect
