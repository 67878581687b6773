#include "core/station/outbound/radio_check.h"
#include "core/store/link_history.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class RadioCheckTest : public StationPair {
    Q_OBJECT

    using Verdict = station::RadioCheck::Verdict;

    station::RadioCheck start(const QString& unit = u"bravo"_qs) {
        return must(
            alpha->db().write([&] { return station::startRadioCheck(alpha->context(), unit, m_links); }));
    }
    station::RadioCheck follow(const station::RadioCheck& started) {
        return must(station::followRadioCheck(alpha->context(), started.message.value(), m_links));
    }
    std::optional<UtcTime> heard() { return store::lastHeard(alpha->db(), store::FarEnd::Unit, u"Bravo"_qs); }

    station::LinkStatuses m_links;

private Q_SLOTS:
    void init() {
        reset();
        m_links = {{u"net"_qs, {links::LinkState::Up}}};
    }

    void aReceiptGivesTheRoundTripAndTheTimeLastHeard() {
        const station::RadioCheck check = start();
        alpha->transmitTo({&*bravo});
        QCOMPARE(follow(check).verdict, Verdict::Waiting);
        QVERIFY(!heard());
        now += 2s;
        bravo->transmitTo({&*alpha});
        QCOMPARE(follow(check).words, u"BRAVO answered over link net. Round trip: 2.0 s."_qs);

        alpha->restart();
        alpha->know(u"BRAVO"_qs, 2, u"C"_qs);
        QVERIFY(heard() == now);
        QVERIFY(store::lastHeard(alpha->db(), store::FarEnd::Link, u"net"_qs) == now);
        must(station::removeUnit(alpha->context(), u"BRAVO"_qs));
        QVERIFY(!heard());
    }

    void silenceNamesTheAddress() {
        const station::RadioCheck check = start();
        for (int turn = 0; turn < 3; ++turn, now += 8s)
            alpha->transmit();
        QCOMPARE(follow(check).verdict, Verdict::NoReceipt);
        QVERIFY(follow(check).words.contains(u"running at 127.0.0.2"));
    }

    void aWrongNumberIsRefusedWithAdvice() {
        must(station::saveUnit(alpha->context(), {u"WRONG"_qs, u"net"_qs, 9, bravo->address()},
                               station::Saving::New));
        const station::RadioCheck check = start(u"WRONG"_qs);
        roundTrip();
        QCOMPARE(follow(check).verdict, Verdict::Refused);
        QVERIFY(follow(check).words.contains(u"CANTPRO") &&
                follow(check).words.contains(u"Compare the unit's URN"));
    }

    void nothingStaysQueuedOnALinkThatIsDown() {
        const station::RadioCheck early = start();
        m_links[u"net"_qs] = {links::LinkState::Down, u"Unplugged."_qs};
        QCOMPARE(follow(early).verdict, Verdict::LinkDown);
        must(station::endRadioCheck(alpha->context(), early.message.value()));
        QVERIFY(start().words.contains(u"Link net is down. Unplugged."));
        QVERIFY(alpha->transmit().isEmpty());
    }
};

WILCO_TEST(RadioCheckTest)
#include "radio_check_test.moc"
