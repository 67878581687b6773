#include "app/cli/options.h"
#include "app/cli/station_access.h"

namespace wilco::cli {
namespace {

const Command initCommand([](Cli& cli) {
    struct Arguments {
        QString name;
        qint64 urn = 0;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* command = cli.add("init", "Create a station", [&cli, given]() -> Result<> {
        const station::Folder folder(cli.stationFolder());
        WILCO_TRY(station::Context::create(folder, given->name, given->urn));
        if (cli.json())
            printJson(QJsonObject{
                {u"name"_qs, given->name.trimmed()}, {u"urn"_qs, given->urn}, {u"folder"_qs, folder.path}});
        else
            print(u"Created station %1 in %2."_qs.arg(given->name.trimmed(), folder.path));
        return {};
    });
    addText(command, "--name", given->name, "The station's name")->required();
    command->add_option("--urn", given->urn, "Its Unit Reference Number, 0 to 16777214")->required();
    command->footer("Example:\n  wilco-cli init --name ALPHA --urn 101");
});

} // namespace
} // namespace wilco::cli
