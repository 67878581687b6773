#pragma once

#include <QByteArrayList>
#include <QColor>
#include <QRect>

/// Small PDF files, written out in full so that a test can put anything into them.
namespace wilco::test {

inline QByteArray pdfStream(const QByteArray& data, const QByteArray& entries = {}) {
    return "<<" + entries + "/Length " + QByteArray::number(data.size()) + ">>\nstream\n" + data +
           "\nendstream";
}

/// One page, with the fonts /H (Helvetica), /B (its bold), /T (Times) and /Z (Zapf Dingbats).
struct PdfFile {
    QByteArray content;
    QSize points{595, 842};
    /// Further entries of each dictionary.
    QByteArray catalog;
    QByteArray page;
    QByteArray resources;
    QByteArray fonts;
    /// Numbered from 5.
    QByteArrayList objects;

    void fill(const QRectF& box, const QColor& colour) {
        content += numbers({colour.redF(), colour.greenF(), colour.blueF()}) + "rg " +
                   numbers({box.x(), points.height() - box.bottom(), box.width(), box.height()}) + "re f\n";
    }

    /// `at` is the start of the base line, in points from the top left.
    void write(QPointF at, const QByteArray& text, const QColor& colour = Qt::black,
               const QByteArray& font = "/H 12") {
        content += numbers({colour.redF(), colour.greenF(), colour.blueF()}) + "rg BT " + font + " Tf " +
                   numbers({at.x(), points.height() - at.y()}) + "Td (" + text + ") Tj ET\n";
    }

    [[nodiscard]] QByteArray octets() const {
        QByteArray allFonts = fonts;
        for (const QByteArray& name :
             QByteArrayList{"Helvetica", "Helvetica-Bold", "Times-Roman", "ZapfDingbats"})
            allFonts += '/' + (name.endsWith("Bold") ? "B" : name.left(1)) +
                        "<</Type/Font/Subtype/Type1/BaseFont/" + name + ">>";
        const QByteArrayList all =
            QByteArrayList{"<</Type/Catalog/Pages 2 0 R" + catalog + ">>",
                           "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                           "<</Type/Page/Parent 2 0 R/Contents 4 0 R/MediaBox[0 0 " +
                               numbers({1.0 * points.width(), 1.0 * points.height()}) +
                               "]/Resources<</Font<<" + allFonts + ">>" + resources + ">>" + page + ">>",
                           pdfStream(content)} +
            objects;
        QByteArray file = "%PDF-1.7\n";
        QByteArray table = "xref\n0 " + QByteArray::number(all.size() + 1) + "\n0000000000 65535 f \n";
        for (int number = 1; const QByteArray& object : all) {
            table += QByteArray::number(file.size()).rightJustified(10, '0') + " 00000 n \n";
            file += QByteArray::number(number++) + " 0 obj\n" + object + "\nendobj\n";
        }
        return file + table + "trailer\n<</Root 1 0 R/Size " + QByteArray::number(all.size() + 1) +
               ">>\nstartxref\n" + QByteArray::number(file.size()) + "\n%%EOF\n";
    }

private:
    static QByteArray numbers(std::initializer_list<double> values) {
        QByteArray text;
        for (const double value : values)
            text += QByteArray::number(value, 'f', 3) + ' ';
        return text;
    }
};

} // namespace wilco::test
