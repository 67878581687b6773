#include "core/io/documents/export.h"

#include "core/io/documents/document_text.h"
#include "core/io/documents/parts.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/tiff_file.h"
#include "core/io/files/files.h"

#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

namespace wilco::documents {
namespace {

Result<fax::Page> numberedPage(const QList<Part>& parts, qsizetype index) {
    if (parts.isEmpty())
        return failWith(ErrorCode::Invalid, DocumentText::tr("This fax has no pages."));
    Result<fax::Page> page = toPage(parts[index]);
    if (!page)
        return failWith(
            page.error().code,
            DocumentText::tr("Page %1: %2").arg(QString::number(index + 1), toQString(page.error().message)));
    return page;
}

/// Visits the pages in turn, one unpacked at a time. A fax without pages is an error.
Result<> forEachPage(const QList<Part>& parts, const std::function<Result<>(const fax::Page&, int)>& visit) {
    for (int index = 0; index == 0 || index < parts.size(); ++index)
        WILCO_TRY(visit(WILCO_TRY(numberedPage(parts, index)), index));
    return {};
}

Result<QByteArray> packTiff(const QList<Part>& parts, TiffFile::Packing packing) {
    TiffFile file;
    WILCO_TRY(forEachPage(parts, [&](const fax::Page& page, int index) -> Result<> {
        file.write(page, packing, index, static_cast<int>(parts.size()));
        return {};
    }));
    return file.finish();
}

/// For a format that holds only pels.
Result<QList<Part>> captioned(const QList<Part>& parts, const std::optional<Caption>& caption) {
    if (!caption)
        return parts;
    QList<Part> sheets;
    WILCO_TRY(forEachPage(parts, [&](const fax::Page& page, int index) -> Result<> {
        sheets.append(toPart(withCaption(page, *caption, index, static_cast<int>(parts.size()))));
        return {};
    }));
    return sheets;
}

Result<> startSheet(QPainter& painter, QPagedPaintDevice& device) {
    if (!(painter.isActive() ? device.newPage() : painter.begin(&device)))
        return failWith(ErrorCode::Io, DocumentText::tr("The printer or file did not take the page."));
    painter.setRenderHint(QPainter::LosslessImageRendering);
    return {};
}

} // namespace

Result<QByteArray> toTiff(const QList<Part>& parts) {
    return packTiff(parts, TiffFile::Packing::ClassF);
}

Result<QByteArray> toCompactTiff(const QList<Part>& parts) {
    return packTiff(parts, TiffFile::Packing::Compact);
}

Result<QByteArray> toPdf(const QList<Part>& parts, const std::optional<Caption>& caption) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(u"Wilco"_qs);
    QPainter painter;
    WILCO_TRY(forEachPage(parts, [&](const fax::Page& page, int index) -> Result<> {
        const QSizeF mm(page.widthMm(), page.lengthMm());
        const double bandMm = caption ? captionBandMm : 0;
        const QPageSize size((mm + QSizeF(0, 2 * bandMm)).expandedTo({2, 2}), QPageSize::Millimeter, {},
                             QPageSize::ExactMatch);
        writer.setPageLayout({size, QPageLayout::Portrait, {}});
        WILCO_TRY(startSheet(painter, writer));
        const double perMm = writer.resolution() / fax::mmPerInch;
        const QRectF image({0, bandMm * perMm}, mm * perMm);
        painter.drawImage(image, toRaster(page));
        if (caption)
            drawCaption(painter, image, image.top(), *caption, index, static_cast<int>(parts.size()));
        return {};
    }));
    painter.end();
    return buffer.data();
}

Result<> checkExportPath(const QString& path) {
    const QStringList known{u"pdf"_qs, u"png"_qs, u"tif"_qs, u"tiff"_qs};
    if (path != u"-" && !known.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        return failWith(
            ErrorCode::Usage,
            DocumentText::tr("A fax is saved as .tif, .pdf or .png, which \"%1\" is not.").arg(path));
    return {};
}

Result<QByteArray> toFile(const QList<Part>& parts, const QString& name,
                          const std::optional<Caption>& caption) {
    if (name.endsWith(u".pdf", Qt::CaseInsensitive))
        return toPdf(parts, caption);
    if (!name.endsWith(u".png", Qt::CaseInsensitive))
        return toTiff(WILCO_TRY(captioned(parts, caption)));
    if (parts.size() > 1)
        return failWith(
            ErrorCode::Invalid,
            DocumentText::tr("A PNG file holds one page, and this fax has %1. Save it as PDF or TIFF.")
                .arg(parts.size()));
    QBuffer buffer;
    toImage(WILCO_TRY(numberedPage(WILCO_TRY(captioned(parts, caption)), 0))).save(&buffer, "png");
    return buffer.data();
}

Result<QStringList> exportParts(const QList<Part>& parts, const QString& path,
                                const std::optional<Caption>& caption) {
    WILCO_TRY(checkExportPath(path));
    const bool apart = parts.size() > 1 && path.endsWith(u".png", Qt::CaseInsensitive);
    const qsizetype dot = path.lastIndexOf(u'.');
    const QList<Part> sheets = apart ? WILCO_TRY(captioned(parts, caption)) : parts;
    QStringList written;
    for (qsizetype index = 0; index < (apart ? parts.size() : 1); ++index) {
        written << (apart ? path.left(dot) + u'-' + QString::number(index + 1) + path.mid(dot) : path);
        const QByteArray octets =
            WILCO_TRY(apart ? toFile(sheets.mid(index, 1), path) : toFile(parts, path, caption));
        WILCO_TRY(writeFile(written.last(), asOctets(octets)));
    }
    return written;
}

Result<> printParts(const QList<Part>& parts, QPagedPaintDevice& printer, const Caption& caption) {
    constexpr double leastReduction = 0.8;
    QPainter painter;
    return forEachPage(parts, [&](const fax::Page& page, int index) -> Result<> {
        if (const QPageRanges chosen = printer.pageRanges(); !chosen.isEmpty() && !chosen.contains(index + 1))
            return {};
        const double band = captionBandMm * printer.logicalDpiY() / fax::mmPerInch;
        const QSizeF sheet(printer.width(), printer.height() - 2 * band);
        const QSizeF whole(page.widthMm() * printer.logicalDpiX() / fax::mmPerInch,
                           page.lengthMm() * printer.logicalDpiY() / fax::mmPerInch);
        double scale = std::min(1.0, sheet.width() / whole.width());
        if (sheet.height() / whole.height() >= leastReduction * scale)
            scale = std::min(scale, sheet.height() / whole.height());
        const double rowHeight = whole.height() * scale / page.height();
        const int rowsPerSheet = std::max(1, qRound(sheet.height() / rowHeight));
        for (int first = 0; first < page.height(); first += rowsPerSheet) {
            WILCO_TRY(startSheet(painter, printer));
            const int rows = std::min(rowsPerSheet, page.height() - first);
            painter.drawImage(QRectF(0, band, whole.width() * scale, rows * rowHeight),
                              toRaster(page.rows(first, rows)));
            drawCaption(painter, QRectF({0, band}, sheet), band, caption, index,
                        static_cast<int>(parts.size()));
        }
        return {};
    });
}

} // namespace wilco::documents
