#include "app/cli/station_access.h"
#include "core/engine/station.h"
#include "core/io/files/signals.h"

namespace wilco::cli {
namespace {

Result<> runStation(const Cli& cli, bool keepGoing) {
    const auto running = WILCO_TRY(station::Station::start(station::Folder(cli.stationFolder())));
    for (const station::LinkReport& link : running->links()) {
        if (link.status.state == links::LinkState::Fault && !keepGoing)
            return fail(ErrorCode::Io,
                        "Link {} cannot open: {} To run the other links meanwhile, give --keep-going.",
                        link.settings.name, link.status.words);
        inform(u"%1: %2"_qs.arg(link.settings.name, link.status.words));
    }
    // The one alarm that the store cannot hold.
    QObject::connect(running.get(), &station::Station::storeFaultChanged, [&running] {
        inform(running->storeFault().isEmpty() ? u"The database can be written again."_qs
                                               : u"ALARM: "_qs + running->storeFault());
    });
    runUntilSignalled([] { print(u"ready"_qs); });
    return {};
}

const Command runCommand([](Cli& cli) {
    auto keepGoing = std::make_shared<bool>(false);
    CLI::App* command =
        cli.add("run", "Run the station until SIGTERM; prints \"ready\" once its ports are open",
                [&cli, keepGoing] { return runStation(cli, *keepGoing); });
    command->add_flag("--keep-going", *keepGoing,
                      "Start even if a port cannot be opened, and keep trying it");
    command->footer("Example:\n  wilco-cli run --station ~/alpha &");
});

} // namespace
} // namespace wilco::cli
