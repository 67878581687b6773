#include "core/io/documents/parts.h"
#include "core/links/answerable.h"
#include "core/links/group3/group3_link.h"
#include "tests/core/protocols/group3/circuit.h"
#include "tests/support/link_rig.h"
#include "tests/support/name_server.h"
#include "tests/support/two_networks.h"

#include <QUdpSocket>

using namespace wilco;
using namespace wilco::links;
using test::LinkRig;

class Group3LinkTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 240'000;

    static QString vacantAddress(const QString& host) {
        QUdpSocket socket;
        socket.bind(QHostAddress(host));
        return u"%1:%2"_qs.arg(host).arg(socket.localPort());
    }

private slots:
    void checksItsSettings() {
        const auto check = [](const QString& peer, const QString& ident = {}) {
            return completeOptions(group3LinkType(),
                                   {{"listen", "127.0.0.1:5004"}, {"peer", peer}, {"ident", ident}});
        };
        VERIFY_OK(check("127.0.0.1:5006", "+1 555 0100"));
        VERIFY_FAILS(check(""), "\"peer\" must be IP:PORT");
        VERIFY_FAILS(check("127.0.0.1:5004"), "must differ");
        VERIFY_FAILS(check("127.0.0.1:5006", QString(21, u'1')), "20 ASCII");
    }

    void ignoresStrangersAndNamesAWrongCodec() {
        const QString address = vacantAddress(u"127.73.0.1"_qs);
        const LinkRig rig(group3LinkType(), {{"listen", address}, {"peer", vacantAddress(u"127.73.0.2"_qs)}});
        const auto sendFrom = [&address](const char* host, const char* digits) {
            QUdpSocket socket;
            socket.bind(QHostAddress(QLatin1String(host)));
            socket.writeDatagram(QByteArray::fromHex(digits), QHostAddress(u"127.73.0.1"_qs),
                                 address.section(u':', 1).toUShort());
        };
        sendFrom("127.73.0.3", "80 00 0001 00000002 00000003 FF");
        sendFrom("127.73.0.2", "80 12 0001 00000002 00000003 FF");
        QTRY_COMPARE_WITH_TIMEOUT(rig.metric(u"packets_ignored"_qs), 2, timeout);
        QVERIFY(!rig.isUp() && rig.link->status().words.contains(u"not G.711"));
    }

    void comfortNoiseIsASignOfLife() {
        const QString address = vacantAddress(u"127.73.2.1"_qs);
        const LinkRig rig(group3LinkType(), {{"listen", address}, {"peer", vacantAddress(u"127.73.2.2"_qs)}});
        QUdpSocket gateway;
        gateway.bind(QHostAddress(u"127.73.2.2"_qs));
        gateway.writeDatagram(QByteArray::fromHex("80 0D 0001 00000002 00000003 40"),
                              QHostAddress(u"127.73.2.1"_qs), address.section(u':', 1).toUShort());
        QTRY_VERIFY_WITH_TIMEOUT(rig.isUp(), timeout);
        QCOMPARE(rig.metric(u"packets_ignored"_qs), 0);
    }

    void findsItsPeerByName() {
        test::NameServer names;
        QUdpSocket gateway;
        QVERIFY(gateway.bind(QHostAddress(u"127.73.3.2"_qs)));
        const LinkRig rig(group3LinkType(), {{"listen", vacantAddress(u"127.73.3.1"_qs)},
                                             {"peer", u"gateway.test:%1"_qs.arg(gateway.localPort())}});
        QTRY_VERIFY_WITH_TIMEOUT(rig.link->status().words.startsWith(u"Cannot look up the host name"),
                                 timeout);
        QVERIFY(!rig.isUp());
        names.set(u"gateway.test"_qs, u"127.73.3.2"_qs);
        QTRY_VERIFY_WITH_TIMEOUT(gateway.hasPendingDatagrams(), timeout);
    }

    void answeringNobodyDoesNotBringTheLinkUp() {
        const LinkRig rig(group3LinkType(), {{"listen", vacantAddress(u"127.73.4.1"_qs)},
                                             {"peer", vacantAddress(u"127.73.4.2"_qs)}});
        dynamic_cast<Answerable&>(*rig.link).answerNow();
        QCOMPARE(rig.link->status().words, u"Answering a call"_qs);
        QVERIFY(!rig.isUp());
    }

    void saysWhyItCannotSend() {
        WILCO_TWO_NETWORKS(networks);
        const LinkRig rig(group3LinkType(), {{"listen", "0.0.0.0:5004"}, {"peer", "10.47.0.2:5004"}});
        QTRY_COMPARE_WITH_TIMEOUT(rig.link->status().words,
                                  u"Cannot send to 10.47.0.2:5004: Network is unreachable."_qs, timeout);
        QVERIFY(rig.metric(u"packets_unsent"_qs) > 0);
        networks.plug();
        QTRY_VERIFY_WITH_TIMEOUT(rig.link->status().words.startsWith(u"Listening"), timeout);
    }

    void sendsAPageOverLoopback() {
        const QString first = vacantAddress(u"127.73.1.1"_qs);
        const QString second = vacantAddress(u"127.73.1.2"_qs);
        const LinkRig near(group3LinkType(), {{"listen", first}, {"peer", second}, {"packets-twice", true}},
                           u"ALPHA"_qs);
        const LinkRig far(group3LinkType(),
                          {{"listen", second}, {"peer", first}, {"law", "a"}, {"ident", "555 0100"}});
        const fax::Page page = test::ccittPage(1).rows(300, 200);
        near.link->submit({.id = JobId{7},
                           .content = Content::Fax,
                           .parts = {documents::toPart(page)},
                           .details = {{"resolution", "high"}}});
        QTRY_VERIFY_WITH_TIMEOUT(
            near.finished.size() == 1 && !far.arrivals.isEmpty() && !far.arrivals.last().more, timeout);
        QCOMPARE(near.finished[0].outcome, Outcome::Confirmed);
        QCOMPARE(near.finished[0].detail,
                 u"Pages confirmed: 1 of 1, at 14400 bit/s with ECM, by \"555 0100\"."_qs);
        QVERIFY(near.progress.contains(u"Sending page 1 of 1 at 14400 bit/s with ECM; 0 confirmed"_qs));
        const Arrival& arrival = far.arrivals.first();
        QCOMPARE(arrival.sender, u"ALPHA"_qs);
        QCOMPARE(far.arrivals.at(1).document, arrival.document);
        QVERIFY(test::samePels(test::must(documents::toPage(arrival.parts.at(0))), page));
        QVERIFY(far.metric(u"packets_late"_qs) > 0);
    }
};

WILCO_TEST(Group3LinkTest)
#include "group3_link_test.moc"
