#include "tests/support/live_station.h"
#include "tests/support/pseudo_terminal.h"
#include "tests/support/receiver_sentences.h"
#include "tests/support/test.h"

#include <QTcpServer>
#include <QTcpSocket>

using namespace wilco;
using namespace wilco::test;

class PositionReceiverTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QJsonValue fact(const char* key) const {
        return m_alpha->object(u"position"_qs).value(QLatin1String(key));
    }

    std::optional<LiveStation> m_alpha;
    LiveStation m_bravo{u"BRAVO"_qs, 2};
    const QString m_send = u"send --to BRAVO --form position-report --fill"_qs;

private slots:
    void init() {
        m_alpha.emplace(u"ALPHA"_qs, 1);
        m_alpha->run(u"unit add BRAVO --link net --urn 2 --address "_qs + m_bravo.host);
    }

    void aTypedPositionFillsFormsOnlyWhileThereIsNoReceiver() {
        QCOMPARE(fact("source"), u"none"_qs);
        QVERIFY(m_alpha->attempt(m_send).err.contains("No position is typed"));
        m_alpha->run(u"settings set position"_qs, {u"31U DQ 48251 11932"_qs});
        QCOMPARE(fact("source"), u"typed"_qs);
        const QString shown = m_alpha->run(u"show "_qs + m_alpha->run(m_send));
        QVERIFY2(shown.contains(u"31U DQ 4825") && shown.contains(u"Name: ALPHA"), qPrintable(shown));
        QCOMPARE(m_alpha->attempt(u"settings set position-receiver ttyUSB0"_qs).status, 1);
        m_alpha->run(u"settings set position-receiver"_qs, {m_alpha->path(u"absent"_qs)});
        QVERIFY(m_alpha->attempt(m_send).err.contains("not running"));
        m_alpha->start();
        QVERIFY(m_alpha->attempt(m_send).err.contains("Cannot open"));
    }

    void aSerialReceiverIsReportedToAnotherStation() {
        const PseudoTerminal receiver;
        m_bravo.start();
        m_alpha->start();
        m_alpha->run(u"settings set position-report-to BRAVO"_qs);
        m_alpha->run(u"settings set position-receiver"_qs, {receiver.device()});
        m_alpha->run(u"settings set position-report-interval 3600"_qs);
        QVERIFY(eventually([&] {
            receiver.write(fixSentence(utcNow()));
            return !m_bravo.inbox().isEmpty();
        }));
        QCOMPARE(fact("latitude"), 48.5);
        QVERIFY(fact("current").toBool() && fact("age").isDouble());
        QVERIFY(m_bravo.inbox().at(0)[u"summary"].toString().startsWith(u"ALPHA, 32U PU"));
        QVERIFY(m_alpha->run(m_send + u" --dry-run"_qs).contains(u"32U PU"));
        QCOMPARE(m_alpha->stop(), 0);
    }

    void gpsdIsAskedForSentencesAndCalledAgain() {
        QTcpServer gpsd;
        QVERIFY(gpsd.listen(QHostAddress::LocalHost));
        m_alpha->run(u"settings set position-receiver 127.0.0.1:%1"_qs.arg(gpsd.serverPort()));
        m_alpha->start();
        for (const double minutes : {30.0, 45.0}) {
            QVERIFY(eventually([&] { return gpsd.hasPendingConnections(); }));
            const std::unique_ptr<QTcpSocket> client(gpsd.nextPendingConnection());
            client->write("{\"class\":\"VERSION\",\"release\":\"3.22\"}\r\n");
            QVERIFY(eventually([&] { return client->canReadLine(); }));
            QCOMPARE(client->readLine(), "?WATCH={\"enable\":true,\"nmea\":true};\n");
            client->write(fixSentence(utcNow(), minutes));
            QVERIFY(eventually([&] { return fact("latitude") == 48 + minutes / 60; }));
        }
        gpsd.close();
        QVERIFY(eventually([&] { return fact("remark").toString().contains(u"Not connected"); }));
    }
};

WILCO_TEST(PositionReceiverTest)
#include "position_receiver_test.moc"
