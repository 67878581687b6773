#include "app/cli/station_access.h"
#include "core/protocols/vmf/catalogue.h"

#include <QDir>
#include <QRegularExpression>

namespace wilco::cli {
namespace {

/// The words that an option takes: its fixed choices, or the station's own names.
QStringList valuesOf(const CLI::Option& option, const QString& command, const QString& folder) {
    static const QRegularExpression choices(uR"(\{(.*)\})"_qs);
    if (const auto match = choices.match(toQString(option.get_type_name())); match.hasMatch())
        return match.captured(1).split(u',');

    Result<station::Context> context =
        station::Context::open(station::Folder(folder), store::Database::Mode::ReadOnly);
    if (!context)
        return {};
    const QString name = toQString(option.get_single_name());
    return context->db()
        .read([&]() -> Result<QStringList> {
            QStringList names;
            if (name == u"to" || name == u"info" || (name == u"name" && command == u"unit"))
                std::ranges::transform(store::listUnits(context->db()), std::back_inserter(names),
                                       &store::Unit::name);
            if (name == u"to" || name == u"info")
                names += store::listGroups(context->db());
            if (name == u"link" || (name == u"name" && command == u"link"))
                std::ranges::transform(store::listLinks(context->db()), std::back_inserter(names),
                                       &links::LinkSettings::name);
            if (name == u"folder")
                names = store::folder::builtIn + store::ownFolders(context->db());
            if (name == u"form") {
                const auto catalogue = context->catalogue();
                for (const vmf::Form* form : catalogue->forms())
                    names.append(toQString(form->id));
            }
            return names;
        })
        .value_or(QStringList());
}

/// The shell hands the words over as they were typed, without expanding them.
QString folderNamedIn(const QStringList& typed) {
    const qsizetype option = typed.indexOf(u"--station");
    QString folder = option < 0 ? QString() : typed.value(option + 1);
    folder.remove(QRegularExpression(uR"(^["']|["']$|\\(?=.))"_qs));
    return folder.startsWith(u"~/") ? QDir::homePath() + folder.mid(1) : folder;
}

/// What may follow `typed`, the words after the program's name; the last is the one being completed.
QStringList completions(CLI::App& root, QStringList typed) {
    const QString partial = typed.takeLast();
    CLI::App* command = &root;
    for (const QString& word : std::as_const(typed))
        for (CLI::App* child : command->get_subcommands({}))
            if (child->get_name() == word.toStdString())
                command = child;
    const QString folder = folderNamedIn(typed);
    const QString group = command->get_parent() ? toQString(command->get_parent()->get_name()) : QString();

    QStringList words;
    for (const CLI::App* scope : {command, &root}) {
        const CLI::Option* previous = !typed.isEmpty() && typed.last().startsWith(u'-')
                                          ? scope->get_option_no_throw(typed.last().toStdString())
                                          : nullptr;
        if (previous && previous->get_items_expected_max() > 0)
            return valuesOf(*previous, group, folder);
        for (const CLI::Option* option : scope->get_options()) {
            if (partial.startsWith(u'-'))
                for (const std::string& name : option->get_lnames())
                    words.append(u"--"_qs + toQString(name));
            else if (option->get_positional())
                words += valuesOf(*option, group, folder);
        }
    }
    for (const CLI::App* child : command->get_subcommands({}))
        if (!child->get_group().empty())
            words.append(toQString(child->get_name()));
    words.removeDuplicates();
    return words;
}

/// For packaging/wilco-cli.bash. The words come on standard input, so that none is taken for an option.
const Command completeCommand([](Cli& cli) {
    cli.add("complete", "",
            [&cli]() -> Result<> {
                QStringList typed;
                for (std::string word; std::getline(std::cin, word);)
                    typed.append(toQString(word));
                // Bash makes three words of "--to=BRAVO", and two of "--to=".
                if (typed.endsWith(u"="_qs))
                    typed.append(QString());
                typed.removeAll(u"="_qs);
                if (!typed.isEmpty())
                    for (const QString& word : completions(cli.app(), typed))
                        if (word.startsWith(typed.last(), Qt::CaseInsensitive))
                            print(word);
                return {};
            })
        ->group("");
});

} // namespace
} // namespace wilco::cli
