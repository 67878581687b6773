#include "core/io/documents/canvas.h"
#include "core/io/documents/document_text.h"

#include <QFontMetricsF>
#include <QRegularExpression>

namespace wilco::documents {
namespace {

constexpr int textColumns = 80;
constexpr int textRows = 62;
constexpr int tabColumns = 8;
// Tenths of a millimetre.
constexpr int textMargin = 150;
constexpr int textSize = 37;
constexpr int textPitch = 43;

/// Breaks text into lines of textColumns and pages of textRows; a form feed starts a page.
class Paginator {
public:
    Result<QList<QStringList>> run(QStringView text) {
        for (const QChar c : text) {
            take(c);
            WILCO_TRY(checkPageCount(m_pages.size()));
        }
        endLine();
        while (!m_pages.isEmpty() && m_pages.last().join(QString()).trimmed().isEmpty())
            m_pages.removeLast();
        WILCO_TRY(checkPageCount(m_pages.size()));
        while (m_pages.last().last().trimmed().isEmpty())
            m_pages.last().removeLast();
        return m_pages;
    }

private:
    void take(QChar c) {
        if (c == u'\n') {
            if (!std::exchange(m_pageBroken, false))
                endLine();
            return;
        }
        m_pageBroken = c == u'\f';
        if (m_pageBroken) {
            if (!m_line.isEmpty())
                endLine();
            if (!m_pages.last().isEmpty())
                m_pages.emplaceBack();
        } else if (c == u'\t') {
            m_line.resize(std::min<qsizetype>(textColumns, (m_line.size() / tabColumns + 1) * tabColumns),
                          u' ');
        } else if (c.category() != QChar::Other_Control) {
            if (m_line.size() >= textColumns && !c.isLowSurrogate())
                wrap();
            m_line += c;
        }
    }

    void wrap() {
        const qsizetype afterSpace = m_line.lastIndexOf(u' ') + 1;
        const QString rest = afterSpace > textColumns / 2 ? m_line.mid(afterSpace) : QString();
        m_line.chop(rest.size());
        endLine();
        m_line = rest;
    }

    void endLine() {
        if (m_pages.last().size() == textRows)
            m_pages.emplaceBack();
        m_pages.last() << std::exchange(m_line, {});
    }

    QList<QStringList> m_pages{QStringList()};
    QString m_line;
    bool m_pageBroken = false;
};

class TextSource : public Source {
public:
    TextSource(QList<QStringList> pages, QStringList notes)
        : m_pages(std::move(pages)), m_notes(std::move(notes)) {}

    [[nodiscard]] int pageCount() const override { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] QStringList notes() const override { return m_notes; }

    [[nodiscard]] Result<Picture> read(int index, double dpi) const override {
        Canvas canvas({Canvas::a4Width, Canvas::a4Length}, dpi);
        canvas.setFont(textSize, false, true);
        QPainter& painter = canvas.painter();
        const QFontMetricsF metrics(painter.font());
        int y = textMargin;
        bool drawable = true;
        for (const QString& line : m_pages[index]) {
            y += textPitch;
            // Scripts with wide letters are squeezed, never cut off.
            const double room = Canvas::a4Width - 2 * textMargin;
            painter.save();
            painter.translate(textMargin, y);
            painter.scale(room / std::max(room, metrics.horizontalAdvance(line)), 1);
            painter.drawText(0, 0, line);
            painter.restore();
            for (const uint c : line.toUcs4())
                drawable = drawable && (c < 0x80 || !QChar::isPrint(c) || metrics.inFontUcs4(c));
        }
        Picture picture = canvas.finish(y + textMargin);
        if (!drawable)
            picture.notes << DocumentText::tr(
                "No installed font has some of its characters; they show as boxes.");
        return picture;
    }

private:
    QList<QStringList> m_pages;
    QStringList m_notes;
};

} // namespace

Result<SourcePointer> textSource(QString text, const QStringList& notes) {
    static const QRegularExpression terminalColours(u"\x1B\\[[0-9;]{0,40}m"_qs);
    return std::make_shared<TextSource>(WILCO_TRY(Paginator().run(text.remove(terminalColours))), notes);
}

} // namespace wilco::documents
