#include "widgets/map/outline.h"

#include "core/tools/map/geometry.h"

#include <QFile>
#include <QPainter>
#include <QPainterPath>
#include <QSet>

#include <charconv>

namespace wilco::widgets {
namespace {

using Points = std::vector<QPointF>;

struct OutlineShape {
    Points points;
    QRectF bounds;
};

struct Town {
    QPointF at;
    QString name;
    int firstZoom = 0;
};

struct Outline {
    std::vector<OutlineShape> land, borders, rivers;
    std::vector<Town> towns;
};

constexpr QSizeF townRoom{120, 26};
constexpr int lastTownZoom = 11;

/// Gives each town the first zoom at which it has room beside those that rank above it.
void spaceTowns(std::vector<Town>& towns) {
    for (int zoom = 3; zoom < lastTownZoom; ++zoom) {
        QSet<std::pair<int, int>> taken;
        for (const bool shownBefore : {true, false})
            for (Town& town : towns) {
                if (town.firstZoom > zoom || (town.firstZoom < zoom) != shownBefore)
                    continue;
                const QPointF pixel = town.at * (map::tilePixels << zoom);
                const int column = qRound(2 * pixel.x() / townRoom.width());
                const int row = qRound(2 * pixel.y() / townRoom.height());
                if (!shownBefore && taken.contains({column, row}))
                    ++town.firstZoom;
                else
                    for (int around = 0; around < 9; ++around)
                        taken.insert({column + around % 3 - 1, row + around / 3 - 1});
            }
    }
}

/// resources/map/make-outline.sh describes the format.
Outline readOutline() {
    constexpr double stepsPerDegree = 500;
    QFile file(u":/map/outline.txt"_qs);
    Outline outline;
    for (const QByteArray& line :
         (file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).split('\n')) {
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const char* next = line.begin() + 1;
        const auto number = [&] {
            int value = 0;
            next = std::from_chars(next + 1, line.end(), value).ptr;
            return value;
        };
        map::Position at;
        const auto point = [&] {
            at.longitude += number();
            at.latitude += number();
            return map::project({at.latitude / stepsPerDegree, at.longitude / stepsPerDegree});
        };
        if (line.startsWith('T')) {
            const QPointF place = point();
            const int rank = number();
            outline.towns.push_back({place, QString::fromLatin1(next + 1), 3 + (rank + 1) / 2});
            continue;
        }
        QPolygonF points;
        while (next < line.end())
            points.append(point());
        (line.startsWith('L')   ? outline.land
         : line.startsWith('B') ? outline.borders
                                : outline.rivers)
            .push_back({{points.begin(), points.end()}, points.boundingRect().adjusted(0, 0, 1e-9, 1e-9)});
    }
    spaceTowns(outline.towns);
    return outline;
}

/// The part of a ring where `inside` is not negative (Sutherland and Hodgman).
template <typename Inside>
Points cutRing(const Points& ring, Inside inside) {
    Points kept;
    QPointF from = ring.empty() ? QPointF() : ring.back();
    double before = inside(from);
    for (const QPointF to : ring) {
        const double after = inside(to);
        if ((before < 0) != (after < 0))
            kept.push_back(from + (to - from) * (before / (before - after)));
        if (after >= 0)
            kept.push_back(to);
        from = to;
        before = after;
    }
    return kept;
}

} // namespace

void drawOutline(QPainter& painter, const map::TileId& tile, const MapInks& inks) {
    static const Outline outline = readOutline();
    const double scale = map::tilePixels << tile.zoom;
    const QPointF origin = QPointF(tile.column, tile.row) * map::tilePixels;
    const QRectF box(-2, -2, map::tilePixels + 4, map::tilePixels + 4);
    const QRectF area((origin + box.topLeft()) / scale, box.size() / scale);

    // In pixels, and without what is too fine to see at this zoom.
    const auto inSight = [&](const std::vector<OutlineShape>& shapes) {
        std::vector<Points> found;
        for (const OutlineShape& shape : shapes) {
            if (!shape.bounds.intersects(area) || (shape.bounds.width() + shape.bounds.height()) * scale < 1)
                continue;
            Points& pixels = found.emplace_back();
            for (const QPointF& point : shape.points)
                if (const QPointF pixel = point * scale - origin;
                    pixels.empty() || &point == &shape.points.back() ||
                    (pixel - pixels.back()).manhattanLength() > 1.5)
                    pixels.push_back(pixel);
        }
        return found;
    };
    const auto stroke = [&](const std::vector<Points>& shapes, QRgb color) {
        // The land is cut at the 180th meridian, and that cut is no shore.
        const auto isOnCut = [&](QPointF pixel) {
            return std::abs((pixel.x() + origin.x()) / scale - 0.5) > 0.49999;
        };
        QList<QLineF> lines;
        for (const Points& pixels : shapes)
            for (std::size_t next = 1; next < pixels.size(); ++next)
                if (const auto line = map::clipped({pixels[next - 1], pixels[next]}, box);
                    line && !(isOnCut(line->p1()) && isOnCut(line->p2())))
                    lines.append(*line);
        painter.setPen(QPen(QColor(color), 1, Qt::SolidLine, Qt::FlatCap));
        painter.drawLines(lines);
    };

    const std::vector<Points> rings = inSight(outline.land);
    QPainterPath land;
    for (const Points& whole : rings) {
        Points ring = cutRing(whole, [&](QPointF at) { return at.x() - box.left(); });
        ring = cutRing(ring, [&](QPointF at) { return box.right() - at.x(); });
        ring = cutRing(ring, [&](QPointF at) { return at.y() - box.top(); });
        ring = cutRing(ring, [&](QPointF at) { return box.bottom() - at.y(); });
        land.addPolygon(QList<QPointF>(ring.begin(), ring.end()));
    }
    painter.fillRect(box, QColor(inks.sea));
    painter.fillPath(land, QColor(inks.land));
    painter.setRenderHint(QPainter::Antialiasing);
    stroke(rings, inks.shore);
    if (tile.zoom >= 4)
        stroke(inSight(outline.rivers), inks.shore);
    if (tile.zoom >= 2)
        stroke(inSight(outline.borders), inks.border);

    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    painter.setPen(QColor(inks.town));
    painter.setBrush(Qt::NoBrush);
    const QRectF reach = box.adjusted(-2 * townRoom.width(), -townRoom.height(), 4, townRoom.height());
    const QPointF middle = area.center();
    for (const Town& town : outline.towns)
        if (const QPointF pixel = map::nearestTo(middle, town.at) * scale - origin;
            town.firstZoom <= tile.zoom && reach.contains(pixel)) {
            painter.drawEllipse(pixel, 2, 2);
            painter.drawText(pixel + QPointF(5, 4), town.name);
        }
}

} // namespace wilco::widgets
