#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/vmf/rereading.h"
#include "core/tools/map/export.h"
#include "core/tools/map/geometry.h"
#include "core/tools/map/mbtiles.h"
#include "core/tools/map/tile_files.h"

#include <QJsonArray>

namespace wilco::cli {
namespace {

struct MapArguments {
    QString path;
    std::optional<map::ExportFormat> format;
    std::optional<UtcTime> since;
    std::optional<UtcTime> until;
};

Result<> exportMap(const Cli& cli, const MapArguments& given) {
    if (given.path == u"-" && !given.format)
        return fail(ErrorCode::Usage, "Standard output needs --format.");
    const map::ExportFormat format =
        WILCO_TRY(given.format ? Result<map::ExportFormat>(*given.format) : map::exportFormatOf(given.path));
    const store::PlotQuery query{given.since.value_or(UtcTime::min()), given.until.value_or(UtcTime::max())};
    if (query.from > query.until)
        return fail(ErrorCode::Usage, "--since lies after --until.");
    station::Context context = WILCO_TRY(openContext(cli));
    WILCO_TRY(station::finishRereading(context));
    const map::Picture picture = WILCO_TRY(context.db().read(
        [&]() -> Result<map::Picture> { return map::pictureOf(store::listPlots(context.db(), query)); }));
    WILCO_TRY(map::exportPicture(picture, given.path, format));

    const qint64 tracks = std::ranges::count_if(picture.features, map::hasMoved);
    if (cli.json() && given.path != u"-")
        printJson(QJsonObject{{u"file"_qs, given.path},
                              {u"format"_qs, toQString(format)},
                              {u"points"_qs, picture.features.size()},
                              {u"tracks"_qs, tracks},
                              {u"classification"_qs, toQString(picture.marking)}});
    else
        inform(u"Points: %1. Tracks: %2. The file is %3."_qs.arg(picture.features.size())
                   .arg(tracks)
                   .arg(map::markingText(picture.marking, picture.releases)));
    return {};
}

QJsonObject tileFileJson(const map::TileFileInfo& file) {
    const map::Position northWest = map::unproject(file.area.topLeft());
    return {{u"file"_qs, file.path},
            {u"name"_qs, file.name},
            {u"format"_qs, file.format},
            {u"min_zoom"_qs, file.zooms.first()},
            {u"max_zoom"_qs, file.zooms.last()},
            {u"bounds"_qs, QJsonArray{northWest.longitude, map::unproject(file.area.bottomLeft()).latitude,
                                      northWest.longitude + 360 * file.area.width(), northWest.latitude}},
            {u"attribution"_qs, file.attribution}};
}

QString tileFileText(const map::TileFileInfo& file) {
    return u"%1, zoom %2 to %3"_qs.arg(file.format).arg(file.zooms.first()).arg(file.zooms.last());
}

Result<> addMapFile(const Cli& cli, const QString& path) {
    const map::TileFileInfo file = WILCO_TRY(map::TileFile::examine(path));
    WILCO_TRY(writeStation(cli, [&](station::Context& context) { return map::addTileFile(context, file); }));
    if (cli.json())
        printJson(tileFileJson(file));
    else
        inform(u"Added %1 (%2). It is not copied, so leave it where it is."_qs.arg(file.path,
                                                                                   tileFileText(file)));
    return {};
}

Result<> listMapFiles(const Cli& cli) {
    const QStringList paths = WILCO_TRY(readStation(
        cli, [](station::Context& context) -> Result<QStringList> { return map::tileFiles(context); }));
    QJsonArray json;
    QList<QStringList> rows{{u"FILE"_qs, u"TILES"_qs, u"ATTRIBUTION"_qs}};
    for (const QString& path : paths) {
        if (const auto file = map::TileFile::open(path)) {
            const map::TileFileInfo& info = (*file)->info();
            json.append(tileFileJson(info));
            rows.append({path, tileFileText(info), info.attribution});
        } else {
            json.append(QJsonObject{{u"file"_qs, path}, {u"problem"_qs, toQString(file.error().message)}});
            rows.append({path, toQString(file.error().message), {}});
        }
    }
    cli.json() ? printJson(json)
               : printTable(rows, u"The map has no files: it shows the world's outline."_qs);
    return {};
}

Result<> removeMapFile(const Cli& cli, const QString& name) {
    const QString path = WILCO_TRY(
        writeStation(cli, [&](station::Context& context) { return map::removeTileFile(context, name); }));
    if (cli.json())
        printJson(QJsonObject{{u"file"_qs, path}});
    return {};
}

const Command mapCommand([](Cli& cli) {
    auto given = std::make_shared<MapArguments>();
    CLI::App* group = cli.add("map", "Save the reported positions, or choose the map's files");
    CLI::App* command = cli.add(
        "export",
        "Write each unit's latest position, its track and every other report as GeoJSON, KML or GPX",
        [&cli, given] { return exportMap(cli, *given); }, group);
    addText(command, "-o,--output", given->path,
            "The file, ending in .geojson, .kml or .gpx; or - for standard output")
        ->required();
    addWordOption<map::ExportFormat>(command, "--format", given->format, "Whatever the file's name");
    addTime(command, "--since", given->since, "By the reports' own times: ISO 8601, a DTG, or such as -12h");
    addTime(command, "--until", given->until, "Likewise");
    const std::string example = "Example:\n  wilco-cli map export --since=-12h -o picture.kml";
    group->footer(example);
    command->footer(example);

    CLI::App* add = cli.add(
        "add", "Draw a raster MBTiles file on the map",
        [&cli, given] { return addMapFile(cli, given->path); }, group);
    addText(add, "file", given->path, "With PNG, JPEG or WebP tiles")->required();
    add->footer("Example:\n  wilco-cli map add range.mbtiles");
    cli.add(
           "list", "List the map's files, and what is wrong with any", [&cli] { return listMapFiles(cli); },
           group)
        ->footer("Example:\n  wilco-cli map list");
    CLI::App* remove = cli.add(
        "remove", "Take a file off the map; it stays on the disk",
        [&cli, given] { return removeMapFile(cli, given->path); }, group);
    addText(remove, "file", given->path, "Its path or its file name")->required();
    remove->footer("Example:\n  wilco-cli map remove range.mbtiles");
});

} // namespace
} // namespace wilco::cli
