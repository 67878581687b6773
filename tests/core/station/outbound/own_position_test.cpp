#include "core/engine/rounds.h"
#include "core/station/mailbox/mailbox.h"
#include "core/station/outbound/tracker.h"
#include "tests/core/station/simulated_station.h"
#include "tests/support/receiver_sentences.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class OwnPositionTest : public StationPair {
    Q_OBJECT

    [[nodiscard]] station::ReceiverWatch::Time clocks() const { return {now, m_steady}; }
    [[nodiscard]] station::ReceiverReport report() const { return m_watch.report(clocks()); }
    void say(const QByteArray& octets) { m_watch.heard(asOctets(octets), clocks()); }

    void set(const char* key, const char* value) {
        must(station::changeSetting(alpha->context(), QString::fromLatin1(key), QString::fromLatin1(value)));
    }

    void wait(std::chrono::seconds span) {
        now += span;
        m_steady += span;
    }

    /// Second by second, with a receiver at `minutes` of latitude if there are any, and a link that works or
    /// not.
    void pass(std::chrono::seconds span, std::optional<double> minutes, bool linkWorks = true) {
        must(alpha->db().write([&]() -> Result<> {
            for (; span > 0s; --span) {
                wait(1s);
                if (minutes)
                    say(fixSentence(now, *minutes));
                if (const auto change = m_watch.takeChange(clocks()))
                    station::recordReceiverChange(alpha->context(), *change);
                m_reporter.run(alpha->context(), report());
                if (linkWorks)
                    alpha->transmitTo({&*bravo});
            }
            return {};
        }));
    }

    void reportEvery(const char* seconds) {
        set("position-report-to", "BRAVO");
        set("position-report-interval", seconds);
    }

    Instant m_steady;
    station::ReceiverWatch m_watch;
    station::PositionReporter m_reporter;

private slots:
    void init() {
        reset();
        m_steady = Instant(1h);
        m_watch = {u"/dev/receiver"_qs, clocks()};
        m_reporter = {};
        set("position-receiver", "/dev/receiver");
    }

    void onlyAMeasuredPositionIsAFix() {
        for (const char* fields :
             {"GPRMC,@,V,4830.0,N,01130.0,E,,,201226,,", "GPRMC,@,A,4830.0,N,01130.0,E,,,201226,,,E",
              "GPRMC,@,A,4830.0,N,01130.0,E,,,201226,,,S", "GPRMC,@,A,4860.0,N,01130.0,E,,,201226,,",
              "GPRMC,@,A,9130.0,N,01130.0,E,,,201226,,", "GPRMC,@,A,nan,N,01130.0,E,,,201226,,",
              "GPRMC,@,A,,,,,,,201226,,", "GPGGA,@,4830.0,N,01130.0,E,0,00,,,M,,M,,",
              "GPGGA,@,4830.0,N,01130.0,E,6,00,,,M,,M,,", "GPGLL,4830.0,N,01130.0,E,@,V",
              "PGRMC,@,A,4830.0,N,01130.0,E"}) {
            wait(1s);
            say(nmeaAt(now, fields));
            QVERIFY2(!report().fix, fields);
        }
        QVERIFY(report().remark.contains(u"no fix"));
        wait(61s);
        say(fixSentence(now).replace("4830", "4831"));
        say(fixSentence(now).chopped(5) + "\r\n");
        QVERIFY(!report().fix && report().remark.contains(u"its speed"));

        say("\xB5\x62$GP" + fixSentence(now) +
            nmeaAt(now, "GNGGA,@,3345.0,S,07030.0,W,2,08,0.9,545.4,M,46.9,M,,"));
        QVERIFY(report().current);
        QVERIFY(report().fix == station::Fix({-33.75, -70.5, now, 545.4, 359.7, 10 * 1.852}));
    }

    void anOldTimeIsNoFix() {
        const UtcTime frozen = now - 5min;
        for (int repeat = 0; repeat < 5; ++repeat, wait(1s))
            say(fixSentence(frozen) + nmeaAt(frozen + 1s, "GPGLL,4830.0,N,01130.0,E,@,A"));
        QVERIFY(!report().fix && report().remark.contains(u"repeats"));

        const UtcTime last = now;
        for (int repeat = 0; repeat < 62; ++repeat, wait(1s))
            say(fixSentence(last));
        QVERIFY(report().fix && !report().current);

        // What lay in a buffer during a suspend, in which the steady clock stood still.
        say(fixSentence(now));
        now += 1h;
        for (int second = 1; second < 30; ++second)
            say(fixSentence(now - 1h + second * 1s));
        QVERIFY(!report().current);
        VERIFY_FAILS(station::ownPosition(u"1.0, 1.0"_qs, report()), "no fix since");
    }

    void aWrongClockHereIsNamedAndCostsNoFix() {
        for (int second = 0; second < 3; ++second, wait(1s))
            say(fixSentence(now + 9h + 30min - 1s)); // Through its midnight.
        QVERIFY(report().current && report().remark.contains(u"by 9:29:59"));
    }

    void aLossRaisesOneAlarmThatSaysWhenItIsOver() {
        pass(100s, {});
        QVERIFY(alpha->alarms().isEmpty());
        pass(1s, 30);
        const qint64 writes = alpha->db().ownVersion();
        pass(30s, 30);
        QCOMPARE(alpha->db().ownVersion(), writes);
        pass(300s, {});
        QCOMPARE(alpha->alarms().size(), 1);
        QVERIFY(alpha->alarms().at(0).count == 1 && alpha->alarms().at(0).text.endsWith(u"is silent."));
        pass(1s, 30);
        QVERIFY(alpha->alarms().at(0).text.startsWith(u"Over at"));
        QVERIFY(bravo->inbox().isEmpty());
    }

    void reportsGoByIntervalAndByDistance() {
        VERIFY_FAILS(station::changeSetting(alpha->context(), u"position-report-interval"_qs, u"60"_qs),
                     "addressees");
        reportEvery("100");
        set("position-report-distance", "500");
        pass(101s, 30);
        QCOMPARE(bravo->inbox().size(), 2);
        pass(20s, 30.2); // 370 m.
        QCOMPARE(bravo->inbox().size(), 2);
        pass(1s, 30.3);
        pass(9s, 40);
        QCOMPARE(bravo->inbox().size(), 3);
        const store::StoredPlot plot = store::listPlots(bravo->db()).last();
        QVERIFY(plot.name == u"ALPHA" && std::abs(plot.latitude - 48.505) < 1e-5 && plot.time == now - 9s);
        pass(400s, {});
        QCOMPARE(bravo->inbox().size(), 4); // The move, ten seconds after the report before.
        QVERIFY(store::trackedDeliveries(alpha->db(), false, -1).isEmpty());
    }

    void aNewerReportReplacesOneThatWaits() {
        reportEvery("20");
        pass(290s, 30, false);
        QCOMPARE(store::listMessages(alpha->db(), {}).size(), 1);
        QCOMPARE(alpha->alarms().size(), 1);
        QVERIFY(alpha->alarms().at(0).count == 1 && alpha->alarms().at(0).text.contains(u"link to BRAVO"));
        pass(1s, 30);
        QCOMPARE(bravo->inbox().size(), 1);
        QVERIFY(now - store::listPlots(bravo->db()).at(0).time < 20s);
    }

    void aReportThatGoesStaleInTheQueueIsNeverSent() {
        reportEvery("3600");
        pass(1s, 30, false);
        pass(61s, {}, false);
        pass(10s, {});
        QVERIFY(bravo->inbox().isEmpty() && store::listMessages(alpha->db(), {}).isEmpty());
        pass(5s, 31);
        QCOMPARE(bravo->inbox().size(), 1);
    }

    void whatWaitedThroughARestartIsWithdrawnInTheFirstRound() {
        reportEvery("3600");
        pass(1s, 30, false);
        QCOMPARE(store::queueLength(alpha->db(), u"net"_qs), 1);
        station::Rounds rounds(must(station::Context::open(alpha->context().folder())),
                               {station::EvenClock(), [] { return Instant(); },
                                [](const auto&, const auto&) { return nullptr; }, [](const QString&) {}});
        must(station::setLinkStopped(alpha->context(), u"net"_qs, true));
        rounds.start();
        QCOMPARE(store::queueLength(alpha->db(), u"net"_qs), 0);
    }

    void aDeadLinkCostsTheWorkingOneNoAirtime() {
        must(station::saveLink(alpha->context(),
                               {u"dead"_qs, u"udp"_qs, {}, false, {{u"bind"_qs, u"127.0.0.9"_qs}}},
                               station::Saving::New));
        must(station::saveUnit(alpha->context(), {u"FAR"_qs, u"dead"_qs, 3, u"127.0.0.3"_qs, u"B"_qs},
                               station::Saving::New));
        reportEvery("3600");
        set("position-report-to", "BRAVO, FAR");
        pass(200s, 30);
        QCOMPARE(bravo->inbox().size(), 1);
        QCOMPARE(store::queueLength(alpha->db(), u"dead"_qs), 1);
        alpha->transmit(u"dead"_qs, links::Outcome::Failed);
        set("position-report-interval", "off");
        pass(1s, 30);
        QVERIFY(alpha->folder(store::folder::outbox).isEmpty());
        QVERIFY(store::unreachedDeliveries(alpha->db(), u"FAR"_qs).isEmpty());
    }

    void aRefusalRaisesOneAlarm() {
        reportEvery("10");
        set("classification", "secret");
        pass(100s, 30);
        QCOMPARE(alpha->alarms().size(), 1);
        QVERIFY(alpha->alarms().at(0).count == 1 && alpha->alarms().at(0).text.contains(u"cleared only"));
        set("classification", "confidential");
        pass(10s, 30);
        QCOMPARE(bravo->inbox().at(0).classification, Classification::Confidential);
    }

    void oldReportsLeaveSentAndAreBounded() {
        set("position-receiver", "none");
        set("position", "1.0, 2.0");
        reportEvery("10");
        pass(11s, {});
        const store::MessageId mine = must(alpha->send(text(u"Mine"_qs, {})));
        must(station::moveMessages(alpha->context(), {mine}, station::earlierReportsFolder));
        must(alpha->db().write([&]() -> Result<> {
            for (int count = 0; count < station::maxEarlierReports + 5; ++count) {
                wait(10s);
                m_reporter.run(alpha->context(), {});
                alpha->transmit();
            }
            return {};
        }));
        QCOMPARE(alpha->folder(store::folder::sent).size(), 1);
        QCOMPARE(alpha->folder(station::earlierReportsFolder).size(), station::maxEarlierReports + 1);
        QVERIFY(store::findMessage(alpha->db(), mine));
    }
};

WILCO_TEST(OwnPositionTest)
#include "own_position_test.moc"
