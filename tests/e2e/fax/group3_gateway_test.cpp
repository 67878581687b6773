#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

using namespace wilco;
using namespace wilco::test;

/// Two real stations, and between them a gateway that passes no sound from a caller until it is answered.
class Group3GatewayTest : public QObject {
    Q_OBJECT
private slots:
    void aCallWithoutCngIsAnsweredAndFallsBack() {
        constexpr quint16 port = 5004;
        constexpr qsizetype rtpHeader = 12;
        LiveStation caller(u"ALPHA"_qs, 1);
        LiveStation called(u"BRAVO"_qs, 2);
        const QString host = freshLoopback();
        QUdpSocket gateway;
        QVERIFY(gateway.bind(QHostAddress(host), port));
        bool answered = false;
        connect(&gateway, &QUdpSocket::readyRead, this, [&] {
            while (gateway.hasPendingDatagrams()) {
                const QNetworkDatagram datagram = gateway.receiveDatagram();
                const bool outward = datagram.senderAddress() == QHostAddress(caller.host);
                const QByteArray packet = datagram.data();
                const QByteArray silent = packet.left(rtpHeader).leftJustified(packet.size(), '\xFF');
                answered = answered || (!outward && packet != silent);
                gateway.writeDatagram(answered ? packet : silent,
                                      QHostAddress(outward ? called.host : caller.host), port);
            }
        });
        const QString link = u"link add phone --protocol group3 --listen %1:%2 --peer %3:%2 --jitter 500"_qs;
        caller.run(link.arg(caller.host).arg(port).arg(host));
        called.run(link.arg(called.host).arg(port).arg(host) + u" --standard-only"_qs);
        caller.run(u"unit add BRAVO --link phone"_qs);
        QVERIFY(called.attempt(u"link answer phone"_qs).err.contains("not running"));
        caller.start();
        called.start();
        QVERIFY(called.attempt(u"link answer net"_qs).err.contains("not one that takes calls"));

        const QString id = caller.run(u"send --to BRAVO --resolution high --fax"_qs,
                                      {caller.write(u"page.pbm"_qs, toPbm(ccittPage(1).rows(300, 100)))});
        QVERIFY(eventually([&] { return caller.run(u"status"_qs).contains(u"Calling"); }));
        QVERIFY(!answered);
        called.run(u"link answer PHONE"_qs);
        QVERIFY(caller.reaches(id, u"received"_qs));
        QVERIFY(caller.run(u"show "_qs + id).contains(u"reduced to standard"));
        QCOMPARE(called.inbox().size(), 1);
    }
};

WILCO_TEST(Group3GatewayTest)
#include "group3_gateway_test.moc"
