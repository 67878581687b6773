#include "core/station/context/backup.h"

#include "app/cli/options.h"
#include "app/cli/station_access.h"

namespace wilco::cli {
namespace {

const Command backupCommands([](Cli& cli) {
    auto path = std::make_shared<QString>();
    CLI::App* backup = cli.add("backup", "Copy the whole station to one new file, even while it runs",
                               [&cli, path]() -> Result<> {
                                   station::Context context = WILCO_TRY(openContext(cli));
                                   WILCO_TRY(station::backUp(context, *path));
                                   if (cli.json())
                                       printJson(QJsonObject{{u"file"_qs, *path}});
                                   return {};
                               });
    addText(backup, "file,-o,--output", *path, "The backup")->required();
    backup->footer("Example:\n  wilco-cli backup alpha-1220.wilco");

    CLI::App* restore =
        cli.add("restore", "Make the station what a backup holds; a database already there is moved aside",
                [&cli, path]() -> Result<> {
                    const QString aside =
                        WILCO_TRY(station::restoreBackup(station::Folder(cli.stationFolder()), *path));
                    if (!aside.isEmpty())
                        inform(u"The former database is now %1."_qs.arg(aside));
                    if (cli.json())
                        printJson(QJsonObject{{u"former"_qs, aside.isEmpty() ? QJsonValue() : aside}});
                    return {};
                });
    addText(restore, "file", *path, "The backup")->required();
    restore->footer("Example:\n  wilco-cli restore alpha-1220.wilco --station ~/alpha");

    cli.add("check", "Check the integrity of the station's database",
            [&cli]() -> Result<> {
                station::Context context = WILCO_TRY(openContext(cli));
                WILCO_TRY(context.db().checkIntegrity());
                if (const QString warning = station::unrestoredRescueWarning(context.folder());
                    !warning.isEmpty())
                    inform(warning);
                cli.json()
                    ? printJson(QJsonObject{{u"sound"_qs, true}, {u"schema"_qs, store::schemaVersion()}})
                    : print(u"The database is sound."_qs);
                return {};
            })
        ->footer("Example:\n  wilco-cli check --station ~/alpha");
});

} // namespace
} // namespace wilco::cli
