#include "app/cli/options.h"
#include "app/cli/pdu_input.h"
#include "core/base/text/times.h"
#include "core/io/files/files.h"
#include "core/protocols/47001/header/json.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/listing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace wilco::cli {
namespace {

struct HeaderArguments {
    OctetInput input;
    OctetOutput output;
    QString path;
    QStringList dictionaries;
    bool force = false;
    qint64 frame = 0;
    bool reassembled = false;
    std::string encoding;
};

Failure illegalHeader(const std::vector<header::Violation>& violations, std::string_view remedy) {
    std::string sentences;
    for (const header::Violation& violation : violations)
        sentences += fmt::format("\n  {}: {}", violation.field, violation.sentence());
    return fail(ErrorCode::Invalid, "The header is illegal{}:{}", remedy, sentences);
}

/// The standards print headers without their user data. Such a header is judged as if it had some.
std::vector<header::Violation> headerViolations(header::Pdu pdu) {
    if (pdu.messages.size() == 1 && !pdu.messages[0].response && !pdu.messages[0].size &&
        pdu.messages[0].userData.empty()) {
        inform(
            u"No user data follows, so only the header was checked. As a whole PDU it would break Case 1 (5.7.2.1.1)."_qs);
        pdu.messages[0].userData = {0};
    }
    return validate(pdu);
}

/// Into the text of a JSON object, whose members are to keep their order.
std::string withNotesFirst(std::string object) {
    if (const QJsonArray notes = reportedNotes(); !notes.isEmpty())
        object.insert(1, fmt::format("\n  \"notes\": {},",
                                     QJsonDocument(notes).toJson(QJsonDocument::Compact).toStdString()));
    return object;
}

Result<> decodeHeaderFile(const Cli& cli, const HeaderArguments& given) {
    const Octets octets = WILCO_TRY(given.input.readPdu());
    const header::Decoded decoded = header::decodePdu(octets);
    const auto violations = decoded.fault ? std::vector<header::Violation>() : headerViolations(decoded.pdu);
    if (cli.json()) {
        WILCO_TRY(writeFile(u"-"_qs, asOctets(withNotesFirst(toJson(decoded, violations)) + "\n")));
    } else {
        const links::Frame frame{.kind = links::FrameKind::Pdu, .octets = toByteArray(octets)};
        print(treeText(inspect::dissect(frame, WILCO_TRY(openCatalogue(cli, given.dictionaries)))));
    }
    if (decoded.fault)
        return Failure(*decoded.fault);
    if (!violations.empty())
        return illegalHeader(violations, "");
    return {};
}

/// Sizes that the JSON states are left as they are, to be checked; the others are filled in if they are
/// needed.
Result<> fillMissingSizes(header::Pdu& pdu) {
    header::Pdu filled = pdu;
    WILCO_TRY(fillSizes(filled));
    pdu.headerSize = pdu.headerSize ? pdu.headerSize : filled.headerSize;
    for (std::size_t index = 0; index < pdu.messages.size(); ++index)
        if (!pdu.messages[index].size)
            pdu.messages[index].size = filled.messages[index].size;
    return {};
}

Result<> encodeHeaderFile(const HeaderArguments& given) {
    header::Pdu pdu = WILCO_TRY(readTextFile(given.path, given.encoding).and_then(header::pduFromJson));
    if (!given.force)
        WILCO_TRY(fillMissingSizes(pdu));
    const Octets octets = WILCO_TRY(encodeVerbatim(pdu));
    if (given.force)
        return given.output.write(octets);
    const header::Decoded decoded = header::decodePdu(octets);
    if (decoded.fault)
        return Failure(*decoded.fault);
    if (const auto violations = headerViolations(pdu); !violations.empty())
        return illegalHeader(violations, " (--force encodes it as it is)");
    return given.output.write(octets);
}

QJsonObject frameJson(const inspect::Listed& row) {
    return {{u"frame"_qs, row.number},
            {u"time"_qs, toQString(text::isoTime(row.frame.time))},
            {u"source"_qs, row.frame.source},
            {u"destination"_qs, row.frame.destination},
            {u"protocol"_qs, row.summary.protocol},
            {u"octets"_qs, row.frame.octets.size()},
            {u"summary"_qs, row.summary.text},
            {u"faulty"_qs, row.summary.faulty},
            {u"reassembled"_qs, row.reassembled}};
}

void printFrames(const Cli& cli, const QList<inspect::Listed>& rows) {
    QJsonArray list;
    QList<QStringList> table{
        {u"FRAME"_qs, u"TIME"_qs, u"SOURCE"_qs, u"DESTINATION"_qs, u"OCTETS"_qs, u"SUMMARY"_qs}};
    for (const inspect::Listed& row : rows) {
        list.append(frameJson(row));
        table.append({QString::number(row.number), toQString(text::isoTime(row.frame.time)), row.frame.source,
                      row.frame.destination, QString::number(row.frame.octets.size()), row.summary.text});
    }
    cli.json() ? printJson(list) : printTable(table, u"The file has no 47001 traffic."_qs);
}

Result<> showCapture(const Cli& cli, const HeaderArguments& given) {
    const auto [capture, notes] = WILCO_TRY(readFile(given.path).and_then(inspect::framesOfFile));
    reportNotesOn({}, notes);
    const QList<inspect::Listed> rows = inspect::Lister().add(capture.frames, capture.numbers);
    const bool exports = given.output.hex || !given.output.path.isEmpty();
    if (given.frame == 0 && !exports) {
        printFrames(cli, rows);
        return {};
    }
    const auto found = std::ranges::find_if(rows, [&given](const inspect::Listed& row) {
        return row.number == given.frame && row.reassembled == given.reassembled;
    });
    if (found == rows.end())
        return fail(ErrorCode::NotFound, "Give --frame the number of a {} that the list shows.",
                    given.reassembled ? "reassembled PDU" : "frame");
    const inspect::Listed& row = *found;
    if (exports)
        return given.output.write(asOctets(row.frame.octets));
    if (cli.json())
        printJson(frameJson(row));
    else
        print(treeText(inspect::dissect(row.frame, WILCO_TRY(openCatalogue(cli, given.dictionaries)))));
    return {};
}

const Command headerCommands([](Cli& cli) {
    auto given = std::make_shared<HeaderArguments>();
    CLI::App* group = cli.add("header", "Take a MIL-STD-2045-47001 PDU apart, or put one together");

    CLI::App* decode = cli.add(
        "decode", "Print every field of a PDU, and each rule that it breaks",
        [&cli, given] { return decodeHeaderFile(cli, *given); }, group);
    given->input.addTo(decode, "The PDU");
    addDictionaryOption(decode, given->dictionaries);
    decode->footer("Example:\n  wilco-cli header decode --hex E16700001D00008094002204DF80DBCD00C8A0F00300");

    CLI::App* encode = cli.add(
        "encode", "Make a PDU from JSON such as decode --json prints",
        [given] { return encodeHeaderFile(*given); }, group);
    addText(encode, "file", given->path, "The JSON; - for standard input")->required();
    given->output.addTo(encode);
    addEncoding(encode, given->encoding);
    encode->add_flag("--force", given->force, "Encode an illegal header too, exactly as it is given");
    encode->footer("Example:\n  wilco-cli header decode --json a.pdu | wilco-cli header encode - -o b.pdu");

    CLI::App* capture =
        cli.add("capture", "List the 47001 traffic in a pcap or pcapng file, with segments reassembled",
                [&cli, given] { return showCapture(cli, *given); });
    addText(capture, "file", given->path, "A capture, a hex dump, or the octets of one PDU or segment")
        ->required();
    capture->add_option("--frame", given->frame, "Print this frame's fields or, with -o, save its octets");
    capture->add_flag("--reassembled", given->reassembled, "Take the PDU that this frame's segment completes")
        ->needs("--frame");
    given->output.addTo(capture);
    addDictionaryOption(capture, given->dictionaries);
    capture->footer("Example:\n  wilco-cli capture exercise.pcapng --frame 12");
});

} // namespace
} // namespace wilco::cli
