#include "app/cli/options.h"
#include "app/cli/pdu_input.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/protocols/vmf/body.h"
#include "core/station/context/dictionaries.h"
#include "core/station/kinds/vmf/rereading.h"
#include "core/tools/exchange/catalogue_import.h"
#include "core/tools/inspect/dissect.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wilco::cli {
namespace {

CLI::Option* addPaths(CLI::App* command, QStringList& target, const std::string& help) {
    return command->add_option_function<std::vector<std::string>>(
        "files",
        [&target](const std::vector<std::string>& paths) {
            for (const std::string& path : paths)
                target.append(toQString(path));
        },
        help);
}

struct DictionaryArguments {
    QStringList files;
    QString form;
    QString values;
    OctetInput input;
    OctetOutput output;
    bool tree = false;
    bool dryRun = false;
    exchange::CatalogueDefaults tables;
    std::string encoding;
};

Result<> checkDictionaries(const Cli& cli, const QStringList& files) {
    std::vector<vmf::Fault> faults;
    vmf::Catalogue catalogue;
    if (files.isEmpty())
        catalogue = *station::loadCatalogue(station::Folder(cli.stationFolder()), &faults);
    for (const QString& path : files) {
        std::ranges::move(station::addDictionary(catalogue, path), std::back_inserter(faults));
        reportDictionaryEncoding(path);
    }
    const std::vector<const vmf::Form*> shipped = vmf::Catalogue().forms();
    QJsonArray forms;
    for (const vmf::Form* form : catalogue.forms())
        if (std::ranges::find(shipped, form) == shipped.end())
            forms.append(toQString(form->id));

    QJsonArray list;
    for (const vmf::Fault& fault : faults) {
        list.append(QJsonObject{{u"file"_qs, toQString(fault.file)},
                                {u"line"_qs, static_cast<qint64>(fault.line)},
                                {u"cause"_qs, toQString(fault.cause)}});
        if (!cli.json())
            print(toQString(fault.sentence()));
    }
    if (cli.json())
        printJson(QJsonObject{{u"forms"_qs, forms}, {u"faults"_qs, list}});
    else if (faults.empty() && forms.isEmpty())
        print(
            u"There are no dictionaries in %1."_qs.arg(station::Folder(cli.stationFolder()).dictionaries()));
    else if (faults.empty())
        print(u"No faults. Forms: %1."_qs.arg(forms.size()));
    if (!faults.empty())
        return fail(ErrorCode::Invalid, "Faults found: {}. A file with faults gives no forms.",
                    faults.size());
    return {};
}

/// A running station would catch up by itself, but none may be running.
Result<> explainStoredMessages(const Cli& cli) {
    station::Context context = WILCO_TRY(openContext(cli));
    return station::finishRereading(context);
}

Result<> importTables(const Cli& cli, DictionaryArguments given) {
    given.tables.encoding = given.encoding;
    const exchange::ImportedCatalogue imported =
        WILCO_TRY(exchange::importCatalogue(given.files, given.tables).map_error(withEncodingHint));
    reportNotes(imported.notes);
    if (imported.faults.isEmpty() && !given.dryRun) {
        WILCO_TRY(writeStation(cli, [&](station::Context& context) {
            return station::installDictionary(context, imported.name, imported.parts, given.files.first());
        }));
        WILCO_TRY(explainStoredMessages(cli));
    }
    if (cli.json())
        printJson(QJsonObject{{u"forms"_qs, QJsonArray::fromStringList(
                                                imported.faults.isEmpty() ? imported.forms : QStringList())},
                              {u"faults"_qs, QJsonArray::fromStringList(imported.faults)},
                              {u"notes"_qs, reportedNotes()}});
    else
        print((imported.faults.isEmpty() ? imported.forms : imported.faults).join(u'\n'));
    if (!imported.faults.isEmpty())
        return fail(ErrorCode::Invalid, "Faults found: {}. Nothing was imported.", imported.faults.size());
    return {};
}

QJsonObject formJson(const vmf::Form& form) {
    return {{u"id"_qs, toQString(form.id)},
            {u"title"_qs, toQString(form.title)},
            {u"fad"_qs, form.identity.fad},
            {u"number"_qs, form.identity.number},
            {u"subtype"_qs, form.identity.subtype ? QJsonValue(*form.identity.subtype) : QJsonValue()},
            {u"standard_version"_qs, form.edition ? QJsonValue(*form.edition) : QJsonValue()},
            {u"local"_qs, form.local},
            {u"file"_qs, toQString(form.file)}};
}

Result<> listForms(const Cli& cli, const DictionaryArguments& given) {
    const vmf::Catalogue catalogue = WILCO_TRY(openCatalogue(cli, given.files));
    QJsonArray list;
    QList<QStringList> table{{u"ID"_qs, u"NUMBER"_qs, u"SUBTYPE"_qs, u"TITLE"_qs, u"FILE"_qs, u"EDITION"_qs}};
    for (const vmf::Form* form : catalogue.forms()) {
        list.append(formJson(*form));
        table.append({toQString(catalogue.nameOf(*form)), toQString(form->identity.text()),
                      form->identity.subtype ? QString::number(*form->identity.subtype) : u"-"_qs,
                      toQString(form->caption()), toQString(form->file),
                      form->edition ? QString::number(*form->edition) : u"any"_qs});
    }
    cli.json() ? printJson(list) : printTable(table, {});
    return {};
}

std::string whatFieldTakes(const vmf::Field& field) {
    std::string takes;
    const auto add = [&takes](std::string_view more) {
        takes.append(takes.empty() ? "" : ", ").append(more);
    };
    switch (field.type) {
    case vmf::FieldType::Number: add(field.rangeText()); break;
    case vmf::FieldType::Flag: add("true, false"); break;
    case vmf::FieldType::Text: add(fmt::format("up to {} characters", field.length)); break;
    case vmf::FieldType::Time: add("201430Z DEC 26, or ISO 8601"); break;
    case vmf::FieldType::Position: add("decimal degrees, degrees-minutes-seconds, MGRS or UTM"); break;
    default:
        for (const auto& [code, name] : field.choices)
            add(name);
    }
    if (field.noStatementCode)
        add(vmf::noStatement);
    return takes;
}

std::string whenFieldIsGiven(const vmf::Field& field) {
    std::string when = field.optional   ? "optional"
                       : field.fallback ? "default " + *field.fallback
                                        : "required";
    if (field.repeat != 0)
        when += fmt::format(", list of up to {}", field.repeat);
    return when;
}

QJsonArray describeFields(const std::vector<vmf::Field>& fields, const QString& prefix,
                          QList<QStringList>& table) {
    QJsonArray list;
    for (const vmf::Field& field : fields) {
        if (field.type == vmf::FieldType::Spare)
            continue;
        QStringList remarks{toQString(whatFieldTakes(field))};
        if (field.requiredIf)
            remarks += u"required when "_qs + toQString(field.requiredIf->text);
        if (field.onlyIf)
            remarks += u"only when "_qs + toQString(field.onlyIf->text);
        remarks.removeAll(QString());
        const QString takes = remarks.join(u"; ");
        const QString path = prefix + toQString(field.key);
        table.append({path, toQString(field.type), toQString(whenFieldIsGiven(field)), takes});
        list.append(QJsonObject{
            {u"key"_qs, toQString(field.key)},
            {u"label"_qs, toQString(field.label)},
            {u"type"_qs, toQString(field.type)},
            {u"optional"_qs, field.optional},
            {u"repeat"_qs, static_cast<qint64>(field.repeat)},
            {u"takes"_qs, takes},
            {u"fields"_qs,
             describeFields(field.fields, path + (field.repeat != 0 ? u"[]."_qs : u"."_qs), table)}});
    }
    return list;
}

Result<vmf::Form> chosenForm(const Cli& cli, const DictionaryArguments& given) {
    const vmf::Catalogue catalogue = WILCO_TRY(openCatalogue(cli, given.files));
    return *WILCO_TRY(catalogue.find(given.form.toStdString()));
}

Result<> showForm(const Cli& cli, const DictionaryArguments& given) {
    const vmf::Form form = WILCO_TRY(chosenForm(cli, given));
    QList<QStringList> table{{u"KEY"_qs, u"TYPE"_qs, u"PRESENCE"_qs, u"TAKES"_qs}};
    QJsonObject json = formJson(form);
    json[u"fields"] = describeFields(form.fields, {}, table);
    if (!cli.json())
        print(toQString(fmt::format("{} {}\n{}\n", form.identity.text(), form.caption(), form.description)));
    cli.json() ? printJson(json) : printTable(table, {});
    return {};
}

Result<> encodeFormBody(const Cli& cli, const DictionaryArguments& given) {
    const vmf::Form form = WILCO_TRY(chosenForm(cli, given));
    const vmf::EncodedBody body =
        vmf::encodeBody(form, WILCO_TRY(readTextFile(given.values, given.encoding)), utcNow());
    const Octets octets = WILCO_TRY(body.result());
    for (const auto* remarks : {&body.notes, &body.assumptions})
        for (const vmf::Remark& remark : *remarks)
            reportNotes({toQString(remark.sentence())});
    return given.output.write(octets);
}

Result<> decodeFormBody(const Cli& cli, const DictionaryArguments& given) {
    const vmf::Form form = WILCO_TRY(chosenForm(cli, given));
    const Octets octets = WILCO_TRY(given.input.read());
    inspect::Layer layer;
    const vmf::DecodedBody body = vmf::decodeBody(form, octets, given.tree ? &layer.trace : nullptr);
    if (cli.json())
        WILCO_TRY(writeFile(u"-"_qs, asOctets(body.values + "\n")));
    else
        print(given.tree ? inspect::treeText({layer}) : toQString(body.text()));
    if (body.fault)
        return Failure(*body.fault);
    return vmf::EncodedBody{.errors = body.problems}.result().map([](const Octets&) {});
}

const Command dictionaryCommands([](Cli& cli) {
    auto given = std::make_shared<DictionaryArguments>();
    CLI::App* group = cli.add("dictionary", "Check, add and list the files that describe VMF messages");

    CLI::App* check = cli.add(
        "check", "Name the file, line and cause of each fault",
        [&cli, given] { return checkDictionaries(cli, given->files); }, group);
    addPaths(check, given->files, "Dictionary files (default: those in the station's folder)");
    check->footer("Example:\n  wilco-cli dictionary check fire-support.json");

    CLI::App* add = cli.add(
        "add", "Check a file, and copy it into the station's folder",
        [&cli, given] {
            return writeStation(cli,
                                [&](station::Context& context) {
                                    return station::installDictionary(context, given->values);
                                })
                .map([&] { reportDictionaryEncoding(given->values); })
                .and_then([&] { return explainStoredMessages(cli); });
        },
        group);
    addText(add, "file", given->values, "A dictionary file")->required();
    add->footer("Example:\n  wilco-cli dictionary add fire-support.json --station ~/alpha");

    CLI::App* import = cli.add(
        "import", "Make forms from tables in the notation of 47001's Table I",
        [&cli, given] { return importTables(cli, *given); }, group);
    addPaths(import, given->files, "CSV files: tables of fields, and of enumerations")->required();
    addText(import, "--vmf-number", given->tables.number, "Of a table that has no column for it")
        ->type_name("K02.1");
    addText(import, "--title", given->tables.title, "Likewise");
    addText(import, "--standard-version", given->tables.edition, "Likewise")->type_name("N");
    addEncoding(import, given->encoding);
    import->add_flag("--dry-run", given->dryRun, "Check the tables, and add nothing");
    import->footer("Example:\n  wilco-cli dictionary import fields.csv codes.csv");

    CLI::App* list =
        cli.add("list", "List the forms", [&cli, given] { return listForms(cli, *given); }, group);
    list->footer("Example:\n  wilco-cli dictionary list");

    CLI::App* show = cli.add(
        "show", "List a form's fields, and what each takes", [&cli, given] { return showForm(cli, *given); },
        group);
    addText(show, "form", given->form, "The form's id")->required();
    show->footer("Example:\n  wilco-cli dictionary show spot-report");

    CLI::App* bodies = cli.add("vmf", "Encode or decode a VMF message's body, without its header");
    CLI::App* encode = cli.add(
        "encode", "Make a body from its field values", [&cli, given] { return encodeFormBody(cli, *given); },
        bodies);
    addText(encode, "file,--fields", given->values, "The values as JSON; - for standard input")->required();
    given->output.addTo(encode);
    addEncoding(encode, given->encoding);
    encode->footer("Example:\n  wilco-cli vmf encode --form spot-report values.json -o body.bin");

    CLI::App* decode = cli.add(
        "decode", "Print a body as labelled fields or, with --json, as its values",
        [&cli, given] { return decodeFormBody(cli, *given); }, bodies);
    given->input.addTo(decode, "The body");
    decode->add_flag("--tree", given->tree, "Print every bit, as the inspector does");
    decode->footer("Example:\n  wilco-cli vmf decode --form check-fire --hex C8A0F00300");

    for (CLI::App* command : {encode, decode})
        addText(command, "--form", given->form, "The form's id")->required();
    for (CLI::App* command : {list, show, encode, decode})
        addDictionaryOption(command, given->files);
});

} // namespace
} // namespace wilco::cli
