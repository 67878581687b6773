#include "app/cli/options.h"
#include "app/cli/radio_check.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/outbound/heard_again.h"
#include "core/store/link_history.h"
#include "core/tools/exchange/address_book.h"

namespace wilco::cli {
namespace {

struct UnitArguments {
    QString name;
    std::optional<std::string> link;
    std::optional<std::string> address;
    std::optional<quint32> urn;
    bool noUrn = false;
    std::optional<header::Revision> revision;
    std::optional<bool> broadcast;
    std::optional<bool> followsSource;
    std::optional<bool> byName;
    std::optional<bool> retriesWhenHeard;
    std::optional<std::string> compress;
    std::optional<std::string> fallback;
    bool noFallback = false;
    std::optional<bool> isGroup;
    std::optional<std::string> edition;
    QStringList groups;
    QString path;
    std::string encoding;
    bool preview = false;
    bool skipFaulty = false;
};

store::Unit applyUnitArguments(store::Unit unit, const UnitArguments& given) {
    unit.link = given.link ? toQString(*given.link) : unit.link;
    unit.address = given.address ? toQString(*given.address) : unit.address;
    unit.revision = given.revision ? toQString(*given.revision) : unit.revision;
    unit.broadcast = given.broadcast.value_or(unit.broadcast);
    unit.followsSource = given.followsSource.value_or(unit.followsSource);
    unit.byName = given.byName.value_or(unit.byName);
    unit.isGroup = given.isGroup.value_or(unit.isGroup);
    if (given.edition)
        unit.edition = given.edition == "none"
                           ? std::nullopt
                           : std::optional(static_cast<std::uint8_t>(std::stoi(*given.edition)));
    unit.retriesWhenHeard = given.retriesWhenHeard.value_or(unit.retriesWhenHeard);
    unit.compresses = given.compress ? given.compress == "auto" : unit.compresses;
    if (given.fallback || given.noFallback)
        unit.fallback = toQString(given.fallback.value_or(""));
    if (given.urn || given.noUrn)
        unit.urn = given.urn;
    if (!given.groups.isEmpty())
        unit.groups = itemsOf(given.groups);
    return unit;
}

CLI::Option* addUnitOptions(CLI::App* command, UnitArguments& given) {
    addText(command, "name", given.name, "The unit's name")->required();
    CLI::Option* link = command->add_option("--link", given.link, "The link that reaches it");
    command->add_option("--urn", given.urn, "Its Unit Reference Number; without one it is addressed by name");
    command->add_option("--address", given.address,
                        "On a udp link: an IP address or a host name, with :PORT if that is unusual. On a "
                        "kiss link: a callsign");
    addWordOption<header::Revision>(command, "--revision", given.revision,
                                    "The revision of 47001 that it is sent (default B)");
    command->add_flag_function(
        "--broadcast,!--no-broadcast", [&given](std::int64_t count) { given.broadcast = count > 0; },
        "It stands for everyone who hears the address");
    command->add_flag_function(
        "--follow-source,!--no-follow-source",
        [&given](std::int64_t count) { given.followsSource = count > 0; },
        "Its address becomes the one that it last wrote from, as behind NAT");
    command
        ->add_option("--standard-version", given.edition, "The edition of the VMF catalogue that it is sent")
        ->check(CLI::Range(0, 15) | CLI::IsMember({"none"}))
        ->type_name("N|none");
    command->add_flag_function(
        "--by-name,!--no-by-name", [&given](std::int64_t count) { given.byName = count > 0; },
        "It knows stations only by name, so this station's name goes in place of its URN");
    command->add_flag_function(
        "--multicast-group,!--no-multicast-group",
        [&given](std::int64_t count) { given.isGroup = count > 0; },
        "Its URN is that of a multicast group, whose members do not answer");
    command
        ->add_option("--compress", given.compress,
                     "With auto, what it is sent is compressed when that saves airtime")
        ->transform(CLI::IsMember({"auto", "none"}, CLI::ignore_case));
    command
        ->add_option("--fallback", given.fallback,
                     "Its other entry, tried when this one's link is down or brings no receipt")
        ->type_name("NAME");
    command->add_flag("--no-fallback", given.noFallback, "It has none")->excludes("--fallback");
    command->add_flag_function(
        "--auto-retry,!--no-auto-retry", [&given](std::int64_t count) { given.retriesWhenHeard = count > 0; },
        "When it is heard again, retry what timed out to it");
    addTexts(command, "--group", given.groups, "A group that it belongs to; may be repeated");
    return link;
}

QStringList unitCells(const store::Unit& unit) {
    return {
        unit.name,     unit.urn ? QString::number(*unit.urn) : unit.broadcast ? u"broadcast"_qs : QString(),
        unit.link,     unit.address,
        unit.revision, unit.groups.join(u", ")};
}

const QStringList unitTitles = u"NAME URN LINK ADDRESS REVISION GROUPS"_qs.split(u' ');

Result<> listUnits(const Cli& cli) {
    QJsonArray json;
    QList<QStringList> rows{unitTitles + QStringList{u"HEARD"_qs}};
    WILCO_TRY(readStation(cli, [&](station::Context& context) -> Result<> {
        for (const store::Unit& unit : store::listUnits(context.db())) {
            const auto time = store::lastHeard(context.db(), store::FarEnd::Unit, unit.name);
            const QJsonValue heard = time ? QJsonValue(station::isoText(*time)) : QJsonValue();
            QJsonObject entry = station::toJson(unit);
            entry[u"last_heard"] = heard;
            const QString by = store::lastLinkOf(context.db(), unit.name);
            entry[u"last_heard_link"] = by.isEmpty() ? QJsonValue() : by;
            json.append(entry);
            rows.append(unitCells(unit) + QStringList{(heard.toString(u"never"_qs) + u' ' + by).trimmed()});
        }
        return {};
    }));
    if (cli.json()) {
        printJson(json);
        return {};
    }
    printTable(rows, u"The address book is empty. Add a unit with \"wilco-cli unit add\"."_qs);
    return {};
}

Result<> importUnits(const Cli& cli, const UnitArguments& given) {
    using exchange::Import;
    const QByteArray file = WILCO_TRY(readFile(given.path, exchange::maxAddressBookOctets));
    const Import how = given.preview      ? Import::Preview
                       : given.skipFaulty ? Import::SkipFaulty
                                          : Import::AllOrNone;
    const auto [rows, notes] = WILCO_TRY(writeStation(cli, [&](station::Context& context) {
        return exchange::importUnits(context, file, toQString(given.link.value_or("")), how, given.encoding)
            .map_error(withEncodingHint);
    }));
    reportNotesOn(given.path, notes);

    QJsonArray json;
    QList<QStringList> table{QStringList{u"RESULT"_qs} + unitTitles};
    int refused = 0;
    for (const exchange::ImportRow& row : rows) {
        QJsonObject entry = station::toJson(row.unit);
        entry[u"line"] = row.line;
        entry[u"result"] = toQString(row.effect);
        entry[u"note"] = row.note;
        json.append(entry);
        table.append(QStringList{toQString(row.effect)} + unitCells(row.unit));
        refused += row.effect == exchange::ImportRow::Effect::Refused ? 1 : 0;
        if (!row.note.isEmpty())
            inform(u"%1:%2: %3"_qs.arg(given.path, QString::number(row.line), row.note));
    }
    if (cli.json())
        printJson(json);
    else
        printTable(table, u"The file has titles, but no units."_qs);
    if (refused > 0 && !given.skipFaulty)
        return fail(ErrorCode::Invalid,
                    "Rows with a fault: {}. Nothing was imported: correct them, or give --skip-faulty.",
                    refused);
    return {};
}

const Command unitCommand([](Cli& cli) {
    using station::Context;
    auto given = std::make_shared<UnitArguments>();
    CLI::App* unit = cli.add("unit", "Keep the address book");

    CLI::App* add = cli.add(
        "add", "Add a unit",
        [&cli, given] {
            return writeStation(cli, [&](Context& context) {
                return station::saveUnit(context, applyUnitArguments({given->name}, *given),
                                         station::Saving::New);
            });
        },
        unit);
    addUnitOptions(add, *given)->required();
    add->footer(
        "Examples:\n  wilco-cli unit add BRAVO --link net --urn 102 --address 127.0.0.2 --group BATTERY\n"
        "  wilco-cli unit add ALL --link net --address 239.1.1.1 --broadcast");

    CLI::App* set = cli.add(
        "set", "Change a unit; what has not reached it yet follows it",
        [&cli, given] {
            return writeStation(cli, [&](Context& context) -> Result<> {
                return station::saveUnit(
                    context, applyUnitArguments(WILCO_TRY(station::getUnit(context, given->name)), *given),
                    station::Saving::Existing);
            });
        },
        unit);
    addUnitOptions(set, *given);
    set->add_flag("--no-urn", given->noUrn, "Address it by name")->excludes("--urn");

    CLI::App* remove = cli.add(
        "remove", "Remove a unit",
        [&cli, given] {
            return writeStation(cli,
                                [&](Context& context) { return station::removeUnit(context, given->name); });
        },
        unit);
    addText(remove, "name", given->name, "The unit's name")->required();

    cli.add("list", "List the units", [&cli] { return listUnits(cli); }, unit);

    CLI::App* check = cli.add(
        "check", "Give a unit a radio check: report the round trip, or what to look at",
        [&cli, given] { return runRadioCheck(cli, given->name); }, unit);
    addText(check, "name", given->name, "The unit's name")->required();
    check->footer("Example:\n  wilco-cli unit check BRAVO");

    CLI::App* retry = cli.add(
        "retry", "Send again all that timed out or failed to a unit, and print how many",
        [&cli, given] {
            return writeStation(
                       cli, [&](Context& context) { return station::retryUnreached(context, given->name); })
                .map([&cli](int count) {
                    cli.json() ? printJson(QJsonObject{{u"retried"_qs, count}})
                               : print(QString::number(count));
                });
        },
        unit);
    addText(retry, "name", given->name, "The unit's name")->required();

    CLI::App* import = cli.add(
        "import", "Add and change units from a CSV file", [&cli, given] { return importUnits(cli, *given); },
        unit);
    addText(import, "file", given->path,
            "Columns: name, and any of urn, link, address, port, revision, groups, broadcast")
        ->required();
    import->add_option("--link", given->link, "The link of rows that name none");
    addEncoding(import, given->encoding);
    import->add_flag("--preview,--dry-run", given->preview, "Show what would happen, and change nothing");
    import->add_flag("--skip-faulty", given->skipFaulty, "Import the good rows even if others have faults");
    import->footer("Example:\n  wilco-cli unit import units.csv --link net --preview");

    CLI::App* save = cli.add(
        "export", "Write the address book as CSV",
        [&cli, given] {
            return readStation(cli, [&](Context& context) {
                return writeFile(given->path, asOctets(exchange::exportUnits(context)));
            });
        },
        unit);
    addText(save, "-o,--output", given->path, "The file, or - for standard output")->required();
    unit->footer("Example:\n  wilco-cli unit set BRAVO --revision D1");
});

} // namespace
} // namespace wilco::cli
