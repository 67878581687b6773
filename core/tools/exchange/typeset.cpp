#include "core/tools/exchange/typeset.h"

#include "core/base/text/times.h"
#include "core/station/context/form_words.h"
#include "core/station/context/labels.h"

#include <QFontDatabase>
#include <QRegularExpression>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

namespace wilco::exchange {
namespace {

using station::Line;
using station::StationText;

/// Laying out a table is slow; what a longer one leaves out is in the message's text export.
constexpr qsizetype maxTableRows = 2000;

QTextCharFormat styled(const QTextDocument& document, QFont::Weight weight, double scale = 1) {
    QTextCharFormat format;
    format.setFontWeight(weight);
    format.setFontPointSize(document.defaultFont().pointSizeF() * scale);
    return format;
}

QTextCursor startBlock(QTextDocument& document) {
    QTextCursor cursor(&document);
    cursor.movePosition(QTextCursor::End);
    if (cursor.block().length() > 1)
        cursor.insertBlock({}, {});
    else
        cursor.setBlockFormat({});
    return cursor;
}

/// An aside is smaller, and all in the labels' ink.
void addTable(QTextDocument& document, const QList<Line>& lines, const Inks& inks, bool aside = false) {
    if (lines.isEmpty())
        return;
    QTextTableFormat format;
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(1.5);
    format.setTopMargin(8);
    format.setBottomMargin(2);
    QTextCursor cursor(&document);
    cursor.movePosition(QTextCursor::End);
    const int rows = static_cast<int>(std::min(lines.size(), maxTableRows));
    QTextTable* table = cursor.insertTable(rows, 2, format);
    for (int row = 0; row < rows; ++row) {
        const Line& line = lines[row];
        const bool heading = row + 1 < lines.size() && lines[row + 1].depth > line.depth;
        QTextCharFormat label = styled(document, heading ? QFont::Bold : QFont::Normal, aside ? 0.88 : 1);
        if (!heading)
            label.setForeground(inks.label);
        QTextBlockFormat indent;
        indent.setLeftMargin(14.0 * line.depth);
        indent.setRightMargin(14);
        indent.setNonBreakableLines(true);
        QTextCursor cell = table->cellAt(row, 0).firstCursorPosition();
        cell.setBlockFormat(indent);
        cell.insertText(line.label, label);
        table->cellAt(row, 1).firstCursorPosition().insertText(
            line.value, aside ? label : styled(document, QFont::Normal));
    }
    if (rows < lines.size())
        startBlock(document).insertText(
            StationText::tr("[Only the beginning is shown. Export the message for all of it.]"));
}

/// A heading's times are ISO 8601 for scripts. On a sheet they are written like its other times.
QList<Line> withMilitaryTimes(QList<Line> lines) {
    static const QRegularExpression iso(uR"(^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$)"_qs);
    for (Line& line : lines) {
        QStringList values = line.value.split(u", "_qs);
        for (QString& value : values) {
            if (!value.contains(iso))
                break;
            if (const Result<UtcTime> time = text::parseTime(value.toStdString()))
                value = toQString(text::militaryTime(*time));
        }
        line.value = values.join(u", ");
    }
    return lines;
}

void addRule(QTextDocument& document, const Inks& inks) {
    QTextBlockFormat rule;
    rule.setBackground(inks.rule);
    rule.setTopMargin(10);
    rule.setBottomMargin(10);
    rule.setLineHeight(1, QTextBlockFormat::FixedHeight);
    // The block that follows a table ignores its margins, so the rule gets one of its own.
    QTextCursor cursor(&document);
    cursor.movePosition(QTextCursor::End);
    if (cursor.block().length() == 1) {
        QTextBlockFormat flat;
        flat.setLineHeight(1, QTextBlockFormat::FixedHeight);
        cursor.setBlockFormat(flat);
    }
    cursor.insertBlock(rule);
    cursor.insertText(u" "_qs, styled(document, QFont::Normal, 0.1));
}

} // namespace

void typesetLines(QTextDocument& document, const QString& title, const QList<Line>& lines, const Inks& inks) {
    startBlock(document).insertText(title, styled(document, QFont::Bold));
    addTable(document, lines, inks);
}

void typesetMessage(QTextDocument& document, const station::Content& content, const Inks& inks) {
    startBlock(document).insertText(station::shownSubject(content.message),
                                    styled(document, QFont::Bold, 1.25));
    const station::Reading& reading = content.reading;
    using Layout = station::MessageType::Layout;
    const Layout layout = station::typeOf(reading.kind).layout;
    const bool headed = layout == Layout::Letter;
    addTable(document,
             withMilitaryTimes((headed ? reading.lines : QList<Line>()) + station::envelopeLines(content)),
             inks);
    if (!reading.text.isEmpty() || (!headed && !reading.lines.isEmpty()))
        addRule(document, inks);
    if (!headed)
        addTable(document, reading.lines, inks);
    QTextCharFormat body = styled(document, QFont::Normal);
    if (reading.refusal || layout == Layout::Columns)
        body.setFontFamilies(
            {QFontDatabase::systemFont(QFontDatabase::FixedFont).family(), u"DejaVu Sans Mono"_qs});
    if (!reading.text.isEmpty())
        startBlock(document).insertText(reading.text, body);
    if (!reading.enclosed.isEmpty())
        addRule(document, inks);
    addTable(document, withMilitaryTimes(reading.enclosed), inks);
}

void typesetHistory(QTextDocument& document, const QList<store::LogEntry>& history, const Inks& inks) {
    if (history.isEmpty())
        return;
    QList<Line> lines;
    for (const store::LogEntry& entry : history)
        lines.append({toQString(text::militaryTime(entry.time)), entry.text});
    addRule(document, inks);
    addTable(document, lines, inks, true);
}

} // namespace wilco::exchange
