#include "core/links/cot/cot_link.h"
#include "core/links/cot/framing.h"
#include "tests/support/link_rig.h"
#include "tests/support/live_station.h"
#include "tests/support/two_networks.h"

#include <QTcpServer>
#include <QTcpSocket>

using namespace wilco;
using namespace wilco::links;
using test::eventually;
using test::LinkRig;

class CotTest : public QObject {
    Q_OBJECT

    static QByteArray xml(const QByteArray& uid, const QByteArray& type = "a-f-G",
                          const QByteArray& detail = {}, const QByteArray& point = "lat='48.5' lon='2.25'") {
        return "<event version='2.0' uid='" + uid + "' type='" + type +
               "' time='2026-12-20T14:30:00.1234567Z' stale='2026-12-20T15:35:00+01:00' new='1'><point " +
               point + " hae='9999999.0' ce='4.5' le='9999999'/><detail>" + detail + "</detail></event>";
    }

    /// The uid of each event, or why it is none.
    static QStringList uidsOf(const QList<cot::Piece>& pieces) {
        QStringList names;
        for (const cot::Piece& piece : pieces)
            names.append(piece.event ? piece.event->uid : toQString(piece.event.error().message));
        return names;
    }

    static Job jobOf(qint64 id, const QByteArray& octets) {
        return {.id = JobId{id}, .content = Content::CotEvent, .parts = {{.octets = octets}}};
    }

    const QByteArray declaration = "<?xml version='1.0' encoding='UTF-8' standalone='yes'?>\n";

private slots:
    void readsWhatDevicesWrite() {
        const cot::Event read =
            test::must(cot::readEvent(xml("A", "a-h-G;x", "<x:y z='1'/><contact callsign='R&amp;B'/>")));
        QCOMPARE(cot::timeText(read.time), u"2026-12-20T14:30:00.123Z");
        QCOMPARE(cot::timeText(*read.stale), u"2026-12-20T14:35:00.000Z");
        QCOMPARE(read.type + read.callsign, u"a-h-GR&B");
        QVERIFY(!read.point->height && read.point->error == 4.5);
        for (const char* point :
             {"lat='0.0' lon='0.0'", "lat='9999999' lon='2'", "lat='NaN' lon='2'", "lon='2'"})
            QVERIFY2(!test::must(cot::readEvent(xml("A", "a-f-G", {}, point))).point, point);
        QVERIFY(test::must(cot::readEvent(xml("A", "a-f-G", {}, "lat='0' lon='-180'"))).point);
        QVERIFY(cot::markingIn(u"Top Secret//SI"_qs) == Classification::TopSecret);
        QVERIFY(cot::markingIn(u"S//NF"_qs) == Classification::Secret);
        QVERIFY(cot::markingIn(u"Unclassified"_qs) == Classification::Unclassified);
        QVERIFY(!cot::markingIn(u"Undefined"_qs) && !cot::markingIn(u"CUI"_qs));
    }

    void aBadEventSpoilsNoOther_data() {
        QTest::addColumn<QByteArray>("bad");
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut short") << xml("X").left(90) << "broken XML";
        QTest::newRow("open CDATA") << QByteArray("<event uid='X'><![CDATA[")
                                    << "event without a usable uid or type";
        QTest::newRow("noise") << QByteArray("\v<\xFF") << "broken XML";
        QTest::newRow("entity") << xml("X", "a-f-G", "&x;") << "broken XML";
        QTest::newRow("DTD") << declaration + "<!DOCTYPE event [<!ENTITY x 'y'>]>" + xml("X")
                             << "XML with a DTD";
        QTest::newRow("deep") << xml("X", "a-f-G", QByteArray("<a>").repeated(40))
                              << "XML nested more than 32 deep";
        QTest::newRow("long") << xml("X", "a-f-G", QByteArray(200'000, 'x')) << "event of more than 64 KB";
        QTest::newRow("time") << xml("X").replace("12-20T14", "02-30T14") << "event without a readable time";
        QTest::newRow("protobuf") << QByteArray("\xBF\x03\x12\x01\x0A") << "protobuf";
        QTest::newRow("protobuf cut short") << QByteArray("\xBF\xFF\x7F\x12") << "protobuf";
    }
    void aBadEventSpoilsNoOther() {
        QFETCH(const QByteArray, bad);
        QFETCH(const QString, cause);
        const QByteArray stream = xml("A") + "\r\n" + bad + declaration + xml("B") + xml("C") + '\0';
        for (const qsizetype step : {stream.size(), qsizetype{1}, qsizetype{7}, qsizetype{1000}}) {
            cot::Framer framer;
            QList<cot::Piece> pieces;
            for (qsizetype start = 0; start < stream.size(); start += step)
                pieces += framer.push(stream.mid(start, step));
            pieces += framer.finish();
            QCOMPARE(uidsOf(pieces), QStringList({u"A"_qs, cause, u"B"_qs, u"C"_qs}));
        }
    }

    void refusesSettingsThatNameNoWay() {
        VERIFY_FAILS(completeOptions(cotLinkType(), {{"listen", "127.0.0.1:4242"}}), "listen and peer");
        VERIFY_FAILS(completeOptions(cotLinkType(), {{"listen", "127.0.0.1:4242"}, {"peer", "[::1]:4242"}}),
                     "IP versions");
    }

    void namesWhatItCannotShow() {
        const QHostAddress host(test::freshLoopback());
        LinkRig rig(cotLinkType(),
                    {{"listen", host.toString() + u":4242"_qs}, {"peer", host.toString() + u":4243"_qs}});
        rig.link->setCapturing(true);
        rig.committing = false;
        const QByteArrayList datagrams{xml("1", "u-d-f"),
                                       xml("2", "u-d-f"),
                                       xml("3", "b-m-r"),
                                       "\xBF\x01\xBF\x12",
                                       xml("4", "a-f-G", {}, "lat='0' lon='0'"),
                                       xml("5", "t-x-c-t"),
                                       xml("6") + '\0'};
        for (const QByteArray& datagram : datagrams)
            QUdpSocket().writeDatagram(datagram, host, 4242);
        QVERIFY(eventually([&] { return !rig.arrivals.isEmpty(); }));
        const LinkStatus status = rig.link->status();
        QCOMPARE(status.monitor[u"not_shown"].toObject(), QJsonObject({{"shape (u-d-f)", 2},
                                                                       {"route (b-m-r)", 1},
                                                                       {"protobuf", 1},
                                                                       {"position without a fix", 1}}));
        QVERIFY(status.words.contains(u"2 × shape (u-d-f)"));
        QCOMPARE(rig.metric(u"events_not_shown"_qs), 4);
        const QList<Frame> frames = rig.link->takeFrames();
        QCOMPARE(frames.size(), datagrams.size());
        QCOMPARE(frames.last().dissect(asOctets(frames.last().octets)).fields().at(2).meaning, "6");

        // What could not be stored is offered again.
        rig.link->settle(rig.arrivals[0].id, false);
        QVERIFY(eventually([&] { return rig.arrivals.size() == 2; }));
    }

    void aFloodOfPositionsCostsNoChat() {
        const QHostAddress host(test::freshLoopback());
        LinkRig rig(cotLinkType(),
                    {{"listen", host.toString() + u":4242"_qs}, {"peer", host.toString() + u":4243"_qs}});
        rig.committing = false;
        QUdpSocket device;
        for (int count = 1; count <= 31; ++count) {
            device.writeDatagram(xml("A").repeated(100), host, 4242);
            QVERIFY(eventually([&] { return rig.metric(u"events_in"_qs) == 100 * count; }));
        }
        QVERIFY(rig.metric(u"events_dropped"_qs) >= 100);
        const QByteArray chat = xml("C", "b-t-f", "<remarks>Help</remarks>");
        device.writeDatagram(chat, host, 4242);
        QVERIFY(eventually([&] { return rig.arrivals.last().parts[0].octets == chat; }));
    }

    void joinsItsGroup() {
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        const QString group = u"239.2.3.1:6969"_qs;
        std::optional<LinkRig> far;
        networks.inFar([&] { far.emplace(cotLinkType(), QJsonObject{{"listen", group}, {"peer", group}}); });
        LinkRig near(cotLinkType(), {{"listen", test::TwoNetworks::near + u":6969"_qs}, {"peer", group}});
        LinkRig beside(cotLinkType(), {{"listen", group}, {"peer", group}});
        near.link->submit(jobOf(1, xml("A")));
        QVERIFY(eventually([&] { return far->arrivals.size() == 1 && beside.arrivals.size() == 1; }));
        networks.inFar([&] { far->link->submit(jobOf(1, xml("B"))); });
        QVERIFY(eventually(
            [&] { return !near.arrivals.isEmpty() && near.arrivals.last().parts[0].octets == xml("B"); }));
    }

    /// outcomes_test tries this over UDP.
    void nothingIsSentWhileTheKernelHoldsIt() {
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        QTcpServer server;
        networks.inFar([&] { server.listen(QHostAddress(test::TwoNetworks::far), 8087); });
        LinkRig rig(cotLinkType(), {{"connect", test::TwoNetworks::far + u":8087"_qs}});
        QVERIFY(eventually([&] { return rig.isUp(); }));
        test::TwoNetworks::hold();
        rig.link->submit(jobOf(1, xml("A")));
        QVERIFY(eventually([&] { return !rig.link->status().waiting.isEmpty(); }));
        QVERIFY(rig.finished.isEmpty());
        test::TwoNetworks::release();
        QVERIFY(eventually([&] { return !rig.finished.isEmpty(); }));
        QCOMPARE(rig.finished[0].outcome, Outcome::Sent);
    }

    void callsItsServerAgain() {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        LinkRig rig(cotLinkType(), {{"connect", u"127.0.0.1:%1"_qs.arg(server.serverPort())}});
        QVERIFY(eventually([&] { return server.hasPendingConnections(); }));
        QTcpSocket* first = server.nextPendingConnection();
        first->write(xml("V", "t-x-takp-v") + xml("A") + xml("X").left(50));
        first->disconnectFromHost();
        QVERIFY(eventually([&] { return rig.metric(u"events_unreadable"_qs) == 1; }));
        rig.link->submit(jobOf(1, xml("Superseded")));
        rig.link->submit(jobOf(2, xml("B")));
        rig.link->cancel(JobId{1});
        QVERIFY(rig.finished.isEmpty());

        QVERIFY(eventually([&] { return server.hasPendingConnections(); }));
        QTcpSocket* second = server.nextPendingConnection();
        second->write(xml("C"));
        QVERIFY(eventually([&] {
            return rig.arrivals.size() == 2 && rig.finished.size() == 1 && second->bytesAvailable() > 0;
        }));
        QCOMPARE(second->readAll(), xml("B"));
        QCOMPARE(rig.finished[0].outcome, Outcome::Sent);
        QCOMPARE(rig.metric(u"events_in"_qs), 2);
    }
};

WILCO_TEST(CotTest)
#include "cot_test.moc"
