#pragma once

#include "core/tools/map/picture.h"

/// The picture as a file for other map programs.
namespace wilco::map {

enum class ExportFormat { GeoJson, Kml, Gpx };

constexpr auto namesOf(ExportFormat) {
    using enum ExportFormat;
    return std::to_array<EnumName<ExportFormat>>({{GeoJson, "geojson"}, {Kml, "kml"}, {Gpx, "gpx"}});
}

/// By the ending of `path`: .geojson or .json, .kml, .gpx.
Result<ExportFormat> exportFormatOf(const QString& path);

/// Whether it has been in more than one place, and so is exported as a line too.
bool hasMoved(const Feature& feature);

/// Writes a point for each feature, and a line for each that has moved, as writeFile() would.
Result<> exportPicture(const Picture& picture, const QString& path, ExportFormat format);

} // namespace wilco::map
