#include "tests/core/protocols/47001/stream/sample_pdus.h"
#include "tests/support/far_end.h"

using namespace wilco;
using namespace wilco::test;

/// 47001 on TCP, between real stations and with a far end that the test plays.
class StationTcpTest : public QObject {
    Q_OBJECT

private slots:
    void twoStationsHoldAnExchange() {
        LiveStation alpha(u"ALPHA"_qs, 1), bravo(u"BRAVO"_qs, 2);
        alpha.run(u"link add wire --protocol tcp --listen %1:1581"_qs.arg(alpha.host));
        bravo.run(u"link add wire --protocol tcp --connect %1:1581"_qs.arg(alpha.host));
        alpha.run(u"unit add BRAVO --link wire --urn 2"_qs);
        const Finished refused = alpha.attempt(u"send --to BRAVO --text Move"_qs);
        QVERIFY2(refused.status == 1 && refused.err.contains("Revision B"), refused.err);
        alpha.start();
        int filed = 0;
        for (const QString& revision : {u"C"_qs, u"D1"_qs}) {
            alpha.run(u"unit set BRAVO --revision "_qs + revision);
            const QString id = alpha.run(u"send --to BRAVO --text Move --ack machine,reply"_qs);
            QCOMPARE(alpha.recipient(id).value(u"state"), u"queued"_qs);
            bravo.start();
            QVERIFY(alpha.reaches(id, u"received"_qs));
            bravo.run(u"reply %1 wilco"_qs.arg(++filed));
            QVERIFY(alpha.reaches(id, u"wilco"_qs));
            QCOMPARE(bravo.stop(), 0);
            QVERIFY(eventually([&] { return alpha.run(u"status"_qs).contains(u"nobody is connected"); }));
        }
    }

    void whatHasNoEndIsRejectedAndNeverFiled() {
        FarEnd far(u"--protocol tcp"_qs);
        // As a datagram, the second would be a good message with the third in its body.
        far.say(toByteArray(onStream(filePdu(5))) + toByteArray(must(header::encodePdu(filePdu(6)))) +
                toByteArray(onStream(filePdu(7))));
        QVERIFY(far.tells(u"alarm list"_qs, u"The end of a PDU could not be found"_qs));
        QCOMPARE(far.station.inbox().size(), 1);
        QCOMPARE(far.station.array(u"list --folder rejected"_qs).size(), 1);
        QVERIFY(far.station.run(u"show 2"_qs).contains(u"no Message Size"));
    }

    void aUnitMayBeListedByName() {
        LiveStation alpha(u"ALPHA"_qs, 1), bravo(u"BRAVO"_qs, 2);
        const QString port = QString::number(20000 + QCoreApplication::applicationPid() % 10000);
        bravo.run(u"link set net --bind localhost --port "_qs + port);
        alpha.run(u"link set net --known-only"_qs);
        alpha.run(u"unit add BRAVO --link net --urn 2 --address localhost:"_qs + port);
        bravo.start();
        alpha.start();
        QVERIFY(alpha.reaches(alpha.run(u"send --to BRAVO --text Move"_qs), u"received"_qs));
        QVERIFY(!alpha.run(u"alarm list"_qs).contains(u"wrote from"));
    }
};

WILCO_TEST(StationTcpTest)
#include "tcp_test.moc"
