#include "app/cli/options.h"
#include "app/cli/pdu_input.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/io/mail/forms.h"
#include "core/protocols/memo/codec.h"
#include "core/protocols/memo/json.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/mailbox/circulation.h"
#include "core/store/memos.h"
#include "core/tools/exchange/export.h"
#include "core/tools/exchange/input.h"
#include "core/tools/inspect/dissect.h"

#include <QDir>
#include <QJsonArray>

namespace wilco::cli {
namespace {

struct MemoArguments {
    OctetInput input;
    OctetOutput output;
    bool tree = false;
    bool strict = false;
    QString path;
    QString destination;
    std::optional<mail::Form> form;
    store::MessageId id{};
    QString comment;
    QString unit;
    mail::Choices choices;
};

/// Broken field rules leave an element usable, so they fail only a strict reading.
Result<> judgeElement(const memo::Element& root, bool syntaxFails, bool fieldsFail) {
    const auto syntax = checkSyntax(root);
    const auto fields = checkFields(root);
    for (const auto* found : {&syntax, &fields})
        for (const memo::Violation& violation : *found)
            inform(toQString(violation.sentence()));
    if (syntaxFails && !syntax.empty())
        return fail(ErrorCode::Malformed, "The element breaks the syntax of RFC 841.");
    if (fieldsFail && !fields.empty())
        return fail(ErrorCode::Invalid, "The element breaks the field rules of RFC 841.");
    return {};
}

Result<> decodeMemoFile(const MemoArguments& given) {
    const Octets octets = WILCO_TRY(given.input.read());
    inspect::Layer layer;
    const Result<memo::Element> root = memo::decode(octets, given.tree ? &layer.trace : nullptr);
    if (given.tree)
        print(inspect::treeText({layer}));
    if (!root)
        return Failure(root.error());
    if (!given.tree)
        WILCO_TRY(writeFile(u"-"_qs, asOctets(toJson(*root, checkSyntax(*root), checkFields(*root)) + "\n")));
    return judgeElement(*root, true, given.strict);
}

Result<> encodeMemoFile(const MemoArguments& given) {
    const memo::Element root =
        WILCO_TRY(readTextFile(given.path, given.choices.encoding).and_then(memo::elementFromJson));
    WILCO_TRY(judgeElement(root, given.strict, given.strict));
    return given.output.write(encode(root));
}

/// Under such a name, an encoded memo would be taken for what it is not.
bool namesAnotherFormat(const QString& path) {
    return u"pdf txt text htm html xml csv rtf doc docx odt msg mbox tif tiff png jpg jpeg"_qs.split(u' ')
        .contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

Result<> convertMemoFile(const Cli& cli, const MemoArguments& given) {
    if (!given.form && namesAnotherFormat(given.destination))
        return fail(
            ErrorCode::Usage,
            "This command does not write .{} files. End the name in .fips98, .json, .eml or .janap, or give "
            "--as. For PDF or text, export a stored memo.",
            QFileInfo(given.destination).suffix());
    const mail::Form form = given.form.value_or(mail::formOfName(given.destination.toStdString()));
    const auto [memo, notes] =
        WILCO_TRY(exchange::readMemoFile(given.path, given.choices).map_error(withEncodingHint));
    reportNotesOn(given.path, notes);
    WILCO_TRY(writeFile(given.destination, WILCO_TRY(mail::writeMemo(memo, form))));
    if (cli.json() && given.destination != u"-")
        printJson(QJsonObject{{u"file"_qs, given.destination}, {u"notes"_qs, reportedNotes()}});
    return {};
}

/// Never that of a file which is there already.
QString freePath(const QDir& folder, const QString& name) {
    QString path = folder.filePath(name);
    for (int copy = 2; QFileInfo::exists(path); ++copy)
        path = folder.filePath(u"%1-%2"_qs.arg(QString::number(copy), name));
    return path;
}

Result<> listAttachments(const Cli& cli, const MemoArguments& given) {
    const station::Content content = WILCO_TRY(
        readStation(cli, [&](station::Context& context) { return station::contentOf(context, given.id); }));
    const bool saving = !given.destination.isEmpty();
    if (saving && !QDir().mkpath(given.destination))
        return fail(ErrorCode::Io, "The folder {} cannot be made.", given.destination);
    if (const QString warning = exchange::exportWarning(content.message); saving && !warning.isEmpty())
        inform(warning);
    QJsonArray list;
    QList<QStringList> rows{{u"FILE"_qs, u"OCTETS"_qs}};
    for (const Part& part : content.reading.attachments) {
        const QString path = saving ? freePath(QDir(given.destination), part.name) : part.name;
        if (saving)
            WILCO_TRY(writeFile(path, asOctets(part.octets)));
        list.append(QJsonObject{{u"name"_qs, part.name},
                                {u"octets"_qs, part.octets.size()},
                                {u"path"_qs, saving ? path : QJsonValue()}});
        rows.append({path, QString::number(part.octets.size())});
    }
    cli.json() ? printJson(list) : printTable(rows, u"It has no attachments."_qs);
    return {};
}

Result<> passMemoOn(const Cli& cli, const MemoArguments& given) {
    const store::MessageId sent = WILCO_TRY(writeStation(cli, [&](station::Context& context) {
        return station::passOn(context, given.id, given.comment, given.unit);
    }));
    cli.json() ? printJson(QJsonObject{{u"id"_qs, static_cast<qint64>(sent)}}) : print(idText(sent));
    return {};
}

Result<> printReminders(const Cli& cli, station::Context& context) {
    QJsonArray list;
    QList<QStringList> rows{u"DUE OCCASION ID SUBJECT"_qs.split(u' ')};
    for (const store::Reminder& reminder : store::listReminders(context.db())) {
        const store::Message message = WILCO_TRY(store::getMessage(context.db(), reminder.message));
        rows.append({station::isoText(reminder.due), toQString(reminder.occasion), idText(reminder.message),
                     message.subject});
        list.append(QJsonObject{{u"due"_qs, rows.last()[0]},
                                {u"occasion"_qs, rows.last()[1]},
                                {u"id"_qs, static_cast<qint64>(reminder.message)},
                                {u"subject"_qs, rows.last()[3]}});
    }
    cli.json() ? printJson(list) : printTable(rows, u"No reminder is waiting."_qs);
    return {};
}

void addMemoFileCommands(Cli& cli, CLI::App* group, const std::shared_ptr<MemoArguments>& given) {
    CLI::App* decode = cli.add(
        "decode", "Print any FIPS 98 element as JSON, with each rule that it breaks",
        [given] { return decodeMemoFile(*given); }, group);
    given->input.addTo(decode, "The element");
    decode->add_flag("--tree", given->tree, "Print its components with their offsets instead");
    decode->add_flag("--strict", given->strict,
                     "Status 1 for a broken field rule too, and not only for bad syntax");
    decode->footer("Example:\n  wilco-cli memo decode --tree --hex 280A02083139383030383135");

    CLI::App* encode = cli.add(
        "encode", "Make an element from JSON such as decode prints",
        [given] { return encodeMemoFile(*given); }, group);
    addText(encode, "file", given->path, "The JSON; - for standard input")->required();
    given->output.addTo(encode);
    addEncoding(encode, given->choices.encoding);
    encode->add_flag("--strict", given->strict, "Refuse an element that breaks a rule, instead of warning");
    encode->footer("Example:\n  wilco-cli memo decode a.fips98 | wilco-cli memo encode - -o b.fips98");

    CLI::App* convert = cli.add(
        "convert", "Convert between an encoded memo, JSON, an .eml file and JANAP-128 text",
        [&cli, given] { return convertMemoFile(cli, *given); }, group);
    addText(convert, "file", given->path, "In any of those forms; - for standard input")->required();
    addText(convert, "-o,--output", given->destination, "The file, or - for standard output")->required();
    addWordOption<mail::Form>(convert, "--as", given->form,
                              "The form to write, if the file's ending does not say");
    addEncoding(convert, given->choices.encoding);
    addMailNumber(convert, given->choices.mail);
    convert->footer(
        "JANAP-128 is converted as far as the example and the mapping in RFC 841 H.7 define it.\n\n"
        "Example:\n  wilco-cli memo convert message.txt -o message.eml");
}

const Command memoCommands([](Cli& cli) {
    auto given = std::make_shared<MemoArguments>();
    CLI::App* group =
        cli.add("memo", "Work with RFC 841 (FIPS 98) memos; \"send\" writes, answers and reissues them");
    addMemoFileCommands(cli, group, given);

    CLI::App* attachments = cli.add(
        "attachments", "List or save a stored memo's attachments",
        [&cli, given] { return listAttachments(cli, *given); }, group);
    addId(attachments, given->id);
    addText(attachments, "-o,--output", given->destination, "Save them in this folder")->type_name("DIR");
    attachments->footer("Example:\n  wilco-cli memo attachments 12 -o enclosures");

    CLI::App* passOn = cli.add(
        "pass-on", "Send a circulated memo to the next on its list",
        [&cli, given] { return passMemoOn(cli, *given); }, group);
    addId(passOn, given->id);
    addText(passOn, "--comment", given->comment, "Added for those who follow");
    addText(passOn, "--to", given->unit, "The next one's name in our address book, if it differs")
        ->type_name("NAME");
    passOn->footer("Example:\n  wilco-cli memo pass-on 12 --comment 'Seen, no objection'");

    cli.add(
           "reminders", "List the Start, Warning and End dates that are still to come",
           [&cli] {
               return readStation(cli,
                                  [&cli](station::Context& context) { return printReminders(cli, context); });
           },
           group)
        ->footer("Example:\n  wilco-cli memo reminders --json");
});

} // namespace
} // namespace wilco::cli
