#include "core/io/documents/raster.h"
#include "tests/core/io/documents/inputs.h"

#include <QPainter>
#include <QtEndian>

using namespace wilco;
using namespace wilco::test;

/// Each kind of file is known by its content, and read whole or refused.
class FormatsTest : public QObject {
    Q_OBJECT

    Folder m_folder;

    static Result<documents::Picture> pictureOf(const QByteArray& file, int index = 0) {
        return WILCO_TRY(documents::openSource(file))->read(index, 204);
    }

    /// White, with a black corner at the top left.
    static QImage cornered() {
        QImage image(128, 64, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter(&image).fillRect(0, 0, 32, 32, Qt::black);
        return image;
    }

    /// Orientation 6, and 300 dpi.
    static QByteArray exif() {
        return QByteArray::fromHex(
            "49492A00 08000000 0300 1201 0300 01000000 06000000 1A01 0500 01000000 32000000"
            "1B01 0500 01000000 32000000 00000000 2C010000 01000000");
    }

    static bool isTurnedAt300Dpi(const documents::Picture& picture) {
        return picture.image.size() == QSize(64, 128) && qGray(picture.image.pixel(50, 10)) < 30 &&
               picture.dpi == fax::Dpi{300, 300};
    }

    static QByteArray withPngChunk(QByteArray png, const QByteArray& chunk, const QByteArray& before) {
        quint32 crc = ~0U;
        for (const char octet : chunk) {
            crc ^= static_cast<uchar>(octet);
            for (int bit = 0; bit < 8; ++bit)
                crc = crc >> 1 ^ (crc % 2 != 0 ? 0xEDB88320 : 0);
        }
        QByteArray framed = "size" + chunk + "crc ";
        qToBigEndian(static_cast<quint32>(chunk.size() - 4), framed.data());
        qToBigEndian(~crc, framed.data() + framed.size() - 4);
        return png.insert(png.indexOf(before) - 4, framed);
    }

private slots:
    void theSourceOfADocumentIsRefusedUnlessAskedFor() {
        const QMap<QString, QByteArrayList> sources{
            {u"RTF"_qs, {R"({\rtf1 Dear Sir{\v hidden}})"}},
            {u"PostScript"_qs, {"%!PS-Adobe-3.0\nshowpage", "\4%!\nshowpage"}},
            {u"HTML"_qs,
             {"\xEF\xBB\xBF<!doctype html><p>a", "<?xml version='1.0'?>\n<!-- a -->\n<HTML>",
              "<table><tr><td>a</td>"}},
            {u"OpenDocument"_qs, {"<?xml version='1.0'?><office:document >"}},
            {u"MIME"_qs, {"Subject: a\r\nContent-Type: multipart/related;\r\n boundary=b\r\n\r\n--b"}}};
        for (const auto& [language, files] : sources.asKeyValueRange())
            for (const QByteArray& file : files) {
                VERIFY_FAILS(documents::openSource(file), "This is " + language.toStdString());
                VERIFY_OK(documents::openSource(file, {.markupAsText = true}));
            }
        for (const char* text :
             {"P1 2 3 4 platoons report at 0600\n", "P5 2 3 4 platoons report\n", "P1 1 1 1 more\n",
              "BMW 320 leaves at 0600 hours\n", "<urgent> use <html> tags", "%! is what he typed",
              "See %PDF-1.4 and %%EOF", "From: ALPHA\nTo: BRAVO\n\nGo."})
            QVERIFY2(must(pictureOf(text)).image.width() > 1600, text);
    }

    void svgIsDrawnAtItsSizeAndOpensNoOtherFile() {
        const auto svg = [](const QByteArray& inside) {
            return "<?xml version='1.0'?><!DOCTYPE svg><svg xmlns='http://www.w3.org/2000/svg' width='200mm' "
                   "height='50mm' viewBox='0 0 200 50'>" +
                   inside + "</svg>";
        };
        const documents::PreparedPage made =
            must(prepared(svg("<clipPath id='c'><rect width='100' height='50'/></clipPath><rect width='200' "
                              "height='50' clip-path='url(#c)'/>")));
        QCOMPARE(qRound(made.page.lengthMm()), 50);
        QCOMPARE(levelAt(made.page, 0.25, 0.5), 0);
        QCOMPARE(levelAt(made.page, 0.75, 0.5), 255);
        const QByteArray linking =
            svg("<image width='200' height='50' href='file://" +
                m_folder.save(u"other.png"_qs, encoded(cornered(), "png")).toUtf8() + "'/>");
        VERIFY_FAILS(prepared(linking), "It shows another file");
        QVERIFY(documents::isBlank(must(prepared(linking, {}, {.lossAccepted = true})).page));
        VERIFY_FAILS(prepared(svg("<foreignObject/>")), "<foreignObject> cannot be drawn");
        VERIFY_FAILS(prepared(svg("<g>")), "SVG image is damaged");
    }

    void everyNetpbmImageIsRead() {
        const QByteArray bitmap = toPbm(ccittPage(4).rows(600, 40));
        const QByteArray colour = encoded(cornered(), "ppm");
        const QByteArrayList images{bitmap,
                                    outputOf(u"pamtopnm"_qs, u"-plain"_qs, bitmap),
                                    outputOf(u"pamtopam"_qs, {}, bitmap),
                                    colour,
                                    outputOf(u"pamdepth"_qs, u"-plain 1000"_qs, colour),
                                    outputOf(u"pamdepth"_qs, u"1000"_qs, colour)};
        const QByteArray file = images.join();
        QCOMPARE(must(documents::openSource(file))->pageCount(), images.size());
        for (int index = 0; index < images.size(); ++index)
            QCOMPARE(must(pictureOf(file, index)).image,
                     documents::toGray(QImage::fromData(index < 3 ? bitmap : colour)));
        VERIFY_FAILS(pictureOf(file.chopped(9), 5), "cut short");
        VERIFY_FAILS(pictureOf(images[1].chopped(99)), "cut short");
        VERIFY_FAILS(pictureOf(QByteArray("P4 20000 20000\n\0", 16)), "limit of 100 million");
    }

    void eachFrameOfAGifIsAPage() {
        const auto gifOf = [](const QImage& image) {
            return outputOf(u"pamtogif"_qs, {}, encoded(image, "ppm"));
        };
        const QByteArray second = gifOf(cornered().mirrored(true, false));
        const QByteArray first = gifOf(cornered());
        const QByteArray file = first.chopped(1) + second.mid(second.indexOf(',', 13));
        const documents::SourcePointer source = must(documents::openSource(file));
        QCOMPARE(source->pageCount(), 2);
        for (const int index : {1, 0, 1}) {
            const QImage image = must(source->read(index, 204)).image;
            QVERIFY(image.pixel(index == 0 ? 5 : 120, 5) != image.pixel(64, 5));
            QCOMPARE(image.pixel(index == 0 ? 120 : 5, 5), image.pixel(64, 5));
        }
        QVERIFY(!prepared(first.chopped(12)));
        VERIFY_FAILS(pictureOf(QByteArray(first).replace(6, 4, "\xFF\xFF\xFF\xFF")), "limit of 100 million");
    }

    void aBmpMayRunFromTheTopAndStatesItsResolution() {
        QImage image = cornered();
        image.setDotsPerMeterX(11811);
        image.setDotsPerMeterY(11811);
        QByteArray bmp = encoded(image.mirrored(), "bmp");
        qToLittleEndian(-image.height(), bmp.data() + 22);
        const documents::Picture picture = must(pictureOf(bmp));
        QCOMPARE(picture.image, documents::toGray(image));
        QCOMPARE(qRound(picture.dpi->x), 300);
        VERIFY_FAILS(pictureOf(bmp.chopped(4000)), "cut short");
        qToLittleEndian(2'000'000, bmp.data() + 18);
        VERIFY_FAILS(pictureOf(bmp), "limit of 100 million");
    }

    void aDeepPngMayHaveATransparentLevel() {
        const QByteArray ramp = outputOf(u"pgmramp"_qs, u"-lr -maxval 65535 640 4"_qs);
        const QImage image = must(pictureOf(outputOf(u"pnmtopng"_qs, u"-transparent=black"_qs, ramp))).image;
        for (const auto& [x, level] : {std::pair{0, 255}, {128, 51}, {511, 204}})
            QCOMPARE(qGray(image.pixel(x, 2)), level);
    }

    void anAnimatedPngIsNotCutToItsFirstFrameUnasked() {
        VERIFY_FAILS(prepared(withPngChunk(encoded(cornered(), "png"),
                                           "acTL" + QByteArray::fromHex("00000003 00000000"), "IDAT")),
                     "3 frames");
    }

    void exifCountsInEveryFormat() {
        const QByteArray png = outputOf(u"pnmtopng"_qs, {}, encoded(cornered(), "ppm"));
        for (const char* before : {"IDAT", "IEND"})
            QVERIFY(isTurnedAt300Dpi(must(pictureOf(withPngChunk(png, "eXIf" + exif(), before)))));
        const QByteArray jpeg = outputOf(u"pnmtojpeg"_qs, {}, encoded(cornered(), "ppm"));
        QVERIFY(isTurnedAt300Dpi(must(
            pictureOf(QByteArray(jpeg).insert(2, QByteArray::fromHex("FFE1 0042 457869660000") + exif())))));
        const QString webp = m_folder.save(u"a.webp"_qs, outputOf(u"cwebp"_qs, u"-o - -- -"_qs, png));
        const QByteArray tagged =
            outputOf(u"webpmux"_qs, u"-set exif %1 %2 -o -"_qs.arg(m_folder.save(u"exif"_qs, exif()), webp));
        QVERIFY(isTurnedAt300Dpi(must(pictureOf(tagged))));
        VERIFY_FAILS(pictureOf(tagged.chopped(80)), "cut short");
    }

    void eachImageOfAHeicFileIsAPage() {
        const QString path = m_folder.path(u"two.heic"_qs);
        outputOf(u"heif-enc"_qs,
                 u"-o %1 %2 %3"_qs.arg(path, m_folder.save(u"1.png"_qs, encoded(cornered(), "png")),
                                       m_folder.save(u"2.png"_qs, encoded(cornered().mirrored(), "png"))));
        const QByteArray file = must(readFile(path));
        QCOMPARE(must(documents::openSource(file))->pageCount(), 2);
        for (const int index : {0, 1})
            QCOMPARE(qGray(must(pictureOf(file, index)).image.pixel(10, 10)) > 128, index == 1);
        VERIFY_FAILS(pictureOf(file.chopped(20), 1), "HEIF image is damaged");
    }

    void eachSlideOfAnSvgPresentationIsAPage() {
        const QByteArray start = "<svg xmlns='http://www.w3.org/2000/svg' xmlns:ooo='urn:o' width='200mm' "
                                 "height='50mm' viewBox='0 0 200 50'><script>show()</script>";
        QVERIFY(must(documents::openSource(start + "</svg>"))->notes().at(0).contains(u"script was not run"));
        const QByteArray file = start +
                                "<defs><g id=\"ooo:meta_slide_0\" ooo:slide=\"a\" ooo:master=\"m\"/><g "
                                "id=\"ooo:meta_slide_1\" ooo:slide=\"b\" ooo:master=\"m\"/>"
                                "<g id=\"bo-m\"><rect x=\"150\" width=\"20\" height=\"50\"/></g></defs>"
                                "<g visibility=\"hidden\"><g id=\"container-a\"><rect x=\"30\" width=\"20\" "
                                "height=\"50\"/></g></g>"
                                "<g visibility=\"hidden\"><g id=\"container-b\"><clipPath id=\"c\"><rect "
                                "x=\"90\" width=\"20\" height=\"50\"/></clipPath>"
                                "<rect width=\"200\" height=\"50\" clip-path=\"url(#c)\"/></g></g></svg>";
        QCOMPARE(must(documents::openSource(file))->pageCount(), 2);
        for (const int index : {0, 1}) {
            const fax::Page page = must(prepared(file, {}, {}, index)).page;
            QCOMPARE(levelAt(page, 0.22, 0.5), index == 0 ? 0 : 255);
            QCOMPARE(levelAt(page, 0.5, 0.5), index == 0 ? 255 : 0);
            QCOMPARE(levelAt(page, 0.78, 0.5), 0);
        }
    }
};

WILCO_TEST(FormatsTest)
#include "formats_test.moc"
