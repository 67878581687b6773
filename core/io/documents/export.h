#pragma once

#include "core/io/documents/caption.h"
#include "core/io/files/convert.h"
#include "core/io/files/part.h"

class QPagedPaintDevice;

/// A fax as a file or on paper, at its true size.
namespace wilco::documents {

/// TIFF Class F, a row for each scan line; a gray page has eight bits to the pel.
Result<QByteArray> toTiff(const QList<Part>& parts);
/// The same in Group 4 coding, about half the size, for sending as a file.
Result<QByteArray> toCompactTiff(const QList<Part>& parts);
/// Each PDF page has the size of its fax page, and of the caption's bands if there is one.
Result<QByteArray> toPdf(const QList<Part>& parts, const std::optional<Caption>& caption = {});

/// One file, as the ending of `name` asks: PDF, PNG for a single page, and otherwise TIFF.
Result<QByteArray> toFile(const QList<Part>& parts, const QString& name,
                          const std::optional<Caption>& caption = {});

/// PDF or PNG if `path` ends so, and TIFF for .tif, .tiff or "-". Several pages as PNG become "name-1.png"
/// and so on. Gives the files that it wrote.
Result<QStringList> exportParts(const QList<Part>& parts, const QString& path,
                                const std::optional<Caption>& caption = {});
/// Whether exportParts() knows the path's extension.
Result<> checkExportPath(const QString& path);

/// A page a little too large for the sheet is reduced; a long one goes on over several sheets.
/// Only the pages in the printer's range are printed.
Result<> printParts(const QList<Part>& parts, QPagedPaintDevice& printer, const Caption& caption = {});

} // namespace wilco::documents
