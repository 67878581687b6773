#include "core/engine/unpacker.h"
#include "core/station/context/details.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/reading.h"
#include "tests/core/station/costly_pdus.h"
#include "tests/core/station/simulated_station.h"

#include <QRandomGenerator>

using namespace wilco;
using namespace wilco::test;

class LimitsTest : public StationPair {
    Q_OBJECT

    QString firstProblem() {
        return bravo->folder(store::folder::rejected).at(0).details.value(station::key::problem).toString();
    }

private slots:
    void init() { reset(); }

    void stopsUnpackingAPduOfBombs() {
        bravo->hear(compressedPdu(fileMessage(Octets(header::maxExpandedOctets)), 16));
        QCOMPARE(bravo->inbox().size(), 4);
        QCOMPARE(bravo->folder(store::folder::rejected).size(), 12);
        QVERIFY(firstProblem().contains(u"limit of 64 MB"));
    }

    void countsEveryLayerOfAForward() {
        bravo->hear(forwardedPdu(8 << 20, 8, 2));
        QCOMPARE(bravo->inbox().size(), 1);
        QCOMPARE(bravo->inbox()[0].subject, u"Fwd: a.bin");
        QVERIFY(firstProblem().contains(u"limit of 64 MB"));
    }

    void keepsAsFilesTheFaxesThatCostTooMuch() {
        header::Pdu pdu = blankFaxPdu(8, 40'000, 2);
        for (header::Message& message : pdu.messages)
            message.userData = must(header::expand(*pdu.compression, message.userData));
        pdu.compression.reset();
        bravo->hear(pdu);
        QCOMPARE(bravo->inbox().at(0).kind, station::faxKind);
        QCOMPARE(bravo->inbox().at(1).kind, station::fileKind);

        QByteArray noise(216 * 100, Qt::Uninitialized);
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(noise.data()), noise.size() / 4);
        VERIFY_OK(station::splitFaxPages(repetitiveTiff(2, 100, noise, false)));
        VERIFY_FAILS(station::splitFaxPages(repetitiveTiff(1000, 100, noise, false)),
                     "far larger than the file");
    }

    void tellsWhichPdusAreCostly() {
        const auto isCostly = [](const header::Pdu& pdu) {
            return station::ReceivedPdu::isCostly(toByteArray(must(header::encodePdu(pdu))));
        };
        QVERIFY(!isCostly({.messages = {fileMessage(Octets(60'000))}}));
        QVERIFY(!isCostly(compressedPdu(fileMessage(Octets(60'000)))));
        QVERIFY(isCostly({.messages = {fileMessage(Octets(70'000))}}));
        QVERIFY(isCostly(compressedPdu(fileMessage(Octets(2'000'000)))));
        QVERIFY(isCostly(forwardedPdu(10, 1)));
        QVERIFY(isCostly(blankFaxPdu(1, 10)));
    }

    void unpacksOneAtATimeAndKeepsEachSourcesOrder() {
        const QByteArray octets = toByteArray(must(header::encodePdu(blankFaxPdu(3, 10))));
        QStringList handedOn;
        station::Unpacker unpacker(this);
        const auto add = [&](const QString& name, const QByteArray& costly) {
            unpacker.add(name.left(1), costly.size(),
                         {costly, bravo->context().catalogue(), [&, name](const auto& pdu) {
                              handedOn.append(
                                  pdu ? u"%1: %2 pages"_qs.arg(name).arg(pdu->message(0).parts.size())
                                      : name);
                          }});
        };
        add(u"A1"_qs, octets);
        add(u"A2"_qs, {});
        add(u"A3"_qs, octets);
        add(u"A4"_qs, octets);
        QTRY_COMPARE_WITH_TIMEOUT(handedOn, QStringList{u"A1: 3 pages"_qs}, 60'000);
        unpacker.resume();
        QTRY_COMPARE_WITH_TIMEOUT(handedOn.size(), 3, 60'000);
        unpacker.flush();
        QCOMPARE(handedOn.join(u", "), u"A1: 3 pages, A2, A3: 3 pages, A4");
    }

    void aDeadPeerHoldsLittleOfTheWindow() {
        alpha->know(u"CHARLIE"_qs, 3);
        station::Draft toCharlie = text(QString(600, u'A'), {});
        toCharlie.to = QStringList{u"CHARLIE"_qs};
        must(alpha->db().write([&]() -> Result<> {
            for (int count = 0; count < 600; ++count)
                WILCO_TRY(station::send(alpha->context(), toCharlie));
            return {};
        }));
        must(alpha->send(text(toCharlie.text)));

        station::Dispatcher dispatcher(*must(station::linkTypeOf(u"udp"_qs)),
                                       must(station::getLink(alpha->context(), u"net"_qs)));
        const auto handedOut = [&] {
            station::Dispatcher::Plan plan = dispatcher.plan(alpha->context());
            dispatcher.commit(plan, now);
            QStringList hosts;
            for (const station::Dispatch& dispatch : std::as_const(plan.submit))
                hosts.append(station::hostOf(dispatch.job.address));
            return hosts;
        };
        const QString charlie = u"127.0.0.3"_qs;
        QCOMPARE(handedOut(), QStringList(4, charlie));
        QCOMPARE(handedOut(), QStringList{bravo->address()});
        QCOMPARE(handedOut(), QStringList());

        // What is more urgent, or short, does not wait behind them; and one that ends makes room for one.
        toCharlie.precedence = Precedence::Priority;
        must(alpha->send(toCharlie));
        toCharlie.precedence = Precedence::Routine;
        toCharlie.text = u"Short"_qs;
        must(alpha->send(toCharlie));
        QCOMPARE(handedOut(), QStringList(2, charlie));
        station::recordOutcome(alpha->context(), dispatcher.finish(links::JobId{1}), links::Outcome::Failed,
                               {}, now);
        dispatcher.release(links::JobId{1});
        QCOMPARE(handedOut(), QStringList{charlie});
    }

    void aSilentPeerHoldsUpNoOtherAddress_data() {
        QTest::addColumn<int>("segmentSize");
        QTest::addColumn<int>("characters");
        QTest::addColumn<bool>("leaves");
        QTest::newRow("segments of a smaller size") << 256 << 300 << false;
        QTest::newRow("datagrams that cannot leave") << 496 << 10 << false;
        QTest::newRow("datagrams without receipts") << 496 << 10 << true;
    }

    void aSilentPeerHoldsUpNoOtherAddress() {
        QFETCH(const int, segmentSize);
        QFETCH(const int, characters);
        QFETCH(const bool, leaves);
        alpha->know(u"CHARLIE"_qs, 3);
        station::Draft toCharlie = text(QString(characters, u'A'));
        toCharlie.to = QStringList{u"CHARLIE"_qs};
        must(alpha->db().write([&]() -> Result<> {
            for (int count = 0; count < 1100; ++count)
                WILCO_TRY(station::send(alpha->context(), toCharlie));
            return {};
        }));
        must(alpha->send(text(toCharlie.text)));

        links::LinkSettings link = must(station::getLink(alpha->context(), u"net"_qs));
        link.options[u"segment-size"] = segmentSize;
        station::Dispatcher dispatcher(*must(station::linkTypeOf(u"udp"_qs)), link);
        QStringList addresses;
        for (int round = 0; round < 2; ++round, now += std::chrono::milliseconds(600)) {
            station::Dispatcher::Plan plan = dispatcher.plan(alpha->context());
            dispatcher.commit(plan, now);
            addresses.clear();
            for (const station::Dispatch& dispatch : std::as_const(plan.submit)) {
                addresses.append(station::hostOf(dispatch.job.address));
                if (leaves) {
                    station::recordOutcome(alpha->context(), dispatcher.finish(dispatch.job.id),
                                           links::Outcome::Sent, {}, now);
                    dispatcher.release(dispatch.job.id);
                }
            }
        }
        QCOMPARE(addresses, QStringList{bravo->address()});
        QVERIFY(dispatcher.waiting().startsWith(u"Messages to 127.0.0.3"));
    }

    void aReceiptPassesOurOwnSlowQueue() {
        for (int count = 0; count < 10; ++count)
            must(alpha->send(text(u"Ours"_qs)));
        station::Dispatcher dispatcher(*must(station::linkTypeOf(u"udp"_qs)),
                                       must(station::getLink(alpha->context(), u"net"_qs)));
        station::Dispatcher::Plan ours = dispatcher.plan(alpha->context());
        dispatcher.commit(ours, now);
        QCOMPARE(ours.submit.size(), 10);

        now += std::chrono::seconds(2); // The link still holds them all.
        must(alpha->send(text(u"Ours"_qs)));
        station::Draft theirs = text(u"Theirs"_qs);
        theirs.to = QStringList{u"ALPHA"_qs};
        must(bravo->send(theirs));
        alpha->take({.parts = bravo->transmit().at(0).parts, .address = bravo->address()});
        const station::Dispatcher::Plan next = dispatcher.plan(alpha->context());
        QCOMPARE(next.submit.size(), 1);
        QVERIFY(header::decodePdu(asOctets(next.submit[0].job.parts[0].octets)).pdu.messages.at(0).response);
    }

    void sourcesShareTheEnginesTime() {
        station::ArrivalQueue<char> inflow;
        for (const char item : std::string("ABCuvwxyz"))
            inflow.add(item < 'a' ? u"slow"_qs : u"quick"_qs, station::maxWaitingOctets / 5, item);
        QVERIFY(inflow.isFull(u"quick"_qs) && !inflow.isFull(u"slow"_qs));
        std::string order;
        while (!inflow.isEmpty())
            order += inflow.finish(Duration(inflow.next() < 'a' ? 35 : 10));
        QCOMPARE(order, "AuvwxByzC");
        QVERIFY(!inflow.isFull(u"quick"_qs));
    }
};

WILCO_TEST(LimitsTest)
#include "limits_test.moc"
