#include "tests/core/protocols/47001/segments/network.h"
#include "tests/core/protocols/47001/segments/revision_b_peers.h"
#include "tests/support/test.h"

#include <set>

using namespace wilco;
using namespace wilco::segments;
using namespace std::string_view_literals;
using test::must;
using test::seededOctets;

/// Our machines against peers that know only revision B.
class RevisionBTest : public QObject {
    Q_OBJECT

    using Source = test::revision_b::Source;
    using Destination = test::revision_b::Destination;

    /// Our two machines and a peer, a tenth of a second apart.
    template <typename Scripted>
    struct Meeting {
        Scripted peer;
        /// Is told how many datagrams came before this one.
        std::function<bool(int)> loses = [](int) { return false; };
        Sender sender{{}, 100};
        Receiver receiver{{}};
        std::vector<Octets> arrived;
        std::vector<Sender::Finished> finished;
        int count = 0;
        int tenths = 0;

        [[nodiscard]] Instant now() const { return Instant(std::chrono::milliseconds(100) * tenths); }

        void run(int steps = 6000) {
            for (; steps > 0; --steps, ++tenths) {
                const double seconds = tenths / 10.0;
                for (const Octets& octets : std::exchange(peer.outgoing, {})) {
                    const Segment segment = must(decodeSegment(octets));
                    if (!loses(count++) && !sender.receive({"peer"}, segment, now()))
                        receiver.receive({"peer"}, segment, now());
                }
                sender.advance(now());
                receiver.advance(now());
                const Sender::Output sent = sender.takeOutput();
                const Receiver::Output received = receiver.takeOutput();
                finished.insert(finished.end(), sent.finished.begin(), sent.finished.end());
                for (const Receiver::Reassembled& whole : received.reassembled) {
                    arrived.push_back(whole.pdu);
                    receiver.settle(whole.key, true);
                }
                for (const auto* datagrams : {&sent.datagrams, &received.datagrams})
                    for (const Datagram& datagram : *datagrams)
                        if (!loses(count++))
                            peer.hear(datagram.octets, seconds);
                if (peer.timer && *peer.timer <= seconds)
                    peer.expire(seconds);
            }
        }

        [[nodiscard]] std::string complaint() const {
            return peer.complaints.empty() ? "" : peer.complaints[0];
        }
    };

    static Octets pduOf(std::size_t segments, std::uint8_t version = 1) {
        Octets pdu = seededOctets(496 * segments - 7, 1);
        pdu[0] = version;
        return pdu;
    }

    static std::function<bool(int)> lossOf(unsigned percent, std::uint32_t seed) {
        return [percent, random = std::mt19937(seed)](int) mutable { return random() % 100 < percent; };
    }

private slots:
    void asksForWhatASenderThatNeverPollsHasLost() {
        // The first, one between, the last, all but one, and one with the first acknowledgment.
        for (const std::set<int>& lost : {std::set{0}, {2}, {4}, {1, 2, 3, 4}, {2, 5}}) {
            Meeting<Source> meeting{{pduOf(5), test::revision_b::AckNotRequired, 0},
                                    [&](int index) { return lost.contains(index); }};
            meeting.run();
            QCOMPARE(meeting.complaint(), "");
            QVERIFY(meeting.arrived == std::vector<Octets>{pduOf(5)} && meeting.peer.completed);
        }
    }

    void saysNothingUnaskedWhenNothingIsLost() {
        Meeting<Source> meeting{{pduOf(40), test::revision_b::AckNotRequired, 0}};
        meeting.run();
        QCOMPARE(std::tuple(meeting.count, meeting.arrived.size()), std::tuple(40, 1U));
    }

    void learnsThePaceOfASlowNet() {
        Meeting<Source> meeting{{pduOf(8), test::revision_b::AckNotRequired, 0}};
        for (const Octets& segment : std::exchange(meeting.peer.outgoing, {})) {
            meeting.peer.outgoing = {segment};
            meeting.loses = [first = meeting.count](int index) { return index != first; };
            meeting.run(50);
        }
        QCOMPARE(std::tuple(meeting.count, meeting.arrived.size()), std::tuple(9, 1U));
    }

    void promptsNeitherASenderThatPollsNorAGroup() {
        for (const bool shared : {false, true}) {
            Receiver receiver({});
            const Peer from{.host = "peer", .shared = shared};
            receiver.receive(
                from, {.pollFinal = !shared, .number = 1, .lastNumber = 4, .data = asOctets("a"sv)}, {});
            receiver.receive(from, {.number = 3, .lastNumber = 4, .data = asOctets("c"sv)}, {});
            receiver.takeOutput();
            receiver.advance(Instant(std::chrono::seconds(200)));
            receiver.receive(from, {.type = Type::AbortRequest}, Instant(std::chrono::seconds(200)));
            QVERIFY(receiver.takeOutput().datagrams.empty());
        }
    }

    void namesATransferThatWasNeverFinished() {
        Receiver receiver({});
        receiver.receive({"peer"}, {.number = 1, .lastNumber = 2, .data = asOctets("a"sv)}, {});
        receiver.advance(Instant(std::chrono::seconds(210)));
        QCOMPARE(receiver.takeOutput().abandoned.at(0),
                 "A transfer from peer ended after 1 of 2 segments: its sender fell silent.");
    }

    void receivesOverABadNet() {
        for (std::uint32_t seed = 1; seed <= 40; ++seed) {
            const auto type =
                seed % 2 == 0 ? test::revision_b::AckRequired : test::revision_b::AckNotRequired;
            Meeting<Source> meeting{{pduOf(90), type, 0}, lossOf(10, seed)};
            meeting.run();
            QCOMPARE(meeting.complaint(), "");
            QVERIFY2(meeting.arrived == std::vector<Octets>{pduOf(90)} && meeting.peer.completed,
                     qPrintable(QString::number(seed)));
        }
    }

    void sendsOverABadNet() {
        for (std::uint32_t seed = 1; seed <= 40; ++seed) {
            Meeting<Destination> meeting{{}, lossOf(10, seed)};
            must(meeting.sender.submit(1, {"peer"}, seed % 2 == 0 ? Precedence::Flash : Precedence::Routine,
                                       pduOf(40), {}));
            meeting.run();
            QCOMPARE(meeting.complaint(), "");
            QVERIFY2(meeting.peer.delivered == pduOf(40) &&
                         meeting.finished.at(0).outcome == Sender::Outcome::Confirmed,
                     qPrintable(QString::number(seed)));
        }
    }

    void confirmsTheAbortOfASender() {
        for (const bool poll : {false, true}) {
            Meeting<Source> meeting{{pduOf(3), test::revision_b::AckRequired, 0},
                                    [](int index) { return index == 1; }};
            meeting.peer.abort(poll);
            meeting.run();
            QCOMPARE(meeting.complaint(), "");
            QVERIFY(meeting.peer.abortConfirmed && meeting.arrived.empty());
            QCOMPARE(meeting.receiver.heldOctets(), 0U);
        }
    }

    void confirmsTheAbortOfAReceiverAsItsRevisionAsks() {
        for (const std::uint8_t version : Octets{1, 2, 4}) {
            for (const bool poll : {false, true}) {
                Meeting<Destination> meeting{};
                must(meeting.sender.submit(1, {"peer"}, Precedence::Routine, pduOf(40, version), {}));
                meeting.run(2);
                meeting.peer.abort(poll);
                meeting.run();
                QCOMPARE(meeting.complaint(), "");
                QCOMPARE(meeting.finished.at(0).outcome, Sender::Outcome::Aborted);
                QCOMPARE(meeting.peer.abortConfirmed, poll || version != 4);
            }
        }
    }
};

WILCO_TEST(RevisionBTest)
#include "revision_b_test.moc"
