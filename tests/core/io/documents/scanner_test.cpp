#include "core/io/documents/scanner.h"
#include "tests/support/test.h"
#include "tests/support/test_scanner.h"

#include <QSignalSpy>

#include <sys/wait.h>

using namespace wilco;
using namespace std::chrono_literals;

class ScannerTest : public QObject {
    Q_OBJECT

    struct Run {
        explicit Run(const QByteArray& settings = {}, const QByteArray& backEnds = "test\n")
            : sane(settings, backEnds) {
            connect(&scanner, &documents::Scanner::pageScanned,
                    [this](const documents::Picture& page) { pages << page; });
            connect(&scanner, &documents::Scanner::noted, [this](const QString& note) { notes += note; });
        }

        /// Gives the problem.
        QString wait() {
            return !finished.isEmpty() || finished.wait(120'000) ? finished.takeFirst().first().toString()
                                                                 : u"no end"_qs;
        }

        test::TestScanner sane;
        documents::Scanner scanner;
        QSignalSpy finished{&scanner, &documents::Scanner::finished};
        QSignalSpy progress{&scanner, &documents::Scanner::progressed};
        QList<documents::Picture> pages;
        QString notes;
    };

    const QStringList m_slow{u"read-delay=yes"_qs, u"read-delay-duration=200000"_qs, u"resolution=1200"_qs};

private slots:
    void devicesAreListed() {
        Run run;
        QStringList names;
        connect(&run.scanner, &documents::Scanner::deviceFound,
                [&](const documents::ScannerDevice& found) { names << found.name; });
        run.scanner.findDevices();
        QCOMPARE(run.wait(), QString());
        QCOMPARE(names, QStringList({u"test:0"_qs, u"test:1"_qs}));
    }

    void theFlatbedGivesOnePageInAnyFrameFormat() {
        const QList<QStringList> formats{{},
                                         {u"depth=1"_qs},
                                         {u"depth=16"_qs},
                                         {u"mode=Color"_qs},
                                         {u"mode=col"_qs, u"three-pass=true"_qs, u"three-pass-order=GBR"_qs},
                                         {u"read-limit=yes"_qs, u"read-limit-size=100"_qs}};
        for (const QStringList& options : formats) {
            Run run;
            run.scanner.scan({u"test:1"_qs, false, 254, options});
            QCOMPARE(run.wait(), QString());
            QCOMPARE(run.pages.size(), 1);
            QCOMPARE(run.pages[0].image.size(), QSize(600, 600));
            QCOMPARE(run.pages[0].dpi, fax::Dpi({254, 254}));
            // The test picture is a chequerboard of 10 mm squares.
            QCOMPARE(qGray(run.pages[0].image.pixel(50, 50)), 255);
            QCOMPARE(qGray(run.pages[0].image.pixel(150, 50)), 0);
            QCOMPARE(run.progress.last().at(1).toDouble(), 1.0);
        }
    }

    void theFeederGivesEverySheet() {
        Run run;
        run.scanner.scan({.feeder = true});
        QCOMPARE(run.wait(), QString());
        QCOMPARE(run.pages.size(), 10);
    }

    void thePapersSizeIsSetBeforeTheScanArea() {
        Run run({}, "acted\n");
        run.scanner.scan({u"acted:paper"_qs, true, 50});
        QCOMPARE(run.wait(), QString());
        const QImage& sheet = run.pages.at(0).image;
        QCOMPARE(qRound(sheet.height() * 25.4 / 50), 297);
        QCOMPARE(qGray(sheet.pixel(0, sheet.height() - 1)), 0);
        QCOMPARE(run.notes, QString());
        run.scanner.scan({u"acted:short"_qs, true, 50});
        QCOMPARE(run.wait(), QString());
        QVERIFY2(run.notes.contains(u"at most 216 by 250 mm"), qPrintable(run.notes));
    }

    void aBatchEndsHoweverTheBackEndSaysSo() {
        for (const QString& device : {u"acted:late"_qs, u"acted:cancelling"_qs, u"acted:sheetfed"_qs}) {
            Run run({}, "acted\n");
            run.scanner.scan({device, true, 50});
            QCOMPARE(run.wait(), QString());
            QCOMPARE(run.pages.size(), 3);
            QCOMPARE(run.notes.isEmpty(), device == u"acted:late");
        }
    }

    void theSheetsBeforeAFaultAreKept() {
        for (const auto& [device, cause] :
             {std::pair{u"acted:jamming"_qs, u"jammed"_qs}, {u"acted:torn"_qs, u"whole sheet"_qs}}) {
            Run run({}, "acted\n");
            run.scanner.scan({device, true, 50});
            QVERIFY(run.wait().contains(cause));
            QCOMPARE(run.pages.size(), 2);
        }
    }

    void settingsMeanWhatTheySayOrAreRefusedBeforeTheFirstSheet() {
        for (const auto& [setting, pages] : {std::pair{u"duplex=true"_qs, 6},
                                             {u"duplex=Yes"_qs, 6},
                                             {u"duplex=false"_qs, 3},
                                             {u"resolution=50dpi"_qs, 3},
                                             {u"source=adf"_qs, 3},
                                             {u"duplex=maybe"_qs, 0},
                                             {u"resolution=abc"_qs, 0},
                                             {u"resolution=50x"_qs, 0},
                                             {u"source=tray"_qs, 0}}) {
            Run run({}, "acted\n");
            run.scanner.scan({u"acted:paper"_qs, true, 50, {setting}});
            QCOMPARE(run.wait().contains(setting + u"\". It takes: "_qs), pages == 0);
            QCOMPARE(run.pages.size(), pages);
        }
        Run run({}, "acted\n");
        run.scanner.scan({u"acted:paper"_qs, false, 50, {u"resolution=75"_qs, u"page-height=10cm"_qs}});
        QCOMPARE(run.wait(), QString());
        QCOMPARE(run.notes, u"The scanner rounded \"resolution=75\" to 100.");
        QCOMPARE(run.pages.at(0).image.height(), 393);
    }

    void faultsComeInPlainWords() {
        const QMap<QString, QString> words{{u"JAMMED"_qs, u"jammed"_qs},
                                           {u"COVER_OPEN"_qs, u"cover is open"_qs},
                                           {u"NO_DOCS"_qs, u"no paper"_qs},
                                           {u"DEVICE_BUSY"_qs, u"busy"_qs},
                                           {u"IO_ERROR"_qs, u"cable"_qs}};
        Run run;
        for (const auto& [status, expected] : words.asKeyValueRange()) {
            run.scanner.scan({.options = {u"read-return-value=SANE_STATUS_"_qs + status}});
            QVERIFY2(run.wait().contains(expected), qPrintable(status));
        }
        run.scanner.scan({u"test:9"_qs});
        QVERIFY(run.wait().contains(u"\"test:9\" was not found"));
        run.scanner.scan({.options = {u"colour=red"_qs}});
        QVERIFY(run.wait().contains(u"colour=red"));
        QVERIFY(run.pages.isEmpty());

        Run none({}, "\n");
        none.scanner.scan({});
        QVERIFY(none.wait().startsWith(u"No scanner"));
    }

    void aScanCanBeCancelledAndAnotherStarted() {
        Run run;
        run.scanner.scan({.options = m_slow});
        QVERIFY(run.progress.wait(60'000));
        run.scanner.cancel();
        QCOMPARE(run.wait(), QString());
        QVERIFY(run.pages.isEmpty());
        run.scanner.scan({});
        QCOMPARE(run.wait(), QString());
        QCOMPARE(run.pages.size(), 1);
    }

    /// A driver that was given up has a while to park, but must then be gone.
    void cleanupTestCase() {
        siginfo_t child{};
        QTRY_VERIFY_WITH_TIMEOUT(waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT | __WALL) != 0, 60'000);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void aSilentScannerIsGivenUp() {
        Run run;
        run.scanner.setTimeout(0ms); // Any real span would race with the scan.
        run.scanner.scan({.options = m_slow});
        QVERIFY(run.wait().contains(u"stopped answering"));
    }
};

WILCO_TEST(ScannerTest)
#include "scanner_test.moc"
