#include "app/cli/bare_options.h"
#include "app/cli/fax_options.h"
#include "app/cli/memo_options.h"
#include "app/cli/options.h"
#include "app/cli/pdu_input.h"
#include "app/cli/position.h"
#include "app/cli/station_access.h"
#include "app/cli/waiting.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/file/data_type.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/reading.h"
#include "core/station/kinds/record/bare.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/kinds/tape/tape_type.h"
#include "core/station/kinds/vmf/filling.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/forwarding.h"
#include "core/station/outbound/packing.h"
#include "core/station/outbound/sending.h"
#include "core/tools/exchange/input.h"
#include "core/tools/exchange/photograph.h"

namespace wilco::cli {
namespace {

using exchange::partFromFile;
using station::Draft;
using store::Kind;

struct SendArguments {
    QStringList to;
    QStringList info;
    std::optional<Precedence> precedence;
    std::optional<Classification> classification;
    std::optional<header::Operation> operation;
    std::optional<header::AckRequest> requests;
    std::optional<int> retries;
    std::optional<int> timeout;
    std::optional<std::string> compression;
    std::optional<int> shrink;
    std::optional<UtcTime> perishes;
    QString release;
    QList<store::MessageId> references;

    QStringList texts;
    QStringList textFiles;
    std::string encoding;
    QString form;
    QString fields;
    bool fill = false;
    QStringList files;
    std::optional<header::Format> format;
    QString vmfNumber;
    std::optional<int> standardVersion;
    QString plain;
    QString tape;
    int tracks = 9;
    QString cards;
    BareOptions bare;
    std::vector<std::string> faxFiles;
    FaxOptions fax;
    MemoOptions memo;
    QList<store::MessageId> forwards;
    bool anew = false;
    QList<store::MessageId> drafts;

    bool saveDraft = false;
    QString saveTemplate;
    bool dryRun = false;
    bool wait = false;
    std::optional<double> waitLimit;
};

Result<QString> textFromFile(const QString& path, const SendArguments& given) {
    return toQString(WILCO_TRY(readTextFile(path, given.encoding, station::maxContentOctets)));
}

Result<QStringList> typedTexts(const SendArguments& given) {
    QStringList texts = given.texts;
    for (const QString& path : given.textFiles)
        texts.append(WILCO_TRY(textFromFile(path, given)));
    return texts;
}

/// One draft for each content named: reading files is slow, so this runs before the transaction.
Result<QList<Draft>> draftsFromFiles(const Draft& blank, const SendArguments& given) {
    QList<Draft> drafts;
    const auto add = [&](const Kind& kind) -> Draft& {
        drafts.append(blank);
        drafts.last().kind = kind;
        return drafts.last();
    };
    const station::DataDetails details{given.vmfNumber,
                                       given.standardVersion
                                           ? std::optional(static_cast<std::uint8_t>(*given.standardVersion))
                                           : std::nullopt};
    if (given.standardVersion && given.form.isEmpty() && !given.format)
        return fail(ErrorCode::Usage, "--standard-version goes with --form, or with --file and --format.");
    if (!given.memo.given())
        for (const QString& text : WILCO_TRY(typedTexts(given)))
            add(station::vmfKind).text = text;
    if (!given.form.isEmpty()) {
        add(station::vmfKind).form = given.form;
        drafts.last().details = station::DataDetails{{}, details.standardVersion}.toJson();
        drafts.last().fields =
            given.fields.isEmpty() ? u"{}"_qs : WILCO_TRY(textFromFile(given.fields, given));
    }
    for (const QString& path : given.files) {
        const header::Format format = given.format.value_or(header::Format::BinaryFile);
        if (format == header::Format::Vmf && given.vmfNumber.isEmpty())
            return fail(ErrorCode::Usage,
                        "A ready-made VMF body needs --vmf-number. Otherwise give --form or --text.");
        add(format == header::Format::BinaryFile  ? station::fileKind
            : format == header::Format::Vmf       ? station::vmfKind
            : format == header::Format::Forwarded ? station::forwardKind
                                                  : station::dataKind)
            .format = format;
        const Part file = WILCO_TRY(partFromFile(path));
        drafts.last().parts << (given.shrink ? WILCO_TRY(exchange::shrinkPhotograph(file, *given.shrink)).file
                                             : file);
        if (format != header::Format::BinaryFile && format != header::Format::Forwarded)
            drafts.last().details = details.toJson();
    }
    if (!given.plain.isEmpty()) {
        const Part file = WILCO_TRY(partFromFile(given.plain));
        const auto [part, notes] =
            WILCO_TRY(exchange::asRecordText(file, given.encoding).map_error(withEncodingHint));
        add(station::recordKind).parts = {part};
        reportNotesOn(given.plain, notes);
    }
    if (!given.cards.isEmpty()) {
        add(station::recordKind).parts << WILCO_TRY(partFromFile(given.cards));
        drafts.last().details = station::BareDetails{station::BareForm::Cards}.addedTo();
    }
    if (!given.tape.isEmpty()) {
        add(station::tapeKind).parts << WILCO_TRY(partFromFile(given.tape));
        drafts.last().details = station::TapeDetails{given.tracks}.toJson();
    }
    return drafts;
}

void applySendOptions(Draft& draft, const SendArguments& given) {
    if (!given.to.isEmpty())
        draft.to = itemsOf(given.to);
    if (!given.info.isEmpty())
        draft.info = itemsOf(given.info);
    draft.precedence = given.precedence.value_or(draft.precedence);
    draft.classification = given.classification.value_or(draft.classification);
    draft.operation = given.operation.value_or(draft.operation);
    draft.requests = given.requests.value_or(draft.requests);
    draft.retries = given.retries.value_or(draft.retries);
    draft.timeout = given.timeout ? std::chrono::seconds(*given.timeout) : draft.timeout;
    if (given.compression) {
        const auto named = fromName<header::Compression>(std::string_view(*given.compression));
        draft.compression = named ? std::optional(*named) : std::nullopt;
        draft.compressIfShorter = given.compression == "auto";
    }
    draft.perishes = given.perishes ? given.perishes : draft.perishes;
    draft.release = given.release.isEmpty() ? draft.release : given.release;
    draft.references += given.references;
}

Result<Draft> faxDraft(station::Context& context, Draft draft, const SendArguments& given) {
    const QString station =
        WILCO_TRY(context.db().read([&]() -> Result<QString> { return station::settingsOf(context).name; }));
    draft.kind = station::faxKind;
    draft.details = given.fax.details();
    const documents::Prepared prepared = WILCO_TRY(given.fax.prepare(
        given.faxFiles, {itemsOf(given.to).join(u", "), station, given.precedence.value_or(draft.precedence),
                         given.classification.value_or(draft.classification), given.encoding}));
    draft.parts = prepared.parts;
    draft.notes = prepared.notes;
    return draft;
}

Result<Draft> draftToForward(station::Context& context, store::MessageId id, bool anew) {
    if (anew)
        return station::anewDraft(context, id);
    Draft draft = WILCO_TRY(station::forwardDraft(context, id));
    QStringList warnings = WILCO_TRY(station::forwardWarnings(context, id));
    if (!warnings.isEmpty() &&
        station::forwardsItsPdu(context, WILCO_TRY(store::getMessage(context.db(), id))))
        warnings.append(u"With --anew, its content alone goes as a new message."_qs);
    reportNotes(warnings);
    return draft;
}

Result<QList<Draft>> draftsFor(station::Context& context, const SendArguments& given) {
    const Draft blank = WILCO_TRY(context.db().read(
        [&]() -> Result<Draft> { return station::newDraft(station::settingsOf(context)); }));
    QList<Draft> drafts = WILCO_TRY(draftsFromFiles(blank, given));
    if (given.memo.given())
        drafts.append(WILCO_TRY(given.memo.draft(context, blank, WILCO_TRY(typedTexts(given)).join(u"\n\n"),
                                                 !given.to.isEmpty(), given.encoding)));
    if (!given.faxFiles.empty())
        drafts.append(WILCO_TRY(faxDraft(context, blank, given)));
    for (const store::MessageId id : given.forwards)
        drafts.append(WILCO_TRY(context.db().read([&] { return draftToForward(context, id, given.anew); })));
    for (const store::MessageId id : given.drafts)
        drafts.append(WILCO_TRY(context.db().read([&] { return station::loadDraft(context, id); })));
    if (drafts.isEmpty())
        return fail(ErrorCode::Usage, "Say what to send: --text, --form, --file, --plain, --memo or --fax. "
                                      "See \"wilco-cli send --help\".");
    if (given.to.isEmpty() && drafts.last().to.isEmpty() && given.drafts.isEmpty() && !given.saveDraft &&
        given.saveTemplate.isEmpty())
        return fail(ErrorCode::Usage, "--to is required.");
    for (Draft& draft : drafts) {
        applySendOptions(draft, given);
        draft = WILCO_TRY(given.bare.apply(draft));
    }
    return drafts;
}

Result<QList<store::MessageId>> submitDrafts(station::Context& context, const QList<Draft>& drafts,
                                             const SendArguments& given) {
    if (!given.saveDraft && given.saveTemplate.isEmpty())
        return station::sendTogether(context, drafts, given.drafts);
    QList<store::MessageId> ids;
    for (const Draft& draft : drafts)
        ids.append(WILCO_TRY(station::saveDraft(
            context, draft, std::nullopt, given.saveDraft ? store::folder::drafts : store::folder::templates,
            given.saveTemplate)));
    return ids;
}

void offerSmallerSizes(const Draft& draft, const station::Estimate& estimate) {
    constexpr std::chrono::seconds worthShrinking{30};
    if (estimate.airtime < worthShrinking || draft.parts.size() != 1 ||
        draft.format != header::Format::BinaryFile)
        return;
    for (const auto& [file, picture] : exchange::smallerPhotographs(draft.parts.first()))
        inform(u"With --shrink %1 it would have %2 octets, and take about %3 s."_qs
                   .arg(std::max(picture.width(), picture.height()))
                   .arg(file.octets.size())
                   .arg(toSeconds(*estimate.airtime) * static_cast<double>(file.octets.size()) /
                            static_cast<double>(estimate.octets),
                        0, 'f', 0));
}

/// Shows the notes, and what transliteration changes, before anything is queued.
Result<> previewDrafts(const Cli& cli, station::Context& context, const QList<Draft>& drafts, bool dryRun) {
    for (const Draft& draft : drafts) {
        const station::Estimate estimate =
            WILCO_TRY(context.db().read([&] { return station::estimate(context, draft); }));
        reportNotes(estimate.notes);
        if (!estimate.changes.isEmpty())
            inform(u"Changed to fit the wire: "_qs + estimate.changes);
        offerSmallerSizes(draft, estimate);
        const QJsonValue seconds = estimate.airtime ? toSeconds(*estimate.airtime) : QJsonValue();
        if (dryRun && cli.json())
            printJson(
                QJsonObject{{u"octets"_qs, estimate.octets},
                            {u"seconds"_qs, seconds},
                            {u"wait_seconds"_qs, estimate.airtime ? toSeconds(estimate.wait) : QJsonValue()},
                            {u"changes"_qs, estimate.changes},
                            {u"notes"_qs, reportedNotes()},
                            {u"understood"_qs, QJsonArray::fromStringList(estimate.understood)}});
        else if (dryRun)
            print((QStringList{u"%1 octets"_qs.arg(estimate.octets) +
                               (estimate.airtime ? u", about %1 s"_qs.arg(seconds.toDouble(), 0, 'f', 1)
                                                 : QString())} +
                   estimate.understood)
                      .join(u'\n'));
    }
    return {};
}

Result<> sendMessages(const Cli& cli, const SendArguments& given) {
    station::Context context = WILCO_TRY(openContext(cli));
    QList<Draft> drafts = WILCO_TRY(draftsFor(context, given));
    for (Draft& draft : drafts) {
        if (!given.fill || draft.form.isEmpty())
            continue;
        const station::ReceiverReport receiver = WILCO_TRY(askReceiver(context));
        WILCO_TRY(context.db().read([&] { return station::fillForm(context, draft, receiver); }));
    }
    for (const Draft& draft : drafts)
        reportNotes(draft.notes);
    if (!given.saveDraft && given.saveTemplate.isEmpty())
        WILCO_TRY(previewDrafts(cli, context, drafts, given.dryRun));
    if (given.dryRun)
        return {};
    const QList<store::MessageId> ids =
        WILCO_TRY(context.db().write([&] { return submitDrafts(context, drafts, given); }));

    QJsonArray numbers;
    for (const store::MessageId id : ids) {
        numbers.append(static_cast<qint64>(id));
        if (!cli.json())
            print(idText(id));
    }
    if (cli.json())
        printJson(
            QJsonObject{{u"id"_qs, numbers.first()}, {u"ids"_qs, numbers}, {u"notes"_qs, reportedNotes()}});
    wakeEngine(context.folder());
    return given.wait || given.waitLimit ? waitForRecipients(context, ids, given.waitLimit) : Result<>();
}

void addContentOptions(CLI::App* command, SendArguments& given) {
    command->option_defaults()->group("What to send (several 47001 contents go concatenated in one PDU)");
    CLI::Option* text = addTexts(command, "--text", given.texts, "The free-text VMF form");
    CLI::Option* textFile =
        addTexts(command, "--text-file", given.textFiles, "The same, from a text file")->type_name("PATH");
    addEncoding(command, given.encoding);
    CLI::Option* form =
        addText(command, "--form", given.form, "A form that \"wilco-cli dictionary list\" shows")
            ->type_name("ID");
    addText(command, "--fields", given.fields, "The form's values")->type_name("FILE.json")->needs(form);
    command
        ->add_flag("--fill", given.fill,
                   "Fill in the time now and the station's name and position, as the window does")
        ->needs(form);
    CLI::Option* file = addTexts(command, "--file", given.files, "A binary file")->type_name("PATH");
    addWordOption<header::Format>(command, "--format", given.format,
                                  "Send --file as this User Message Format")
        ->needs(file);
    command
        ->add_option("--shrink", given.shrink,
                     "Send a photograph as a JPEG with at most so many pels on its longer side")
        ->type_name("PELS")
        ->check(CLI::Range(16, 16'000))
        ->needs(file);
    addText(command, "--vmf-number", given.vmfNumber,
            "Which VMF message a file of --format vmf or xml-vmf holds; K02.1/7 gives its subtype too")
        ->type_name("K02.1")
        ->needs(file);
    command
        ->add_option("--standard-version", given.standardVersion,
                     "The edition of a form or a file (default: the addressee's)")
        ->check(CLI::Range(0, 15));
    CLI::Option* forward =
        addIds(command, "--forward", given.forwards, "Pass a stored message on, untouched");
    command->add_flag("--anew", given.anew, "Send that one message's content as a new message instead")
        ->needs(forward);
    CLI::Option* draft =
        addIds(command, "--draft", given.drafts, "A saved draft or template, or a sent message anew");
    CLI::Option* plain =
        addText(command, "--plain", given.plain, "Bare record text, on a modevi link")->type_name("PATH");
    CLI::Option* tape =
        addText(command, "--tape", given.tape, "A SIMH tape image, on a modevi link")->type_name("PATH");
    command->add_option("--tracks", given.tracks, "Of the tape (default 9)")
        ->check(CLI::IsMember({7, 9}))
        ->needs(tape);
    CLI::Option* cards =
        addText(command, "--cards", given.cards, "Card images, a line to each, on a modevi link")
            ->type_name("PATH");
    given.bare.addTo(command);
    CLI::Option* fax = command->add_option("--fax", given.faxFiles, "PDF, picture or text files, as one fax")
                           ->type_name("PATH");
    given.fax.addTo(command);
    QList<CLI::Option*> others{text, textFile, form, file, forward, draft};
    for (CLI::Option* alone : {plain, tape, cards, fax}) {
        for (CLI::Option* other : std::as_const(others))
            alone->excludes(other);
        others.append(alone);
    }
    for (CLI::Option* option : given.memo.addTo(command))
        option->excludes(plain, tape, cards, fax);
}

void addHandlingOptions(CLI::App* command, SendArguments& given) {
    command->option_defaults()->group("How (the defaults are in \"wilco-cli settings\")");
    addTexts(command, "--to", given.to, "Action addressees: units or groups, repeated or with commas")
        ->type_name("NAME");
    addTexts(command, "--info,--cc", given.info, "Information addressees, who do not answer")
        ->type_name("NAME");
    addWordOption<Precedence>(command, "--precedence", given.precedence, "Flash Override needs revision D1");
    addWordOption<Classification>(command, "--classification", given.classification,
                                  "Refused above the link's clearance");
    addWordOption<header::Operation>(command, "--operation", given.operation, "The Operation Indicator");
    command
        ->add_option_function<std::string>(
            "--ack",
            [&given](const std::string& list) {
                const auto requests = station::parseRequests(toQString(list));
                if (!requests)
                    throw CLI::ValidationError("--ack", requests.error().message);
                given.requests = *requests;
            },
            "Any of machine, operator and reply, or none")
        ->type_name("LIST")
        ->join(',');
    command->add_option("--retries", given.retries, "Retransmissions without a machine receipt")
        ->check(CLI::Range(0, delivery::maxRetries));
    command->add_option("--timeout", given.timeout, "Seconds between them")
        ->check(CLI::Range(static_cast<int>(delivery::minTimeout.count()),
                           static_cast<int>(delivery::maxTimeout.count())));
    command
        ->add_option("--compress", given.compression,
                     "Compress the user data; auto does so only if it saves airtime")
        ->transform(CLI::IsMember({"lzw", "gzip", "auto", "none"}, CLI::ignore_case));
    addTime(command, "--perishes", given.perishes,
            "When it loses its value: ISO 8601, a DTG, or such as +10m");
    addText(command, "--release", given.release, "The Control and Release Marking");
    addIds(command, "--reference", given.references, "Stored messages that it refers to");

    command->option_defaults()->group("Then");
    CLI::Option* wait = command->add_flag("--wait", given.wait,
                                          "Follow it to its last answer; status 1 if it fails or is refused");
    CLI::Option* limit =
        command->add_option("--wait-limit", given.waitLimit, "Wait, but at most so many seconds")
            ->check(CLI::PositiveNumber);
    CLI::Option* dry = command
                           ->add_flag("--dry-run", given.dryRun,
                                      "Check it, give its size and each position and time, and queue nothing")
                           ->excludes(wait, limit);
    CLI::Option* draft = command->add_flag("--save-draft", given.saveDraft, "Keep it as a draft instead")
                             ->excludes(wait, limit, dry);
    addText(command, "--save-template", given.saveTemplate, "Keep it as a template instead")
        ->type_name("TITLE")
        ->excludes(wait, limit, dry, draft);
}

const Command sendCommand([](Cli& cli) {
    auto given = std::make_shared<SendArguments>();
    CLI::App* command = cli.add("send", "Queue a message, and print its number",
                                [&cli, given] { return sendMessages(cli, *given); });
    addContentOptions(command, *given);
    addHandlingOptions(command, *given);
    command->footer(
        "Examples:\n  wilco-cli send --to BRAVO --text 'Move to checkpoint 4' --ack machine,reply --wait\n"
        "  wilco-cli send --to BRAVO --file map.png --compress gzip --precedence immediate\n"
        "  wilco-cli send --to BRAVO --subject 'Supply plan' --text 'See annex.' --attach annex.pdf\n"
        "  wilco-cli send --to BRAVO-FAX --fax orders.pdf --resolution high");
});

} // namespace
} // namespace wilco::cli
