#include "core/io/documents/caption.h"

#include "core/io/documents/document_text.h"

#include <QImage>
#include <QPainter>

namespace wilco::documents {

void drawCaption(QPainter& painter, const QRectF& image, double bandHeight, const Caption& caption, int page,
                 int pages) {
    // Laid out in bands 100 high, so that type keeps its size on any device.
    constexpr double band = 100;
    constexpr double margin = 60;
    const double scale = bandHeight / band;
    const QRectF line(margin, 0, image.width() / scale - 2 * margin, band / 2);
    const double foot = image.height() / scale;
    painter.save();
    painter.translate(image.topLeft());
    painter.scale(scale, scale);
    painter.setPen(Qt::black);
    QFont font(u"DejaVu Sans"_qs);
    const auto write = [&](double top, Qt::Alignment side, const QString& text, double share = 1) {
        painter.setFont(font);
        painter.drawText(
            line.translated(0, top), static_cast<int>(side | Qt::AlignVCenter),
            QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, share * line.width()));
    };
    font.setPixelSize(28);
    write(-band / 2, Qt::AlignLeft, caption.origin, 0.8);
    write(-band / 2, Qt::AlignRight, DocumentText::tr("Page %1 of %2").arg(page + 1).arg(pages));
    font.setBold(true);
    write(foot, Qt::AlignLeft, caption.problem);
    font.setPixelSize(38);
    write(-band, Qt::AlignHCenter, caption.marking);
    write(foot + band / 2, Qt::AlignHCenter, caption.marking);
    painter.restore();
}

fax::Page withCaption(const fax::Page& page, const Caption& caption, int number, int pages) {
    const int bandRows = qRound(captionBandMm / fax::mmPerInch * page.dpi().y);
    QImage bands(page.width(), 2 * bandRows, QImage::Format_RGB32);
    bands.fill(Qt::white);
    {
        QPainter painter(&bands);
        painter.scale(page.dpi().x / page.dpi().y, 1);
        drawCaption(painter, QRectF(0, bandRows, page.width() * page.dpi().y / page.dpi().x, 0), bandRows,
                    caption, number, pages);
    }
    bands.convertTo(QImage::Format_Grayscale8);
    fax::Page drawn(page.width(), page.dpi(), page.shades(), bands.height());
    for (int y = 0; y < bands.height(); ++y)
        drawn.writeLevels(y, {bands.constScanLine(y), static_cast<std::size_t>(bands.width())});
    fax::Page sheet = drawn.rows(0, bandRows);
    sheet.addRows(page);
    sheet.addRows(drawn.rows(bandRows, bandRows));
    return sheet;
}

} // namespace wilco::documents
