#pragma once

#include "core/tools/map/geometry.h"

#include <QString>

namespace wilco::map {

/// The MGRS grid over a viewport, in its pixels.
struct Grid {
    struct Label {
        /// Its top left corner.
        QPointF at;
        QString text;
    };

    QList<QLineF> zoneEdges;
    QList<QLineF> lines;
    /// Between the lines; 0 while there are only zones.
    int metres = 0;
    /// "32U" or "32U QV", and the leading digits of each line.
    QList<Label> names;
    QList<Label> numbers;
};

/// `letter` is the room that one character of a label takes. The polar zones have no squares.
Grid gridOver(const Viewport& view, QSizeF letter);

} // namespace wilco::map
