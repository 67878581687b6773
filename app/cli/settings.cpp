#include "core/station/context/settings.h"

#include "app/cli/options.h"
#include "app/cli/station_access.h"

namespace wilco::cli {
namespace {

Result<> showSettings(const Cli& cli, station::Context& context) {
    const QMap<QString, QString> texts = station::settingTexts(station::settingsOf(context));
    QJsonObject json;
    QList<QStringList> rows{{u"SETTING"_qs, u"VALUE"_qs}};
    for (auto entry = texts.begin(); entry != texts.end(); ++entry) {
        bool numeric = false;
        const int number = entry.value().toInt(&numeric);
        json[entry.key()] = numeric && entry.key() != u"name" && entry.key() != u"group-urns" &&
                                    entry.key() != u"position-report-to"
                                ? QJsonValue(number)
                                : entry.value();
        rows.append({entry.key(), entry.value()});
    }
    cli.json() ? printJson(json) : printTable(rows, {});
    return {};
}

const Command settingsCommand([](Cli& cli) {
    auto given = std::make_shared<std::pair<QString, QString>>();
    CLI::App* settings = cli.add("settings", "Show or change the station's name, URN and defaults", [&cli] {
        return readStation(cli, [&](station::Context& context) { return showSettings(cli, context); });
    });
    CLI::App* set = cli.add(
        "set", "Change one setting",
        [&cli, given] {
            return writeStation(cli, [&](station::Context& context) {
                return station::changeSetting(context, given->first, given->second);
            });
        },
        settings);
    addText(set, "key", given->first, "One that \"wilco-cli settings\" shows")->required();
    addText(set, "value", given->second,
            "As the option of that name in \"send\"; overdue is in seconds; position is a grid or degrees; "
            "group-urns is a list with commas, or none; position-receiver is a serial device, gpsd, its "
            "HOST:PORT, or none; "
            "position-report-interval is in seconds and position-report-distance in metres, or 0 for off")
        ->required();
    settings->require_subcommand(0, 1)->footer("Example:\n  wilco-cli settings set ack machine,reply");
});

} // namespace
} // namespace wilco::cli
