#include "core/protocols/47001/delivery/rate_limit.h"
#include "core/protocols/47001/delivery/tracking.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::delivery;
using namespace std::chrono_literals;

class TrackingTest : public QObject {
    Q_OBJECT

    static constexpr UtcTime start = UtcTime(1000s);

    static Tracking sent(header::AckRequest requests, int retries = 0, std::optional<UtcTime> perishes = {}) {
        Tracking tracking = Tracking::start({requests, retries, 30s, 900s, perishes});
        tracking.transmitted(start);
        return tracking;
    }

private slots:
    void retransmitsAsOftenAsAskedAndThenTimesOut() {
        for (int retries = 0; retries <= maxRetries; ++retries) {
            Tracking tracking = sent({.machine = true}, retries);
            UtcTime now = start;
            for (int repeat = 0; repeat < retries; ++repeat) {
                QCOMPARE(tracking.tick(now + 30s - 1ms), Lapse::None);
                QCOMPARE(tracking.tick(now + 30s), Lapse::Retransmit);
                // However long the link takes, the next timer starts when it has sent.
                now += 1h;
                QCOMPARE(tracking.tick(now), Lapse::None);
                tracking.transmitted(now);
            }
            QCOMPARE(tracking.tick(now + 30s), Lapse::TimedOut);
            QCOMPARE(tracking.transmissions, retries + 1);
            QCOMPARE(tracking.state, State::TimedOut);
            QVERIFY(!tracking.open());
        }
    }

    void retransmitsOnlyForAMachineReceipt() {
        Tracking tracking = sent({.reply = true}, 3);
        QCOMPARE(tracking.tick(start + 899s), Lapse::None);
        QCOMPARE(tracking.tick(start + 900s), Lapse::Overdue);
        QCOMPARE(tracking.tick(start + 24h), Lapse::None);
        QVERIFY(tracking.open());
        QVERIFY(!sent({}, 3).open());
    }

    void anyAnswerEndsRetransmission() {
        for (const State answer :
             {State::Received, State::Oprack, State::Wilco, State::Havco, State::Cantco, State::Cantpro}) {
            Tracking tracking = sent({.machine = true}, 3);
            QCOMPARE(tracking.tick(start + 30s), Lapse::Retransmit);
            QVERIFY(tracking.answered({answer}, start + 31s));
            QVERIFY(!tracking.open());
            QCOMPARE(tracking.tick(start + 1h), Lapse::None);
        }
    }

    void answersInAnyOrderEndTheSame() {
        std::array answers{State::Received, State::Oprack, State::Wilco, State::Havco};
        do {
            Tracking tracking = sent({true, true, true});
            for (const State answer : answers)
                tracking.answered({answer}, start);
            QCOMPARE(tracking.state, State::Havco);
        } while (std::ranges::next_permutation(answers).found);
    }

    void anAnswerMayOvertakeTheLinksReport() {
        Tracking tracking = Tracking::start({{.machine = true}, 3, 30s});
        tracking.answered({State::Received}, start);
        tracking.transmitted(start);
        QCOMPARE(tracking.state, State::Received);
        QCOMPARE(tracking.transmissions, 1);
        QVERIFY(!tracking.deadline);
    }

    void aLateAnswerCorrectsATimeOut() {
        Tracking tracking = sent({.machine = true});
        QCOMPARE(tracking.tick(start + 30s), Lapse::TimedOut);
        QVERIFY(tracking.answered({State::Wilco}, start + 40s));
        QCOMPARE(tracking.state, State::Wilco);
    }

    void perishesInTheQueueAndBetweenTries() {
        Tracking waiting = Tracking::start({{}, 0, 30s, 900s, start + 60s});
        QCOMPARE(waiting.tick(start + 60s), Lapse::Expired);
        Tracking repeated = sent({.machine = true}, 3, start + 45s);
        QCOMPARE(repeated.tick(start + 30s), Lapse::Retransmit);
        repeated.transmitted(start + 30s);
        QCOMPARE(repeated.tick(start + 60s), Lapse::Expired);
    }

    void retryStartsTheTriesAfresh() {
        Tracking tracking = sent({.machine = true}, 2);
        tracking.answered({State::Cantpro}, start);
        QVERIFY(tracking.canRetry());
        tracking.retry();
        QCOMPARE(tracking.state, State::Queued);
        QCOMPARE(tracking.retriesLeft, 2);
    }

    void cancellingNeverDeniesAReceipt() {
        Tracking tracking = sent({.machine = true, .reply = true});
        tracking.answered({State::Received}, start);
        tracking.cancel();
        QCOMPARE(tracking.state, State::Received);
        QVERIFY(!tracking.open());
    }

    void limitsEachKeyToItsRate() {
        RateLimit limit(10, 20);
        int allowed = 0;
        for (Instant now; now < Instant(10s); now += 1ms)
            allowed += limit.allows("flood", now) ? 1 : 0;
        QCOMPARE(allowed, 20 + 99);
        QVERIFY(limit.allows("another", Instant(10s)));
    }
};

WILCO_TEST(TrackingTest)
#include "tracking_test.moc"
