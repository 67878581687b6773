#include "core/tools/map/export.h"

#include "core/io/files/output.h"
#include "core/station/context/labels.h"
#include "core/station/context/station_text.h"

#include <QFileDevice>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QXmlStreamWriter>

#include <cmath>

namespace wilco::map {
namespace {

using store::StoredPlot;

/// A point, or a line, as each of the formats has it.
struct ExportShape {
    /// The latest plot. For a line it has the highest marking of them all.
    StoredPlot plot;
    /// Empty for a point.
    QList<StoredPlot> line;
    UtcTime stale;

    /// Many programs show nothing else. An exercise must not pass for real, nor a restriction go unseen.
    [[nodiscard]] QString name() const {
        return plot.name + (plot.exercise ? u" (exercise)"_qs : QString()) +
               (plot.release.isEmpty() ? QString() : u" (%1)"_qs.arg(plot.release));
    }

    /// None of these comes from the wire, so a program that takes them for HTML does no harm.
    [[nodiscard]] QJsonObject facts() const {
        QJsonObject all{{u"classification"_qs, toQString(plot.classification)},
                        {u"role"_qs, line.isEmpty() ? toQString(plot.role) : u"track"_qs},
                        {u"affiliation"_qs, toQString(plot.affiliation)},
                        {u"time"_qs, station::isoText(plot.time)},
                        {u"stale"_qs, station::isoText(stale)},
                        {u"message"_qs, static_cast<qint64>(plot.message)},
                        {u"exercise"_qs, plot.exercise}};
        if (!line.isEmpty())
            all[u"since"] = station::isoText(line.first().time);
        return all;
    }

    [[nodiscard]] QString description() const {
        return u"%1. %2 %3, %4, message %5."_qs.arg(
            station::label(plot.classification), toQString(plot.affiliation),
            line.isEmpty() ? toQString(plot.role) : u"track"_qs, station::isoText(plot.time),
            QString::number(static_cast<qint64>(plot.message)));
    }
};

/// The points come first, as GPX demands.
QList<ExportShape> exportShapesOf(const Picture& picture) {
    QList<ExportShape> points;
    QList<ExportShape> lines;
    for (const Feature& feature : picture.features) {
        points.append({feature.latest, {}, feature.staleAt()});
        if (!hasMoved(feature))
            continue;
        lines.append({feature.latest, feature.track + QList{feature.latest}, feature.staleAt()});
        for (const StoredPlot& plot : feature.track)
            lines.last().plot.classification =
                std::max(lines.last().plot.classification, plot.classification);
    }
    return points + lines;
}

/// Longitude and latitude.
using ExportStroke = QList<std::pair<double, double>>;

/// Each leg goes the short way round, and is cut where it crosses the 180th meridian (RFC 7946 3.1.9).
QList<ExportStroke> cutAtAntimeridian(const QList<StoredPlot>& line) {
    QList<ExportStroke> strokes{{{line.first().longitude, line.first().latitude}}};
    for (qsizetype index = 1; index < line.size(); ++index) {
        const StoredPlot& from = line[index - 1];
        const StoredPlot& to = line[index];
        if (std::abs(to.longitude - from.longitude) > 180) {
            const double edge = std::copysign(180, from.longitude);
            const double width = to.longitude + 2 * edge - from.longitude;
            const double share = width == 0 ? 0 : (edge - from.longitude) / width;
            const double latitude = std::lerp(from.latitude, to.latitude, share);
            strokes.last().append({edge, latitude});
            strokes.append(ExportStroke{{-edge, latitude}});
        }
        strokes.last().append({to.longitude, to.latitude});
    }
    return strokes;
}

QJsonObject geoJsonGeometry(const ExportShape& shape) {
    const auto geometry = [](const QString& type, const QJsonValue& coordinates) {
        return QJsonObject{{u"type"_qs, type}, {u"coordinates"_qs, coordinates}};
    };
    if (shape.line.isEmpty())
        return geometry(u"Point"_qs, QJsonArray{shape.plot.longitude, shape.plot.latitude});
    QJsonArray strokes;
    for (const ExportStroke& stroke : cutAtAntimeridian(shape.line)) {
        QJsonArray corners;
        for (const auto& [longitude, latitude] : stroke)
            corners.append(QJsonArray{longitude, latitude});
        strokes.append(corners);
    }
    return strokes.size() == 1 ? geometry(u"LineString"_qs, strokes.first())
                               : geometry(u"MultiLineString"_qs, strokes);
}

QString exportTitle(const Picture& picture) {
    return u"Wilco map, "_qs + markingText(picture.marking, picture.releases);
}

Result<> writeGeoJson(Output& output, const Picture& picture) {
    const QJsonObject head{{u"type"_qs, u"FeatureCollection"_qs},
                           {u"name"_qs, exportTitle(picture)},
                           {u"classification"_qs, toQString(picture.marking)}};
    WILCO_TRY(
        output.write(QJsonDocument(head).toJson(QJsonDocument::Compact).chopped(1) + R"(,"features":[)"));
    QByteArray separator = "\n";
    for (const ExportShape& shape : exportShapesOf(picture)) {
        QJsonObject properties = shape.facts();
        properties[u"name"] = shape.name();
        if (!shape.plot.release.isEmpty())
            properties[u"release"] = shape.plot.release;
        properties[u"originator"] = shape.plot.originator;
        const QJsonObject feature{{u"type"_qs, u"Feature"_qs},
                                  {u"geometry"_qs, geoJsonGeometry(shape)},
                                  {u"properties"_qs, properties}};
        WILCO_TRY(output.write(std::exchange(separator, ",\n") +
                               QJsonDocument(feature).toJson(QJsonDocument::Compact)));
    }
    return output.write("\n]}\n");
}

/// XML 1.0 cannot hold these characters, even escaped.
QString legalInXml(const QString& text) {
    QList<uint> points = text.toUcs4();
    std::u32string legal(points.begin(), points.end());
    std::ranges::replace_if(
        legal, [](char32_t c) { return c < U' ' || c == 0xFFFE || c == 0xFFFF; }, U'\xFFFD');
    return QString::fromStdU32String(legal);
}

/// Never with an exponent, which GPX's decimals do not allow.
QString exportDegrees(double degrees) {
    return QString::number(degrees, 'f', 7);
}

/// An element that ends with its scope.
class ExportElement {
public:
    ExportElement(QXmlStreamWriter& xml, const QString& name) : m_xml(xml) { xml.writeStartElement(name); }
    ~ExportElement() { m_xml.writeEndElement(); }
    Q_DISABLE_COPY_MOVE(ExportElement)

private:
    QXmlStreamWriter& m_xml;
};

void writeKmlStyle(QXmlStreamWriter& xml, store::Affiliation affiliation) {
    // Alpha, blue, green and red, in the order of store::Affiliation.
    const std::array colours{u"ff00ffff"_qs, u"ffffa800"_qs, u"ff00e200"_qs, u"ff3130ff"_qs};
    const ExportElement style(xml, u"Style"_qs);
    xml.writeAttribute(u"id"_qs, toQString(affiliation));
    for (const QString& name : {u"IconStyle"_qs, u"LineStyle"_qs}) {
        const ExportElement part(xml, name);
        xml.writeTextElement(u"color"_qs, colours.at(static_cast<std::size_t>(affiliation)));
    }
    // The usual balloon would take the name for HTML.
    const ExportElement balloon(xml, u"BalloonStyle"_qs);
    xml.writeTextElement(u"text"_qs, u"$[description]"_qs);
}

void writeKmlFacts(QXmlStreamWriter& xml, const QJsonObject& facts) {
    const ExportElement extended(xml, u"ExtendedData"_qs);
    for (auto fact = facts.begin(); fact != facts.end(); ++fact) {
        const ExportElement data(xml, u"Data"_qs);
        xml.writeAttribute(u"name"_qs, fact.key());
        xml.writeTextElement(u"value"_qs, fact.value().toVariant().toString());
    }
}

void writeKmlGeometry(QXmlStreamWriter& xml, const ExportShape& shape) {
    const QList<ExportStroke> strokes =
        shape.line.isEmpty() ? QList<ExportStroke>{ExportStroke{{shape.plot.longitude, shape.plot.latitude}}}
                             : cutAtAntimeridian(shape.line);
    std::optional<ExportElement> several;
    if (strokes.size() > 1)
        several.emplace(xml, u"MultiGeometry"_qs);
    for (const ExportStroke& stroke : strokes) {
        const ExportElement geometry(xml, shape.line.isEmpty() ? u"Point"_qs : u"LineString"_qs);
        if (!shape.line.isEmpty())
            xml.writeTextElement(u"tessellate"_qs, u"1"_qs);
        QStringList corners;
        for (const auto& [longitude, latitude] : stroke)
            corners.append(exportDegrees(longitude) + u',' + exportDegrees(latitude));
        xml.writeTextElement(u"coordinates"_qs, corners.join(u' '));
    }
}

void writeKml(QXmlStreamWriter& xml, const Picture& picture) {
    const ExportElement root(xml, u"kml"_qs);
    xml.writeDefaultNamespace(u"http://www.opengis.net/kml/2.2"_qs);
    const ExportElement document(xml, u"Document"_qs);
    xml.writeTextElement(u"name"_qs, legalInXml(exportTitle(picture)));
    for (const auto& affiliation : namesOf(store::Affiliation{}))
        writeKmlStyle(xml, affiliation.value);
    writeKmlFacts(xml, {{u"classification"_qs, toQString(picture.marking)}});
    for (const ExportShape& shape : exportShapesOf(picture)) {
        const ExportElement placemark(xml, u"Placemark"_qs);
        xml.writeTextElement(u"name"_qs, legalInXml(shape.name()));
        xml.writeTextElement(u"description"_qs, shape.description());
        {
            const ExportElement stamp(xml, u"TimeStamp"_qs);
            xml.writeTextElement(u"when"_qs, station::isoText(shape.plot.time));
        }
        xml.writeTextElement(u"styleUrl"_qs, u'#' + toQString(shape.plot.affiliation));
        writeKmlFacts(xml, shape.facts());
        writeKmlGeometry(xml, shape);
    }
}

void writeGpxPlace(QXmlStreamWriter& xml, const StoredPlot& plot) {
    xml.writeAttribute(u"lat"_qs, exportDegrees(plot.latitude));
    // Its longitudes end just before 180.
    const QString longitude = exportDegrees(plot.longitude);
    xml.writeAttribute(u"lon"_qs, longitude == exportDegrees(180) ? exportDegrees(-180) : longitude);
    xml.writeTextElement(u"time"_qs, station::isoText(plot.time));
}

void writeGpx(QXmlStreamWriter& xml, const Picture& picture) {
    const ExportElement root(xml, u"gpx"_qs);
    xml.writeDefaultNamespace(u"http://www.topografix.com/GPX/1/1"_qs);
    xml.writeAttribute(u"version"_qs, u"1.1"_qs);
    xml.writeAttribute(u"creator"_qs, u"Wilco"_qs);
    {
        const ExportElement metadata(xml, u"metadata"_qs);
        xml.writeTextElement(u"name"_qs, legalInXml(exportTitle(picture)));
    }
    for (const ExportShape& shape : exportShapesOf(picture)) {
        const ExportElement element(xml, shape.line.isEmpty() ? u"wpt"_qs : u"trk"_qs);
        if (shape.line.isEmpty())
            writeGpxPlace(xml, shape.plot);
        xml.writeTextElement(u"name"_qs, legalInXml(shape.name()));
        xml.writeTextElement(u"desc"_qs, shape.description());
        xml.writeTextElement(u"type"_qs, toQString(shape.plot.affiliation));
        if (shape.line.isEmpty())
            continue;
        // Its points are fixes, each with a time, so none is made up at the 180th meridian.
        const ExportElement segment(xml, u"trkseg"_qs);
        for (const StoredPlot& plot : shape.line) {
            const ExportElement point(xml, u"trkpt"_qs);
            writeGpxPlace(xml, plot);
        }
    }
}

} // namespace

Result<ExportFormat> exportFormatOf(const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    Result<ExportFormat> format = fromName<ExportFormat>(ending == u"json" ? u"geojson"_qs : ending);
    if (!format)
        return failWith(
            ErrorCode::Usage,
            station::StationText::tr("The name \"%1\" must end in .geojson, .kml or .gpx.").arg(path));
    return format;
}

bool hasMoved(const Feature& feature) {
    return std::ranges::any_of(feature.track, [&latest = feature.latest](const StoredPlot& plot) {
        return plot.latitude != latest.latitude || plot.longitude != latest.longitude;
    });
}

Result<> exportPicture(const Picture& picture, const QString& path, ExportFormat format) {
    return writeInPieces(path, [&](Output& output) -> Result<> {
        if (format == ExportFormat::GeoJson)
            return writeGeoJson(output, picture);
        QXmlStreamWriter xml(&output.device());
        xml.setAutoFormatting(true);
        xml.setAutoFormattingIndent(1);
        xml.writeStartDocument();
        (format == ExportFormat::Kml ? writeKml : writeGpx)(xml, picture);
        xml.writeEndDocument();
        return output.check();
    });
}

} // namespace wilco::map
