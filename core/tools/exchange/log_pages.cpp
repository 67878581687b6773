#include "core/tools/exchange/log_pages.h"

#include "core/station/context/labels.h"

namespace wilco::exchange {
namespace {

constexpr double titleScale = 1.4;
constexpr double entryScale = 0.85;
constexpr double entryGap = 3;
constexpr double hangingIndent = 24;

QFont scaledFont(double scale, QFont::Weight weight) {
    QFont font;
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

} // namespace

LogPages::LogPages(const QString& station, QSizeF body, PrintPage print)
    : m_body(body), m_print(std::move(print)), m_font(scaledFont(entryScale, QFont::Normal)) {
    place(std::make_shared<QTextLayout>(station::StationText::tr("Station log of %1").arg(station),
                                        scaledFont(titleScale, QFont::Bold)));
}

void LogPages::add(const store::LogEntry& entry) {
    const QString time = station::isoText(entry.time) + u"  "_qs;
    const QString kind = station::label(entry.kind) + u"  "_qs;
    const auto paragraph = std::make_shared<QTextLayout>(time + kind + entry.text.simplified(), m_font);
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    paragraph->setFormats({{static_cast<int>(time.size()), static_cast<int>(kind.size()), bold}});
    m_top += entryGap;
    place(paragraph);
}

void LogPages::place(const std::shared_ptr<QTextLayout>& paragraph) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    paragraph->setTextOption(option);
    paragraph->setCacheEnabled(true); // Or drawing would shape the text again.
    paragraph->beginLayout();
    for (QTextLine line = paragraph->createLine(); line.isValid(); line = paragraph->createLine()) {
        line.setLeadingIncluded(true);
        line.setLineWidth(m_body.width() - (line.lineNumber() == 0 ? 0 : hangingIndent));
    }
    paragraph->endLayout();
    for (int index = 0; index < paragraph->lineCount(); ++index) {
        QTextLine line = paragraph->lineAt(index);
        if (m_top + line.height() > m_body.height()) {
            finishPage();
            ++m_page;
        }
        line.setPosition({index == 0 ? 0 : hangingIndent, m_top});
        m_top += line.height();
        if (m_print)
            m_lines.push_back({paragraph, index});
    }
}

void LogPages::finishPage() {
    if (m_print)
        m_print(m_page, [this](QPainter& painter) {
            for (const PlacedLine& line : m_lines)
                line.paragraph->lineAt(line.index).draw(&painter, {});
        });
    m_lines.clear();
    m_top = 0;
}

} // namespace wilco::exchange
