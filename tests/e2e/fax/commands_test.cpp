#include "tests/core/documents/inputs.h"
#include "tests/support/test_scanner.h"

#include <QJsonArray>
#include <QTcpServer>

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

    void theFeederIsScannedIntoOneFile() {
        QCOMPARE(cli(u"scan --list --json"_qs).json()[0][u"name"].toString(), u"test:0");
        QCOMPARE(cli(u"scan --feeder -o @scan.tif --json"_qs).json()[u"pages"].toInt(), 10);
        const QList<Part> pages = must(documents::toParts(must(readFile(m_folder.path(u"scan.tif"_qs)))));
        QCOMPARE(pages.size(), 10);
        QCOMPARE(pages[9].details["length_mm"].toInt(), 60);
    }

    void twoStationsFaxAndForwardAsAFile() {
        std::array<QTcpServer, 2> ports;
        for (QTcpServer& port : ports)
            QVERIFY(port.listen(QHostAddress::LocalHost));
        std::array<QProcess, 2> engines;
        const auto at = [this](int station, const QString& line) {
            const Finished finished = cli(u"--station @s%1 "_qs.arg(station) + line);
            if (finished.status != 0)
                qFatal("%s: %s", qPrintable(line), finished.err.constData());
            return finished;
        };
        for (const int station : {0, 1}) {
            at(station, u"init --name S%1 --urn %2"_qs.arg(station).arg(station + 1));
            const QString end =
                u" --rate 64000 --%1 127.0.0.1:"_qs.arg(station == 0 ? u"listen" : u"connect");
            at(station, u"link add fax --protocol fax"_qs + end + QString::number(ports[0].serverPort()));
            at(station, u"link add arq --protocol modevi"_qs + end + QString::number(ports[1].serverPort()));
        }
        at(0, u"unit add S1 --link fax"_qs);
        at(1, u"unit add S0 --link arq --urn 1"_qs);
        for (const int station : {0, 1}) {
            for (QTcpServer& port : ports)
                port.close();
            engines[station].start(cliPath(), words(u"--station @s%1 run"_qs.arg(station)));
            QVERIFY(engines[station].waitForReadyRead(60'000));
        }

        const QByteArray page = toPbm(ccittPage(4).rows(600, 40));
        m_folder.save(u"short.pbm"_qs, page);
        const QByteArray id =
            at(0, u"send --to S1 --fax @short.pbm --resolution high --wait"_qs).out.trimmed();
        QCOMPARE(
            at(0, u"show --json "_qs + QString::fromUtf8(id)).json()[u"recipients"][0][u"state"].toString(),
            u"sent");
        const auto exportsThePage = [&](int station) {
            const QJsonValue number = at(station, u"list --folder inbox --json"_qs).json()[0][u"id"];
            if (!number.isUndefined())
                at(station, u"export %1 -o @received.tif"_qs.arg(number.toInt()));
            return !number.isUndefined() && pelsOf(u"received.tif"_qs) == page;
        };
        QTRY_VERIFY_WITH_TIMEOUT(exportsThePage(1), 60'000);
        at(1, u"send --to S0 --forward 1"_qs);
        QTRY_VERIFY_WITH_TIMEOUT(exportsThePage(0), 90'000);
        for (QProcess& engine : engines) {
            engine.terminate();
            QVERIFY(engine.waitForFinished(60'000));
        }
    }
};

WILCO_TEST(FaxCommandsTest)
#include "commands_test.moc"
