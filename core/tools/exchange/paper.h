#pragma once

#include "core/station/kinds/content.h"

#include <QPainter>

class QPagedPaintDevice;
class QTextDocument;

namespace wilco::exchange {

/// Puts typeset documents on the sheets of a printer or a PDF file. Each starts a sheet, and the job ends
/// with this object.
class Paper {
public:
    explicit Paper(QPagedPaintDevice& device);

    /// With its classification at the top and the bottom of every sheet, since sheets get separated.
    void printMessage(const station::Content& content);

    /// Its origin is the top left corner of body().
    using Drawing = std::function<void(QPainter&)>;
    /// What the margins leave of a sheet, in the screen's pixels.
    [[nodiscard]] QRectF body() const;
    /// For what is too long to typeset as one document. `page` counts from 1.
    void printSheet(const QString& marking, int page, int pages, const Drawing& drawing);

private:
    void print(QTextDocument& document, const QString& marking);
    /// False for a sheet outside the range that the operator chose.
    bool startSheet();

    QPagedPaintDevice& m_device;
    QPainter m_painter;
    int m_sheets = 0;
    bool m_inked = false;
};

/// An A4 file of what `print` prints.
QByteArray toPdf(const std::function<void(Paper&)>& print);
/// The same, written sheet by sheet.
void writePdf(QIODevice& file, const std::function<void(Paper&)>& print);

} // namespace wilco::exchange
