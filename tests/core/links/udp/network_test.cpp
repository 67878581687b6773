#include "tests/core/links/udp/loopback.h"
#include "tests/support/two_networks.h"

#include <QNetworkDatagram>

using namespace wilco;
using namespace wilco::links;
using test::TwoNetworks;
using test::UdpEnd;

#define BEFORE_LONG(...) QTRY_VERIFY_WITH_TIMEOUT((__VA_ARGS__), 60'000)

/// A link on a network of its own, whose adapters and addresses change.
class UdpNetworkTest : public QObject {
    Q_OBJECT

    /// One whole PDU in one segment, which polls.
    const QByteArray m_segment = QByteArray::fromHex("062D062D 00070001 00010001 41");
    const QString m_group = u"239.47.0.1"_qs;

    static std::unique_ptr<QUdpSocket> farSocket(const TwoNetworks& networks, const QString& host,
                                                 quint16 port) {
        auto socket = std::make_unique<QUdpSocket>();
        networks.inFar([&] {
            if (!socket->bind(QHostAddress(host), port))
                qFatal("Cannot bind %s.", qPrintable(host));
        });
        return socket;
    }

private slots:
    void answersFromTheAddressThatWasWrittenTo_data() {
        QTest::addColumn<QString>("any");
        QTest::addColumn<QStringList>("own");
        QTest::addColumn<QString>("peer");
        QTest::newRow("IPv4") << "0.0.0.0" << QStringList{"10.47.1.1", "10.47.1.9"} << "10.47.1.2";
        QTest::newRow("IPv6") << "::" << QStringList{"fd47::1", "fd47::9"} << "fd47::2";
    }

    void answersFromTheAddressThatWasWrittenTo() {
        QFETCH(const QString, any);
        QFETCH(const QStringList, own);
        QFETCH(const QString, peer);
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        const QString add =
            any == u"::" ? u"ip address add %1/64 dev wire nodad"_qs : u"ip address add %1/24 dev wire"_qs;
        for (const QString& address : own)
            TwoNetworks::run(add.arg(address));
        networks.inFar([&] { TwoNetworks::run(add.arg(peer)); });
        UdpEnd near({{"bind", any}});
        const auto plain = farSocket(networks, peer, 1581);
        const auto segments = farSocket(networks, peer, 1624);
        for (const QString& address : own) {
            near.arrivals.clear();
            segments->writeDatagram(m_segment + address.toLatin1(), QHostAddress(address), 1624);
            BEFORE_LONG(segments->hasPendingDatagrams());
            QCOMPARE(segments->receiveDatagram().senderAddress().toString(), address);
            near.send(near.arrivals.at(0).address, "answer");
            BEFORE_LONG(plain->hasPendingDatagrams());
            QCOMPARE(plain->receiveDatagram().senderAddress().toString(), address);
        }
    }

    void segmentsPassBetweenLinkLocalAddresses() {
        WILCO_TWO_NETWORKS(networks);
        TwoNetworks::run(u"ip link add name one type veth peer name two"_qs);
        for (const char* step : {"link set one up", "link set two up", "address add fe80::1/64 dev one nodad",
                                 "address add fe80::2/64 dev two nodad"})
            TwoNetworks::run(u"ip "_qs + QLatin1String(step));
        UdpEnd near({{"bind", "fe80::1%one"}});
        UdpEnd far({{"bind", "fe80::2%two"}});
        near.send(u"fe80::2%one"_qs, QByteArray(2000, 'x'));
        BEFORE_LONG(near.outcomes() == QList{Outcome::Confirmed});
        QCOMPARE(far.arrivals.at(0).address, u"fe80::1%two");
        QCOMPARE(far.arrivals[0].source, u"[fe80::1%two]:1624");
        far.send(u"fe80::1"_qs, QByteArray(2000, 'y'));
        BEFORE_LONG(far.outcomes() == QList{Outcome::Confirmed});
    }

    void sharedAddressesOutliveTheAdapter_data() {
        QTest::addColumn<QString>("bind");
        QTest::newRow("one address") << TwoNetworks::near;
        QTest::newRow("all addresses, and no default route") << "0.0.0.0";
    }

    void sharedAddressesOutliveTheAdapter() {
        QFETCH(const QString, bind);
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        const QString broadcast = u"10.47.0.255"_qs;
        UdpEnd near({{"bind", bind}, {"multicast", m_group}, {"broadcast", broadcast}});
        for (int plugging = 1; plugging <= 2; ++plugging) {
            BEFORE_LONG(near.isUp());
            const auto far = farSocket(networks, TwoNetworks::far, 5000);
            for (const QString& address : {m_group, broadcast})
                far->writeDatagram("hello", QHostAddress(address), 1581);
            BEFORE_LONG(near.arrivals.size() == 2 * plugging);

            TwoNetworks::unplug();
            BEFORE_LONG(!near.isUp());
            QVERIFY(near.link->status().words.contains(u"network adapter"));
            near.finished.clear();
            near.send(m_group, "short", true);
            near.send(m_group, QByteArray(2000, 'x'), true);
            QVERIFY(!QTest::qWaitFor([&] { return !near.finished.isEmpty(); }, 200));
            networks.plug();
            BEFORE_LONG(near.outcomes() == QList<Outcome>(2, Outcome::Sent));
            QCOMPARE(near.metric(u"datagrams_out"_qs), 6 * plugging);
        }
    }

    void aHostThatIsSwitchedOffIsSentNothingAndHoldsUpNobody() {
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        TwoNetworks::run(u"ip ntable change name arp_cache dev wire retrans 50"_qs);
        UdpEnd near({{"bind", TwoNetworks::near}});
        const QString absent = u"10.47.0.3"_qs;
        for (int count = 0; count < 20; ++count)
            near.send(absent, "anyone there?");
        near.send(TwoNetworks::far, "hello");
        BEFORE_LONG(near.link->status().waiting.contains(u"Cannot send to 10.47.0.3: No route to host"));
        QCOMPARE(near.outcomes(), QList{Outcome::Sent});
        QCOMPARE(near.finished[0].id, JobId{21});
        networks.inFar([&] { TwoNetworks::run(u"ip address add %1/24 dev wire"_qs.arg(absent)); });
        BEFORE_LONG(near.outcomes() == QList<Outcome>(21, Outcome::Sent));
    }
};

WILCO_TEST(UdpNetworkTest)
#include "network_test.moc"
