#include "app/cli/frame_options.h"
#include "app/cli/line.h"
#include "app/cli/options.h"

namespace wilco::cli {
namespace {

struct ReplayArguments {
    QString path;
    FrameChoice choice;
    inspect::ReplayOptions sending;
};

Result<> replayCapture(const Cli& cli, const ReplayArguments& given) {
    const QList<inspect::Listed> rows = WILCO_TRY(readRows(given.path));
    const inspect::Places chosen = withSegments(rows, WILCO_TRY(given.choice.among(rows)));
    qsizetype leftOut = 0;
    for (qsizetype place = 0; place < rows.size(); ++place)
        leftOut += !rows[place].reassembled && !chosen.contains(place) ? 1 : 0;
    if (leftOut > 0)
        reportNotes({u"Frames that the filters left out: %1."_qs.arg(leftOut)});
    return sendRows(cli, rows, chosen, given.sending);
}

const Command replayCommand([](Cli& cli) {
    const auto given = std::make_shared<ReplayArguments>();
    CLI::App* command = cli.add("replay", "Send a capture's PDUs again, to one address",
                                [&cli, given] { return replayCapture(cli, *given); });
    addText(command, "file", given->path, "A capture, a hex dump, or the octets of one PDU")->required();
    addSendingOptions(command, given->sending)->required();
    command->add_option("--speed", given->sending.speed, "Times the capture's own pace; 0 for no pauses")
        ->check(numberFrom(0, inspect::maxReplaySpeed))
        ->capture_default_str();
    given->choice.addTo(command);
    command->footer(
        "Example:\n  wilco-cli replay net.pcap --from 207 --to 127.0.0.2 --speed 10 --fresh-dtgs");
});

} // namespace
} // namespace wilco::cli
