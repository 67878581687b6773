#include "tests/core/protocols/47001/pacing/radio_net.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace std::chrono_literals;
using test::RadioNet;

class PacingTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t text = 100;
    static constexpr pacing::Channel slow{.rate = 4800, .overhead = RadioNet::headerOctets};

    static bool allReceipted(const RadioNet& net) {
        return std::ranges::all_of(net.messages, [](const RadioNet::Message& message) {
            return message.filed && message.receipted;
        });
    }

    static std::size_t filedBefore(const RadioNet& net, std::size_t index) {
        return std::ranges::count_if(net.messages, [&](const RadioNet::Message& message) {
            return message.filed && message.filed < net.messages[index].filed;
        });
    }

private slots:
    void aBatchFitsTheRadioOnlyWhenPaced() {
        for (const bool paced : {false, true}) {
            RadioNet net({.settings = pacing::Settings{.channel = paced ? slow : pacing::Channel()}});
            for (int sent = 0; sent < 40; ++sent)
                net.send(0, 1, text);
            net.run();
            QVERIFY(allReceipted(net));
            QCOMPARE(net.dropped == 0, paced);
            QCOMPARE(net.sentTwice() == 0, paced);
        }
    }

    void aFlashPassesTheQueue() {
        RadioNet net({});
        for (int sent = 0; sent < 40; ++sent)
            net.send(0, 1, text);
        net.run(3);
        const auto filed = static_cast<std::size_t>(std::ranges::count_if(
            net.messages, [](const auto& message) { return message.filed.has_value(); }));
        const std::size_t flash = net.send(0, 1, text, Precedence::Flash);
        net.run();
        QVERIFY(allReceipted(net));
        QVERIFY(filedBefore(net, flash) <= filed + 3);
    }

    void aFlashPassesBetweenSegments() {
        RadioNet net({});
        net.send(0, 1, 20'000);
        net.run(10);
        const std::size_t flash = net.send(0, 1, text, Precedence::Flash);
        int segmentsFirst = 0;
        net.onSegment = [&](const segments::Segment& segment) {
            segmentsFirst += segment.isData() && !net.messages[flash].filed ? 1 : 0;
        };
        net.run();
        QVERIFY(allReceipted(net));
        QCOMPARE(segmentsFirst, 0);
    }

    void aFileOutlivesALongerUrgentOne() {
        RadioNet net({});
        net.send(0, 1, 10'000);
        net.run(5);
        const std::size_t urgent = net.send(0, 1, 200'000, Precedence::Flash);
        net.run();
        QVERIFY(allReceipted(net));
        QVERIFY(net.messages[urgent].filed < net.messages[0].filed);
        QCOMPARE(net.sentTwice(), 0U);
    }

    void filesArriveThroughLoss() {
        for (std::uint32_t seed = 1; seed <= 20; ++seed) {
            RadioNet net({.rate = 16000, .loss = 0.1, .seed = seed});
            net.send(0, 1, 40'000);
            net.run();
            QVERIFY2(allReceipted(net) && net.dropped == 0, qPrintable(QString::number(seed)));
        }
    }

    void theWindowIsKept_data() {
        QTest::addColumn<bool>("automatic");
        QTest::addColumn<int>("window");
        QTest::newRow("the standard's widest") << true << 16;
        QTest::newRow("the user's") << false << 3;
    }

    /// The far end is so far away that only the window stops the sender.
    void theWindowIsKept() {
        QFETCH(const bool, automatic);
        QFETCH(const int, window);
        constexpr int rate = 64000;
        RadioNet net(
            {.rate = rate,
             .delay = 0.9,
             .settings = pacing::Settings{{rate, RadioNet::headerOctets}, {.window = 3}, automatic}});
        int acknowledged = 0;
        int widest = 0;
        net.onSegment = [&](const segments::Segment& segment) {
            if (segment.type == segments::Type::PartialAck)
                acknowledged = segment.number - 1;
            else if (segment.isData())
                widest = std::max(widest, segment.number - acknowledged);
        };
        net.send(0, 1, 100'000);
        net.run();
        QVERIFY(allReceipted(net));
        QVERIFY(widest <= window && widest > window / 2);
    }

    void eightStationsShareTheChannel_data() {
        QTest::addColumn<int>("count");
        QTest::addColumn<int>("octets");
        QTest::addColumn<bool>("toOne");
        for (const bool toOne : {false, true}) {
            QTest::addRow("texts, %d", toOne) << 30 << 100 << toOne;
            QTest::addRow("files, %d", toOne) << 2 << 5000 << toOne;
        }
    }

    void eightStationsShareTheChannel() {
        QFETCH(const int, count);
        QFETCH(const int, octets);
        QFETCH(const bool, toOne);
        RadioNet net({.stations = 9});
        for (int number = 0; number < count; ++number)
            for (std::size_t from = 0; from < 8; ++from)
                net.send(from, toOne ? 8 : (from + 1) % 8, octets);
        net.run();
        QVERIFY(allReceipted(net));
        QCOMPARE(net.dropped + net.sentTwice(), 0U);
        // Each station's first message comes before any station's last.
        for (std::size_t first = 0; first < 8; ++first)
            for (std::size_t last = net.messages.size() - 8; last < net.messages.size(); ++last)
                QVERIFY(net.messages[first].filed < net.messages[last].filed);
    }

    void aDeadHostHoldsUpNoOther() {
        RadioNet net({});
        for (int sent = 0; sent < 40; ++sent)
            net.send(0, 2, text);
        const std::size_t live = net.send(0, 1, text);
        int triesFirst = 0;
        while (!net.messages[live].receipted && triesFirst == 0) {
            net.run(1);
            triesFirst = net.messages[0].transmissions - 1;
        }
        QCOMPARE(triesFirst, 0);
        net.run();
        QCOMPARE(net.messages[39].transmissions, 4);
        QCOMPARE(net.dropped, 0U);
    }

    void whatIsHeardCounts() {
        pacing::Transport transport({.channel = slow}, 1);
        for (const segments::TransferId id : {1, 2, 3})
            transport.sendWhole(id, {"far"}, Precedence::Routine, Octets(text));
        const pacing::Transport::Output first = transport.advance({});
        QCOMPARE(first.transmissions.size(), 1U);
        QVERIFY(first.transmissions[0].leaves == Instant(slow.airtime(text)));
        transport.countHeard(300);
        transport.cancel(2, {});
        QVERIFY(transport.advance({}).transmissions.empty());
        const Instant free(slow.airtime(text) + slow.airtime(300));
        QVERIFY(transport.deadline() == free - slow.lead);
        QVERIFY(transport.advance(free).transmissions.at(0).datagram.transfer == 3);
    }

    void aBlockedPortKeepsTheQueueAndItsTimers() {
        pacing::Transport transport({.channel = slow}, 1);
        VERIFY_OK(transport.sendInSegments(1, {"far"}, Precedence::Routine, Octets(2000), {}));
        QCOMPARE(transport.advance({}).transmissions.size(), 1U);
        transport.setBlocked(true);
        for (Instant now; now < Instant(1h); now += 1min) {
            const pacing::Transport::Output output = transport.advance(now);
            QVERIFY(output.transmissions.empty() && output.finished.empty() && !transport.deadline());
        }
        transport.setBlocked(false);
        QCOMPARE(transport.advance(Instant(1h)).transmissions.size(), 1U);
    }

    void multicastSegmentsGoOnceAtTheRate() {
        pacing::Transport transport({.channel = slow}, 1);
        VERIFY_OK(transport.sendInSegments(1, {.host = "all", .shared = true}, Precedence::Routine,
                                           Octets(20'000), {}));
        std::size_t sent = 0;
        Instant finished;
        for (Deadline now = Instant(); now; now = transport.deadline()) {
            const pacing::Transport::Output output = transport.advance(*now);
            sent += output.transmissions.size();
            finished = output.finished.empty() ? finished : *now;
        }
        QCOMPARE(sent, 41U);
        QVERIFY(finished >= Instant(pacing::airtimeOf({.channel = slow}, 20'000)));
    }
};

WILCO_TEST(PacingTest)
#include "pacing_test.moc"
