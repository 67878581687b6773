#include "core/links/udp/udp_address.h"
#include "tests/core/links/udp/loopback.h"
#include "tests/core/protocols/47001/segments/network.h"
#include "tests/core/protocols/47001/segments/revision_b_peers.h"
#include "tests/support/test.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

using namespace wilco;
using namespace wilco::links;
using test::must;
using test::UdpEnd;

class UdpTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 60000;
    const QString m_near = test::loopbackAddress(1);
    const QString m_far = test::loopbackAddress(2);
    const QString m_third = test::loopbackAddress(3);

    static QJsonObject bound(const QString& address, QJsonObject more = {}) {
        more[u"bind"] = address;
        return more;
    }

private slots:
    void carriesAPlainPduWithItsTos() {
        UdpEnd near(bound(m_near)), far(bound(m_far));
        far.link->setCapturing(true);
        near.send(m_far, "hello", false, 0x70);
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 1, timeout);
        QCOMPARE(far.arrivals[0].parts[0].octets, "hello");
        QCOMPARE(far.arrivals[0].address, m_near);
        QCOMPARE(far.arrivals[0].source, m_near + u":1581"_qs);
        QVERIFY(!far.arrivals[0].shared && !far.arrivals[0].reliable);
        QCOMPARE(near.outcomes(), {Outcome::Sent});
        const Frame frame = far.link->takeFrames().at(0);
        QCOMPARE(frame.tos, 0x70);
        QCOMPARE(frame.destination, m_far + u":1581"_qs);
        QCOMPARE(far.link->status().metrics[metric::octetsIn], 5);
    }

    void confirmsAMegabyteOnlyOnceItIsStored() {
        UdpEnd near(bound(m_near)), far(bound(m_far));
        far.committing = false;
        const QByteArray pdu = toByteArray(test::seededOctets(1 << 20, 1));
        near.send(m_far, pdu);
        QTRY_VERIFY_WITH_TIMEOUT(far.arrivals.size() == 1 && !near.progress.isEmpty(), timeout);
        QVERIFY(far.arrivals[0].parts[0].octets == pdu && far.arrivals[0].reliable &&
                near.outcomes().isEmpty());
        far.link->settle(far.arrivals[0].id, true);
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), QList{Outcome::Confirmed}, timeout);
    }

    void answersBetweenOtherPorts() {
        UdpEnd near(bound(m_near, {{u"port"_qs, 4000}, {u"segment-port"_qs, 4001}}));
        UdpEnd far(bound(m_near, {{u"port"_qs, 5000}}));
        near.send(m_near + u":5000"_qs, QByteArray(2000, 'x'));
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), QList{Outcome::Confirmed}, timeout);
        QCOMPARE(far.arrivals.at(0).address, m_near + u":4000/4001"_qs);
        far.send(far.arrivals[0].address, QByteArray(2000, 'y'));
        QTRY_COMPARE_WITH_TIMEOUT(far.outcomes(), QList{Outcome::Confirmed}, timeout);
    }

    void repliesTo1624WhateverTheSourcePort() {
        const UdpEnd far(bound(m_far));
        QUdpSocket sending, listening;
        QVERIFY(sending.bind(QHostAddress(m_near)) && listening.bind(QHostAddress(m_near), 1624));
        sending.writeDatagram(QByteArray::fromHex("1388062D60073E8001040000"), QHostAddress(m_far), 1624);
        QTRY_VERIFY_WITH_TIMEOUT(listening.hasPendingDatagrams(), timeout);
        QCOMPARE(listening.receiveDatagram().data().toHex(), "062d138880073e8000010000");
    }

    void aRevisionBSenderHearsWhatWasLost() {
        const UdpEnd far(bound(m_far, {{u"first-round-trip"_qs, 0.2}}));
        QUdpSocket sending, listening;
        QVERIFY(sending.bind(QHostAddress(m_near), 5000) && listening.bind(QHostAddress(m_near), 1624));
        const Octets pdu = test::seededOctets(2000, 1);
        test::revision_b::Source source(pdu, test::revision_b::AckNotRequired, 0);
        source.outgoing.erase(source.outgoing.begin() + 1);
        const auto arrived = [&] {
            for (const Octets& octets : std::exchange(source.outgoing, {}))
                sending.writeDatagram(toByteArray(octets), QHostAddress(m_far), 1624);
            while (listening.hasPendingDatagrams())
                source.hear(toOctets(asOctets(listening.receiveDatagram().data())), 0);
            return !far.arrivals.isEmpty();
        };
        QVERIFY(QTest::qWaitFor(arrived, timeout));
        QVERIFY(far.arrivals[0].parts[0].octets == toByteArray(pdu) && source.complaints.empty());
    }

    void aStrangersSegmentsAreAnsweredWhereItListens_data() {
        QTest::addColumn<int>("ownPort");
        QTest::addColumn<int>("udpPort");
        QTest::addColumn<int>("sourcePort");
        QTest::addColumn<QString>("ports");
        QTest::newRow("the standard's ports") << 1581 << 1624 << 1581 << "";
        QTest::newRow("revision B") << 1581 << 1581 << 1581 << "";
        QTest::newRow("behind NAT") << 1581 << 61001 << 1581 << "";
        QTest::newRow("Table C-IX") << 1581 << 61002 << 5000 << ":5000/1624";
        QTest::newRow("any low port") << 1581 << 20000 << 5000 << ":5000/1624";
        QTest::newRow("two high ports") << 1581 << 61003 << 61500 << ":61500/1624";
        QTest::newRow("one socket") << 1581 << 5000 << 5000 << ":5000/1624";
        QTest::newRow("another plain port") << 1581 << 1624 << 5000 << ":5000/1624";
        QTest::newRow("other ports") << 1581 << 5043 << 5000 << ":5000/5043";
        QTest::newRow("to other ports") << 4000 << 1581 << 1581 << ":1581/1624";
    }

    void aStrangersSegmentsAreAnsweredWhereItListens() {
        QFETCH(const int, ownPort);
        QFETCH(const int, udpPort);
        QFETCH(const int, sourcePort);
        QFETCH(const QString, ports);
        UdpEnd far(bound(m_far, {{u"port"_qs, ownPort}}));
        QUdpSocket stranger;
        QVERIFY(stranger.bind(QHostAddress(m_near), static_cast<quint16>(udpPort)));
        const Octets pdu{'A'};
        stranger.writeDatagram(
            toByteArray(segments::encodeSegment(
                {.number = 1, .lastNumber = 1, .data = pdu, .sourcePort = static_cast<quint16>(sourcePort)})),
            QHostAddress(m_far), static_cast<quint16>(ownPort + segmentPortOffset));
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 1, timeout);
        QCOMPARE(far.arrivals[0].address, m_near + ports);
        QCOMPARE(far.arrivals[0].source, u"%1:%2"_qs.arg(m_near).arg(udpPort));
        if (udpPort == segments::servedPort)
            return;
        far.link->submit(
            {.parts = {Part{.octets = "answer"}}, .address = far.arrivals[0].address, .reliable = true});
        QTRY_VERIFY_WITH_TIMEOUT(stranger.hasPendingDatagrams(), timeout);
        const QByteArray answer = stranger.receiveDatagram().data();
        QVERIFY(answer.endsWith("answer"));
        QCOMPARE(must(segments::decodeSegment(asOctets(answer))).destinationPort, sourcePort);
    }

    void anAbortedTransferMayBeSentAgain() {
        UdpEnd near(bound(m_near)), far(bound(m_far));
        far.committing = false;
        near.send(m_far, QByteArray(2000, 'x'));
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 1, timeout);
        far.link->settle(far.arrivals[0].id, false);
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), QList{Outcome::Interrupted}, timeout);
    }

    void aClosedPortFailsNothingElse() {
        UdpEnd near(bound(m_near)), far(bound(m_far));
        for (int count = 0; count < 10; ++count) {
            near.send(m_third, QByteArray(count % 2 == 0 ? 5 : 2000, 'x'));
            near.send(m_far, QByteArray(count % 2 == 0 ? 5 : 2000, 'y'));
        }
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 10, timeout);
        QCOMPARE(near.metric(u"datagrams_dropped"_qs), 0);
        QVERIFY(!near.outcomes().contains(Outcome::Failed));
    }

    void hearsSharedAddressesOnlyWhenTold() {
        // Sent from a loopback address, neither leaves the loopback interface.
        const int port = 20000 + static_cast<int>(QCoreApplication::applicationPid() % 10000);
        const QString group = u"239"_qs + m_near.mid(3);
        for (const auto& [key, address] :
             {std::pair{u"multicast"_qs, group}, {u"broadcast"_qs, u"127.255.255.255"_qs}}) {
            const QJsonObject told{{u"port"_qs, port}, {key, address}};
            UdpEnd near(bound(m_near, told)), far(bound(m_far, told)),
                deaf(bound(m_third, {{u"port"_qs, port}}));
            near.send(address, "short", true);
            near.send(address, QByteArray(5000, 'x'), true);
            QTRY_VERIFY_WITH_TIMEOUT(far.arrivals.size() == 2 && near.outcomes().size() == 2, timeout);
            QVERIFY(far.arrivals[0].shared && far.arrivals[1].shared);
            QCOMPARE(near.outcomes(), QList<Outcome>(2, Outcome::Sent));
            QVERIFY(near.arrivals.isEmpty() && deaf.arrivals.isEmpty());
        }
    }

    void saysWhyItCannotOpenOrSend() {
        UdpEnd near(bound(m_near));
        const QJsonObject same = must(completeOptions(udpLinkType(), bound(m_near)));
        VERIFY_FAILS(udpLinkType().create({.options = same}, {})->open(), "another program or link");
        near.send(u"127.255.255.255"_qs, "x");
        QVERIFY2(near.finished.back().detail.contains(u"broadcast address"),
                 qPrintable(near.finished.back().detail));
        near.send(u"10.1"_qs, "x");
        QVERIFY(near.finished.back().detail.contains(u"not an IP address"));
        QCOMPARE(near.outcomes(), QList<Outcome>(2, Outcome::Failed));
    }

    void checksItsOptions() {
        const auto check = [](const QJsonObject& options) {
            return completeOptions(udpLinkType(), options).and_then(udpLinkType().check);
        };
        VERIFY_FAILS(check({}), "IP address to bind");
        VERIFY_FAILS(check(bound(u"127.1"_qs)), "not an IP address");
        VERIFY_FAILS(check(bound(m_near, {{u"segment-port"_qs, 1581}})), "differs");
        VERIFY_FAILS(check(bound(m_near, {{u"multicast"_qs, m_far}})), "not a multicast group");
        QCOMPARE(must(parseUdpAddress(u"[::1]:2000"_qs)).segmentPort, 2043);
        VERIFY_FAILS(parseUdpAddress(u"127.0.0.1:70000"_qs), "65535");
    }
};

WILCO_TEST(UdpTest)
#include "udp_test.moc"
