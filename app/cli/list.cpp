#include "app/cli/listing.h"
#include "app/cli/options.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/message_type.h"
#include "core/station/mailbox/mailbox.h"

namespace wilco::cli {
namespace {

QStringList messageCells(const store::Message& m) {
    return {idText(m.id) + (m.unread ? u"*"_qs : QString()),
            station::isoText(m.filed),
            m.folder,
            toQString(m.precedence),
            m.direction == links::Direction::In ? m.originator : u"> "_qs + m.addressees,
            m.awaits != store::Awaits::Nothing ? u"needs "_qs + toQString(m.awaits)
            : m.state                          ? toQString(*m.state)
                                               : QString(),
            m.details.contains(station::key::problem) && m.folder != store::folder::rejected
                ? u"[damaged or incomplete] "_qs + station::headlineOf(m)
                : station::headlineOf(m)};
}

Result<> listMessages(const Cli& cli, store::MessageQuery query) {
    const auto choose = [&](station::Context& context) -> Result<store::Selection<store::Message>> {
        if (!query.folder.isEmpty())
            query.folder = WILCO_TRY(station::findFolder(context, query.folder));
        return store::chooseMessages(context.db(), query);
    };
    auto listing = WILCO_TRY(openListing<store::Message>(cli, choose));
    if (query.order == store::MessageQuery::Order::Filed)
        listing.rows.reverse(); // The newest, ending at the prompt.
    if (cli.json())
        return listing.printJson();
    if (listing.rows.size() == 0)
        inform(u"No messages."_qs);
    return listing.printTable(u"ID FILED FOLDER PRECEDENCE FROM/TO STATE SUBJECT"_qs, messageCells);
}

const Command listCommand([](Cli& cli) {
    auto query = std::make_shared<store::MessageQuery>();
    CLI::App* command = cli.add("list", "List messages, oldest first; * marks the unread",
                                [&cli, query] { return listMessages(cli, *query); });
    addText(command, "--folder", query->folder,
            "One that \"wilco-cli folder list\" shows (default: all but the trash)");
    addText(command, "--search", query->search, "Words that must each begin a word of the message");
    std::vector<std::string> kinds;
    for (const station::MessageType& type : station::messageTypes())
        kinds.push_back(type.kind.name.toStdString());
    command
        ->add_option_function<std::string>(
            "--kind", [query](const std::string& name) { query->kind = store::Kind{toQString(name)}; },
            "Only this kind")
        ->transform(CLI::IsMember(kinds, CLI::ignore_case));
    addWordOption<Precedence>(command, "--precedence", query->atLeast, "Only this precedence and above");
    addText(command, "--thread", query->thread, "Only the conversation with this \"thread\" key");
    command->add_flag("--unread", query->unreadOnly, "Only the unread");
    command->add_flag_callback(
        "--by-precedence", [query] { query->order = store::MessageQuery::Order::Precedence; },
        "The most urgent first");
    command->add_option("--limit", query->limit, "Only the newest so many")->check(CLI::NonNegativeNumber);
    command->footer("Example:\n  wilco-cli list --folder inbox --search 'bridge' --json");
});

} // namespace
} // namespace wilco::cli
