#include "tests/core/protocols/group3/circuit.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::group3;
using namespace wilco::test;
using namespace std::chrono_literals;

class CallTest : public QObject {
    Q_OBJECT

    static bool sameDocument(const std::vector<fax::Page>& a, const std::vector<fax::Page>& b) {
        return std::ranges::equal(a, b, samePels);
    }

    static bool reached(const Circuit::End& end, Phase phase) {
        return end.machine.call() && end.machine.call()->status().phase == phase;
    }

    std::vector<fax::Page> m_ccitt;
    std::vector<fax::Page> m_strips;

private slots:
    void initTestCase() {
        for (int number = 1; number <= 8; ++number)
            m_ccitt.push_back(ccittPage(number));
        for (const int first : {300, 700, 1100})
            m_strips.push_back(m_ccitt[0].rows(first, 300));
    }

    void sendsTheCcittPagesPelForPel() {
        for (const bool ecm : {true, false}) {
            Circuit circuit({"ALPHA", ecm});
            circuit.jitter = 60ms;
            circuit.near.send(1, m_ccitt);
            QVERIFY(circuit.settle());
            QVERIFY(sameDocument(circuit.far.pages, m_ccitt));
            QVERIFY(std::ranges::all_of(circuit.far.received, &ReceivedPage::isWhole));
            QCOMPARE(circuit.near.called.size(), 1U);
            const CallStatus& call = circuit.near.called[0].call;
            QCOMPARE(call.ending, std::optional(Ending::Complete));
            QCOMPARE(call.pages, 8);
            QCOMPARE(call.speed, 14400);
            QCOMPARE(call.ecm, ecm);
            QCOMPARE(call.farIdentifier, "BRAVO");
            QCOMPARE(circuit.far.answered.at(0).farIdentifier, "ALPHA");
            QCOMPARE(circuit.far.answered.at(0).ending, std::optional(Ending::Complete));
        }
    }

    void sendsStandardResolutionAtTheAnswerersSpeed() {
        for (const int speed : {4800, 9600}) {
            Circuit circuit({"ALPHA"}, {"BRAVO", false, speed});
            const std::vector pages{mediumPage(1)};
            circuit.near.send(1, pages);
            QVERIFY(circuit.settle() && sameDocument(circuit.far.pages, pages));
            QCOMPARE(circuit.near.called.at(0).call.speed, speed);
        }
    }

    void fallsBackToStandardResolutionWithinTheCall() {
        for (const bool offersFine : {false, true}) {
            Circuit circuit({"ALPHA"}, {.identifier = "BRAVO", .offersFine = offersFine});
            const std::vector standard{mediumPage(1).rows(150, 150), mediumPage(1).rows(350, 150)};
            circuit.near.machine.submit({.pages = 2,
                                         .source = [this](int index) { return m_strips.at(index); },
                                         .standardSource = [&](int index) { return standard.at(index); }});
            QVERIFY(circuit.settle());
            QVERIFY(sameDocument(circuit.far.pages,
                                 offersFine ? std::vector{m_strips[0], m_strips[1]} : standard));
            QCOMPARE(circuit.near.called.size(), 1U);
            QCOMPARE(circuit.near.called[0].fellBack, !offersFine);
        }
    }

    void answersACallWithoutCngWhenItIsTold() {
        for (const bool calling : {false, true}) {
            Circuit circuit;
            circuit.near.losesCng = true;
            circuit.far.losesCng = true;
            circuit.near.send(1, {m_strips[0]});
            if (calling)
                circuit.far.send(2, {m_strips[1]});
            QVERIFY(!circuit.runUntil([&] { return reached(circuit.near, Phase::Negotiating); }, 20s));
            circuit.far.losesCng = false;
            QVERIFY(circuit.far.machine.canAnswer());
            circuit.far.machine.answerNow();
            QVERIFY(circuit.runUntil([&] { return reached(circuit.far, Phase::Page); }, 60s));
            QVERIFY(!circuit.far.machine.canAnswer());
            circuit.far.machine.answerNow();
            QVERIFY(circuit.settle() && sameDocument(circuit.far.pages, {m_strips[0]}));
            QCOMPARE(circuit.near.called.size(), 1U);
            QCOMPARE(circuit.near.pages.size(), calling ? 1U : 0U);
        }
    }

    void answeringNobodyEndsWithinAMinute() {
        Circuit circuit;
        circuit.near.deaf = true;
        circuit.far.machine.answerNow();
        QVERIFY(circuit.runUntil([&] { return circuit.far.machine.canAnswer(); }, 60s));
        QCOMPARE(circuit.far.answered.at(0).speed, 0);
    }

    void ecmMendsOnePercentLoss() {
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            Circuit circuit({"ALPHA"}, {"BRAVO"}, seed);
            circuit.loss = 0.01;
            circuit.jitter = 40ms;
            const fax::Page& page = m_ccitt[seed - 1];
            circuit.near.send(1, {page});
            QVERIFY(circuit.settle());
            QVERIFY2(circuit.near.called.size() == 1 && circuit.near.called[0].confirmed == 1,
                     qPrintable(u"seed %1"_qs.arg(seed)));
            QVERIFY(circuit.far.buffer.counters().lost > 0);
            QVERIFY(sameDocument(circuit.far.pages, {page}));
        }
    }

    void aCommandIsRepeatedUntilItsResponseIsHeard() {
        for (const bool ecm : {true, false})
            for (const Phase phase : {Phase::Training, Phase::Confirming}) {
                Circuit circuit({"ALPHA", ecm});
                circuit.near.send(1, {m_strips[0], m_strips[1]});
                QVERIFY(circuit.runUntil([&] { return reached(circuit.near, phase); }));
                circuit.near.deaf = true;
                circuit.runUntil([] { return false; }, 25s);
                circuit.near.deaf = false;
                QVERIFY(circuit.settle() && sameDocument(circuit.far.pages, {m_strips[0], m_strips[1]}));
                QCOMPARE(circuit.near.called.size(), 1U);
            }
    }

    void theReceiverWaitsForARepeatedCommand() {
        Circuit circuit;
        circuit.near.send(1, {m_strips[0]});
        QVERIFY(circuit.runUntil([&] { return reached(circuit.near, Phase::Page); }));
        circuit.far.deaf = true;
        circuit.runUntil([] { return false; }, 20s);
        circuit.far.deaf = false;
        QVERIFY(circuit.settle() && sameDocument(circuit.far.pages, {m_strips[0]}));
        QCOMPARE(circuit.near.called.size(), 1U);
    }

    void aPageThatIsLostWholeIsNotConfirmed() {
        for (const bool ecm : {true, false}) {
            Circuit circuit({"ALPHA", ecm});
            circuit.near.send(1, {m_strips[0], m_ccitt[0], m_strips[1]});
            QVERIFY(circuit.runUntil([&] { return circuit.far.pages.size() == 1; }));
            circuit.far.deaf = true;
            QVERIFY(circuit.runUntil([&] { return reached(circuit.near, Phase::Page); }));
            QVERIFY(circuit.runUntil([&] { return !reached(circuit.near, Phase::Page); }));
            circuit.far.deaf = false;
            QVERIFY(circuit.settle() &&
                    sameDocument(circuit.far.pages, {m_strips[0], m_ccitt[0], m_strips[1]}));
        }
    }

    void aFaxIsWholeWithoutTheClosingDcn() {
        for (const bool ecm : {true, false}) {
            Circuit circuit({"ALPHA", ecm});
            circuit.near.send(1, {m_strips[0]});
            QVERIFY(circuit.runUntil([&] { return !circuit.far.pages.empty(); }));
            circuit.far.deaf = true;
            QVERIFY(circuit.settle());
            QCOMPARE(circuit.far.answered.at(0).ending, std::optional(Ending::Complete));
        }
    }

    // spandsp does not repeat CTC, which follows the fourth PPR, and runs no timer after it.
    void aSenderGivesUpWhenCtcIsNotAnswered() {
        Circuit circuit;
        circuit.near.send(1, {m_ccitt[3]});
        QVERIFY(circuit.runUntil([&] { return reached(circuit.near, Phase::Page); }));
        circuit.loss = 0.02;
        QVERIFY(circuit.runUntil([&] {
            return circuit.near.machine.call() && circuit.near.machine.call()->status().repeats == 4;
        }));
        circuit.loss = 1;
        QVERIFY(circuit.runUntil([&] { return !circuit.near.called.empty(); }, 1min));
        QCOMPARE(circuit.near.called[0].call.ending, std::optional(Ending::FarEndSilent));
    }

    void aBrokenCallKeepsItsPagesAndTheNextGoesOn() {
        Circuit circuit;
        circuit.near.send(1, m_strips);
        QVERIFY(circuit.runUntil(
            [&] { return circuit.near.machine.call() && circuit.near.machine.call()->status().pages == 1; }));
        circuit.loss = 1;
        QVERIFY(
            circuit.runUntil([&] { return !circuit.near.called.empty() && !circuit.far.answered.empty(); }));
        QCOMPARE(circuit.far.pages.size(), 1U);
        QVERIFY(circuit.far.answered[0].ending != Ending::Complete);
        QVERIFY(circuit.near.called[0].willRetry && circuit.near.called[0].confirmed == 1);
        circuit.loss = 0;
        QVERIFY(circuit.settle() && sameDocument(circuit.far.pages, m_strips));
    }

    void confirmsAPageOnlyOnceItIsStored() {
        Circuit circuit;
        circuit.far.committing = false;
        circuit.near.send(1, {m_strips[0]});
        QVERIFY(circuit.runUntil([&] { return circuit.far.pages.size() == 1; }));
        circuit.far.machine.stored(false);
        QVERIFY(circuit.runUntil([&] { return circuit.far.pages.size() == 2; }));
        QCOMPARE(circuit.near.called.at(0).confirmed, 0);
        QVERIFY(!circuit.runUntil([&] { return circuit.near.machine.call()->status().pages > 0; }, 4s));
        circuit.far.machine.stored(true);
        QVERIFY(circuit.settle());
        QCOMPARE(circuit.near.called.at(1).confirmed, 1);
    }

    void aPageThatTheFarEndRefusesIsNotDelivered() {
        Circuit circuit({"ALPHA", false});
        circuit.near.send(1, {m_ccitt[3]});
        QVERIFY(circuit.runUntil([&] {
            const Call* call = circuit.near.machine.call();
            // Only the page itself is spoilt, and not its end.
            circuit.loss = call && call->status().phase == Phase::Page && circuit.now < Instant(55s) &&
                                   circuit.now > Instant(16s)
                               ? 0.15
                               : 0;
            return !circuit.near.called.empty();
        }));
        QCOMPARE(circuit.near.called[0].call.ending, std::optional(Ending::PageRefused));
        QCOMPARE(circuit.near.called[0].confirmed, 0);
    }

    void withoutEcmNoLossWithinAPageGoesUnmarked() {
        const fax::Page page = m_ccitt[3].rows(400, 448);
        for (const auto outage : {20ms, 100ms, 200ms, 240ms, 1000ms}) {
            for (const auto start : {3s, 6s}) {
                Circuit circuit({"ALPHA", false});
                circuit.near.send(1, {page});
                QVERIFY(circuit.runUntil([&] { return reached(circuit.near, Phase::Page); }));
                circuit.runUntil([] { return false; }, start);
                circuit.far.deaf = true;
                circuit.runUntil([] { return false; }, outage);
                circuit.far.deaf = false;
                QVERIFY(circuit.settle());
                const ReceivedPage& first = circuit.far.received.at(0);
                QVERIFY(!samePels(first.page, page) && !first.isWhole());
                QVERIFY(samePels(first.page.rows(0, 20), page.rows(0, 20)));
                QCOMPARE(circuit.near.called.at(0).confirmed, first.refused ? 0 : 1);
                if (outage < 240ms)
                    continue;
                QVERIFY(first.cutShort && first.refused);
                QVERIFY(circuit.far.received.back().isWhole() && sameDocument(circuit.far.pages, {page}));
            }
        }
    }

    void twoCallersTakeTurns() {
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            Circuit circuit({"ALPHA"}, {"BRAVO"}, seed);
            circuit.near.send(1, {m_strips[0]});
            circuit.far.send(1, {m_strips[1]});
            QVERIFY(circuit.settle());
            QVERIFY(sameDocument(circuit.far.pages, {m_strips[0]}) &&
                    sameDocument(circuit.near.pages, {m_strips[1]}));
        }
    }

    void noAnswerUsesUpRetriesOnlyOnALiveCircuit() {
        Circuit circuit;
        circuit.loss = 1;
        circuit.near.machine.setCircuitAlive(false);
        circuit.near.send(1, {m_strips[0]});
        QVERIFY(circuit.runUntil([&] { return circuit.near.called.size() == 5; }));
        circuit.near.machine.setCircuitAlive(true);
        QVERIFY(circuit.settle());
        QCOMPARE(circuit.near.called.size(), 5U + 1 + usualRetries);
        QCOMPARE(circuit.near.called.back().call.ending, std::optional(Ending::NoAnswer));
    }

    void withdrawingHangsUpAndFreesTheCircuit() {
        Circuit circuit;
        circuit.near.send(1, m_ccitt);
        circuit.near.send(2, {m_strips[0]});
        circuit.runUntil([] { return false; }, 16s);
        circuit.near.machine.withdraw(1);
        QVERIFY(circuit.settle() && sameDocument(circuit.far.pages, {m_strips[0]}));
        QCOMPARE(circuit.near.called.front().id, 2);
    }
};

WILCO_TEST(CallTest)
#include "call_test.moc"
