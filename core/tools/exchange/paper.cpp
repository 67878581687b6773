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

/// Sheets are laid out for the screen and then enlarged, since QTextDocument does not scale a block's indent.
double screenDpi() {
    return QImage(1, 1, QImage::Format_Mono).logicalDpiY();
}

void drawBody(QPainter& painter, const QTextDocument& document, int page) {
    const QSizeF body = document.pageSize();
    QAbstractTextDocumentLayout::PaintContext context;
    // A line that only touches the clip would be drawn unseen, and be in a PDF file's text twice.
    context.clip = QRectF(0, page * body.height(), body.width(), body.height() - 0.1);
    context.palette.setColor(QPalette::Text, Qt::black); // Whatever the window's theme.
    painter.translate(-context.clip.topLeft());
    painter.setClipRect(context.clip);
    document.documentLayout()->draw(&painter, context);
}

} // namespace

Paper::Paper(QPagedPaintDevice& device) : m_device(device), m_painter(&device) {}

void Paper::printMessage(const station::Content& content) {
    QTextDocument document;
    typesetMessage(document, content);
    typesetHistory(document, content.history);
    print(document, station::label(content.message.classification));
}

QRectF Paper::body() const {
    const double scale = m_device.logicalDpiY() / screenDpi();
    const double margin = marginInches * screenDpi();
    return QRectF(0, 0, m_device.width() / scale, m_device.height() / scale)
        .adjusted(margin, margin, -margin, -margin);
}

void Paper::print(QTextDocument& document, const QString& marking) {
    if (!m_painter.isActive())
        return;
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    document.setPageSize(body().size());
    for (int page = 0, pages = document.pageCount(); page < pages; ++page)
        printSheet(marking, page + 1, pages, [&](QPainter& painter) { drawBody(painter, document, page); });
}

void Paper::printSheet(const QString& marking, int page, int pages, const Drawing& drawing) {
    if (!m_painter.isActive() || !startSheet())
        return;
    const double scale = m_device.logicalDpiY() / screenDpi();
    const QRectF area = body();
    const double margin = area.top();
    const QRectF head(area.left(), margin / 2, area.width(), margin / 2);
    const QRectF foot(area.bottomLeft(), head.size());
    QFont plain;
    plain.setPixelSize(qRound(margin / 5));
    QFont bold = plain;
    bold.setBold(true);

    m_painter.setTransform(QTransform::fromScale(scale, scale));
    m_painter.save();
    m_painter.translate(area.topLeft());
    drawing(m_painter);
    m_painter.restore();
    m_painter.setFont(bold);
    m_painter.drawText(head, Qt::AlignHCenter | Qt::AlignTop, marking);
    m_painter.drawText(foot, Qt::AlignHCenter | Qt::AlignBottom, marking);
    m_painter.setFont(plain);
    m_painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom, u"%1/%2"_qs.arg(page).arg(pages));
}

bool Paper::startSheet() {
    ++m_sheets;
    if (const QPageRanges chosen = m_device.pageRanges(); !chosen.isEmpty() && !chosen.contains(m_sheets))
        return false;
    return !std::exchange(m_inked, true) || m_device.newPage();
}

void writePdf(QIODevice& file, const std::function<void(Paper&)>& print) {
    QPdfWriter writer(&file);
    writer.setCreator(u"Wilco"_qs);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    Paper paper(writer);
    print(paper);
}

QByteArray toPdf(const std::function<void(Paper&)>& print) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    writePdf(file, print);
    return file.data();
}

} // namespace wilco::exchange
