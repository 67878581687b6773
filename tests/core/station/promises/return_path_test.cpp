#include "core/station/context/details.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/outbound/link_removal.h"
#include "tests/core/station/promises/every_kind.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// An answer reaches whoever asked, or the operator is told why not.
class ReturnPathTest : public EveryKind {
    Q_OBJECT

    static constexpr QLatin1String nat{"127.0.9.9:40000"};

    /// An order from ALPHA reaches BRAVO's link "net" from `source`. Gives where the receipt goes.
    QString receiptFor(const QString& source) {
        must(alpha->send(text(u"Move"_qs, {.machine = true, .reply = true})));
        links::Arrival arrival = arrivalOf(alpha->transmit().last(), station::hostOf(source));
        arrival.source = source;
        bravo->take(arrival);
        return bravo->transmit().last().address;
    }

    static bool alarms(SimulatedStation& station, QStringView words) {
        return std::ranges::any_of(station.alarms(),
                                   [&](const store::Alarm& alarm) { return alarm.text.contains(words); });
    }

private slots:
    void init() { joinByEveryLink(); }

    void anAnswerGoesBackOverTheLinkThatItCameBy_data() { addPassages(); }
    void anAnswerGoesBackOverTheLinkThatItCameBy() {
        QFETCH(const Passage, passage);
        must(station::removeUnit(bravo->context(), passage.protocol)); // It stays listed on every other link.
        const store::Message got = carry(passage, u"Word"_qs);
        if (!got.pdu) {
            VERIFY_FAILS(bravo->reply(got.id, {header::Receipt::Wilco}), "no answer can refer to it");
            return;
        }
        VERIFY_OK(bravo->reply(got.id, {header::Receipt::Wilco}));
        const QList<links::Job> answers = bravo->transmit(passage.protocol);
        QCOMPARE(answers.size(), 2);
        for (const links::Job& job : answers) {
            QCOMPARE(job.address, addressOn(passage.protocol, 1));
            alpha->take(arrivalOf(job), passage.protocol);
        }
        QCOMPARE(alpha->recipient(sent).tracking.state, delivery::State::Wilco);
    }

    void aUnitThatWritesFromElsewhereIsNamed() {
        QCOMPARE(receiptFor(u"127.0.0.1:1581"_qs), u"127.0.0.1");
        QCOMPARE(receiptFor(u"127.0.0.1:40000"_qs), u"127.0.0.1");
        QVERIFY(bravo->alarms().isEmpty());
        QCOMPARE(receiptFor(nat), u"127.0.0.1");
        QVERIFY(
            alarms(*bravo, u"ALPHA wrote from 127.0.9.9:40000, but acknowledgments to it go to 127.0.0.1"));
        const station::Content content = must(station::contentOf(bravo->context(), bravo->inbox().last().id));
        QVERIFY(station::Reading{.lines = station::envelopeLines(content)}.plainText().contains(
            u"127.0.9.9:40000, though the address book had 127.0.0.1"));
        QVERIFY(content.history.at(0).text.contains(nat));
    }

    void aUnitCanFollowItsSource() {
        store::Unit unit = must(station::getUnit(bravo->context(), u"ALPHA"_qs));
        unit.followsSource = true;
        must(station::saveUnit(bravo->context(), unit, station::Saving::Existing));
        QCOMPARE(receiptFor(nat), nat);
        QCOMPARE(receiptFor(u"127.0.9.8:1581"_qs), u"127.0.9.8");
        must(bravo->reply(bravo->inbox().first().id, {header::Receipt::Wilco}));
        QCOMPARE(bravo->transmit().at(0).address, u"127.0.9.8");
        QVERIFY(bravo->alarms().isEmpty());
    }

    void aReceiptThatCannotLeaveRaisesAnAlarm() {
        carry({station::vmfKind, u"modevi"_qs}, u"Word"_qs);
        bravo->transmit(u"modevi"_qs, links::Outcome::Failed);
        QVERIFY(alarms(*bravo, u"could not be answered"));
    }

    void aReplyThatHasNotLeftIsTracked() {
        const store::Message got = carry({station::vmfKind, u"udp"_qs}, u"Word"_qs);
        must(bravo->reply(got.id, {.receipt = header::Receipt::Wilco}));
        const QList<store::Delivery> tracked = store::trackedDeliveries(bravo->db(), false, -1);
        QCOMPARE(tracked.size(), 1);
        QVERIFY(tracked[0].message == got.id && tracked[0].tracking.queued);
        bravo->transmit(u"udp"_qs);
        QVERIFY(store::trackedDeliveries(bravo->db(), false, -1).isEmpty());
    }

    void nothingWaitsUnseenOnALinkThatWasRemoved() {
        const store::MessageId id = must(alpha->send(secretDraft({station::vmfKind, u"udp"_qs}, u"Word"_qs)));
        alpha->transmit(u"udp"_qs);
        must(station::removeUnit(alpha->context(), u"udp"_qs));
        must(station::removeLink(alpha->context(), u"udp"_qs));
        now += 30s;
        alpha->transmit();
        QCOMPARE(alpha->recipient(id).tracking.state, delivery::State::Failed);
        QVERIFY(alarms(*alpha, u"Link udp was removed"));
        VERIFY_FAILS(station::retryNow(alpha->context(), id), "Link udp was removed");

        must(station::removeUnit(alpha->context(), u"modevi"_qs));
        must(station::saveUnit(alpha->context(), {u"udp"_qs, u"modevi"_qs, 2}, station::Saving::New));
        VERIFY_OK(station::retryNow(alpha->context(), id));
        QCOMPARE(alpha->transmit(u"modevi"_qs).size(), 1);
    }

    void aCallsignIsAnAddress() {
        joinByEveryLink();
        store::Unit unit = must(station::getUnit(bravo->context(), u"kiss"_qs));
        const auto saveWith = [&](const QString& address) {
            unit.address = address;
            return station::saveUnit(bravo->context(), unit, station::Saving::Existing);
        };
        VERIFY_FAILS(saveWith({}), "needs a callsign");
        VERIFY_FAILS(saveWith(u"127.0.1.1"_qs), "not a callsign");
        VERIFY_OK(saveWith(u"n0call-1"_qs));
        const auto answerTo = [&](const QString& source) {
            must(alpha->send(secretDraft({station::vmfKind, u"kiss"_qs}, source)));
            bravo->take(
                {.parts = alpha->transmit(u"kiss"_qs).at(0).parts, .address = source, .source = source},
                u"kiss"_qs);
            return bravo->transmit(u"kiss"_qs).last().address;
        };
        QCOMPARE(answerTo(u"N0CALL-1"_qs), u"N0CALL-1");
        QVERIFY(!alarms(*bravo, u"wrote from"));
        QCOMPARE(answerTo(u"N0CALL-7"_qs), u"N0CALL-1");
        QVERIFY(alarms(*bravo, u"wrote from N0CALL-7"));
        unit.followsSource = true;
        VERIFY_OK(saveWith(unit.address));
        QCOMPARE(answerTo(u"N0CALL-7"_qs), u"N0CALL-7");
    }
};

WILCO_TEST(ReturnPathTest)
#include "return_path_test.moc"
