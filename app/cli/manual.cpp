#include "app/cli/command.h"

namespace wilco::cli {
namespace {

QString roffText(const std::string& text) {
    return u"\\&"_qs + toQString(text)
                           .trimmed()
                           .replace(u'\\', u"\\e"_qs)
                           .replace(u'-', u"\\-"_qs)
                           .replace(u'\'', u"\\(aq"_qs)
                           .replace(u'\n', u"\n\\&"_qs);
}

void printOptions(const CLI::App& command) {
    for (const CLI::Option* option : command.get_options()) {
        if (option == command.get_help_ptr())
            continue;
        const std::string value = option->get_items_expected_max() > 0 ? " " + option->get_type_name() : "";
        print(u".TP\n.B %1\n%2%3"_qs.arg(roffText(option->get_name(option->get_positional(), true) + value),
                                         roffText(option->get_description()),
                                         option->get_required() ? u" (required)"_qs : QString()));
    }
}

void printCommands(const CLI::App& parent, const std::string& path) {
    std::vector<const CLI::App*> commands =
        parent.get_subcommands([](const CLI::App* command) { return !command->get_group().empty(); });
    std::ranges::sort(commands, {}, &CLI::App::get_name);
    for (const CLI::App* command : commands) {
        const std::string name = path + command->get_name();
        print(u".SS %1\n%2"_qs.arg(roffText(name), roffText(command->get_description())));
        printOptions(*command);
        if (!command->get_footer().empty())
            print(u".PP\n.nf\n%1\n.fi"_qs.arg(roffText(command->get_footer())));
        printCommands(*command, name + ' ');
    }
}

/// Writes the man page, for the build.
const Command manualCommand([](Cli& cli) {
    cli.add(
           "manual", "",
           [&cli]() -> Result<> {
               print(uR"(.TH WILCO\-CLI 1 "" "Wilco" "User Commands"
.SH NAME
wilco\-cli \- VMF messages, memos and faxes from the command line
.SH SYNOPSIS
.B wilco\-cli
.IR COMMAND " [" OPTION ]...
.SH DESCRIPTION
Commands on a station work whether or not it is running; what is sent meanwhile waits in the queue.
Results go to standard output, errors and progress to standard error.
Times are UTC.
.SH OPTIONS)"_qs);
               printOptions(cli.app());
               print(u".SH COMMANDS"_qs);
               printCommands(cli.app(), {});
               print(
                   u".SH EXIT STATUS\n0 is success, 1 a failure or refusal, 2 wrong usage.\n.SH SEE ALSO\n.BR wilco (1),\n.I /usr/share/doc/wilco/docs"_qs);
               return {};
           })
        ->group("");
});

} // namespace
} // namespace wilco::cli
