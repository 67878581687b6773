#include "core/tools/map/grid.h"

#include <GeographicLib/TransverseMercator.hpp>
#include <QPolygonF>
#include <QStringList>

#include <algorithm>

namespace wilco::map {
namespace {

constexpr int squareMetres = 100'000;
constexpr int falseEasting = 500'000;

/// In degrees. Its longitudes may lie a turn beyond ±180.
struct GridZone {
    double west, east, south, north;
    std::optional<double> meridian;
};

QList<GridZone> zonesBetween(double west, double east) {
    QList<GridZone> zones;
    for (int edge = 6 * static_cast<int>(std::floor(west / 6)) - 6; edge < east + 6; edge += 6)
        for (int south = -80; south <= 72; south += 8) {
            GridZone zone{1.0 * edge, edge + 6.0, 1.0 * south, south == 72 ? 84 : south + 8.0, edge + 3.0};
            const int number = (edge + 900) % 360 / 6 + 1;
            if (south == 56) { // Norway
                zone.east -= number == 31 ? 3 : 0;
                zone.west -= number == 32 ? 3 : 0;
            } else if (south == 72 && number >= 31 && number <= 37) { // Svalbard
                if (number % 2 == 0)
                    continue;
                zone.west -= number > 31 ? 3 : 0;
                zone.east += number < 37 ? 3 : 0;
            }
            zones.append(zone);
        }
    for (int edge = -360; edge < 360; edge += 180) {
        zones.append({1.0 * edge, edge + 180.0, 84, 90, std::nullopt});
        zones.append({1.0 * edge, edge + 180.0, -90, -80, std::nullopt});
    }
    return zones;
}

class GridMaker {
public:
    GridMaker(const Viewport& view, QSizeF letter) : m_view(view), m_letter(letter) {
        Viewport banded = view;
        banded.centre.setY(std::clamp(view.centre.y(), project({80, 0}).y(), project({-80, 0}).y()));
        const double closest = 4 * letter.width() * banded.metresPerPixel();
        if (squareMetres < 1.75 * closest) // A square needs room for its name.
            return;
        for (int metres = squareMetres; metres >= 100 && metres >= closest; metres /= 10)
            grid.metres = metres;
    }

    void add(const GridZone& zone) {
        const QRectF whole(pixelOf({zone.north, zone.west}), pixelOf({zone.south, zone.east}));
        const QRectF box = whole & m_view.earth();
        if (box.isEmpty())
            return;
        for (const QPointF end : {whole.topRight(), whole.bottomLeft()})
            if (const auto edge = clipped({whole.topLeft(), end}, box.adjusted(-1, -1, 0, 0)))
                grid.zoneEdges.append(*edge);
        if (grid.metres > 0 && zone.meridian)
            addSquares(*zone.meridian, box);
        else
            addName(box.topLeft(), box, 1);
    }

    Grid grid;

private:
    [[nodiscard]] QPointF pixelOf(const Position& position) const {
        return project(position) * m_view.scale() - m_view.origin();
    }

    /// Northings count from the equator here, which moves no line.
    void addSquares(double meridian, const QRectF& box) {
        const auto& utm = GeographicLib::TransverseMercator::UTM();
        const auto pixelAt = [&](double easting, double northing) {
            Position at;
            utm.Reverse(0, easting - falseEasting, northing, at.latitude, at.longitude);
            return pixelOf({at.latitude, at.longitude + meridian});
        };
        QPolygonF rim;
        for (const double x : {box.left(), box.center().x(), box.right()})
            for (const double y : {box.top(), box.bottom()}) {
                const Position at = unproject(m_view.toPlane({x, y}));
                QPointF metres;
                utm.Forward(meridian, at.latitude, at.longitude, metres.rx(), metres.ry());
                rim.append(metres + QPointF(falseEasting, 0));
            }
        const QRectF range =
            rim.boundingRect().adjusted(-grid.metres, -grid.metres, grid.metres, grid.metres);
        const auto above = [](double metres, int step) {
            return step * static_cast<int>(std::ceil(metres / step));
        };
        for (int east = above(range.left(), grid.metres); east < range.right(); east += grid.metres)
            addLine(east, box, true,
                    [&](double share) { return pixelAt(east, range.top() + share * range.height()); });
        for (int north = above(range.top(), grid.metres); north < range.bottom(); north += grid.metres)
            addLine(north, box, false,
                    [&](double share) { return pixelAt(range.left() + share * range.width(), north); });
        for (int east = above(range.left(), squareMetres) - squareMetres; east < range.right();
             east += squareMetres)
            for (int north = above(range.top(), squareMetres); north < range.bottom() + squareMetres;
                 north += squareMetres)
                addName(
                    pixelAt(std::max<double>(east, range.left()), std::min<double>(north, range.bottom())),
                    box, 2);
    }

    template <typename PixelAt>
    void addLine(int metres, const QRectF& box, bool upright, PixelAt pixelAt) {
        constexpr int pieces = 8;
        const int within = (metres % squareMetres + squareMetres) % squareMetres;
        QPointF from = pixelAt(0);
        for (int piece = 1; piece <= pieces; ++piece) {
            const QPointF to = pixelAt(1.0 * piece / pieces);
            const auto part = clipped({std::exchange(from, to), to}, box);
            if (!part)
                continue;
            grid.lines.append(*part);
            const bool atEdge = upright ? part->y2() < box.top() + 0.01 : part->x1() < box.left() + 0.01;
            if (atEdge && grid.metres < squareMetres)
                grid.numbers.append(
                    {upright ? part->p2() + QPointF(2, 0) : part->p1() + QPointF(2, -m_letter.height()),
                     u"%1"_qs.arg(within, 5, 10, QChar(u'0')).left(grid.metres < 1000 ? 3 : 2)});
        }
    }

    /// A name is that of the place where it comes to stand, so that it is never wrong.
    void addName(QPointF corner, const QRectF& box, qsizetype words) {
        const QPointF clear = grid.metres > 0 && grid.metres < squareMetres
                                  ? QPointF(4 * m_letter.width(), m_letter.height())
                                  : QPointF();
        const QRectF label(QPointF(std::max(corner.x(), box.left() + clear.x()) + 3,
                                   std::max(corner.y(), box.top() + clear.y()) + 2),
                           QSizeF((words == 1 ? 4.5 : 6) * m_letter.width(), m_letter.height()));
        if (!box.contains(label))
            return;
        const auto nameAt = [&](double y) {
            const Position place = unproject(m_view.toPlane({label.center().x(), y}));
            return QString::fromStdString(vmf::mgrsText(place)).section(u' ', 0, words - 1);
        };
        const QString name = nameAt(label.top() + 2);
        if (std::ranges::count(grid.names, name, &Grid::Label::text) == 0 && name == nameAt(label.bottom()))
            grid.names.append({label.topLeft(), name});
    }

    const Viewport& m_view;
    QSizeF m_letter;
};

} // namespace

Grid gridOver(const Viewport& view, QSizeF letter) {
    constexpr int firstZoom = 3; // Farther out, the zones would hide the land.
    if (view.zoom < firstZoom)
        return {};
    GridMaker maker(view, letter);
    const auto longitudeAt = [&](QPointF pixel) { return view.toPlane(pixel).x() * 360 - 180; };
    for (const GridZone& zone :
         zonesBetween(longitudeAt(view.earth().topLeft()), longitudeAt(view.earth().topRight())))
        maker.add(zone);
    return std::move(maker.grid);
}

} // namespace wilco::map
