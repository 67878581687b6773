#include "core/documents/scanner.h"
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
        run.scanner.setPatience(0ms); // Any real span would race with the scan.
        run.scanner.scan({.options = m_slow});
        QVERIFY(run.wait().contains(u"stopped answering"));
    }
};

WILCO_TEST(ScannerTest)
#include "scanner_test.moc"
