#include "tests/core/io/documents/inputs.h"

using namespace wilco;
using namespace wilco::test;

/// TIFF files as fax servers and scanners really write them.
class TiffTest : public QObject {
    Q_OBJECT

    Folder m_folder;
    fax::Page m_page;
    QByteArray m_tiff;

    /// The page's rows in a fax coding, low bit first, each after `separator`.
    [[nodiscard]] std::string codedRows(const std::string& separator, bool twoDimensional = false) const {
        std::string text;
        for (int y = 0; y < m_page.height(); ++y) {
            fax::BitStream bits;
            const Octets white(fax::strideOf(1728));
            if (twoDimensional)
                fax::encodeAgainst(y > 0 ? m_page.row(y - 1) : OctetView(white), m_page.row(y), 1728, bits);
            else
                fax::encodeRuns(m_page.row(y), 1728, bits);
            text += separator + bitText(bits.octets(0, bits.end())).substr(0, bits.end());
        }
        return text;
    }

    [[nodiscard]] QByteArray faxTiff(quint32 compression, const std::string& bits) const {
        return rawTiff({{256, 1728}, {257, m_page.height()}, {259, compression}, {266, 2}},
                       toByteArray(fromBitText(bits + times((8 - bits.size() % 8) % 8, "0"))));
    }

private slots:
    void initTestCase() {
        m_page = ccittPage(4).rows(600, 200);
        m_tiff = m_folder.tiffOf(toPbm(m_page), u"-miniswhite -xresolution=204 -yresolution=196"_qs);
    }

    void everyCodingAndFillOrderPassesPelForPel() {
        for (const char* coding :
             {"g3", "g3:fill", "g3:2d", "g3:2d:fill", "g4", "packbits", "lzw", "g4 -r 7", "g4 -t", "g4 -8"})
            for (const char* order : {"lsb2msb", "msb2lsb"}) {
                const QString flags = u"-f %1 -c %2"_qs.arg(QLatin1String(order), QLatin1String(coding));
                const documents::PreparedPage result = must(prepared(m_folder.tiffcp(flags, {m_tiff})));
                QVERIFY2(result.page == m_page && result.notes.isEmpty(), qPrintable(flags));
            }
    }

    void oblongPelsKeepTheirShape() {
        const QByteArray standard =
            m_folder.tiffOf(toPbm(m_page), u"-g4 -xresolution=204 -yresolution=98"_qs);
        QCOMPARE(must(prepared(standard, {})).page.height(), 200);
        QCOMPARE(must(prepared(standard)).page.height(), 400);
        QCOMPARE(documents::toImage(must(documents::toPage({{}, standard}))).size(), QSize(1728, 416));
        const documents::PreparedPage turned = must(prepared(standard, {highMode}, {.quarterTurns = 1}));
        QCOMPARE(qRound(turned.page.lengthMm()), 215);
        QCOMPARE(qRound(turned.placed.width() * turned.page.widthMm()), 52);
    }

    void bothPhotometricsGiveTheSamePage() {
        for (const QString& flags : {u"-minisblack -g4"_qs, u"-minisblack -lzw"_qs, u"-miniswhite -g3"_qs})
            QCOMPARE(must(prepared(m_folder.tiffOf(toPbm(m_page), flags))).page, m_page);
        const QByteArray negative = m_folder.tiffOf(outputOf(u"pnminvert"_qs, {}, toPbm(m_page)), u"-g4"_qs);
        QVERIFY(must(prepared(negative)).notes.join(u' ').contains(u"mostly black"));
        QCOMPARE(must(prepared(negative, {highMode}, {.inverted = true})).page, m_page);
    }

    void group3WithoutEolsIsReadAndSaidToBe() {
        const documents::PreparedPage bare = must(prepared(faxTiff(3, codedRows(""))));
        QCOMPARE(bare.page, m_page);
        QVERIFY(bare.notes.join(u' ').contains(u"no EOL"));
        const documents::PreparedPage noFirst =
            must(prepared(faxTiff(3, codedRows(printed::eol).substr(12))));
        QCOMPARE(noFirst.page, m_page);
        QVERIFY(!noFirst.notes.join(u' ').contains(u"EOL"));
    }

    void theLastRowNeedsNoEndMarker() {
        QCOMPARE(must(prepared(faxTiff(4, codedRows("", true)))).page, m_page);
        QCOMPARE(must(prepared(faxTiff(3, codedRows(printed::eol)))).page, m_page);
    }

    void aBadCodewordCostsOneRowOfGroup3AndTheRestOfGroup4() {
        std::string group3 = codedRows(printed::eol);
        group3.insert(group3.find(printed::eol, group3.size() / 2) + 12, "11011");
        const fax::Page page = must(documents::toPage({{}, faxTiff(3, group3)}));
        QCOMPARE(page.count(fax::RowState::Concealed), 1);
        QCOMPARE(toPbm(page.rows(150, 50)), toPbm(m_page.rows(150, 50)));
        QVERIFY(must(prepared(faxTiff(3, group3))).notes.join(u' ').contains(u"concealed: 1 of 200"));

        std::string group4 = codedRows("", true);
        group4.insert(group4.size() / 2, times(20, "0"));
        const fax::Page kept = must(documents::toPage({{}, faxTiff(4, group4)}));
        QCOMPARE(toPbm(kept.rows(0, 50)), toPbm(m_page.rows(0, 50)));
        QCOMPARE(kept.state(199), fax::RowState::Concealed);
    }

    void runsOfNoLengthAreReadAsLibtiffReadsThem() {
        // The first row has a black run of no length in it; each of the others repeats every change above it.
        const std::string horizontal = "001";
        const std::string first = horizontal + "1011" + "0000110111" + horizontal + "1011" + "011" + "1";
        const QByteArray file = faxTiff(4, first + times(199, "11111") + printed::eol + printed::eol);
        const documents::PreparedPage result = must(prepared(file));
        QCOMPARE(toPbm(result.page),
                 outputOf(u"tifftopnm"_qs,
                          m_folder.save(u"zero.tif"_qs, m_folder.tiffcp(u"-c none -f msb2lsb"_qs, {file}))));
        QVERIFY(!result.notes.join(u' ').contains(u"amaged"));
    }

    void damageWithinAJpegStripIsNoted() {
        QByteArray file = m_folder.tiffcp(
            u"-c jpeg -r 200"_qs, {m_folder.tiffOf(outputOf(u"pamdepth"_qs, u"255"_qs, toPbm(m_page)), {})});
        QVERIFY(!must(prepared(file)).notes.join(u' ').contains(u"flaw"));
        QVERIFY(must(prepared(file.replace(file.size() / 2, 2, "\xFF\xD9")))
                    .notes.join(u' ')
                    .contains(u"Corrupt JPEG data"));
    }

    void everyPageIsReadWithItsOwnTags() {
        const QByteArray gray = m_folder.tiffOf(outputOf(u"pgmmake"_qs, u"0.4 800 160"_qs),
                                                u"-xresolution=100 -yresolution=100"_qs);
        const QByteArray group4 = m_folder.tiffcp(u"-c g4"_qs, {m_tiff});
        const QByteArray mixed =
            m_folder.tiffcp({}, {group4, m_folder.tiffcp(u"-c jpeg -r 16"_qs, {gray}), m_tiff});
        const documents::Options options{{{fax::Resolution::High, fax::Shades::Sixteen}}};
        const QList<Part> parts =
            must(documents::prepareFiles({m_folder.save(u"mixed.tif"_qs, mixed)}, options)).parts;
        QCOMPARE(parts.size(), 3);
        QCOMPARE(levelAt(must(documents::toPage(parts[1])), 0.5, 0.5), 102);
        QCOMPARE(parts[0], parts[2]);

        const QString cut = m_folder.save(u"cut.tif"_qs, mixed.chopped(2000));
        VERIFY_FAILS(documents::prepareFiles({cut}, options),
                     "cut.tif, page 3: The TIFF file is damaged or cut short");
    }

    void resolutionDefaultsToInchesAndConvertsCentimetres() {
        const QByteArray metric =
            m_folder.tiffOf(toPbm(m_page), u"-resolutionunit=cm -xresolution=80.4 -yresolution=38.5"_qs);
        QCOMPARE(must(prepared(metric, {})).page.height(), 200);
        const QString path = m_folder.save(
            u"unitless.tif"_qs, m_folder.tiffOf(toPbm(m_page), u"-xresolution=204 -yresolution=98"_qs));
        outputOf(u"tiffset"_qs, u"-u 296 "_qs + path);
        QCOMPARE(must(prepared(must(readFile(path)), {})).page.height(), 200);
    }

    void everyOrientationComesUpright() {
        const QStringList flips{u"-null"_qs,
                                u"-lr"_qs,
                                u"-r180"_qs,
                                u"-tb"_qs,
                                u"-xy"_qs,
                                u"-ccw"_qs,
                                u"-xform=transpose,leftright,topbottom"_qs,
                                u"-cw"_qs};
        for (int tag = 1; tag <= 8; ++tag) {
            const QByteArray lying = outputOf(u"pamflip"_qs, flips[tag - 1], toPbm(m_page));
            const QString path = m_folder.save(u"turned.tif"_qs, m_folder.tiffOf(lying, u"-g4"_qs));
            outputOf(u"tiffset"_qs, u"-s 274 %1 %2"_qs.arg(tag).arg(path));
            QVERIFY2(must(prepared(must(readFile(path)))).page == m_page, qPrintable(QString::number(tag)));
        }
    }

    void oldStyleJpegIsNamedWhereItCannotBeDecoded() {
        QImage gray(64, 64, QImage::Format_Grayscale8);
        gray.fill(102);
        const QByteArray jpeg = encoded(gray, "jpeg");
        const std::map<quint16, quint32> tags{{256, 64}, {257, 64}, {258, 8}, {259, 6},
                                              {262, 1},  {277, 1},  {513, 8}, {514, jpeg.size()}};
        QCOMPARE(
            levelAt(must(prepared(rawTiff(tags, jpeg), {{.shades = fax::Shades::Sixteen}})).page, 0.5, 0.5),
            102);
        VERIFY_FAILS(prepared(rawTiff(tags, QByteArray(jpeg.size(), 'x'))), "compression 6 (Old-style JPEG)");
        VERIFY_FAILS(prepared(rawTiff({{256, 64}, {257, 64}, {259, 34712}}, jpeg)), "compression 34712");
    }

    void anAbsurdSizeIsRefusedAtOnce() {
        VERIFY_FAILS(prepared(rawTiff({{256, 20'000}, {257, 2'000'000}, {259, 4}}, "x")),
                     "limit of 100 million");
        VERIFY_FAILS(prepared(m_tiff.left(6)), "damaged or cut short");
    }

    void cmykMayBeDeepAndHaveAlpha() {
        for (const quint32 bits : {8, 16}) {
            // Opaque cyan, and then black that is wholly transparent.
            QByteArray strip;
            for (const char sample : QByteArray::fromHex("FF000000FF 000000FF00"))
                strip.append(bits / 8, sample);
            const QByteArray file =
                rawTiff({{256, 2}, {257, 1}, {258, bits}, {262, 5}, {277, 5}, {338, 2}}, strip);
            const QImage image = must(must(documents::openSource(file))->read(0, 204)).image;
            QCOMPARE(image.pixelColor(0, 0), QColor(Qt::cyan));
            QCOMPARE(image.pixelColor(1, 0), QColor(Qt::white));
        }
        VERIFY_FAILS(prepared(rawTiff({{256, 1}, {257, 1}, {258, 4}, {262, 5}, {277, 4}}, "ab")),
                     "This kind of TIFF image cannot be read");
    }
};

WILCO_TEST(TiffTest)
#include "tiff_test.moc"
