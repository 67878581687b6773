#pragma once

#include "core/tools/map/mbtiles.h"
#include "widgets/map/map_inks.h"

class QPainter;

namespace wilco::widgets {

/// Draws one tile of the world's coasts, borders, rivers and towns, from any thread. The first call reads
/// resources/map/outline.txt.
void drawOutline(QPainter& painter, const map::TileId& tile, const MapInks& inks);

} // namespace wilco::widgets
