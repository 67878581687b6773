#include "core/tools/conform/report_formats.h"
#include "core/tools/inspect/dissect.h"

namespace wilco::conform {
namespace {

constexpr std::string_view pageHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
:root { color-scheme: light dark; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.3rem; }
h2 { font-size: 1.1rem; margin-top: 2rem; }
.case { border-top: 1px solid #8884; padding: .35rem 0; }
summary { cursor: pointer; }
.verdict { display: inline-block; width: 4.5rem; border-radius: .25rem; text-align: center; color: white; }
.pass { background: #1a7f37; }
.fail { background: #c62828; }
.skipped { background: #667; }
small { opacity: .75; }
dl { display: grid; grid-template-columns: 6rem 1fr; gap: .25rem .5rem; margin: .6rem 0 .6rem 1rem; }
dt { font-weight: 600; }
dd { margin: 0; overflow-wrap: anywhere; }
.case details { margin-left: 1rem; }
pre { font-size: .8rem; overflow-x: auto; background: #8881; padding: .5rem; }
</style>
)";

std::string escaped(std::string_view text) {
    return toQString(text).toHtmlEscaped().toStdString();
}

/// The frame that a case is about, and the one that decided it, field by field.
std::string fieldsOf(const Report& report, const CaseResult& result) {
    std::string html;
    for (const qsizetype place : result.frames)
        if (place == result.frames.front() || place == result.deciding)
            html += fmt::format(
                "<details><summary>The fields of frame #{}</summary><pre>{}</pre></details>\n", place + 1,
                inspect::treeText(inspect::dissect(report.frames[place], {})).toHtmlEscaped());
    return html;
}

std::string caseHtml(const Report& report, const CaseResult& result) {
    std::string html = fmt::format("<details class=\"case\"{0}><summary><span class=\"verdict "
                                   "{1}\">{1}</span> {2} <small>{3}</small></summary>\n<dl>\n",
                                   result.verdict == Verdict::Fail ? " open" : "", toName(result.verdict),
                                   escaped(result.id), escaped(result.paragraph));
    for (const ReportLine& line : linesOf(report, result))
        html += fmt::format("<dt>{}</dt><dd>{}</dd>\n", line.label, escaped(line.text));
    return html + "</dl>\n" + fieldsOf(report, result) + "</details>\n";
}

} // namespace

Result<QByteArray> reportPage(const Report& report) {
    const QByteArray capture = WILCO_TRY(reportCapture(report));
    std::string html = fmt::format(
        "{0}<title>{1}</title>\n</head>\n<body>\n<h1>{1}</h1>\n<p><strong>{2}</strong></p>\n"
        "<p><a download=\"conform.pcap\" href=\"data:application/vnd.tcpdump.pcap;base64,{3}\">The capture "
        "of this run</a> has {4} frames, numbered as below. Wilco's inspector and Wireshark open it.</p>\n",
        pageHead, escaped(titleOf(report)), escaped(tallyOf(report)), capture.toBase64().toStdString(),
        report.frames.size());
    const auto addSection = [&](std::string_view title, const auto& belongs) {
        if (std::ranges::any_of(report.results, belongs))
            html += fmt::format("<h2>{}</h2>\n", title);
        for (const CaseResult& result : report.results)
            if (belongs(result))
                html += caseHtml(report, result);
    };
    addSection("To fix", [](const CaseResult& result) { return result.verdict == Verdict::Fail; });
    for (const EnumName<Group>& group : namesOf(Group{}))
        addSection(fmt::format("Group {}", group.text), [&](const CaseResult& result) {
            return result.group == group.value && result.verdict != Verdict::Fail;
        });
    return QByteArray::fromStdString(html + "</body>\n</html>\n");
}

} // namespace wilco::conform
