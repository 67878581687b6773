#pragma once

#include "core/station/context/context.h"

/// The MBTiles files that a station's map draws. They stay where they are: the station keeps only their
/// paths.
namespace wilco::map {

struct TileFileInfo;

/// In the order in which they were added.
QStringList tileFiles(station::Context& context);
/// `file` comes from TileFile::examine(), which is too slow for a transaction.
Result<> addTileFile(station::Context& context, const TileFileInfo& file);
/// By its path, or by a file name that only one has. Gives its path.
Result<QString> removeTileFile(station::Context& context, const QString& name);

} // namespace wilco::map
