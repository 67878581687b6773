#include "core/tools/map/geometry.h"

#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/GeodesicLine.hpp>
#include <QtMath>

#include <algorithm>

namespace wilco::map {
namespace {

constexpr double lastTileLatitude = 85.0511287798066;
/// Mercator's own rate at that latitude.
constexpr double polarDegreesPerUnit = 31.056;
constexpr double northPoleY = (lastTileLatitude - 90) / polarDegreesPerUnit;

} // namespace

QPointF project(const Position& position) {
    const double within = std::clamp(position.latitude, -lastTileLatitude, lastTileLatitude);
    return {(position.longitude + 180) / 360,
            0.5 - std::asinh(std::tan(qDegreesToRadians(within))) / (2 * M_PI) -
                (position.latitude - within) / polarDegreesPerUnit};
}

Position unproject(QPointF point) {
    const double within = std::clamp(point.y(), 0.0, 1.0);
    const double latitude = qRadiansToDegrees(std::atan(std::sinh((0.5 - within) * 2 * M_PI))) -
                            (point.y() - within) * polarDegreesPerUnit;
    return {std::clamp(latitude, -90.0, 90.0), (point.x() - std::floor(point.x())) * 360 - 180};
}

QPointF nearestTo(QPointF other, QPointF point) {
    return {point.x() - std::round(point.x() - other.x()), point.y()};
}

std::optional<QLineF> clipped(const QLineF& line, const QRectF& box) {
    double first = 0;
    double last = 1;
    const auto narrow = [&](double start, double run, double low, double high) {
        if (run == 0)
            return start >= low && start <= high;
        first = std::max(first, ((run > 0 ? low : high) - start) / run);
        last = std::min(last, ((run > 0 ? high : low) - start) / run);
        return first <= last;
    };
    if (!narrow(line.x1(), line.dx(), box.left(), box.right()) ||
        !narrow(line.y1(), line.dy(), box.top(), box.bottom()))
        return std::nullopt;
    return QLineF(line.pointAt(first), line.pointAt(last));
}

Course courseBetween(const Position& from, const Position& to) {
    Course course;
    double atEnd = 0;
    GeographicLib::Geodesic::WGS84().Inverse(from.latitude, from.longitude, to.latitude, to.longitude,
                                             course.metres, course.degrees, atEnd);
    course.degrees = course.metres > 0 ? std::fmod(course.degrees + 360, 360) : 0;
    return course;
}

QList<QPointF> wayBetween(const Position& from, const Position& to) {
    constexpr int steps = 64;
    const GeographicLib::GeodesicLine line = GeographicLib::Geodesic::WGS84().InverseLine(
        from.latitude, from.longitude, to.latitude, to.longitude);
    QList<QPointF> way{project(from)};
    for (int step = 1; step <= steps; ++step) {
        Position next;
        line.Position(line.Distance() * step / steps, next.latitude, next.longitude);
        way.append(nearestTo(way.last(), project(next)));
    }
    return way;
}

QPointF Viewport::origin() const {
    return {std::round(centre.x() * scale() - size.width() / 2.0),
            std::round(centre.y() * scale() - size.height() / 2.0)};
}

QPointF Viewport::toScreen(QPointF point) const {
    return nearestTo(centre, point) * scale() - origin();
}

QRectF Viewport::earth() const {
    const QRectF whole((size.width() - scale()) / 2, northPoleY * scale() - origin().y(), scale(),
                       (1 - 2 * northPoleY) * scale());
    return whole & QRectF({}, size);
}

double Viewport::metresPerPixel() const {
    return courseBetween(unproject(centre), unproject(centre + QPointF(1 / scale(), 0))).metres;
}

void Viewport::centreOn(QPointF point) {
    centre = {point.x() - std::floor(point.x()), std::clamp(point.y(), northPoleY, 1 - northPoleY)};
}

void Viewport::zoomAbout(QPointF point, int wanted) {
    const QPointF pixels = (nearestTo(centre, point) - centre) * scale();
    zoom = std::clamp(wanted, 0, maxZoom);
    centreOn(point - pixels / scale());
}

void Viewport::fit(QList<QPointF> points, int closest) {
    if (points.isEmpty())
        return;
    std::ranges::sort(points, {}, &QPointF::x);
    // What is left out is the widest gap between neighbours.
    double west = points.first().x();
    double gap = west + 1 - points.last().x();
    for (qsizetype next = 1; next < points.size(); ++next)
        if (const double between = points[next].x() - points[next - 1].x(); between > gap) {
            gap = between;
            west = points[next].x();
        }
    const auto [north, south] = std::ranges::minmax(points, {}, &QPointF::y);
    const QSizeF room = 0.8 * QSizeF(size).expandedTo({1, 1}); // The rest is for the symbols and their names.
    zoom = closest;
    while (zoom > 0 &&
           ((1 - gap) * scale() > room.width() || (south.y() - north.y()) * scale() > room.height()))
        --zoom;
    centreOn({west + (1 - gap) / 2, (north.y() + south.y()) / 2});
}

} // namespace wilco::map
