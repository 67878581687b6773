#include "core/tools/inspect/comparison.h"

#include "core/tools/inspect/editing.h"

#include <QHash>

namespace wilco::inspect {
namespace {

/// Indicators say no more than the fields that follow them, and the tree shows only the start of bare data.
bool isWorthComparing(const TraceField& field) {
    const std::string_view start = std::string_view(field.name).substr(0, 3);
    const bool indicator =
        field.bitWidth == 1 && (start == "FPI" || start == "FRI" || start == "GPI" || start == "GRI");
    const bool bare = field.name == "Data" || field.name == "Compressed data" ||
                      field.name == "Segment data" || field.name == "Trailing data";
    return field.severity == Severity::None && !field.value.empty() && !indicator && !bare;
}

void addTreeFields(const Layer& layer, const QStringList& root, bool skipHeader, QList<FieldValue>& fields) {
    QStringList names;
    QHash<QString, int> seen;
    for (const TraceField& field : layer.trace.fields()) {
        names.resize(field.depth);
        names.append(toQString(field.name));
        if (!isWorthComparing(field) || (skipHeader && names.first() == u"Application header"))
            continue;
        const QString path = (root + names).join(u" / ");
        const int count = ++seen[path];
        fields.append(
            {count == 1 ? path : u"%1 (%2)"_qs.arg(path).arg(count),
             toQString(field.meaning.empty() ? field.value : field.value + " (" + field.meaning + ")")});
    }
}

QList<FieldValue> comparableFields(const links::Frame& frame, const vmf::Catalogue& catalogue) {
    const OctetView octets = asOctets(frame.octets);
    const bool isPdu = frame.kind == links::FrameKind::Pdu;
    QList<FieldValue> fields = isPdu ? headerFields(octets) : QList<FieldValue>();
    fields.removeIf([](const FieldValue& field) { return !field.value; });
    const bool unreadable = isPdu && fields.last().path.startsWith(u"error");
    const QList<Layer> layers = dissect(frame, catalogue);
    addTreeFields(layers.first(), {}, isPdu, fields);
    for (const Layer& layer : layers.mid(1))
        addTreeFields(layer, {layer.title}, false, fields);
    // Whatever no field has covered still counts.
    if (!isPdu || unreadable)
        fields.append({u"octets"_qs, toQString(toHex(octets))});
    return fields;
}

} // namespace

QList<ComparedField> compare(const links::Frame& first, const links::Frame& second,
                             const vmf::Catalogue& catalogue) {
    const QList<FieldValue> left = comparableFields(first, catalogue);
    QHash<QString, qsizetype> places;
    // Each of the first's fields, followed by those that only the second has after it.
    QList<QList<ComparedField>> runs(1);
    for (const FieldValue& field : left) {
        places.insert(field.path, runs.size());
        runs.append(QList<ComparedField>{{field.path, field.value, std::nullopt}});
    }
    qsizetype run = 0;
    for (const FieldValue& field : comparableFields(second, catalogue)) {
        run = places.value(field.path, run);
        if (places.contains(field.path))
            runs[run].first().second = field.value;
        else
            runs[run].append({field.path, std::nullopt, field.value});
    }
    QList<ComparedField> fields;
    for (const QList<ComparedField>& each : std::as_const(runs))
        fields += each;
    return fields;
}

QStringList comparedCells(const ComparedField& field) {
    constexpr qsizetype width = 48;
    const QString first = field.first.value_or(QString());
    const QString second = field.second.value_or(QString());
    const qsizetype alike = std::ranges::mismatch(first, second).in1 - first.begin();
    // An even number, so that hexadecimal digits stay in their pairs.
    const qsizetype start = field.differs() && alike >= width ? (alike - 8) / 2 * 2 : 0;
    const auto cell = [start](const std::optional<QString>& value) -> QString {
        if (!value)
            return InspectText::tr("(absent)");
        return (start > 0 ? u"…"_qs : QString()) + value->mid(start, width) +
               (value->size() > start + width ? u"…"_qs : QString());
    };
    return {field.path, cell(field.first), cell(field.second)};
}

} // namespace wilco::inspect
