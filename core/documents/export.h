#pragma once

#include "core/files/convert.h"
#include "core/files/part.h"

class QPagedPaintDevice;

/// A fax as a file or on paper, at its true size.
namespace wilco::documents {

/// TIFF Class F, a row for each scan line; a gray page has eight bits to the pel.
Result<QByteArray> toTiff(const QList<Part>& parts);
/// The same in Group 4 coding, about half the size, for sending as a file.
Result<QByteArray> toCompactTiff(const QList<Part>& parts);
/// Each PDF page has the size of its fax page.
Result<QByteArray> toPdf(const QList<Part>& parts);

/// One file, as the ending of `name` asks: PDF, PNG for a single page, and otherwise TIFF.
Result<QByteArray> toFile(const QList<Part>& parts, const QString& name);

/// PDF or PNG if `path` ends so, and TIFF for .tif, .tiff or "-". Several pages as PNG become "name-1.png"
/// and so on. Gives the files that it wrote.
Result<QStringList> exportParts(const QList<Part>& parts, const QString& path);
/// Whether exportParts() knows the path's extension.
Result<> checkExportPath(const QString& path);

/// A page a little too large for the sheet is reduced; a long one goes on over several sheets.
Result<> printParts(const QList<Part>& parts, QPagedPaintDevice& printer);

} // namespace wilco::documents
