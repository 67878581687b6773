#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/vmf/rereading.h"
#include "core/tools/map/export.h"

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
                   .arg(station::label(picture.marking)));
    return {};
}

const Command mapCommand([](Cli& cli) {
    auto given = std::make_shared<MapArguments>();
    CLI::App* group = cli.add("map", "Save the positions that the messages report");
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
});

} // namespace
} // namespace wilco::cli
