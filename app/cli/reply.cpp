#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/outbound/answering.h"

namespace wilco::cli {
namespace {

const Command replyCommand([](Cli& cli) {
    struct Arguments {
        store::MessageId id{};
        std::string word;
        delivery::Answer answer;
    };
    auto given = std::make_shared<Arguments>();
    CLI::App* command =
        cli.add("reply", "Give the operator's answer to a message", [&cli, given]() -> Result<> {
            given->answer.receipt = WILCO_TRY(fromName<header::Receipt>(std::string_view(given->word)));
            return writeStation(cli, [&](station::Context& context) {
                return station::reply(context, given->id, given->answer);
            });
        });
    addId(command, given->id);
    command->add_option("answer", given->word, "Acknowledge, will comply, have complied, or cannot comply")
        ->required()
        ->transform(CLI::IsMember({"oprack", "wilco", "havco", "cantco"}, CLI::ignore_case));
    addWordOption<header::CantcoReason>(command, "--reason", given->answer.cantcoReason,
                                        "Why not, with cantco");
    command->add_option("--text", given->answer.amplification, "An amplification of up to 50 characters");
    command->footer("Example:\n  wilco-cli reply 7 cantco --reason fuel --text 'Resupply due at 1600Z'");
});

} // namespace
} // namespace wilco::cli
