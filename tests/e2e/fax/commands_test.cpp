#include "tests/core/io/documents/inputs.h"
#include "tests/core/io/documents/pdf_files.h"
#include "tests/support/test_scanner.h"

#include <QJsonArray>

using namespace wilco;
using namespace wilco::test;

class FaxCommandsTest : public QObject {
    Q_OBJECT

    Folder m_folder;
    const TestScanner m_scanner;

    /// "@" stands for the test's folder.
    [[nodiscard]] QStringList words(QString line) const {
        return QProcess::splitCommand(line.replace(u'@', m_folder.path({}) + u'/'));
    }
    [[nodiscard]] Finished cli(const QString& line, const QByteArray& input = {}) const {
        return runCli(words(line), input);
    }
    [[nodiscard]] QByteArray pelsOf(const QString& name) const {
        return outputOf(u"tifftopnm"_qs, m_folder.path(name));
    }

private slots:
    void aPageCrossesAnInvertedLinePelForPel() {
        const QByteArray page = toPbm(ccittPage(2));
        m_folder.save(u"page.tif"_qs, m_folder.tiffOf(page, u"-g4 -xresolution=204 -yresolution=196"_qs));
        for (const QString& coding : {u"uncompressed"_qs, u"compressed"_qs, u"fec"_qs,
                                      u"fec --two-dimensional --terminal-id A6"_qs}) {
            const Finished sent = cli(
                u"fax encode @page.tif @page.tif --resolution high --rate 9600 -o - --coding "_qs + coding);
            QCOMPARE(sent.status, 0);
            const Octets line = line::Noise({.inverted = true}, 1).apply(asOctets(sent.out));
            const Finished got = cli(u"fax decode - -o @got.tif --json"_qs, toByteArray(line));
            QCOMPARE(got.status, 0);
            QCOMPARE(pelsOf(u"got.tif"_qs), page + page);
            const QJsonValue first = got.json()[u"pages"][0];
            QCOMPARE(first[u"coding"].toString(), coding.section(u' ', 0, 0));
            QCOMPARE(first[u"terminal_id"].toString(), coding.contains(u"A6") ? u"A6"_qs : QString());
            QVERIFY(first[u"inverted"].toBool());
        }
    }

    void decodingNamesWhatIsMissing() {
        const QByteArray line = toByteArray(lineOf({patternPage({}, 200)}, {}));
        QCOMPARE(cli(u"fax decode - -o @whole.tif --json"_qs, line).json()[u"notes"],
                 QJsonValue(QJsonArray()));
        const Finished cut = cli(u"fax decode - -o @cut.tif --json"_qs, line.left(line.size() / 2));
        const QString note = cut.json()[u"notes"][0].toString();
        QVERIFY(note.startsWith(u"Page 1 breaks off") && cut.err.contains(note.toUtf8()));
        QCOMPARE(cut.json()[u"pages"][0][u"problem"].toString(), note);
    }

    void sixteenUncompressedShadesAreLossless() {
        const QByteArray steps =
            outputOf(u"pamdepth"_qs, u"255"_qs, outputOf(u"pgmramp"_qs, u"-lr -maxval 15 864 21"_qs));
        m_folder.save(u"steps.png"_qs, outputOf(u"pnmtopng"_qs, {}, steps));
        QCOMPARE(
            cli(u"fax encode @steps.png --resolution low --shades 16 --coding uncompressed -o @gray.bits"_qs)
                .status,
            0);
        QCOMPARE(cli(u"fax decode @gray.bits -o @gray.tif"_qs).status, 0);
        QCOMPARE(pelsOf(u"gray.tif"_qs), steps);
    }

    void mistakesAreNamed() {
        const auto fails = [this](const QString& line, int status, const char* cause) {
            const Finished finished = cli(line);
            return finished.status == status && finished.err.contains(cause) &&
                   !QFile::exists(m_folder.path(u"x.tif"_qs));
        };
        m_folder.save(u"noise.bits"_qs, toByteArray(randomOctets(5000, 1)));
        QVERIFY(fails(u"fax decode @noise.bits -o @x.tif"_qs, 1, "holds no"));
        QVERIFY(fails(u"fax decode @noise.bits -o @x.doc"_qs, 2, ".tif, .pdf or .png"));
        QVERIFY(fails(u"fax encode @noise.bits -o @x.tif"_qs, 1, "noise.bits: This is not a PDF"));
        QVERIFY(fails(u"fax encode @absent.pdf -o @x.tif"_qs, 1, "absent.pdf"));
        QVERIFY(fails(u"fax encode @noise.bits -o @x.tif --shades 5"_qs, 2, "--shades"));
        QVERIFY(
            fails(u"fax encode @noise.bits -o @x.tif --shades 4 --two-dimensional"_qs, 2, "black and white"));
        QVERIFY(fails(u"scan -o @x.tif --set read-return-value=SANE_STATUS_JAMMED"_qs, 1, "jammed"));
    }

    void aRefusalNamesTheFlagThatOverrulesIt() {
        m_folder.save(u"letter.rtf"_qs, R"({\rtf1 Dear Sir})");
        m_folder.save(u"torn.pdf"_qs, PdfFile{.content = "/Absent Do", .points = {595, 50}}.octets());
        for (const auto& [file, flag] :
             {std::pair{u"letter.rtf"_qs, u"--as-text"_qs}, {u"torn.pdf"_qs, u"--accept-incomplete"_qs}}) {
            const Finished refused = cli(u"fax encode -o @y.bits @"_qs + file);
            QVERIFY(refused.status == 1 && refused.err.contains(flag.toUtf8()));
            QCOMPARE(cli(u"fax encode -o @y.bits --darker 1 @%1 %2"_qs.arg(file, flag)).status, 0);
        }
        const Finished sent = cli(u"fax encode -o @y.bits @torn.pdf --accept-incomplete --json"_qs);
        QVERIFY(
            sent.json()[u"notes"][0].toString().contains(u"torn.pdf, page 1: Part of it could not be drawn"));
    }

    void theFeederIsScannedIntoOneFile() {
        QCOMPARE(cli(u"scan --list --json"_qs).json()[0][u"name"].toString(), u"test:0");
        QCOMPARE(cli(u"scan --feeder -o @scan.tif --json"_qs).json()[u"pages"].toInt(), 10);
        const QList<Part> pages = must(documents::toParts(must(readFile(m_folder.path(u"scan.tif"_qs)))));
        QCOMPARE(pages.size(), 10);
        QCOMPARE(pages[9].details["length_mm"].toInt(), 60);
    }

    void noScannedSheetIsLost() {
        const TestScanner acted({}, "acted\n");
        const Finished unwritable = cli(u"scan --feeder -o @absent/scan.tif"_qs);
        QVERIFY(unwritable.status == 1 && unwritable.err.contains("Nothing was scanned"));
        QVERIFY(cli(u"scan -o @short.tif --json"_qs).json()[u"notes"][0].toString().contains(u"250 mm"));
        const Finished jammed = cli(u"scan --feeder --device acted:jamming -o @kept.tif"_qs);
        QVERIFY(jammed.status == 1 && jammed.err.contains("jammed"));
        QCOMPARE(must(documents::toParts(must(readFile(m_folder.path(u"kept.tif"_qs))))).size(), 2);
    }
};

WILCO_TEST(FaxCommandsTest)
#include "commands_test.moc"
