#include "app/cli/help.h"

#include <sstream>

namespace wilco::cli {
namespace {

struct HelpGroup {
    const char* title;
    /// Separated by blanks.
    const char* commands;
};

/// A command that is not named here is shown last, under "Other commands".
constexpr auto helpGroups = std::to_array<HelpGroup>({
    {"Set up and run a station", "init link unit run status settings position demo exercise"},
    {"Send and follow messages", "send track retry cancel scan memo"},
    {"Read and answer", "list show reply export map"},
    {"Keep the mailbox", "mark move delete undelete folder"},
    {"Keep watch", "watch alarm log handover"},
    {"Look after a station", "backup restore check dictionary"},
    {"Tools that need no station", "conform header vmf capture replay dissector fax modevi line"},
});

class GroupedHelp final : public CLI::Formatter {
public:
    std::string make_subcommands(const CLI::App* app, CLI::AppFormatMode mode) const override {
        if (app->get_parent())
            return Formatter::make_subcommands(app, mode);
        std::vector<const CLI::App*> rest =
            app->get_subcommands([](const CLI::App* command) { return !command->get_group().empty(); });
        std::string text;
        for (const HelpGroup& group : helpGroups) {
            text += fmt::format("\n{}:\n", group.title);
            std::istringstream names(group.commands);
            for (std::string name; names >> name;) {
                const CLI::App* command = app->get_subcommand(name);
                text += make_subcommand(command);
                std::erase(rest, command);
            }
        }
        if (!rest.empty())
            text += "\nOther commands:\n";
        for (const CLI::App* command : rest)
            text += make_subcommand(command);
        return text + "\n\"wilco-cli COMMAND --help\" gives a command's options and an example.\n";
    }
};

} // namespace

void groupCommandsInHelp(CLI::App& root) {
    root.formatter(std::make_shared<GroupedHelp>());
}

} // namespace wilco::cli
