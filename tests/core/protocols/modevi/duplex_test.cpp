#include "tests/core/protocols/modevi/campaign.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::modevi;
using namespace wilco::test;
using namespace std::chrono_literals;

class DuplexTest : public QObject {
    Q_OBJECT
private slots:
    void computesTheExampleOf5_14_1() {
        QCOMPARE(std::lround(100 * toSeconds(theoreticalTime({2400, 16}, 6900, {}))), 2840);
    }

    void beatsTableXInSimulatedTime() {
        forEachCellOfTableX([](const Simulation::Setup& setup, double allowed) {
            const OneWay run = sendTableMessage(setup);
            QVERIFY2(run.delivered && run.seconds <= allowed, qPrintable(QString::number(allowed)));
        });
    }

    void blocksShrinkWithNoiseAndGrowBack() {
        Simulation simulation({.settings = {9600, 96}, .impairments = {.errorRatio = 1e-3}, .stride = 4});
        Simulation::End& sender = simulation.end(0);
        const Message message = must(pack(randomPayload(PayloadKind::Text, 40'000, 1)));
        sender.terminal.submit(1, Precedence::Routine, message);
        QVERIFY(simulation.settle(1min));
        QVERIFY(sender.terminal.transmitter().blockLength() <= 44);
        const double estimate = sender.terminal.transmitter().errorRatio();
        QVERIFY(estimate > 0.6e-3 && estimate < 1.5e-3);
        sender.line.setConditions({.rate = 9600});
        sender.terminal.submit(2, Precedence::Routine, message);
        QVERIFY(simulation.settle(1min));
        QCOMPARE(sender.terminal.transmitter().blockLength(), 80U);
    }

    void longSlowAndInvertedLinesNeedNoRetry() {
        using Setup = Simulation::Setup;
        for (const Setup& setup :
             {Setup{.roundTrip = 12s}, Setup{.settings = {75}}, Setup{.impairments = {.inverted = true}}}) {
            Simulation simulation(setup);
            for (std::size_t side = 0; side < 2; ++side)
                simulation.end(side).terminal.submit(1, Precedence::Routine,
                                                     must(pack(randomPayload(PayloadKind::Pdu, 3000, side))));
            QVERIFY(simulation.settle(2min));
            for (std::size_t side = 0; side < 2; ++side) {
                QVERIFY(simulation.end(side).interruptions.empty());
                QCOMPARE(simulation.end(side).filed.size(), 1U);
            }
        }
    }

    void aHopelessLineEndsInAFailure() {
        Simulation simulation({.settings = {.adaptive = false}, .impairments = {.errorRatio = 2e-2}});
        simulation.end(0).terminal.submit(1, Precedence::Routine,
                                          must(pack(randomPayload(PayloadKind::Pdu, 500, 1))));
        QVERIFY(simulation.settle(10min));
        QCOMPARE(simulation.end(0).interruptions.size(), 4U);
        QVERIFY(simulation.end(0).delivered.empty() && simulation.end(1).filed.empty());
    }

    void roughLinesLoseNothing() {
        Tally tally;
        for (std::uint64_t seed = 1; seed <= 1000; ++seed) {
            runDuplex(seed, tally);
            QVERIFY2(tally.miscounted == 0 && tally.stalls == 0, qPrintable(u"seed %1"_qs.arg(seed)));
        }
        QCOMPARE(tally.intact + tally.reportedFailed + tally.damagedText, tally.messages);
        QVERIFY(tally.intact > tally.messages * 98 / 100);
    }
};

WILCO_TEST(DuplexTest)
#include "duplex_test.moc"
