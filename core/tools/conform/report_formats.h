#pragma once

#include "core/tools/conform/report.h"

#include <QJsonObject>

namespace wilco::conform {

struct ReportLine {
    std::string_view label;
    std::string text;
};

/// The rule, the traffic, what was expected and what came, and for a failure its fix.
std::vector<ReportLine> linesOf(const Report& report, const CaseResult& result);
/// The same as aligned text.
std::string detailsOf(const Report& report, const CaseResult& result);
std::string titleOf(const Report& report);
/// The counts, or why there are none.
std::string tallyOf(const Report& report);

/// For a terminal: a line for each case, and then each failure in full.
std::string reportText(const Report& report);
QJsonObject reportJson(const Report& report);
QByteArray reportJunit(const Report& report);
/// One page that needs no other file and no script, with the capture inside.
Result<QByteArray> reportPage(const Report& report);
Result<QByteArray> reportCapture(const Report& report);

/// By the ending of `path`: .xml, .json, .txt or .pcap, and else the page.
Result<> saveReport(const Report& report, const QString& path);

} // namespace wilco::conform
