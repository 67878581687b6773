#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/engine/probe.h"
#include "core/station/context/settings.h"
#include "core/station/directory/answer_now.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_types.h"
#include "core/station/outbound/link_removal.h"

namespace wilco::cli {
namespace {

using station::Context;

struct LinkArguments {
    QString name;
    QString protocol;
    std::optional<Classification> cleared;
    QJsonObject options;
};

std::string optionHelp(const links::Option& option) {
    QString help = option.help.isEmpty() ? option.label : option.help;
    if (option.type == links::Option::Type::Choice)
        help += u": "_qs + option.choices.join(u", ");
    if (!option.fallback.isNull() && option.fallback != false)
        help += u" (default %1)"_qs.arg(option.fallback.toVariant().toString());
    return help.toStdString();
}

/// One flag for each option of any protocol; the station says if it does not fit the link.
void addLinkOptions(CLI::App* command, LinkArguments& given) {
    addWordOption<Classification>(command, "--cleared", given.cleared,
                                  "The highest classification it may carry (default unclassified)");
    for (const links::LinkType& type : station::linkTypes()) {
        for (const links::Option& option : type.options) {
            const std::string key = option.key.toStdString();
            if (CLI::Option* shared = command->get_option_no_throw("--" + key)) {
                shared->group(fmt::format("{}, {}", shared->get_group(), type.protocol));
                if (shared->get_description().find(option.help.toStdString()) == std::string::npos)
                    shared->description(fmt::format("{} For {}: {}", shared->get_description(), type.protocol,
                                                    optionHelp(option)));
                continue;
            }
            CLI::Option* flag =
                option.type == links::Option::Type::Flag
                    ? command->add_flag_function(
                          fmt::format("--{0},!--no-{0}", key),
                          [&given, &option](std::int64_t count) { given.options[option.key] = count > 0; })
                    : command
                          ->add_option_function<std::string>("--" + key,
                                                             [&given, &option](const std::string& text) {
                                                                 given.options[option.key] = toQString(text);
                                                             })
                          ->type_name(option.type == links::Option::Type::Integer ||
                                              option.type == links::Option::Type::Real
                                          ? "N"
                                          : "TEXT");
            flag->description(optionHelp(option))->group("For " + type.protocol.toStdString());
        }
    }
}

Result<> changeLink(Context& context, const LinkArguments& given) {
    links::LinkSettings link = WILCO_TRY(station::getLink(context, given.name));
    link.cleared = given.cleared.value_or(link.cleared);
    for (auto option = given.options.begin(); option != given.options.end(); ++option)
        link.options[option.key()] = option.value();
    return station::saveLink(context, link, station::Saving::Existing);
}

Result<> listLinks(const Cli& cli) {
    const auto links = WILCO_TRY(readStation(cli, [](Context& context) -> Result<QList<links::LinkSettings>> {
        return store::listLinks(context.db());
    }));
    if (cli.json()) {
        printJson(station::toJsonArray(links));
        return {};
    }
    QList<QStringList> rows{{u"NAME"_qs, u"PROTOCOL"_qs, u"CLEARED"_qs, u"SETTINGS"_qs}};
    for (const links::LinkSettings& link : links)
        rows.append({link.name, link.protocol, toQString(link.cleared),
                     station::optionsText(link) + (link.stopped ? u" (stopped)"_qs : QString())});
    printTable(rows, u"There are no links. Add one with \"wilco-cli link add\"."_qs);
    return {};
}

/// A running engine holds the port, and knows its state better than a probe could.
Result<> testLink(const Cli& cli, const QString& name) {
    Context context = WILCO_TRY(openContext(cli));
    const auto link = WILCO_TRY(context.db().read([&] { return station::getLink(context, name); }));
    const QString own =
        WILCO_TRY(context.db().read([&]() -> Result<QString> { return station::settingsOf(context).name; }));
    QJsonObject report;
    for (const auto& running :
         station::visitEngine(context.folder()).value_or(QJsonObject())[u"links"].toArray())
        if (running[u"name"] == link.name && !link.stopped)
            report = running.toObject();
    if (report.isEmpty()) {
        const links::LinkStatus probed = WILCO_TRY(station::probeLink(link, own));
        report = station::toJson(station::LinkReport{link, probed});
    }

    if (cli.json())
        printJson(report);
    if (report[u"state"] != toQString(links::LinkState::Up))
        return fail(ErrorCode::Io, "Link {} is not up: {}", link.name, report[u"words"].toString());
    if (!cli.json())
        print(u"Link %1 is up: %2"_qs.arg(link.name, report[u"words"].toString()));
    return {};
}

Result<> answerOnLink(const Cli& cli, const QString& name) {
    const std::optional<QJsonObject> engine = station::visitEngine(station::Folder(cli.stationFolder()));
    if (!engine)
        return fail(ErrorCode::Refused,
                    "The station is not running. Start it with \"wilco\" or \"wilco-cli run\".");
    links::LinkStatus status;
    for (const auto& running : (*engine)[u"links"].toArray())
        if (running[u"name"].toString().compare(name, Qt::CaseInsensitive) == 0)
            status.monitor = running[u"monitor"].toObject();
    return writeStation(cli, [&](Context& context) { return station::askToAnswer(context, name, status); });
}

const Command linkCommand([](Cli& cli) {
    auto given = std::make_shared<LinkArguments>();
    CLI::App* link = cli.add("link", "Add, change, stop, test and remove links");
    const auto named = [&](const std::string& name, const std::string& summary, const Cli::Action& action) {
        CLI::App* command = cli.add(name, summary, action, link);
        addText(command, "name", given->name, "The link's name")->required();
        return command;
    };
    const auto writing = [&cli, given](Result<> (*work)(Context&, const LinkArguments&)) -> Cli::Action {
        return [&cli, given, work] {
            return writeStation(cli, [&](Context& context) { return work(context, *given); });
        };
    };

    CLI::App* add = named("add", "Add a link", writing([](Context& context, const LinkArguments& a) {
                              return station::saveLink(context,
                                                       {a.name, a.protocol,
                                                        a.cleared.value_or(Classification::Unclassified),
                                                        false, a.options},
                                                       station::Saving::New);
                          }));
    std::vector<std::string> protocols;
    for (const links::LinkType& type : station::linkTypes())
        protocols.push_back(type.protocol.toStdString());
    addText(add, "--protocol", given->protocol, "What it speaks")
        ->required()
        ->transform(CLI::IsMember(protocols, CLI::ignore_case));
    addLinkOptions(add, *given);
    add->footer("Examples:\n  wilco-cli link add net --protocol udp --bind 127.0.0.1\n"
                "  wilco-cli link add hf --protocol modevi --serial /dev/ttyUSB0 --rate 2400 --group 32\n"
                "  wilco-cli link add line --protocol fax --connect 127.0.0.1:7161");

    CLI::App* set =
        named("set", "Change a link; an empty value restores a setting's default", writing(changeLink));
    addLinkOptions(set, *given);
    set->footer("Example:\n  wilco-cli link set hf --rate 9600 --serial '' --connect 127.0.0.1:7174");

    named("remove", "Remove a link", writing([](Context& context, const LinkArguments& a) {
              return station::removeLink(context, a.name);
          }));
    named("stop", "Close a link's port; its queue waits",
          writing([](Context& context, const LinkArguments& a) {
              return station::setLinkStopped(context, a.name, true);
          }));
    named("start", "Open a stopped link again", writing([](Context& context, const LinkArguments& a) {
              return station::setLinkStopped(context, a.name, false);
          }));
    named("test", "Say whether a link's port opens and its far end is there",
          [&cli, given] { return testLink(cli, given->name); });
    named("answer", "Answer now, on a Group 3 link whose caller's tone (CNG) does not get through",
          [&cli, given] { return answerOnLink(cli, given->name); });
    cli.add("list", "List the links", [&cli] { return listLinks(cli); }, link);
    link->footer("Example:\n  wilco-cli link stop hf");
});

} // namespace
} // namespace wilco::cli
