#include "tests/core/links/kiss/kiss_end.h"
#include "tests/core/protocols/47001/stream/sample_pdus.h"
#include "tests/support/direwolf_pair.h"

#include <QStandardPaths>

using namespace wilco;
using namespace wilco::links;

/// Through an independent modem, which parses each frame, turns it into sound and back.
class DirewolfTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = test::KissEnd::timeout;

private slots:
    void aMessageAndAFileCrossTheAir() {
        QVERIFY2(!QStandardPaths::findExecutable(u"direwolf"_qs).isEmpty(), "Install direwolf.");
        test::DirewolfPair modems;
        QTRY_VERIFY2_WITH_TIMEOUT(modems.isReady(), modems.log(0).constData(), timeout);
        test::KissEnd near(u"N0CALL-1"_qs, modems.device(0), 1200);
        test::KissEnd far(u"N0CALL-2"_qs, modems.device(1), 1200);

        const QByteArray text = toByteArray(test::must(header::encodePdu(test::filePdu(40))));
        near.send(u"N0CALL-2"_qs, text);
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 1, timeout);
        QCOMPARE(far.arrivals[0].parts[0].octets, text);
        QTRY_VERIFY_WITH_TIMEOUT(modems.log(1).contains("N0CALL-1>N0CALL-2:"), timeout);

        const QByteArray file = test::everyOctet(1000);
        far.send(far.arrivals[0].address, file);
        QTRY_COMPARE_WITH_TIMEOUT(far.finished.size(), 1, timeout);
        QCOMPARE(far.finished[0].outcome, Outcome::Confirmed);
        QCOMPARE(near.arrivals.size(), 1);
        QCOMPARE(near.arrivals[0].parts[0].octets, file);
    }
};

WILCO_TEST(DirewolfTest)
#include "direwolf_test.moc"
