#pragma once

#include "core/protocols/vmf/position.h"

#include <QLineF>
#include <QList>
#include <QRectF>

/// The map's plane is Web Mercator, as that of tiles is: x and y run from 0 to 1, eastward and southward. At
/// 85° it goes on at an even rate, so that the poles have a place too, a little above 0 and below 1.
namespace wilco::map {

using vmf::Position;

inline constexpr int tilePixels = 256;

QPointF project(const Position& position);
Position unproject(QPointF point);
/// `point`, moved by whole turns of the Earth to lie nearest to `other`.
QPointF nearestTo(QPointF other, QPointF point);
/// The part of a line that lies in `box`.
std::optional<QLineF> clipped(const QLineF& line, const QRectF& box);

/// The shortest way over the ellipsoid.
struct Course {
    double metres = 0;
    /// At its start, from true north: 0 to 360.
    double degrees = 0;
};

Course courseBetween(const Position& from, const Position& to);
/// Points along that way, with no jump at the 180th meridian.
QList<QPointF> wayBetween(const Position& from, const Position& to);

/// The part of the plane that a window shows.
struct Viewport {
    static constexpr int maxZoom = 19;

    QPointF centre{0.5, 0.45};
    int zoom = 1;
    QSize size;

    /// Pixels once round the Earth.
    [[nodiscard]] double scale() const { return tilePixels << zoom; }
    /// The top left corner, in whole pixels of the plane.
    [[nodiscard]] QPointF origin() const;
    [[nodiscard]] QPointF toScreen(QPointF point) const;
    [[nodiscard]] QPointF toPlane(QPointF pixel) const { return (origin() + pixel) / scale(); }
    /// The pixels that show the Earth. It is shown only once, so that no copy of it lacks its symbols.
    [[nodiscard]] QRectF earth() const;
    /// From west to east, at the centre.
    [[nodiscard]] double metresPerPixel() const;

    void centreOn(QPointF point);
    /// `point` stays under the same pixel.
    void zoomAbout(QPointF point, int wanted);
    /// Shows them all, by the shorter way round, and no closer than `closest`.
    void fit(QList<QPointF> points, int closest);
};

} // namespace wilco::map
