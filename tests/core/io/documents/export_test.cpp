#include "core/io/documents/export.h"
#include "core/io/documents/raster.h"
#include "core/io/documents/sample.h"
#include "tests/core/io/documents/inputs.h"

#include <QPdfWriter>

using namespace wilco;
using namespace wilco::test;

class ExportTest : public QObject {
    Q_OBJECT

    Folder m_folder;

    static QSizeF pdfPageMm(const documents::Source& pdf, int index) {
        return QSizeF(must(pdf.read(index, 50.8)).image.size()) / 2;
    }

private slots:
    void aPartKeepsEverythingOfItsPage() {
        for (const auto& shades : namesOf(fax::Shades{})) {
            const fax::Mode mode{fax::Resolution::Low, shades.value};
            fax::Page page = patternPage(mode, 30);
            page.setState(0, fax::RowState::Repaired);
            for (const int y : {4, 5, 6, 29})
                page.setState(y, fax::RowState::Concealed);
            const QList parts{documents::toPart(page), documents::toPart(page.rows(1, 2))};
            QCOMPARE(must(documents::toPage(parts[0])), page);
            QCOMPARE(must(documents::toParts(must(documents::toCompactTiff(parts)))), parts);
            QCOMPARE(documents::modeOf(parts), mode);
            QCOMPARE(documents::modeFromJson(documents::toJson(mode)), mode);
        }
        VERIFY_FAILS(documents::toParts(rawTiff({{256, 20'000}, {257, 2'000'000}, {259, 4}}, "x")),
                     "2000 million pels");
        VERIFY_FAILS(documents::toParts("not a TIFF file"), "damaged");
    }

    void libtiffReadsClassFAndGray() {
        const fax::Page page = ccittPage(1).rows(0, 500);
        const QString path = m_folder.path(u"out.tif"_qs);
        must(documents::exportParts({documents::toPart(page)}, path));
        QCOMPARE(outputOf(u"tifftopnm"_qs, path), toPbm(page));
        const QByteArray tags = outputOf(u"tiffinfo"_qs, path);
        for (const char* tag :
             {"CCITT Group 3", "min-is-white", "204, 196 pixels/inch", "Page Number: 0-1", "EOL padding"})
            QVERIFY2(tags.contains(tag), tag);

        const fax::Page gray = patternPage({.shades = fax::Shades::Sixteen}, 1);
        Octets levels(1728);
        gray.readLevels(0, levels);
        must(documents::exportParts({documents::toPart(gray)}, path));
        QCOMPARE(outputOf(u"tifftopnm"_qs, path).right(1728), toByteArray(levels));
    }

    void pdfAndPngHaveEachPagesTrueSize() {
        fax::Page legal = fax::Mode{}.blankPage(1372);
        for (int y = 1300; y < 1372; ++y)
            std::fill_n(legal.row(y).begin(), 216, 0xFF);
        const QList parts{documents::toPart(legal), documents::toPart(highMode.blankPage(77))};
        const documents::SourcePointer pdf = must(documents::openSource(must(documents::toPdf(parts))));
        QCOMPARE(pdf->pageCount(), 2);
        for (int index = 0; const double mm : {355.6, 10.0}) {
            const QSizeF size = pdfPageMm(*pdf, index++);
            QVERIFY(std::abs(size.width() - 215.2) < 1 && std::abs(size.height() - mm) < 1);
        }
        const fax::Page back = must(documents::preparePage(*pdf, 0, {}, {})).page;
        QVERIFY(levelAt(back, 0.5, 0.975) < 30 && levelAt(back, 0.5, 0.92) == 255);

        const QStringList files = must(documents::exportParts(parts, m_folder.path(u"fax.png"_qs)));
        QCOMPARE(files, QStringList({m_folder.path(u"fax-1.png"_qs), m_folder.path(u"fax-2.png"_qs)}));
        const QImage png(files[0]);
        QCOMPARE(png.size(), QSize(1728, 2856));
        QCOMPARE(qRound(1000.0 * png.height() / png.dotsPerMeterY()), 356);
        VERIFY_FAILS(documents::exportParts(parts, m_folder.path(u"fax.doc"_qs)), ".tif, .pdf or .png");
    }

    void aLongPageIsPrintedOverSeveralSheets() {
        const QString path = m_folder.path(u"paper.pdf"_qs);
        {
            QPdfWriter printer(path);
            VERIFY_OK(documents::printParts(
                {documents::toPart(fax::Mode{}.blankPage(3858)), documents::toPart(ccittPage(1))}, printer));
        }
        QCOMPARE(must(documents::openFile(path))->pageCount(), 4 + 1);
    }

    void aPageIsConvertedForAModeThatItDoesNotFit() {
        const Part gray =
            documents::samplePart({fax::Resolution::High, fax::Shades::Sixteen}, u"A"_qs, u"B"_qs);
        const fax::Mode low{fax::Resolution::Low};
        const fax::Page converted = must(documents::toPage(gray, low));
        QVERIFY(low.fits(converted));
        QCOMPARE(qRound(converted.lengthMm()), gray.details["length_mm"].toInt());
        QVERIFY(documents::darkness(converted) > 0.05);
    }

    void airtimeIsThatOfTheBitsSent() {
        const fax::Page sample = must(documents::toPage(documents::samplePart({}, u"A"_qs, u"B"_qs)));
        const Octets line = lineOf({sample}, {}, 16000);
        QCOMPARE(must(documents::airtime(sample, {}, 16000, fax::standardLineTime)),
                 fromSeconds(static_cast<double>(line.size()) / 2000));
        QVERIFY(line.size() / 2000 < 25);
    }
};

WILCO_TEST(ExportTest)
#include "export_test.moc"
