#include "core/station/mailbox/mailbox.h"

#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/station/mailbox/deletion.h"
#include "core/store/erasure.h"

namespace wilco::cli {
namespace {

struct MailboxArguments {
    station::MessageIds ids;
    QString folder;
    bool forGood = false;
    bool unread = false;
};

Result<> listFolders(const Cli& cli) {
    return readStation(cli, [&](station::Context& context) -> Result<> {
        const auto counts = store::countFolders(context.db());
        QJsonArray json;
        QList<QStringList> rows{u"FOLDER MESSAGES UNREAD"_qs.split(u' ')};
        for (const QString& folder : store::folder::builtIn + store::ownFolders(context.db())) {
            const store::FolderCount count = counts.value(folder);
            json.append(QJsonObject{
                {u"name"_qs, folder}, {u"messages"_qs, count.total}, {u"unread"_qs, count.unread}});
            rows.append({folder, QString::number(count.total), QString::number(count.unread)});
        }
        if (cli.json())
            printJson(json);
        else
            printTable(rows, {});
        return {};
    });
}

/// It succeeds only once the words are out of the files.
Result<> deleteForGood(const Cli& cli, const std::function<Result<>(station::Context&)>& remove) {
    station::Context context = WILCO_TRY(openContext(cli));
    WILCO_TRY(context.db().write([&] { return remove(context); }));
    const Result<> erased = store::finishErasure(context.db());
    wakeEngine(context.folder());
    if (const QString warning = station::formerDatabasesWarning(context.folder()); !warning.isEmpty())
        inform(warning);
    if (!erased)
        return fail(
            ErrorCode::Storage,
            "It is deleted, but its words are still in the database's files. {} A running station erases "
            "them as soon as it can.",
            erased.error().message);
    return {};
}

const Command mailboxCommands([](Cli& cli) {
    using station::Context;
    using Given = const MailboxArguments&;
    auto given = std::make_shared<MailboxArguments>();
    const auto define = [&](const std::string& name, const std::string& summary,
                            Result<> (*work)(Context&, Given), CLI::App* parent = nullptr) {
        return cli.add(
            name, summary,
            [&cli, given, work] {
                return writeStation(cli, [&](Context& context) { return work(context, *given); });
            },
            parent);
    };
    const auto onMessages = [&](CLI::App* command, const std::string& example) {
        addIds(command, "ids", given->ids, "The messages' numbers")->required();
        return command->footer("Example:\n  wilco-cli " + example);
    };

    CLI::App* move = define("move", "Move messages to a folder", [](Context& context, Given a) {
        return station::moveMessages(context, a.ids, a.folder);
    });
    addText(onMessages(move, "move 4 5 --folder archive"), "--folder", given->folder, "Where to")->required();
    CLI::App* remove = cli.add("delete", "Move messages to the trash", [&cli, given] {
        if (given->forGood)
            return deleteForGood(
                cli, [&](Context& context) { return station::purgeMessages(context, given->ids); });
        return writeStation(cli, [&](Context& context) {
            return station::moveMessages(context, given->ids, store::folder::trash);
        });
    });
    onMessages(remove, "delete 4 5")->add_flag("--for-good", given->forGood, "Remove them beyond recall");
    onMessages(define("undelete", "Undo the deletion, or the last move, of messages",
                      [](Context& context, Given a) { return station::restoreMessages(context, a.ids); }),
               "undelete 4 5");
    CLI::App* mark = define("mark", "Mark messages as read", [](Context& context, Given a) {
        return station::markRead(context, a.ids, !a.unread);
    });
    onMessages(mark, "mark 4 --unread")->add_flag("--unread", given->unread, "As unread instead");

    CLI::App* folder = cli.add("folder", "List, add and remove folders")
                           ->footer("Example:\n  wilco-cli folder add 'Night watch'");
    cli.add("list", "List the folders, with their counts", [&cli] { return listFolders(cli); }, folder);
    for (CLI::App* command :
         {define(
              "add", "Add a folder",
              [](Context& context, Given a) { return station::addFolder(context, a.folder); }, folder),
          define(
              "remove", "Remove a folder; its messages go to the archive",
              [](Context& context, Given a) { return station::removeFolder(context, a.folder); }, folder)})
        addText(command, "name", given->folder, "The folder's name")->required();
    cli.add(
        "empty-trash", "Remove what is in the trash beyond recall",
        [&cli] {
            return deleteForGood(cli, [](Context& context) {
                return station::emptyTrash(context).map([](const QString& staying) {
                    if (!staying.isEmpty())
                        inform(staying);
                });
            });
        },
        folder);
});

} // namespace
} // namespace wilco::cli
