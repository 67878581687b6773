#include "core/tools/conform/report_formats.h"

#include "core/base/text/times.h"
#include "core/io/files/files.h"
#include "core/tools/conform/describe.h"
#include "core/tools/inspect/capture.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QXmlStreamWriter>

namespace wilco::conform {
namespace {

/// A target that repeats itself must not bury the verdict. The capture has everything.
constexpr std::size_t mostFramesListed = 24;

QJsonObject caseJson(const Report& report, const CaseResult& result) {
    QJsonArray frames;
    for (const qsizetype place : result.frames) {
        const links::Frame& frame = report.frames[place];
        frames.append(QJsonObject{{u"number"_qs, place + 1},
                                  {u"direction"_qs, toQString(frame.direction)},
                                  {u"decoded"_qs, toQString(describe(frame))},
                                  {u"hex"_qs, toQString(toHex(asOctets(frame.octets)))}});
    }
    return {{u"id"_qs, toQString(result.id)},
            {u"group"_qs, toQString(result.group)},
            {u"paragraph"_qs, toQString(result.paragraph)},
            {u"verdict"_qs, toQString(result.verdict)},
            {u"rule"_qs, toQString(result.rule)},
            {u"expected"_qs, toQString(result.expected)},
            {u"came"_qs, toQString(result.came)},
            {u"fix"_qs, result.verdict == Verdict::Fail ? toQString(result.fix) : QString()},
            {u"note"_qs, toQString(result.note)},
            {u"reading"_qs, toQString(result.reading)},
            {u"seconds"_qs, toSeconds(result.took)},
            {u"frames"_qs, frames}};
}

void writeJunitCase(QXmlStreamWriter& xml, const Report& report, const CaseResult& result) {
    xml.writeStartElement(u"testcase"_qs);
    xml.writeAttribute(u"classname"_qs, toQString(result.group));
    xml.writeAttribute(u"name"_qs, toQString(fmt::format("{} ({})", result.id, result.paragraph)));
    xml.writeAttribute(u"time"_qs, QString::number(toSeconds(result.took), 'f', 3));
    if (result.verdict == Verdict::Pass) {
        xml.writeStartElement(u"system-out"_qs);
    } else if (result.verdict == Verdict::Fail) {
        xml.writeStartElement(u"failure"_qs);
        xml.writeAttribute(u"message"_qs, toQString(result.rule));
    } else {
        xml.writeStartElement(u"skipped"_qs);
        xml.writeAttribute(u"message"_qs, toQString(result.note));
    }
    xml.writeCharacters(toQString(detailsOf(report, result)));
    xml.writeEndElement();
    xml.writeEndElement();
}

Result<QByteArray> reportAs(const QString& ending, const Report& report) {
    if (ending == u"xml")
        return reportJunit(report);
    if (ending == u"json")
        return QJsonDocument(reportJson(report)).toJson();
    if (ending == u"txt")
        return QByteArray::fromStdString(reportText(report) + '\n');
    return ending == u"pcap" ? reportCapture(report) : reportPage(report);
}

} // namespace

std::vector<ReportLine> linesOf(const Report& report, const CaseResult& result) {
    std::vector<ReportLine> lines{{"Rule", result.rule}};
    for (std::size_t index = 0; index < result.frames.size(); ++index) {
        const qsizetype place = result.frames[index];
        const links::Frame& frame = report.frames[place];
        if (index < mostFramesListed || place == result.deciding)
            lines.push_back({frame.direction == links::Direction::Out ? "Sent" : "Received",
                             fmt::format("#{} {}", place + 1, describe(frame))});
        else if (index == mostFramesListed)
            lines.push_back({"More", "The other frames of this case are in the capture."});
    }
    if (result.verdict != Verdict::Skipped) {
        lines.push_back({"Expected", result.expected});
        lines.push_back({"Came", result.came});
    }
    if (result.verdict == Verdict::Fail)
        lines.push_back({"Fix", result.fix});
    if (!result.note.empty())
        lines.push_back({result.verdict == Verdict::Skipped ? "Skipped" : "Note", result.note});
    if (!result.reading.empty())
        lines.push_back({"Reading", result.reading});
    return lines;
}

std::string detailsOf(const Report& report, const CaseResult& result) {
    std::string details;
    for (const ReportLine& line : linesOf(report, result))
        details += fmt::format("  {:<9} {}\n", line.label, line.text);
    return details;
}

std::string titleOf(const Report& report) {
    return fmt::format("URN {} at {} against MIL-STD-2045-47001 {}, {}", report.options.targetUrn,
                       report.options.target, toName(report.options.revision), text::isoTime(report.started));
}

std::string tallyOf(const Report& report) {
    if (report.results.empty())
        return report.problem;
    return fmt::format("{} passed, {} failed, {} skipped, in {:.1f} s.{}{}{}", report.count(Verdict::Pass),
                       report.count(Verdict::Fail), report.count(Verdict::Skipped), toSeconds(report.took),
                       report.caveat(), report.problem.empty() ? "" : " ", report.problem);
}

std::string reportText(const Report& report) {
    std::string lines = titleOf(report) + "\n\n";
    for (const CaseResult& result : report.results) {
        const std::string remark = result.note.empty() && !result.reading.empty() ? "*" : result.note;
        std::string line = fmt::format("{:<8} {:<45} {:<11} {}",
                                       result.verdict == Verdict::Fail ? "FAIL" : toName(result.verdict),
                                       result.id, result.paragraph, remark);
        lines += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    if (!report.results.empty())
        lines += "\n* The standard leaves room here, or our reading is inferred. The HTML and JSON reports "
                 "say how.\n\n";
    for (const CaseResult& result : report.results)
        if (result.verdict == Verdict::Fail)
            lines += fmt::format("FAIL {}, paragraph {}\n{}\n", result.id, result.paragraph,
                                 detailsOf(report, result));
    return lines + tallyOf(report);
}

QJsonObject reportJson(const Report& report) {
    QJsonArray results;
    for (const CaseResult& result : report.results)
        results.append(caseJson(report, result));
    return {{u"target"_qs, toQString(report.options.target)},
            {u"target_urn"_qs, qint64{report.options.targetUrn}},
            {u"urn"_qs, qint64{report.options.urn}},
            {u"revision"_qs, toQString(report.options.revision)},
            {u"started"_qs, toQString(text::isoTime(report.started))},
            {u"seconds"_qs, toSeconds(report.took)},
            {u"reachable"_qs, report.reachable},
            {u"refuses_files"_qs, report.refusesFiles},
            {u"problem"_qs, report.problem.empty() ? QJsonValue() : toQString(report.problem)},
            {u"passed"_qs, report.count(Verdict::Pass)},
            {u"failed"_qs, report.count(Verdict::Fail)},
            {u"skipped"_qs, report.count(Verdict::Skipped)},
            {u"results"_qs, results}};
}

QByteArray reportJunit(const Report& report) {
    const int errors = report.problem.empty() ? 0 : 1;
    QByteArray file;
    QXmlStreamWriter xml(&file);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement(u"testsuites"_qs);
    xml.writeStartElement(u"testsuite"_qs);
    xml.writeAttribute(u"name"_qs, u"MIL-STD-2045-47001 "_qs + toQString(report.options.revision));
    xml.writeAttribute(u"tests"_qs, QString::number(std::ssize(report.results) + errors));
    xml.writeAttribute(u"failures"_qs, QString::number(report.count(Verdict::Fail)));
    xml.writeAttribute(u"errors"_qs, QString::number(errors));
    xml.writeAttribute(u"skipped"_qs, QString::number(report.count(Verdict::Skipped)));
    xml.writeAttribute(u"time"_qs, QString::number(toSeconds(report.took), 'f', 3));
    for (const CaseResult& result : report.results)
        writeJunitCase(xml, report, result);
    // Otherwise a run that never began would look like a success.
    if (errors > 0) {
        xml.writeStartElement(u"testcase"_qs);
        xml.writeAttribute(u"classname"_qs, u"run"_qs);
        xml.writeAttribute(u"name"_qs, u"target"_qs);
        xml.writeEmptyElement(u"error"_qs);
        xml.writeAttribute(u"message"_qs, toQString(report.problem));
    }
    xml.writeEndDocument();
    return file;
}

Result<QByteArray> reportCapture(const Report& report) {
    qsizetype leftOut = 0; // None: every frame was a datagram.
    return inspect::writeCapture(report.frames, leftOut);
}

Result<> saveReport(const Report& report, const QString& path) {
    const QByteArray file = WILCO_TRY(reportAs(QFileInfo(path).suffix().toLower(), report));
    return writeFile(path, asOctets(file));
}

} // namespace wilco::conform
