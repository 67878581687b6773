#pragma once

#include "tests/core/io/documents/inputs.h"
#include "tests/core/io/documents/pdf_files.h"

#include <QRegularExpression>

#include <random>

/// Pages of 12-point words in seeded colours, and how many of them tesseract reads on the fax.
namespace wilco::test {

struct ColourPage {
    enum class Layout { NarrowRows, LargeBoxes };

    PdfFile pdf;
    QStringList words;

    /// Text and ground have a contrast ratio of at least 3, which WCAG 2 asks of large text.
    ColourPage(unsigned seed, Layout layout, int pairs = 18) {
        const QStringList vocabulary =
            u"convoy bridge supply north river engine patrol signal harbour ration medical "
            "station forward report vehicle morning sector water timber field"_qs.split(u' ');
        std::mt19937 random(seed);
        const auto anyColour = [&] {
            // One in four is black, white or a pure hue, as people choose them.
            const auto bits = static_cast<QRgb>(random());
            return QColor(bits >> 30 == 0 ? (bits & 0x010101) * 255 : bits);
        };
        const bool narrow = layout == Layout::NarrowRows;
        const int pitch = narrow ? 18 : 76;
        pdf.points.setHeight(60 + pitch * (narrow ? pairs : (pairs + 1) / 2));
        for (int pair = 0; pair < pairs; ++pair) {
            QColor ground;
            QColor ink;
            do {
                ground = anyColour();
                ink = anyColour();
            } while (std::max(lightOf(ground) / lightOf(ink), lightOf(ink) / lightOf(ground)) < 3);
            QStringList line;
            while (line.size() < (narrow ? 7 : 4))
                line << vocabulary[static_cast<qsizetype>(random() % vocabulary.size())];
            const QRect box = narrow ? QRect(50, 30 + pair * pitch, 400, pitch)
                                     : QRect(40 + pair % 2 * 260, 30 + pair / 2 * pitch, 250, pitch - 8);
            pdf.fill(box, ground);
            pdf.write({box.left() + 10.0, box.center().y() + 4.5}, line.join(u' ').toLatin1(), ink);
            words << line;
        }
    }

    [[nodiscard]] QByteArray jpeg() const {
        return outputOf(u"pdftoppm"_qs, u"-r 200 -jpeg -jpegopt quality=75 -"_qs, pdf.octets());
    }

    [[nodiscard]] int wordsReadOn(const fax::Page& page) const {
        qputenv("OMP_THREAD_LIMIT", "1");
        static const QRegularExpression between(u"[^a-z]+"_qs);
        QStringList read = QString::fromUtf8(outputOf(u"tesseract"_qs, u"- - --dpi 200"_qs, toPbm(page)))
                               .toLower()
                               .split(between);
        int count = 0;
        for (const QString& word : words)
            count += read.removeOne(word) ? 1 : 0;
        return count;
    }

private:
    static double lightOf(const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF()) + 0.05;
    }
};

} // namespace wilco::test
