#include "app/cli/fax_options.h"
#include "app/cli/options.h"
#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"
#include "core/io/files/files.h"
#include "core/protocols/fax/receiver.h"
#include "core/protocols/fax/transmitter.h"
#include "core/protocols/group3/recording.h"

#include <QJsonArray>

namespace wilco::cli {
namespace {

struct FaxEncoding {
    std::vector<std::string> pages;
    std::string output;
    FaxOptions options;
    Classification classification = Classification::Unclassified;
    std::string encoding;
    fax::Settings settings;
    int lineTime = static_cast<int>(fax::standardLineTime.count());
};

struct FaxDecoding {
    std::string input;
    std::string output;
    bool signalling = false;
};

/// The report makes way when the result itself goes to standard output.
void reportFax(const Cli& cli, const std::string& output, const QJsonObject& json, const QStringList& lines) {
    if (cli.json() && output != "-")
        return printJson(json);
    for (const QString& line : lines)
        (output == "-" ? inform : print)(line);
}

Result<> encodeFax(const Cli& cli, const FaxEncoding& request) {
    const QList<Part> parts =
        WILCO_TRY(request.options.prepare(request.pages, {.classification = request.classification,
                                                          .encoding = request.encoding}))
            .parts;
    const fax::Mode& mode = request.options.mode();
    fax::Settings settings = request.settings;
    settings.lineTime = std::chrono::milliseconds(request.lineTime);
    settings.appended = mode != mode.standard() || !settings.terminalId.empty() || request.options.alert() ||
                        settings.lineTime != fax::standardLineTime;
    if (settings.appended && mode.coding == fax::Coding::Uncompressed)
        return fail(ErrorCode::Usage, "--terminal-id, --line-time and --alert need a compressed coding.");
    fax::Document document = documents::toDocument(parts, mode);
    document.alert = request.options.alert();
    Octets line;
    WILCO_TRY(fax::transmit(document, settings, [&](OctetView piece) { append(line, piece); }));
    WILCO_TRY(writeFile(toQString(request.output), line));

    const double seconds = 8.0 * static_cast<double>(line.size()) / settings.rate;
    QJsonObject json = documents::toJson(mode);
    json[u"pages"] = parts.size();
    json[u"octets"] = static_cast<qint64>(line.size());
    json[u"rate"] = settings.rate;
    json[u"seconds"] = seconds;
    json[u"notes"] = reportedNotes();
    reportFax(
        cli, request.output, json,
        {toQString(fmt::format("{} page{}, {}: {:.1f} s at {} bit/s.", parts.size(),
                               parts.size() == 1 ? "" : "s", fax::describe(mode), seconds, settings.rate))});
    return {};
}

/// Gathers what a receiver makes of a file.
struct FaxFindings {
    bool signalling = false;
    QList<Part> parts;
    QJsonArray pages;
    QJsonArray signalsHeard;
    QStringList lines;
    QStringList notes;

    void take(const std::vector<fax::Event>& events) {
        for (const fax::Event& event : events) {
            if (const auto* page = std::get_if<fax::ReceivedPage>(&event)) {
                takePage(*page);
            } else if (const auto* signal = std::get_if<fax::Signalled>(&event); signal && signalling) {
                signalsHeard += toQString(signal->summary);
                lines << u"  "_qs + toQString(signal->summary);
            } else if (std::holds_alternative<fax::PageMissed>(event)) {
                notes << (parts.isEmpty()
                              ? u"A page was announced before any other, and none of it could be read."_qs
                              : u"A page was announced after page %1, and none of it could be read."_qs.arg(
                                    parts.size()));
            } else if (const auto* command = std::get_if<fax::Commanded>(&event); command && !command->mode) {
                notes << (toQString(fmt::format(
                    "An {} SOM (X = {}) was declined.",
                    fax::isExtendedCommand(command->x) ? "extended command" : "illegal", command->x)));
            }
        }
    }

    void takePage(const fax::ReceivedPage& received) {
        parts << documents::toPart(received.page);
        QVariantMap json = documents::toJson(received.mode).toVariantMap();
        json.insert(parts.last().details.toVariantMap());
        json[u"ending"_qs] = toQString(received.ending);
        json[u"inverted"_qs] = received.inverted;
        json[u"corrected_bits"_qs] = static_cast<qint64>(received.correctedBits);
        if (received.command)
            json[u"terminal_id"_qs] = toQString(received.command->terminalId);
        const fax::Page& page = received.page;
        const int concealed = page.count(fax::RowState::Concealed);
        if (received.ending != fax::PageEnding::Complete || concealed > 0) {
            notes << (received.ending != fax::PageEnding::Complete
                          ? u"Page %1 breaks off after %2 lines; the rest of it is missing."_qs
                                .arg(parts.size())
                                .arg(page.height())
                          : u"Page %1 lost %2 of its %3 lines."_qs.arg(parts.size())
                                .arg(concealed)
                                .arg(page.height()));
            json[u"problem"_qs] = notes.last();
        }
        pages += QJsonObject::fromVariantMap(json);
        lines << toQString(fmt::format("Page {}: {}{}; {} lines, {} repaired, {} concealed; {}.",
                                       parts.size(), fax::describe(received.mode),
                                       received.inverted ? ", inverted line" : "", page.height(),
                                       page.count(fax::RowState::Repaired),
                                       page.count(fax::RowState::Concealed), toName(received.ending)));
    }
};

Result<> decodeGroup3Call(const Cli& cli, const FaxDecoding& request, OctetView wav) {
    const group3::Recording call = WILCO_TRY(group3::decodeWav(wav));
    QList<Part> parts;
    QJsonArray pages;
    QStringList lines;
    for (const group3::ReceivedPage& received : call.pages) {
        const fax::Page& page = received.page;
        const int badRows = received.badRows;
        parts << documents::toPart(page);
        QJsonObject json = parts.last().details;
        json[u"concealed"] = badRows;
        if (!received.isWhole())
            json[u"problem"] = toQString(group3::flawOf(received, static_cast<std::size_t>(parts.size())));
        pages += json;
        lines << toQString(
            fmt::format("Page {}: Group 3; {} lines, {} concealed.", parts.size(), page.height(), badRows));
    }
    WILCO_TRY(documents::exportParts(parts, toQString(request.output)));
    lines << toQString(fmt::format("From \"{}\" at {} bit/s, {} ECM.", call.sender, call.speed,
                                   call.ecm ? "with" : "without"));
    QStringList notes;
    for (const std::string& note : call.notes)
        notes << toQString(note);
    reportNotes(notes);
    reportFax(cli, request.output,
              {{u"pages"_qs, pages},
               {u"sender"_qs, toQString(call.sender)},
               {u"speed"_qs, call.speed},
               {u"ecm"_qs, call.ecm},
               {u"missing_frames"_qs, call.missingFrames},
               {u"notes"_qs, reportedNotes()}},
              lines);
    return {};
}

Result<> decodeFax(const Cli& cli, const FaxDecoding& request) {
    constexpr qsizetype pieceOctets = 4096;
    WILCO_TRY(documents::checkExportPath(toQString(request.output)));
    const QByteArray line = WILCO_TRY(readFile(toQString(request.input)));
    if (group3::isWav(asOctets(line)))
        return decodeGroup3Call(cli, request, asOctets(line));
    // A file has no clock, so time stands still and only signalling ends a page.
    fax::Receiver receiver;
    FaxFindings findings{request.signalling};
    for (qsizetype at = 0; at < line.size(); at += pieceOctets) {
        receiver.receive(asOctets(line).subspan(at, std::min(pieceOctets, line.size() - at)), {});
        findings.take(receiver.takeEvents());
        WILCO_TRY(documents::checkPageCount(std::max<qsizetype>(1, findings.parts.size())));
    }
    receiver.finish();
    findings.take(receiver.takeEvents());

    if (!findings.parts.isEmpty())
        WILCO_TRY(documents::exportParts(findings.parts, toQString(request.output)));
    reportNotes(findings.notes);
    QJsonObject json{{u"pages"_qs, findings.pages}, {u"notes"_qs, reportedNotes()}};
    if (request.signalling)
        json[u"signalling"] = findings.signalsHeard;
    reportFax(cli, request.output, json, findings.lines);
    if (findings.parts.isEmpty())
        return fail(ErrorCode::NotFound,
                    "{} holds no 188-161D page. The line's first bit must be the least significant of the "
                    "first octet.",
                    request.input);
    return {};
}

void addFaxEncode(Cli& cli, CLI::App* parent) {
    const auto request = std::make_shared<FaxEncoding>();
    CLI::App* command = cli.add(
        "encode", "Turn pages into the bits of a non-handshake transmission",
        [&cli, request] { return encodeFax(cli, *request); }, parent);
    command->add_option("PAGE", request->pages, "PDF, picture or text files")->required();
    command->add_option("-o,--output", request->output, "The line's bits")
        ->type_name("LINE.bits")
        ->required();
    command->add_option("--rate", request->settings.rate, "In bit/s; it sets the fill and the timing")
        ->check(CLI::Range(fax::minRate, fax::maxRate))
        ->capture_default_str();
    command
        ->add_option("--terminal-id", request->settings.terminalId,
                     "Send this ID with the appended protocols")
        ->check([](const std::string& id) {
            const bool fit = id.size() <= fax::maxTerminalIdOctets &&
                             std::ranges::all_of(id, [](char c) { return c >= ' ' && c <= '~'; });
            return fit ? std::string() : fmt::format("at most {} ASCII characters", fax::maxTerminalIdOctets);
        });
    command
        ->add_option("--line-time", request->lineTime,
                     "The least, in ms. Any but 20 needs the appended protocols")
        ->check(CLI::IsMember({0, 5, 10, 20, 40}));
    addWordOption<Classification>(command, "--classification", request->classification, "What --mark prints");
    addEncoding(command, request->encoding);
    request->options.addTo(command);
    command->footer("Example: wilco-cli fax encode orders.pdf --resolution high --rate 9600 -o line.bits");
}

void addFaxDecode(Cli& cli, CLI::App* parent) {
    const auto request = std::make_shared<FaxDecoding>();
    CLI::App* command = cli.add(
        "decode", "Find the pages in a line's bits, whatever their mode and polarity",
        [&cli, request] { return decodeFax(cli, *request); }, parent);
    command
        ->add_option("LINE", request->input,
                     "The line's bits or a WAV recording of a Group 3 call; - for standard input")
        ->required();
    command->add_option("-o,--output", request->output, "A .tif, .pdf or .png file")
        ->type_name("PAGES.tif")
        ->required();
    command->add_flag("--signalling", request->signalling, "List the signals too");
    command->footer("Example: wilco-cli fax decode line.bits -o pages.tif");
}

const Command faxCommand([](Cli& cli) {
    CLI::App* group = cli.add("fax", "Encode and decode MIL-STD-188-161D lines");
    addFaxEncode(cli, group);
    addFaxDecode(cli, group);
});

} // namespace
} // namespace wilco::cli
