#include "app/cli/frame_options.h"
#include "app/cli/options.h"
#include "core/base/text/times.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wilco::cli {
namespace {

struct CaptureArguments {
    QString path;
    FrameChoice choice;
    qint64 frame = 0;
    bool reassembled = false;
    std::optional<qint64> compared;
    bool allFields = false;
    FieldEdits edits;
    OctetOutput output;
    QStringList dictionaries;
};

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

void printFrames(const Cli& cli, const QList<inspect::Listed>& rows, const inspect::Places& chosen) {
    QJsonArray list;
    QList<QStringList> table{
        {u"FRAME"_qs, u"TIME"_qs, u"SOURCE"_qs, u"DESTINATION"_qs, u"OCTETS"_qs, u"SUMMARY"_qs}};
    for (const qsizetype place : chosen) {
        const inspect::Listed& row = rows[place];
        if (cli.json())
            list.append(frameJson(row));
        else
            table.append({QString::number(row.number), toQString(text::isoTime(row.frame.time)),
                          row.frame.source, row.frame.destination, QString::number(row.frame.octets.size()),
                          row.summary.text});
    }
    cli.json()
        ? printJson(list)
        : printTable(table, rows.isEmpty() ? u"The file has no 47001 traffic."_qs : u"No frame matches."_qs);
}

Result<> showCapture(const Cli& cli, const CaptureArguments& given) {
    const QList<inspect::Listed> rows = WILCO_TRY(readRows(given.path));
    const bool exports = given.output.hex || !given.output.path.isEmpty();
    if (given.frame == 0 && !exports && !given.compared && given.edits.changes.isEmpty()) {
        printFrames(cli, rows, WILCO_TRY(given.choice.among(rows)));
        return {};
    }
    if (given.frame == 0)
        return fail(ErrorCode::NotFound, "Give --frame the number of a frame that the list shows.");
    const inspect::Listed& row = rows[WILCO_TRY(placeOfFrame(rows, given.frame, given.reassembled))];
    if (!given.edits.changes.isEmpty())
        return row.cutShort
                   ? Result<>(fail(ErrorCode::Truncated, "Frame {} was captured only in part.", row.number))
                   : given.edits.apply(cli, row.frame, given.output, row.number);
    if (exports)
        return given.output.write(asOctets(row.frame.octets));
    if (given.compared) {
        // Like is compared with like: a PDU with the PDU that the other frame completes, if it does.
        auto other = placeOfFrame(rows, *given.compared, row.frame.kind == links::FrameKind::Pdu);
        if (!other)
            other = placeOfFrame(rows, *given.compared, false);
        const links::Frame& second = rows[WILCO_TRY(other)].frame;
        printComparison(cli, row.frame, second, WILCO_TRY(openCatalogue(cli, given.dictionaries)),
                        given.allFields);
    } else if (cli.json()) {
        printJson(frameJson(row));
    } else {
        print(treeText(inspect::dissect(row.frame, WILCO_TRY(openCatalogue(cli, given.dictionaries)))));
    }
    return {};
}

const Command captureCommand([](Cli& cli) {
    const auto given = std::make_shared<CaptureArguments>();
    CLI::App* capture =
        cli.add("capture", "List the 47001 traffic in a pcap or pcapng file, with segments reassembled",
                [&cli, given] { return showCapture(cli, *given); });
    addText(capture, "file", given->path, "A capture, a hex dump, or the octets of one PDU or segment")
        ->required();
    given->choice.addTo(capture);
    CLI::Option* frame =
        capture->add_option("--frame", given->frame, "Print this frame's fields or, with -o, save its octets")
            ->excludes("--unit", "--from", "--number", "--precedence", "--violation", "--follow");
    capture->add_flag("--reassembled", given->reassembled, "Take the PDU that this frame's segment completes")
        ->needs(frame);
    CLI::Option* set = given->edits.addTo(capture)->needs(frame);
    given->output.addTo(capture);
    CLI::Option* compare = capture
                               ->add_option_function<qint64>(
                                   "--compare", [given](const qint64& number) { given->compared = number; },
                                   "Print the fields in which this other frame differs")
                               ->type_name("FRAME")
                               ->needs(frame)
                               ->excludes(set)
                               ->excludes("--output", "--hex");
    capture->add_flag("--all", given->allFields, "Print the fields that are alike too")->needs(compare);
    addDictionaryOption(capture, given->dictionaries);
    capture->footer("Examples:\n  wilco-cli capture net.pcap --unit 207 --precedence flash\n"
                    "  wilco-cli capture net.pcap --frame 12 --compare 15\n"
                    "  wilco-cli capture net.pcap --frame 12 --set originator.urn=9 --to 127.0.0.2");
});

} // namespace
} // namespace wilco::cli
