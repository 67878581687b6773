#include "core/io/documents/raster.h"
#include "tests/core/io/documents/inputs.h"

#include <QPainter>
#include <QPdfWriter>

#include <cstdio>

#include <jpeglib.h>

using namespace wilco;
using namespace wilco::test;

/// Photographs, scans, PDF and text, and how they are fitted to a mode.
class PicturesTest : public QObject {
    Q_OBJECT

    static constexpr fax::Mode grays{.shades = fax::Shades::Sixteen};
    Folder m_folder;

    static QImage filled(QSize size, const QColor& colour, double dpi,
                         QImage::Format format = QImage::Format_RGB32) {
        QImage image(size, format);
        image.fill(colour);
        image.setDotsPerMeterX(qRound(dpi / 0.0254));
        image.setDotsPerMeterY(image.dotsPerMeterX());
        return image;
    }

    /// A tenth of black ink all over.
    static QByteArray cmykJpeg(bool adobe) {
        jpeg_compress_struct info{};
        jpeg_error_mgr errors{};
        info.err = jpeg_std_error(&errors);
        jpeg_create_compress(&info);
        unsigned char* octets = nullptr;
        unsigned long size = 0;
        jpeg_mem_dest(&info, &octets, &size);
        info.image_width = info.image_height = 16;
        info.input_components = 4;
        info.in_color_space = JCS_CMYK;
        jpeg_set_defaults(&info);
        info.write_Adobe_marker = adobe ? TRUE : FALSE;
        jpeg_start_compress(&info, TRUE);
        Octets row(64);
        for (std::size_t at = 0; at < row.size(); ++at)
            row[at] = static_cast<std::uint8_t>((at % 4 == 3 ? 34 : 0) ^ (adobe ? 0xFF : 0));
        for (JSAMPROW rows = row.data(); info.next_scanline < info.image_height;)
            jpeg_write_scanlines(&info, &rows, 1);
        jpeg_finish_compress(&info);
        jpeg_destroy_compress(&info);
        const QByteArray file = toByteArray({octets, size});
        std::free(octets);
        return file;
    }

private slots:
    void aPictureKeepsItsTrueSizeOrSaysWhyNot() {
        const documents::PreparedPage small =
            must(prepared(encoded(filled({1181, 591}, Qt::white, 300), "png")));
        QCOMPARE(qRound(small.page.lengthMm()), 50);
        QCOMPARE(qRound(small.placed.width() * small.page.widthMm()), 100);
        QCOMPARE(small.notes, {u"It is all white."_qs});

        const documents::PreparedPage mistagged =
            must(prepared(encoded(filled({1240, 1754}, Qt::white, 96), "png")));
        QCOMPARE(qRound(mistagged.page.lengthMm()), 304);
        QVERIFY(mistagged.notes.at(0).contains(u"96 dpi"));

        const QByteArray landscape = encoded(filled({1169, 827}, Qt::white, 100), "png");
        QCOMPARE(qRound(must(prepared(landscape)).page.lengthMm()), 297);
        QVERIFY(must(prepared(landscape, {}, {.quarterTurns = 0})).notes.at(0).contains(u"reduced to 72%"));
    }

    void pagesMayBeOneMetreLong() {
        QCOMPARE(
            qRound(must(prepared(encoded(filled({400, 3937}, Qt::white, 100), "png"), {})).page.lengthMm()),
            1000);
        VERIFY_FAILS(prepared(encoded(filled({400, 4200}, Qt::white, 100), "png")),
                     "1067 mm long, past the limit of 1000 mm");
        QCOMPARE(qRound(must(prepared(encoded(filled({2, 4200}, Qt::white, 72), "png"), {})).page.lengthMm()),
                 1000);
    }

    void everyExifOrientationComesUpright() {
        const QList<QPointF> corners{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}, {1, 0}, {1, 1}, {0, 1}};
        QImage image = filled({80, 40}, Qt::white, 72);
        QPainter(&image).fillRect(0, 0, 16, 16, Qt::black);
        for (char tag = 1; tag <= 8; ++tag) {
            QByteArray jpeg = encoded(image, "jpeg");
            jpeg.insert(
                2, QByteArray::fromHex("FFE1 0022 457869660000 49492A00 08000000 0100 1201 0300 01000000") +
                       tag + QByteArray(7, 0));
            const fax::Page page = must(prepared(jpeg, {grays})).page;
            const QPointF corner = corners[tag - 1] * 0.9 + QPointF(0.05, 0.05);
            QCOMPARE(page.lengthMm() > page.widthMm(), tag > 4);
            QVERIFY2(levelAt(page, corner.x(), corner.y()) < 40, qPrintable(QString::number(tag)));
        }
    }

    void transparencyLiesOnWhite() {
        QImage image = filled({100, 100}, Qt::transparent, 72, QImage::Format_ARGB32);
        QPainter(&image).fillRect(0, 0, 50, 100, QColor(0, 0, 0, 153));
        const fax::Page page = must(prepared(encoded(image, "png"), {grays})).page;
        QCOMPARE(levelAt(page, 0.2, 0.5), 102);
        QCOMPARE(levelAt(page, 0.8, 0.5), 255);
    }

    void whiteMarksOnATransparentGroundAreKept() {
        QImage image = filled({1728, 200}, Qt::transparent, 204, QImage::Format_ARGB32);
        const auto withBar = [&image](int left, const QColor& colour) {
            QPainter(&image).fillRect(left, 50, 8, 100, colour);
            return must(prepared(encoded(image, "png")));
        };
        const documents::PreparedPage black = withBar(400, Qt::black);
        const documents::PreparedPage both = withBar(800, Qt::white);
        QVERIFY(black.notes.isEmpty() && both.notes.at(0).contains(u"white marks on a transparent ground"));
        QVERIFY(std::abs(documents::darkness(both.page) / documents::darkness(black.page) - 2) < 0.3);
        for (const int left : {100, 200, 300})
            withBar(left, Qt::black);
        QVERIFY(withBar(500, Qt::black).notes.at(0).contains(u"hides some white marks"));
    }

    void textIsReadInTheGuessedOrTheChosenEncoding() {
        const QByteArray russian = "\xCF\xF0\xE8\xE2\xE5\xF2";
        const auto drawn = [](const QByteArray& file, const char* encoding = "") {
            return must(must(documents::openSource(file, {.encoding = encoding}))->read(0, 204)).image;
        };
        QCOMPARE(drawn(russian), drawn("Привет"));
        QCOMPARE(drawn(russian, "windows-1253"), drawn("Οπθβες"));
        QVERIFY(must(documents::openSource(russian))->notes().at(0).contains(u"windows-1251"));
        VERIFY_FAILS(documents::openSource(QByteArray("Move at 0600.\r\n\0", 16)), "line 2 holds a NUL");
    }

    void sixteenBitsAreScaledNotClipped() {
        const QByteArray full = outputOf(u"pgmramp"_qs, u"-lr -maxval 65535 640 64"_qs);
        const QByteArray twelve = outputOf(u"pamfunc"_qs, u"-shiftright=4"_qs, full);
        for (const QByteArray& file :
             {outputOf(u"pnmtopng"_qs, {}, full), outputOf(u"pnmtopng"_qs, u"-force"_qs, twelve),
              m_folder.tiffOf(full, u"-minisblack"_qs), m_folder.tiffOf(full, u"-miniswhite"_qs)}) {
            const fax::Page page = must(prepared(file, {grays})).page;
            QVERIFY(std::abs(levelAt(page, 0.2, 0.5) - 51) < 10 &&
                    std::abs(levelAt(page, 0.8, 0.5) - 204) < 10);
        }
    }

    void cmykIsRightWithAndWithoutAdobesMarker() {
        for (const bool adobe : {true, false})
            QCOMPARE(levelAt(must(prepared(cmykJpeg(adobe), {grays})).page, 0.5, 0.5), 221);
    }

    void tintedAndShadedPaperComesOutWhite() {
        const fax::Page text = ccittPage(4).rows(500, 400);
        documents::Picture scan = documents::Picture::of(text);
        std::minstd_rand grain(1);
        for (int y = 0; y < 400; ++y)
            for (int x = 0; uchar & level : std::span(scan.image.scanLine(y), 1728))
                level = static_cast<uchar>((level + 60) * (150 - x++ / 26) / 315 + grain() % 9);
        scan.bilevel = false;
        QCOMPARE(must(documents::preparePage(scan, {}, {highMode})).page, text);

        QImage block = filled({1000, 600}, Qt::white, 120);
        QPainter(&block).fillRect(200, 100, 600, 400, QColor(30, 30, 30));
        QCOMPARE(levelAt(must(prepared(encoded(block, "png"))).page, 0.5, 0.5), 0);
    }

    void aPhotographIsDitheredToItsTone() {
        const QByteArray gray = encoded(filled({200, 50}, QColor(191, 191, 191), 72), "png");
        QVERIFY(
            std::abs(documents::darkness(must(prepared(gray, {highMode, documents::Content::Photo})).page) -
                     0.25) < 0.01);
    }

    void aLargeScanIsDecodedSmaller() {
        const QByteArray jpeg =
            encoded(filled({7016, 9921}, Qt::white, 600, QImage::Format_Grayscale8), "jpeg");
        const documents::Picture picture = must(must(documents::openSource(jpeg))->read(0, 204));
        QCOMPARE(picture.image.width(), 3508);
        QCOMPARE(picture.dpi, fax::Dpi({300, 300}));
        QByteArray huge = encoded(filled({8, 8}, Qt::white, 72), "jpeg");
        huge.replace(huge.indexOf("\xFF\xC0") + 5, 4, "\x80\x01\x80\x01");
        VERIFY_FAILS(prepared(huge), "32769 by 32769 pixels, past the limit of 100 million");
    }

    void damagedFilesAreNamedForWhatTheyAre() {
        const QImage image = documents::toImage(ccittPage(1).rows(0, 400));
        VERIFY_FAILS(prepared(encoded(image, "png").left(300)), "PNG image is damaged");
        QVERIFY(must(prepared(encoded(image, "jpeg").chopped(9000))).notes.at(0).contains(u"cut short"));
        VERIFY_FAILS(prepared("%PDF-1.4\nnothing"), "PDF file is damaged");
        VERIFY_FAILS(prepared({}), "empty");
        VERIFY_FAILS(prepared(" \n\n"), "no page");
        VERIFY_FAILS(prepared(QByteArray("PK\3\4\0\0\1\2", 8)),
                     "not a PDF, TIFF, PNG, JPEG, HEIC, AVIF, WebP, BMP, GIF, Netpbm, SVG or text");
        VERIFY_FAILS(prepared(QByteArray("x\f").repeated(1001)), "more than 1000 pages");
    }

    void pdfPagesAreSelectedAndKeepTheirHairlines() {
        const QString path = m_folder.path(u"three.pdf"_qs);
        {
            QPdfWriter writer(path);
            QPainter painter(&writer);
            painter.setPen(QPen(Qt::black, 1));
            for (int y = 1000; y < 3000; y += 101)
                painter.drawLine(1000, y, 8000, y);
            for (const auto size : {QPageSize::Legal, QPageSize::A5}) {
                writer.setPageSize(QPageSize(size));
                writer.newPage();
            }
        }
        const QList<Part> parts = must(documents::prepareFiles({path}, {.pages = u"3, 1-2"_qs})).parts;
        QCOMPARE(parts.size(), 3);
        for (int index = 0; const int mm : {210, 297, 354})
            QVERIFY(std::abs(parts[index++].details["length_mm"].toInt() - mm) <= 1);
        const fax::Page first = must(documents::toPage(parts[1]));
        int rules = 0;
        for (int y = 1; y < first.height(); ++y)
            rules += first.row(y)[100] != 0 && first.row(y - 1)[100] == 0 ? 1 : 0;
        QCOMPARE(rules, 20);
        VERIFY_FAILS(documents::prepareFiles({path}, {.pages = u"2-4"_qs}), "no page 4");
        VERIFY_FAILS(documents::prepareFiles({path}, {.pages = u"3-1"_qs}), "does not name pages");
    }

    void textIsTheSameHoweverItWasSaved() {
        const fax::Page clean = must(prepared("BM 21 \xC3\xA9t\xC3\xA9\n\tP1 2 2\n", {})).page;
        QVERIFY(documents::darkness(clean) > 0 && clean.lengthMm() < 45);
        QCOMPARE(must(prepared("BM 21 \xE9t\xE9\r\n        P1 2 2\r\n\r\n", {})).page, clean);
        QVERIFY(must(documents::openSource("\xE9t\xE9"))->notes().at(0).contains(u"windows-1252"));
        const documents::PreparedPage coloured =
            must(prepared("\x1B[1;31mBM 21\x1B[0m \xC3\xA9t\xC3\xA9\n\tP1 2 2", {}));
        QVERIFY(coloured.page == clean && coloured.notes.isEmpty());
        const QString wide = u"\uFEFFBM 21 \u00E9t\u00E9\r\n\tP1 2 2"_qs;
        QCOMPARE(
            must(prepared(QByteArray(reinterpret_cast<const char*>(wide.utf16()), 2 * wide.size()), {})).page,
            clean);
        QCOMPARE(must(documents::openSource(QByteArray("line\n").repeated(63) + "\fmore"))->pageCount(), 3);
        QCOMPARE(must(documents::openSource(QByteArray(80 * 62 + 1, 'x')))->pageCount(), 2);
    }

    void theMarkingHidesNothingAndTheCoverComesFirst() {
        const fax::Page page = ccittPage(4).rows(600, 100);
        const QString path = m_folder.save(u"page.pbm"_qs, toPbm(page));
        const QList<Part> parts =
            must(documents::prepareFiles(
                     {path}, {.style = {highMode, {}, u"SECRET"_qs}, .cover = documents::Cover{u"BRAVO"_qs}}))
                .parts;
        QCOMPARE(parts.size(), 2);
        const fax::Page band = documents::markingBand(u"SECRET"_qs, highMode);
        QVERIFY(documents::darkness(band) > 0.01);
        for (const Part& part : parts) {
            const fax::Page marked = must(documents::toPage(part));
            QCOMPARE(marked.rows(0, band.height()), band);
            QCOMPARE(marked.rows(marked.height() - band.height(), band.height()), band);
        }
        QCOMPARE(must(documents::toPage(parts[1])).rows(band.height(), 100), page);
        VERIFY_FAILS(documents::drawCover({.remarks = u"word\n"_qs.repeated(80)}, 1, 100), "does not fit");
    }
};

WILCO_TEST(PicturesTest)
#include "pictures_test.moc"
