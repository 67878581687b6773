#include "core/station/context/clock.h"
#include "core/station/context/housekeeping.h"
#include "core/station/context/labels.h"
#include "tests/core/station/promises/every_kind.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// Timers keep their length.
class TimersTest : public StationPair {
    Q_OBJECT

    QString nextEvent(store::MessageId id) {
        return station::nextEventText(alpha->recipient(id).tracking, now);
    }

private slots:
    void init() { reset(); }

    void everyTimerKeepsItsLengthAcrossAStep() {
        const store::MessageId receipt = must(alpha->send(text(u"One"_qs)));
        const store::MessageId reply = must(alpha->send(text(u"Two"_qs, {.reply = true})));
        alpha->transmit();
        station::Draft perishable = text(u"Three"_qs);
        perishable.perishes = now + 72h;
        const store::MessageId waiting = must(alpha->send(perishable));
        now += 6s;
        for (const std::chrono::milliseconds step : {-1h, 25h, -24h}) {
            now += step;
            station::recordClockStep(alpha->context(), step);
            QCOMPARE(nextEvent(receipt), u"Retransmit in 0:24");
            QCOMPARE(nextEvent(reply), u"Answer due in 14:54");
            QVERIFY(alpha->recipient(waiting).tracking.deadline == perishable.perishes);
        }
        QCOMPARE(store::listLog(alpha->db(), {.contains = u"set back by 1:00:00"_qs}).size(), 1);
    }

    void aStepIsSeenOnlyBetweenRoundsAndASuspendIsNoStep() {
        station::EvenClock::Reading machine{now, 5s};
        station::EvenClock clock([&] { return machine; });
        machine = {now + 8h, 8h + 5s};
        QVERIFY(!clock.catchUp());
        machine.timeOfDay -= 1h;
        QVERIFY(clock.now() == now + 8h);
        QVERIFY(clock.catchUp() == -1h);
        QVERIFY(clock.now() == now + 7h);
    }

    void aClockSetBackWhileStoppedLengthensNoTimer() {
        const store::MessageId id = must(alpha->send(text(u"One"_qs)));
        alpha->transmit();
        now -= 1h;
        station::checkClockAtStart(alpha->context());
        QCOMPARE(nextEvent(id), u"Retransmit in 0:30");
        QCOMPARE(store::listLog(alpha->db(), {.contains = u"clock was set back"_qs}).size(), 1);
    }

    void aStationThatAlwaysBootsAtOneWrongSecondReusesNoDtg() {
        const UtcTime right = now;
        QSet<qint64> stamps;
        for (int boot = 0; boot < 3; ++boot) {
            now = right - std::chrono::days(3650);
            for (int count = 0; count < 2; ++count)
                stamps.insert(*alpha->recipient(must(alpha->send(text(u"Up"_qs)))).stamp);
            now = right;
            station::forgetOldKeys(alpha->context());
        }
        QCOMPARE(stamps.size(), 6);
    }

    void anInterruptedTransferUsesTheRetransmissions() {
        const store::MessageId id = must(alpha->send(text(u"Long"_qs)));
        for (int retries = 2; retries > 0; --retries) {
            QCOMPARE(alpha->transmit(u"net"_qs, links::Outcome::Interrupted).size(), 1);
            QCOMPARE(alpha->recipient(id).tracking.state, delivery::State::Queued);
            QCOMPARE(nextEvent(id), u"Retransmit in 0:30");
            now += 30s;
        }
        QVERIFY(alpha->alarms().isEmpty());
        alpha->transmit(u"net"_qs, links::Outcome::Interrupted);
        QCOMPARE(alpha->recipient(id).tracking.state, delivery::State::Failed);
        QCOMPARE(alpha->recipient(id).tracking.transmissions, 3);
        QCOMPARE(alpha->alarms().size(), 1);
    }
};

WILCO_TEST(TimersTest)
#include "timers_test.moc"
