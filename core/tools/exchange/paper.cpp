#include "core/tools/exchange/paper.h"

#include "core/station/context/labels.h"
#include "core/tools/exchange/typeset.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

namespace wilco::exchange {
namespace {

constexpr double marginInches = 0.8;

void drawBody(QPainter& painter, const QTextDocument& document, const QRectF& body, int page) {
    QAbstractTextDocumentLayout::PaintContext context;
    // A line that only touches the clip would be drawn unseen, and be in a PDF file's text twice.
    context.clip = QRectF(0, page * body.height(), body.width(), body.height() - 0.1);
    context.palette.setColor(QPalette::Text, Qt::black); // Whatever the window's theme.
    painter.save();
    painter.translate(body.topLeft() - context.clip.topLeft());
    painter.setClipRect(context.clip);
    document.documentLayout()->draw(&painter, context);
    painter.restore();
}

} // namespace

Paper::Paper(QPagedPaintDevice& device) : m_device(device), m_painter(&device) {}

void Paper::printMessage(const station::Content& content) {
    QTextDocument document;
    typesetMessage(document, content);
    typesetHistory(document, content.history);
    print(document, station::label(content.message.classification));
}

void Paper::printLog(const QString& station, const QList<store::LogEntry>& entries) {
    QTextDocument document;
    typesetLog(document, station, entries);
    Classification highest = Classification::Unclassified;
    for (const store::LogEntry& entry : entries)
        highest = std::max(highest, entry.classification);
    print(document, station::label(highest));
}

void Paper::print(QTextDocument& document, const QString& marking) {
    if (!m_painter.isActive())
        return;
    // Laid out for the screen and then enlarged, since QTextDocument does not scale a block's indent.
    const QImage screen(1, 1, QImage::Format_Mono);
    const double scale = static_cast<double>(m_device.logicalDpiY()) / screen.logicalDpiY();
    const double margin = marginInches * screen.logicalDpiY();
    const QRectF body = QRectF(0, 0, m_device.width() / scale, m_device.height() / scale)
                            .adjusted(margin, margin, -margin, -margin);
    const QRectF head(body.left(), margin / 2, body.width(), margin / 2);
    const QRectF foot(body.bottomLeft(), head.size());
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    document.setPageSize(body.size());
    QFont plain = document.defaultFont();
    plain.setPixelSize(qRound(margin / 5));
    QFont bold = plain;
    bold.setBold(true);

    for (int page = 0, pages = document.pageCount(); page < pages; ++page) {
        if (!startSheet())
            continue;
        m_painter.setTransform(QTransform::fromScale(scale, scale));
        drawBody(m_painter, document, body, page);
        m_painter.setFont(bold);
        m_painter.drawText(head, Qt::AlignHCenter | Qt::AlignTop, marking);
        m_painter.drawText(foot, Qt::AlignHCenter | Qt::AlignBottom, marking);
        m_painter.setFont(plain);
        m_painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom, u"%1/%2"_qs.arg(page + 1).arg(pages));
    }
}

bool Paper::startSheet() {
    ++m_sheets;
    if (const QPageRanges chosen = m_device.pageRanges(); !chosen.isEmpty() && !chosen.contains(m_sheets))
        return false;
    return !std::exchange(m_inked, true) || m_device.newPage();
}

QByteArray toPdf(const std::function<void(Paper&)>& print) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&file);
        writer.setCreator(u"Wilco"_qs);
        writer.setPageSize(QPageSize(QPageSize::A4));
        writer.setPageMargins({});
        Paper paper(writer);
        print(paper);
    }
    return file.data();
}

} // namespace wilco::exchange
