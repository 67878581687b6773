#include "core/protocols/fax/gray.h"
#include "core/protocols/fax/terminal.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class TerminalTest : public QObject {
    Q_OBJECT

    struct End {
        explicit End(const fax::Settings& settings) : terminal(settings) {}

        [[nodiscard]] Instant when(bool outgoing, std::string_view summary, int skip = 0) const {
            for (std::size_t index = 0; index < events.size(); ++index)
                if (const auto* signal = std::get_if<fax::Signalled>(&events[index]))
                    if (signal->outgoing == outgoing && signal->summary.starts_with(summary) && skip-- == 0)
                        return times[index];
            return Instant::max();
        }
        [[nodiscard]] std::vector<fax::ReceivedPage> pages() const {
            return eventsOf<fax::ReceivedPage>(events);
        }
        [[nodiscard]] fax::SendEnded outcome() const {
            const auto ended = eventsOf<fax::SendEnded>(events);
            return ended.empty() ? fax::SendEnded{.fault = fax::SendFault::Unreadable} : ended[0];
        }

        fax::Terminal terminal;
        line::Noise noise{{}, 1};
        /// What the store says of each page; if empty, the test says it.
        std::optional<bool> stores = true;
        std::vector<fax::Event> events;
        std::vector<Instant> times;
    };

    /// Two terminals on a 2400 bit/s line, in simulated time.
    struct Pair {
        explicit Pair(const fax::Settings& both) : Pair(both, both) {}
        Pair(const fax::Settings& first, const fax::Settings& second) : a(first), b(second) {}

        void step(End& from, End& to) const {
            to.terminal.receive(from.noise.apply(from.terminal.pull(3, now)), now);
            for (fax::Event& event : from.terminal.takeEvents()) {
                if (std::holds_alternative<fax::ReceivedPage>(event) && from.stores)
                    from.terminal.pageStored(*from.stores, now);
                from.events.push_back(std::move(event));
                from.times.push_back(now);
            }
        }

        void run(Duration time, const std::function<bool()>& done = {}) {
            for (const Instant end = now + time; now < end && !(done && done()); now += 10ms) {
                step(a, b);
                step(b, a);
            }
        }

        End a;
        End b;
        Instant now;
    };

    const fax::Settings m_handshake{.handshake = true};
    const fax::Settings m_enhanced{.handshake = true, .appended = true, .terminalId = "ALPHA"};

    static fax::Document twoPages(const fax::Mode& mode = {}) {
        return documentOf({patternPage(mode, 8), patternPage(mode, 8, 2)}, mode);
    }

private slots:
    void theFarEndLearnsThatAFaxStoppedEarly() {
        for (const fax::Settings& settings : {fax::Settings{}, m_enhanced}) {
            for (const bool stopped : {false, true}) {
                Pair pair(settings);
                pair.a.terminal.send(twoPages());
                if (stopped)
                    pair.a.terminal.stopAfterPage();
                pair.run(60s);
                QCOMPARE(pair.b.pages().size(), stopped ? 1U : 2U);
                QCOMPARE(eventsOf<fax::PageMissed>(pair.b.events).size(), stopped ? 1U : 0U);
                QCOMPARE(pair.a.outcome().confirmed, settings.appended);
            }
        }
    }

    void aHandshakeOutlastsAnAdapterThatHoldsTheLine() {
        fax::Settings settings = m_enhanced;
        settings.triesThroughStall = 6;
        Pair pair(settings);
        const std::vector pages(2, patternPage({}, 60));
        pair.a.terminal.send(documentOf(pages, {}));
        pair.run(60s, [&] { return pair.b.terminal.receiver().page() != nullptr; });
        Octets held;
        for (const Instant end = pair.now + 90s; pair.now < end; pair.now += 10ms) {
            append(held, pair.a.terminal.pull(3, pair.now));
            pair.step(pair.b, pair.a);
        }
        pair.b.terminal.receive(held, pair.now);
        pair.run(120s);
        QCOMPARE(pair.a.outcome().fault, fax::SendFault::None);
        QCOMPARE(pair.b.pages().size(), 3U);
        QVERIFY(pair.b.pages()[1].page == pages[0] && pair.b.pages()[2].page == pages[1]);
    }

    void withoutHandshakeNothingAnswersAndNothingIsConfirmed() {
        Pair pair({.appended = true, .terminalId = "ALPHA"});
        pair.a.terminal.send(twoPages());
        pair.run(40s);
        QCOMPARE(pair.b.pages().size(), 2U);
        QCOMPARE(pair.b.pages()[1].command->terminalId, "ALPHA");
        QCOMPARE(pair.b.when(true, ""), Instant::max());
        QCOMPARE(pair.a.outcome().fault, fax::SendFault::None);
        QVERIFY(!pair.a.outcome().confirmed);
    }

    void theHandshakeKeepsItsWindows() {
        for (const fax::Coding coding :
             {fax::Coding::Compressed, fax::Coding::Fec, fax::Coding::Uncompressed}) {
            Pair pair(m_handshake);
            pair.a.terminal.send(twoPages({.coding = coding}));
            pair.run(60s);
            const Instant answered = pair.a.when(false, "Response SOM: ACK");
            const Duration wait = answered - pair.b.when(false, "Command SOM");
            QVERIFY(wait >= 2s && wait <= 15s);
            if (coding != fax::Coding::Uncompressed) {
                const Duration start = pair.b.when(false, "FEC control") - answered;
                QVERIFY(start >= 2s && start <= 3s);
            }
            QVERIFY(pair.b.when(false, "NOT EOM", 1) - pair.b.when(false, "EOM") < 12s);
            QCOMPARE(pair.b.pages().size(), 2U);
            QCOMPARE(eventsOf<fax::TransmissionEnded>(pair.b.events).size(), 1U);
            QCOMPARE(pair.a.outcome().fault, fax::SendFault::None);
            QVERIFY(!pair.a.outcome().confirmed);
        }
    }

    void silenceIsTriedThriceAndSendsNoPage() {
        Pair pair(m_handshake, {});
        pair.a.terminal.send(twoPages());
        pair.run(70s);
        QCOMPARE(pair.a.outcome().fault, fax::SendFault::NoResponse);
        QCOMPARE(eventsOf<fax::Retrying>(pair.a.events).size(), 2U);
        QCOMPARE(pair.a.when(true, "FEC control"), Instant::max());
        const Duration between = pair.b.when(false, "Command", 1) - pair.b.when(false, "Command");
        QVERIFY(between > 20s && between < 21s);
        QVERIFY(!pair.b.terminal.receiver().busy());
    }

    void aResponseCountsFromTheCommandUntil15Seconds() {
        // The command's first frame has left after about 380 ms.
        for (const auto& [after, counts] :
             {std::pair{200ms, false}, {900ms, true}, {2500ms, true}, {15000ms, true}, {15600ms, false}}) {
            Pair pair({.handshake = true, .tries = 1}, {});
            pair.a.terminal.send(twoPages());
            pair.run(after);
            pair.a.terminal.receive(fromBitText(printed::som(129)), pair.now);
            pair.run(4s);
            QCOMPARE(pair.a.when(true, "FEC control") != Instant::max(), counts);
        }
    }

    void nakHoldsThePageBackUntilTheFarEndIsReady() {
        Pair pair(m_handshake);
        pair.b.terminal.setReady(false);
        pair.a.terminal.send(twoPages());
        pair.run(6s);
        QCOMPARE(eventsOf<fax::Retrying>(pair.a.events).at(0).fault, fax::SendFault::NotReady);
        pair.b.terminal.setReady(true);
        pair.run(50s);
        QCOMPARE(pair.b.pages().size(), 2U);
    }

    void aTransmissionThatIsGivenUpEndsInEot() {
        Pair pair(m_handshake);
        pair.a.terminal.send(twoPages());
        pair.run(30s, [&] { return pair.b.pages().size() == 1; });
        pair.b.terminal.setReady(false);
        pair.run(60s, [&] { return pair.a.terminal.canSend(); });
        QCOMPARE(pair.a.outcome().fault, fax::SendFault::NotReady);
        QCOMPARE(pair.a.outcome().page, 1U);
        QVERIFY(!pair.b.terminal.receiver().busy());
    }

    void anExtendedCommandIsAnsweredIll() {
        Pair pair(m_handshake);
        pair.b.terminal.receive(fromBitText(printed::som(64 + 9)), pair.now);
        pair.run(5s);
        QCOMPARE(eventsOf<fax::Responded>(pair.a.events).at(0).response, fax::Response::Ill);

        Pair refused(m_handshake, {});
        refused.a.terminal.send(twoPages());
        refused.run(4s);
        refused.a.terminal.receive(fromBitText(printed::som(131)), refused.now);
        refused.run(4s);
        QCOMPARE(refused.a.outcome().fault, fax::SendFault::Illegal);
    }

    void aPageIsAcknowledgedOnlyOnceItIsStored() {
        Pair pair(m_enhanced);
        pair.b.stores.reset();
        pair.a.terminal.send(twoPages());
        for (std::size_t page = 1; page <= 2; ++page) {
            pair.run(30s, [&] { return pair.b.pages().size() == page; });
            pair.run(7s);
            QCOMPARE(eventsOf<fax::PageAcknowledged>(pair.a.events).size(), page - 1);
            pair.b.terminal.pageStored(true, pair.now);
        }
        pair.run(5s);
        QCOMPARE(eventsOf<fax::PageAcknowledged>(pair.a.events).at(1).quality, fax::PageQuality::Good);
        QVERIFY(pair.a.outcome().confirmed);
    }

    void aPageThatIsNotStoredOrNeverCameIsUnacceptable() {
        for (const bool cut : {false, true}) {
            Pair pair(m_enhanced);
            pair.a.terminal.send(twoPages());
            pair.run(30s, [&] { return pair.a.when(false, "Response", 1) != Instant::max(); });
            pair.b.stores = cut;
            pair.a.noise.setImpairments({.cut = cut});
            pair.run(30s, [&] { return pair.a.when(true, "EOT") != Instant::max(); });
            pair.a.noise.setImpairments({});
            pair.run(20s);
            QCOMPARE(pair.a.outcome().fault, fax::SendFault::Unacceptable);
            QCOMPARE(pair.a.outcome().page, 1U);
            QVERIFY(!pair.a.outcome().confirmed);
        }
    }

    void aPlainTerminalGetsThePlainProtocol() {
        const fax::Mode wanted{.resolution = fax::Resolution::Ultrafine, .twoDimensional = true};
        for (const bool enhanced : {false, true}) {
            Pair pair(m_enhanced, enhanced ? m_enhanced : m_handshake);
            pair.a.terminal.send(
                {1, wanted, [](std::size_t, const fax::Mode& mode) { return patternPage(mode, 4); }, true});
            pair.run(30s);
            const fax::ReceivedPage page = pair.b.pages().at(0);
            QCOMPARE(page.mode, enhanced ? wanted : wanted.standard());
            QCOMPARE(page.command && page.command->alert(), enhanced);
            QCOMPARE(pair.a.outcome().confirmed, enhanced);
        }
    }

    void inFullDuplexTheResponseGoesBetweenLines() {
        for (const fax::Coding coding :
             {fax::Coding::Compressed, fax::Coding::Fec, fax::Coding::Uncompressed})
            for (const fax::Shades shades : {fax::Shades::Two, fax::Shades::Four}) {
                const fax::Mode mode{fax::Resolution::Low, shades, coding};
                const fax::Page longPage = patternPage(mode, coding == fax::Coding::Uncompressed ? 130 : 400);
                Pair pair(m_enhanced);
                pair.a.terminal.send(documentOf({longPage}, mode));
                pair.run(8s);
                pair.b.terminal.send(twoPages());
                pair.run(60s, [&] { return !pair.b.terminal.transmitter().busy(); });
                QVERIFY2(pair.b.pages().empty(), fax::describe(mode).c_str());
                pair.run(200s, [&] { return !pair.a.terminal.transmitter().busy(); });
                pair.run(1s);
                QVERIFY2(pair.b.outcome().confirmed, fax::describe(mode).c_str());
                QCOMPARE(pair.a.pages().size(), 2U);
                QCOMPARE(pair.b.pages().at(0).page, fax::asReceived(longPage, mode));
            }
    }

    void bothEndsMayCallAtOnceOverANoisyInvertedLine() {
        Pair pair(m_enhanced);
        pair.a.noise.setImpairments({.errorRatio = 3e-3, .inverted = true});
        pair.b.noise.setImpairments({.errorRatio = 3e-3});
        pair.a.terminal.send(twoPages());
        pair.b.terminal.send(twoPages());
        pair.run(60s);
        QVERIFY(pair.a.outcome().confirmed && pair.b.outcome().confirmed);
    }

    void inHalfDuplexATerminalWaitsItsTurn() {
        Pair pair({.handshake = true, .duplex = false});
        pair.a.terminal.send(twoPages());
        pair.run(1s);
        QVERIFY(!pair.b.terminal.canSend());
        pair.run(60s, [&] { return pair.b.terminal.canSend(); });
        QCOMPARE(pair.b.pages().size(), 2U);
    }

    void aCancelledPageIsNeverTakenForWhole() {
        for (const fax::Coding coding :
             {fax::Coding::Compressed, fax::Coding::Fec, fax::Coding::Uncompressed}) {
            const fax::Mode mode{.coding = coding};
            const fax::Page page = patternPage(mode, 200);
            Pair pair(fax::Settings{});
            pair.a.terminal.send(documentOf({page}, mode));
            pair.run(8s);
            pair.a.terminal.cancel();
            pair.run(5s);
            const fax::ReceivedPage received = pair.b.pages().at(0);
            QCOMPARE(received.ending, fax::PageEnding::BrokenOff);
            QCOMPARE(received.page, page.rows(0, received.page.height()));
            QVERIFY(pair.a.terminal.canSend() && eventsOf<fax::SendEnded>(pair.a.events).empty());
        }
    }
};

WILCO_TEST(TerminalTest)
#include "terminal_test.moc"
