#include "app/cli/options.h"
#include "app/cli/pdu_input.h"
#include "core/files/files.h"
#include "core/header/json.h"
#include "core/inspect/capture.h"
#include "core/inspect/listing.h"
#include "core/text/times.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wilco::cli {
namespace {

struct HeaderArguments {
    OctetInput input;
    OctetOutput output;
    QString path;
    QStringList dictionaries;
    bool force = false;
    qsizetype frame = 0;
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

Result<> decodeHeaderFile(const Cli& cli, const HeaderArguments& given) {
    const Octets octets = WILCO_TRY(given.input.read());
    if (inspect::isCapture(octets))
        return fail(ErrorCode::Invalid, "This is a capture, not a PDU. Use: wilco-cli capture FILE");
    const header::Decoded decoded = header::decodePdu(octets);
    const auto violations = decoded.fault ? std::vector<header::Violation>() : headerViolations(decoded.pdu);
    if (cli.json()) {
        WILCO_TRY(writeFile(u"-"_qs, asOctets(toJson(decoded, violations) + "\n")));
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
    header::Pdu pdu = WILCO_TRY(readTextFile(given.path).and_then(header::pduFromJson));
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

QJsonObject frameJson(const inspect::Listed& row, qsizetype number) {
    return {{u"frame"_qs, number},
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
        list.append(frameJson(row, table.size()));
        table.append({QString::number(table.size()), toQString(text::isoTime(row.frame.time)),
                      row.frame.source, row.frame.destination, QString::number(row.frame.octets.size()),
                      row.summary.text});
    }
    cli.json() ? printJson(list) : printTable(table, u"The file has no 47001 traffic."_qs);
}

Result<> showCapture(const Cli& cli, const HeaderArguments& given) {
    const inspect::Capture capture = WILCO_TRY(readFile(given.path).and_then(inspect::framesOfFile));
    if (!capture.warning.isEmpty())
        inform(capture.warning);
    const QList<inspect::Listed> rows = inspect::Lister().add(capture.frames);
    const bool exports = given.output.hex || !given.output.path.isEmpty();
    if (given.frame == 0 && !exports) {
        printFrames(cli, rows);
        return {};
    }
    if (given.frame < 1 || given.frame > rows.size())
        return fail(ErrorCode::NotFound, "Give --frame a number from 1 to {}.", rows.size());
    const inspect::Listed& row = rows[given.frame - 1];
    if (exports)
        return given.output.write(asOctets(row.frame.octets));
    if (cli.json())
        printJson(frameJson(row, given.frame));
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
    encode->add_flag("--force", given->force, "Encode an illegal header too, exactly as it is given");
    encode->footer("Example:\n  wilco-cli header decode --json a.pdu | wilco-cli header encode - -o b.pdu");

    CLI::App* capture =
        cli.add("capture", "List the 47001 traffic in a pcap or pcapng file, with segments reassembled",
                [&cli, given] { return showCapture(cli, *given); });
    addText(capture, "file", given->path, "A capture, or one PDU or segment as octets or a hex dump")
        ->required();
    capture->add_option("--frame", given->frame, "Print this frame's fields or, with -o, save its octets");
    given->output.addTo(capture);
    addDictionaryOption(capture, given->dictionaries);
    capture->footer("Example:\n  wilco-cli capture exercise.pcapng --frame 12");
});

} // namespace
} // namespace wilco::cli
