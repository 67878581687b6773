#pragma once

#include "core/io/documents/source.h"

class PDFDoc;

namespace wilco::documents {

/// Gathers what Poppler says in this thread while it lives.
class PdfComplaints {
public:
    PdfComplaints();
    ~PdfComplaints();
    Q_DISABLE_COPY_MOVE(PdfComplaints)

    /// The first after which something is missing from a page.
    QString error;
    /// The first of those that Poppler works around.
    QString warning;
};

/// Draws a page, counted from 1, as it would print. Whatever could not be drawn is named in Picture::loss.
Result<Picture> printPdfPage(PDFDoc& document, int number, double dpi);

} // namespace wilco::documents
