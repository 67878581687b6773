#include "core/io/documents/raster.h"
#include "tests/core/io/documents/inputs.h"
#include "tests/core/io/documents/pdf_files.h"

using namespace wilco;
using namespace wilco::test;

/// A PDF page is faxed as it would print, or not at all.
class PdfTest : public QObject {
    Q_OBJECT

    static PdfFile withWords() {
        PdfFile pdf{.points = {595, 100}};
        pdf.write({50, 20}, "The convoy leaves at 0600.");
        return pdf;
    }

    static PdfFile withPicture(const QByteArray& data, const QByteArray& filter) {
        return {
            .content = "595 0 0 100 0 0 cm /I Do",
            .points = {595, 100},
            .resources = "/XObject<</I 5 0 R>>",
            .objects = {pdfStream(
                data, "/Subtype/Image/Width 1728/Height 300/BitsPerComponent 8/ColorSpace/DeviceGray/Filter" +
                          filter)}};
    }

private slots:
    void aPlaceholderIsRefused() {
        PdfFile form = withWords();
        form.objects = {pdfStream("<xdp/>")};
        form.catalog = "/NeedsRendering true/AcroForm<</Fields[]/XFA 5 0 R>>";
        VERIFY_FAILS(prepared(form.octets()), "print it to PDF first");
        form.catalog = "/Collection<</View/D>>";
        VERIFY_FAILS(prepared(form.octets()), "print it to PDF first");
        // A static XFA form has its real pages too.
        form.objects << "<</FT/Tx/T(name)>>";
        form.catalog = "/AcroForm<</Fields[6 0 R]/XFA 5 0 R>>";
        VERIFY_OK(prepared(form.octets()));
    }

    void aDamagedPictureFailsItsPageUnlessTheUserInsists() {
        const QImage scan = documents::Picture::of(ccittPage(4).rows(600, 300)).image;
        const QByteArray jpeg = encoded(scan, "jpeg");
        QVERIFY(must(prepared(withPicture(jpeg, "/DCTDecode").octets())).notes.isEmpty());
        const QByteArray flate = qCompress(scan.constBits(), scan.sizeInBytes()).mid(4);
        const QByteArray sector(2048, 0);
        for (const PdfFile& pdf :
             {withPicture(QByteArray(jpeg).replace(0, sector.size(), sector), "/DCTDecode"),
              withPicture(QByteArray(jpeg).replace(jpeg.size() / 2, sector.size(), sector), "/DCTDecode"),
              withPicture(jpeg.left(jpeg.size() / 2), "/DCTDecode"),
              withPicture(flate.left(flate.size() / 2), "/FlateDecode")}) {
            VERIFY_FAILS(prepared(pdf.octets()), "print it as PDF again");
            QVERIFY(!must(prepared(pdf.octets(), {}, {.lossAccepted = true})).notes.isEmpty());
        }
    }

    void lettersThatNoFontHasFailThePage() {
        PdfFile pdf = withWords();
        pdf.fonts = "/X<</Type/Font/Subtype/Type1/BaseFont/Absent/Encoding<</Differences[65/uni1B05]>>>>";
        pdf.write({50, 50}, "bcd", Qt::black, "/X 12");
        VERIFY_OK(prepared(pdf.octets()));
        pdf.write({50, 70}, "A", Qt::black, "/X 12");
        VERIFY_FAILS(prepared(pdf.octets()), "font Absent is not in the file");
        PdfFile unknown = withWords();
        unknown.write({50, 50}, "lost", Qt::black, "/Y 12");
        VERIFY_FAILS(prepared(unknown.octets()), "could not be drawn");
    }

    void tickMarksAndJapaneseAreDrawn() {
        PdfFile pdf{.points = {595, 100}};
        pdf.fonts = "/J<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/UniJIS-UCS2-H/"
                    "DescendantFonts[<</Type/Font"
                    "/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/"
                    "Ordering(Japan1)/Supplement 2>>"
                    "/FontDescriptor<</FontName/HeiseiMin-W3/Flags 6>>>>]>>";
        for (const auto& [text, font] : {std::pair{"4", "/Z 20"}, {"\x54\x08\x8A\x08", "/J 20"}}) {
            pdf.content.clear();
            pdf.write({50, 50}, text, Qt::black, font);
            const documents::PreparedPage made = must(prepared(pdf.octets()));
            QVERIFY(made.notes.isEmpty() && documents::darkness(made.page) > 0);
        }
    }

    void aWhitePageIsNoted() {
        QCOMPARE(must(prepared(PdfFile{.points = {595, 100}}.octets())).notes, {u"It is all white."_qs});
    }

    void annotationsAndLayersAreAsTheyPrint() {
        PdfFile pdf{.content = "/OC /P BDC 300 0 100 100 re f EMC /OC /V BDC 450 0 100 100 re f EMC",
                    .points = {600, 100}};
        pdf.objects = {pdfStream("0 0 1 1 re f", "/Subtype/Form/BBox[0 0 1 1]"),
                       "<</Type/OCG/Name(Marking)/Usage<</Print<</PrintState/ON>>>>>>",
                       "<</Type/OCG/Name(Help)/Usage<</Print<</PrintState/OFF>>>>>>"};
        pdf.catalog = "/OCProperties<</OCGs[6 0 R 7 0 R]/D<</OFF[6 0 "
                      "R]/AS[<</Event/Print/Category[/Print]/OCGs[6 0 R 7 0 R]>>]>>>>";
        pdf.resources = "/Properties<</P 6 0 R/V 7 0 R>>";
        pdf.page = "/Annots[<</Subtype/Stamp/F 36/Rect[10 0 110 100]/AP<</N 5 0 R>>>><</Subtype/Stamp/F "
                   "0/Rect[150 0 250 100]/AP<</N 5 0 R>>>>]";
        const documents::PreparedPage made = must(prepared(pdf.octets()));
        for (const auto& [x, level] : {std::pair{0.1, 0}, {0.33, 255}, {0.58, 0}, {0.83, 255}})
            QCOMPARE(levelAt(made.page, x, 0.5), level);
        QVERIFY(made.notes.join(u' ').contains(u"not for printing were left out: 1"));
        QVERIFY(must(documents::openSource(pdf.octets()))->notes().join(u' ').contains(u"Layers"));
    }

    void theUnitAndTheSizeOfAPageCount() {
        QCOMPARE(
            qRound(
                must(prepared(PdfFile{.points = {119, 40}, .page = "/UserUnit 5"}.octets())).page.lengthMm()),
            71);
        const documents::PreparedPage poster = must(prepared(PdfFile{.points = {3370, 2384}}.octets(), {}));
        QCOMPARE(poster.quarterTurns, 1);
        QVERIFY(poster.notes.join(u' ').contains(u"reduced to 26%"));
    }

    void whatTheFileHoldsBesideItsPagesIsNoted() {
        PdfFile pdf = withWords();
        QVERIFY(must(documents::openSource(pdf.octets()))->notes().isEmpty());
        QVERIFY(must(documents::openSource(pdf.octets() + "4 0 obj\n<</Len"))
                    ->notes()
                    .at(0)
                    .contains(u"cut short"));
        pdf.catalog = "/Names<</EmbeddedFiles<</Names[(annex.txt)<</Type/Filespec/F(annex.txt)>>]>>>>";
        QVERIFY(must(documents::openSource(pdf.octets()))->notes().at(0).contains(u"attached"));
    }
};

WILCO_TEST(PdfTest)
#include "pdf_test.moc"
