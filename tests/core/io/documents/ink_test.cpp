#include "core/io/documents/raster.h"
#include "tests/core/io/documents/colour_pages.h"

#include <QPainter>

using namespace wilco;
using namespace wilco::test;

/// How a page in colour becomes black and white.
class InkTest : public QObject {
    Q_OBJECT

    /// The part of the fax that shows `box`, which is in points.
    static QImage partOf(const documents::PreparedPage& made, QSize points, const QRectF& box) {
        const QImage image = documents::Picture::of(made.page).image;
        return image.copy(QTransform::fromTranslate(made.placed.x() * image.width(), 0)
                              .scale(made.placed.width() * image.width() / points.width(),
                                     1.0 * image.height() / points.height())
                              .mapRect(box)
                              .toRect());
    }

    static double inkIn(const QImage& image) {
        qint64 black = 0;
        for (int y = 0; y < image.height(); ++y)
            black += std::count(image.constScanLine(y), image.constScanLine(y) + image.width(), 0);
        return static_cast<double>(black) / image.width() / image.height();
    }

    static double inkOfWords(const QColor& ink, const QColor& ground, const QByteArray& font = "/H 12") {
        PdfFile pdf{.points = {300, 90}};
        pdf.fill({10, 10, 280, 70}, ground);
        pdf.write({30, 55}, "Bill 808 ill", ink, font);
        return inkIn(partOf(must(prepared(pdf.octets())), pdf.points, {20, 20, 260, 50}));
    }

    static bool says(const PdfFile& pdf, const char* words, const documents::Style& style = {highMode},
                     int darkening = 0) {
        return must(prepared(pdf.octets(), style, {.darkening = darkening}))
            .notes.join(u' ')
            .contains(QLatin1String(words));
    }

private slots:
    void wordsInSeededColoursAreRead() {
        for (const auto layout : {ColourPage::Layout::NarrowRows, ColourPage::Layout::LargeBoxes}) {
            const ColourPage page(1, layout, 10);
            for (const QByteArray& file : {page.pdf.octets(), page.jpeg()}) {
                const documents::PreparedPage made = must(prepared(file));
                QVERIFY(page.wordsReadOn(made.page) >= 0.95 * static_cast<double>(page.words.size()));
                QVERIFY(made.notes.join(u' ').contains(u"outlines or hatching"));
            }
        }
    }

    void anyColourOnAnyOtherGivesTheInkOfBlackOnWhite() {
        const QList<std::pair<QColor, QColor>> pairs{{Qt::yellow, Qt::white},    {Qt::cyan, Qt::white},
                                                     {Qt::lightGray, Qt::white}, {Qt::white, Qt::darkBlue},
                                                     {Qt::white, Qt::black},     {Qt::black, Qt::red},
                                                     {Qt::red, Qt::darkGreen}};
        for (const char* font : {"/H 12", "/B 36"}) {
            const double plain = inkOfWords(Qt::black, Qt::white, font);
            for (const auto& [ink, ground] : pairs) {
                const double share = inkOfWords(ink, ground, font) / plain;
                QVERIFY2(share > 0.8 && share < 1.1,
                         qPrintable(u"%1 on %2, %3: %4"_qs.arg(ink.name(), ground.name(), QLatin1String(font))
                                        .arg(share)));
            }
        }
    }

    void barsAreOutlinedAndToldApart() {
        const QList<QColor> colours{0x4472C4, 0xED7D31, 0xA5A5A5, 0xFFC000, 0x70AD47, 0x4472C4};
        PdfFile pdf{.points = {595, 160}};
        for (int bar = 0; bar < colours.size(); ++bar)
            pdf.fill({40.0 + 80 * bar, 20, 60, 120}, colours[bar]);
        const documents::PreparedPage made = must(prepared(pdf.octets()));
        // A hatching is known by its ink, and by how much of that is left after a step in each direction.
        QList<std::array<double, 5>> textures;
        for (int bar = 0; bar < colours.size(); ++bar) {
            QVERIFY(inkIn(partOf(made, pdf.points, {39.0 + 80 * bar, 30, 2, 100})) > 0.25);
            const QImage inside = partOf(made, pdf.points, {45.0 + 80 * bar, 30, 50, 100});
            QVERIFY(inkIn(inside) > 0.05 && inkIn(inside) < 0.8);
            textures.emplaceBack()[0] = inkIn(inside);
            for (int way = 1; const QPoint step : {QPoint(5, 0), QPoint(0, 5), QPoint(5, 5), QPoint(-5, 5)}) {
                QImage both = inside.convertToFormat(QImage::Format_RGB32);
                QPainter painter(&both);
                painter.setCompositionMode(QPainter::CompositionMode_Lighten);
                painter.drawImage(step, inside);
                painter.end();
                textures.last()[way++] = inkIn(documents::toGray(both)) / inkIn(inside);
            }
        }
        for (int a = 0; a < colours.size(); ++a)
            for (int b = 0; b < a; ++b)
                QCOMPARE(std::ranges::equal(textures[a], textures[b],
                                            [](double x, double y) { return std::abs(x - y) < 0.15; }),
                         colours[a] == colours[b]);
    }

    void statusDotsAndPaleBarsAreHatched() {
        PdfFile pdf{.points = {595, 100}};
        for (int x = 100; const char* colour : {"1 0 0", "1 .75 0", "0 .69 .31"}) {
            const QByteArray centre = QByteArray::number(std::exchange(x, x + 50)) + " 50";
            pdf.content += QByteArray(colour) + " RG 1 J 12 w " + centre + " m " + centre + " l S\n";
        }
        pdf.fill({300, 30, 80, 40}, 0xE2EFDA);
        pdf.fill({400, 30, 80, 40}, 0xDDEBF7);
        const documents::PreparedPage made = must(prepared(pdf.octets()));
        for (const int x : {100, 150, 200, 340, 440}) {
            const double ink = inkIn(partOf(made, pdf.points, {x - 3.5, 46.5, 7, 7}));
            QVERIFY2(ink > 0.03 && ink < 0.8, qPrintable(u"%1: %2"_qs.arg(x).arg(ink)));
        }
        QVERIFY(!says(pdf, "different colours"));
    }

    void coloursThatComeOutAlikeAreNoted() {
        const auto lines = [](const QColor& first, const QColor& second) {
            PdfFile pdf{.points = {595, 100}};
            pdf.fill({50, 30, 100, 1}, first);
            pdf.fill({50, 60, 100, 1}, second);
            return pdf;
        };
        QVERIFY(says(lines(0x4472C4, 0xED7D31), "all became black"));
        QVERIFY(says(lines(Qt::black, Qt::red), "all became black"));
        QVERIFY(!says(lines(0x4472C4, 0x4472C4), "all became"));
        QVERIFY(says(lines(Qt::red, Qt::darkGreen), "equally bright", {highMode, documents::Content::Photo}));

        const auto cells = [](const QColor& first, const QColor& second) {
            PdfFile pdf{.points = {595, 100}};
            for (int x = 50; const QColor& colour : {first, second}) {
                pdf.fill({1.0 * x, 30, 80, 20}, colour);
                pdf.write({std::exchange(x, x + 100) + 10.0, 44}, "1250");
            }
            return pdf;
        };
        QVERIFY(says(cells(0xFFC000, 0x00B050), "all became white"));
        QVERIFY(!says(cells(0x00B050, 0x00B050), "all became"));
    }

    void paleMarksAreDrawnOrNoted() {
        for (const QColor colour : {0xFFF2CC, 0xF2F2F2}) {
            PdfFile pdf{.points = {595, 100}};
            pdf.write({50, 30}, "Cross the river");
            QVERIFY(!says(pdf, "faint marks"));
            pdf.write({50, 60}, "at 0600", colour);
            QVERIFY(says(pdf, "make the page darker"));
            QVERIFY(!says(pdf, "faint marks", {highMode}, documents::maxDarkening));
        }
        PdfFile map{.points = {595, 100}};
        map.fill({0, 0, 595, 100}, 0xF2EFE9);
        map.content += "1 G 6 w 100 0 m 200 100 l S\n";
        QVERIFY(inkIn(partOf(must(prepared(map.octets())), map.points, {140, 40, 20, 20})) > 0.1);
    }

    void blackOnWhiteIsLeftAsItIs() {
        PdfFile pdf{.points = {595, 330}};
        for (int y = 20; const int size : {8, 12, 16, 20, 24, 36, 60})
            pdf.write({30, 1.0 * (y += size)}, "Bill 808. ABBA goes", Qt::black,
                      "/B " + QByteArray::number(size));
        pdf.fill({400, 20, 150, 40}, Qt::black);
        std::minstd_rand modules(1);
        for (const double module : {0.7, 1.5, 2.5})
            for (int y = 0; y < 37; ++y)
                for (int x = 0; x < 37; ++x)
                    pdf.fill({module * (100 + x), 220 + module * y, module, module},
                             modules() / 7 % 2 == 0 ? Qt::black : Qt::white);
        const QImage drawn = must(must(documents::openSource(pdf.octets()))->read(0, 204)).image;
        const QImage ink = documents::inkOf(drawn, 204, 0).image;
        int changed = 0;
        for (int y = 0; y < drawn.height(); ++y)
            for (int x = 0; x < drawn.width(); ++x)
                changed += (drawn.constScanLine(y)[x] < documents::inkThreshold) !=
                                   (ink.constScanLine(y)[x] < documents::inkThreshold)
                               ? 1
                               : 0;
        QVERIFY2(changed < 100, qPrintable(QString::number(changed)));
    }

    void aBilevelPagePassesWhateverHoldsIt() {
        QImage image = documents::Picture::of(ccittPage(1).rows(300, 400)).image;
        image.invertPixels();
        const fax::Page page =
            must(prepared(encoded(image.convertToFormat(QImage::Format_RGB32), "ppm"))).page;
        QCOMPARE(documents::Picture::of(page).image, image);
    }

    void darkerKeepsFainterMarksAndLighterDropsThem() {
        QImage sheet(800, 200, QImage::Format_Grayscale8);
        sheet.fill(240);
        for (int x = 50; const int level : {228, 210, 40})
            for (const int left = std::exchange(x, x + 250); const int y : {99, 100, 101})
                std::fill_n(sheet.scanLine(y) + left, 200, level);
        const auto strokesAt = [&](int darkening) {
            const fax::Page page = must(documents::preparePage({sheet, fax::Dpi{200, 200}},
                                                               {.darkening = darkening}, {highMode}))
                                       .page;
            const QImage image = documents::Picture::of(page).image;
            return std::ranges::count_if(std::array{610, 865, 1120},
                                         [&](int x) { return inkIn(image.copy(x, 90, 20, 16)) > 0; });
        };
        QCOMPARE(strokesAt(-3), 1);
        QCOMPARE(strokesAt(0), 2);
        QCOMPARE(strokesAt(3), 3);
    }

    void aPhotographKeepsItsTonesAndIsNoted() {
        QImage sheet(1000, 600, QImage::Format_Grayscale8);
        sheet.fill(255);
        for (int y = 100; y < 500; ++y)
            for (int x = 100; x < 900; ++x)
                sheet.scanLine(y)[x] =
                    static_cast<uchar>(190 - x / 6.0 + 24 * std::sin(x / 10.0) * std::sin(y / 10.0));
        const documents::PreparedPage made =
            must(documents::preparePage({sheet, fax::Dpi{200, 200}}, {}, {highMode}));
        QVERIFY(made.notes.join(u' ').contains(u"photograph"));
        const double light = inkIn(partOf(made, sheet.size(), {150, 150, 200, 300}));
        QVERIFY(light > 0.1 && inkIn(partOf(made, sheet.size(), {650, 150, 200, 300})) > light + 0.1);
    }

    void aPageWithNothingEvenOnItIsStillPrepared() {
        for (const QSize size : {QSize(1, 1), QSize(3, 700), QSize(700, 2), QSize(301, 203)}) {
            QImage noise(size, QImage::Format_RGB32);
            std::mt19937 random(1);
            for (uchar& octet : std::span(noise.bits(), noise.sizeInBytes()))
                octet = static_cast<uchar>(random());
            QCOMPARE(documents::inkOf(noise, 204, 0).image.size(), size);
        }
    }
};

WILCO_TEST(InkTest)
#include "ink_test.moc"
