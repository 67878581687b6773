#include "core/io/files/files.h"
#include "tests/core/protocols/group3/circuit.h"
#include "tests/core/protocols/group3/class1_modem.h"
#include "tests/support/test.h"

#include <QTemporaryDir>
#include <QTimer>

using namespace wilco;
using namespace wilco::group3;
using namespace wilco::test;

class EfaxTest : public QObject {
    Q_OBJECT
private slots:
    // efax has its own T.30 and its own T.4 coder, and runs on the real clock.
    void takesAPageFromEfax() {
        const fax::Page page = ccittPage(1).rows(300, 400);
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"page.pbm"_qs);
        must(writeFile(path, asOctets(toPbm(page))));

        Class1Modem modem;
        Machine machine({"BRAVO"}, 0, 1);
        std::vector<PageArrived> arrived;
        // A late tick is not made up for: the circuit slows down with the machine, and efax keeps up.
        QTimer tick;
        tick.setTimerType(Qt::PreciseTimer);
        tick.callOnTimeout([&] {
            machine.hear({modem.exchange(machine.speak())});
            for (const Event& event : machine.takeEvents())
                if (const auto* more = std::get_if<PageArrived>(&event))
                    arrived.push_back(*more);
            machine.stored(true);
        });
        tick.start(20);

        QProcess efax;
        efax.setProcessChannelMode(QProcess::MergedChannels);
        efax.start(u"efax"_qs, {"-d", modem.device(), "-o1", "-l", "555 0100", "-t", "1", path});
        QVERIFY(efax.waitForStarted());
        QTRY_COMPARE_WITH_TIMEOUT(efax.state(), QProcess::NotRunning, 180'000);
        const QByteArray log = efax.readAll();
        QVERIFY2(efax.exitCode() == 0 && arrived.size() == 1, log.constData());
        QCOMPARE(arrived[0].call.farIdentifier, "555 0100");
        QCOMPARE(arrived[0].received.badRows, 0);
        const fax::Page& got = arrived[0].received.page;
        // efax adds blank rows at the top, and prints a header over the page's first few.
        constexpr int headerRows = 32;
        const int compared = page.height() - headerRows;
        QVERIFY(got.height() >= page.height());
        QVERIFY(samePels(got.rows(got.height() - compared, compared), page.rows(headerRows, compared)));
    }
};

WILCO_TEST(EfaxTest)
#include "efax_test.moc"
