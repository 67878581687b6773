#include "tests/core/protocols/47001/segments/network.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::segments;
using test::must;
using test::seededOctets;
using test::SegmentNetwork;

class SegmentsTest : public QObject {
    Q_OBJECT

    static void submit(SegmentNetwork& net, std::size_t segments, Precedence precedence = Precedence::Routine,
                       std::uint32_t id = 1) {
        must(net.sender.submit(id, net.far, precedence, seededOctets(496 * segments - 9, id), net.now));
    }

    /// What the receiver says to one segment.
    static std::string answerTo(Receiver& receiver, const Segment& segment) {
        receiver.receive({.host = "near"}, segment, {});
        const auto output = receiver.takeOutput();
        return !output.reassembled.empty() ? std::string(asText(output.reassembled[0].pdu))
               : output.datagrams.empty()  ? "nothing"
                                           : summaryOf(must(decodeSegment(output.datagrams[0].octets)));
    }

    static Segment data(std::uint16_t number, std::uint16_t last, std::string_view text, bool poll = false) {
        return {.pollFinal = poll, .number = number, .lastNumber = last, .data = asOctets(text)};
    }

private slots:
    void readsAndWritesEveryType() {
        const std::pair<const char*, const char*> examples[]{
            {"1388062D60073E8001040000", "Acknowledgment Request, serial 16000, poll"}, // D1 Table C-IX
            {"1388062D00073E800001000341424344", "Data 1 of 3, serial 16000, poll"},
            {"1388062D40063E80000300035A", "Data 3 of 3, serial 16000"},
            {"1388062D80073E8000010000", "Partial Acknowledgment, missing 1 onward, serial 16000, final"},
            {"1388062D80073E8000033000", "Partial Acknowledgment, missing 3-4, serial 16000, final"},
            {"1388062D80093E800002400080000000",
             "Partial Acknowledgment, missing 2, 4-17, serial 16000, final"},
            {"1388062DC0053E80", "Complete Acknowledgment, serial 16000, final"},
            {"1388062D20043E80", "Abort Request, serial 16000"},
            {"1388062DA0053E80", "Abort Confirm, serial 16000, final"}};
        for (const auto& [hex, summary] : examples) {
            const Octets octets = must(fromHex(hex));
            const Segment segment = must(decodeSegment(octets));
            QCOMPARE(summaryOf(segment), summary);
            QCOMPARE(segment.sourcePort, 5000);
            QCOMPARE(encodeSegment(segment), octets);
        }
    }

    void refusesMalformedSegments() {
        for (const auto& [hex, cause] : {std::pair{"1388062D6007", "at least 8"},
                                         {"1388062DE0043E80", "type 7"},
                                         {"1388062D60053E80", "HLEN is 2"},
                                         {"1388062D80FF3E8000010000", "cut short"},
                                         {"1388062D40063E80000400035A", "no segment 4 of 3"},
                                         {"1388062DC0053E8000", "Data belongs"}})
            VERIFY_FAILS(decodeSegment(must(fromHex(hex))), cause);
    }

    void followsTheBasicProcedure() {
        SegmentNetwork net({}, 1);
        std::string log;
        int losses = 1;
        net.passes = [&](const Segment& s) {
            log +=
                fmt::format("{}{}{} ", "D?d?a?C"[static_cast<int>(s.type)], s.number, s.pollFinal ? "!" : "");
            return !(s.isData() && s.number == 3 && losses-- > 0);
        };
        submit(net, 8, Precedence::Priority);
        net.run();
        QCOMPARE(log, "D1! a2! D2 D3 D4 D5 D6! a3! D3 D7 D8! C0! ");
        QCOMPARE(net.sender.retransmissions(), 1U);
    }

    void deliversAMegabyteOverABadNet() {
        for (std::uint32_t seed = 1; seed <= 6; ++seed)
            QVERIFY2(test::megabyteArrives(0.05, seed), qPrintable(QString::number(seed)));
    }

    void resendsNothingForDoubledAcknowledgments() {
        SegmentNetwork net({.duplication = 1}, 1);
        submit(net, 100);
        net.run();
        QCOMPARE(net.arrived.size(), 1U);
        QCOMPARE(net.sender.retransmissions(), 0U);
    }

    void confirmsOnlyWhatIsStored() {
        for (const bool stored : {true, false}) {
            SegmentNetwork net({}, 1);
            net.stores.reset();
            submit(net, 3);
            net.run([&] { return net.now > Instant(std::chrono::seconds(30)); });
            QVERIFY(net.finished.empty());
            net.receiver.settle(net.arrived.at(0).key, stored);
            net.run();
            QCOMPARE(net.finished.at(0).outcome,
                     stored ? Sender::Outcome::Confirmed : Sender::Outcome::Aborted);
        }
    }

    void givesUpAfterItsRetries() {
        for (const bool silent : {true, false}) {
            SegmentNetwork net({}, 1);
            std::map<Type, int> lost;
            net.passes = [&](const Segment& s) {
                return !(silent || (s.isData() && s.number == 2)) || ++lost[s.type] == 0;
            };
            submit(net, 4);
            net.run();
            QCOMPARE(net.finished.at(0).outcome,
                     silent ? Sender::Outcome::NoAnswer : Sender::Outcome::SegmentLost);
            QCOMPARE(lost[silent ? Type::AckRequest : Type::Data], silent ? 10 : 6);
            QCOMPARE(net.receiver.heldOctets(), 0U);
        }
    }

    void letsFlashPassALongTransfer() {
        SegmentNetwork net({}, 1);
        submit(net, 200, Precedence::Routine, 1);
        submit(net, 2, Precedence::Routine, 2);
        net.run([&] { return net.receiver.heldOctets() > 10000; });
        submit(net, 150, Precedence::Flash, 3);
        net.run();
        QCOMPARE(net.finished.size(), 3U);
        QCOMPARE(std::tuple(net.finished[0].id, net.finished[1].id, net.finished[2].id), std::tuple(3, 1, 2));
        QCOMPARE(net.sender.retransmissions(), 0U);
    }

    void abortsOnCancel() {
        SegmentNetwork net({}, 1);
        submit(net, 200);
        net.run([&] { return net.receiver.heldOctets() > 10000; });
        net.sender.cancel(1, net.now);
        net.run();
        QVERIFY(net.finished.empty() && net.arrived.empty() && net.now < Instant(std::chrono::seconds(10)));
        QCOMPARE(net.receiver.heldOctets(), 0U);
    }

    void outlivesARestartOfTheReceiver() {
        SegmentNetwork net({}, 1);
        submit(net, 200);
        net.run([&] { return net.receiver.heldOctets() > 50000; });
        net.receiver = Receiver({});
        net.run();
        QCOMPARE(net.arrived.at(0).pdu, seededOctets(496 * 200 - 9, 1));
    }

    void sendsToAGroupOnceWithoutPolling() {
        SegmentNetwork net({}, 1);
        int plain = 0, other = 0;
        net.passes = [&](const Segment& s) {
            return ++(s.type == Type::Data && !s.pollFinal ? plain : other) > 0;
        };
        must(net.sender.submit(1, {.host = "all", .shared = true}, Precedence::Flash, Octets(496 * 20),
                               net.now));
        net.run();
        QCOMPARE(std::tuple(plain, other, net.arrived.size()), std::tuple(20, 0, 1U));
        QCOMPARE(net.finished.at(0).outcome, Sender::Outcome::SentToAll);
    }

    void acceptsAPeerThatDoesNotWait() {
        Receiver receiver({});
        QCOMPARE(answerTo(receiver, data(3, 3, "e")), "nothing");
        QCOMPARE(answerTo(receiver, data(2, 3, "cd")), "nothing");
        QCOMPARE(answerTo(receiver, data(1, 3, "ab")), "abcde");
        receiver.settle({0, "near"}, true);
        QCOMPARE(answerTo(receiver, data(1, 3, "ab", true)), "Complete Acknowledgment, serial 0, final");
        // After a restart the peer uses the serial number for something else.
        QCOMPARE(answerTo(receiver, data(1, 1, "new")), "new");
    }

    void aReusedSerialNumberIsNotAcknowledgedAsTheOldPdu() {
        const Segment askAfterFirst{.type = Type::AckRequest, .pollFinal = true, .number = 1};
        for (const Segment& sign : {data(3, 3, "z", true), data(2, 2, "z", true), askAfterFirst}) {
            for (const bool committed : {true, false}) {
                Receiver receiver({});
                answerTo(receiver, data(1, 2, "ab"));
                QCOMPARE(answerTo(receiver, data(2, 2, "c")), "abc");
                if (committed)
                    receiver.settle({0, "near"}, true);
                // The first segment of the new PDU is lost.
                const std::string answer = answerTo(receiver, sign);
                QVERIFY2(answer.starts_with("Partial Acknowledgment, missing 1") ||
                             (!committed && answer == "nothing"),
                         answer.c_str());
                receiver.settle({0, "near"}, true);
                QVERIFY(receiver.takeOutput().datagrams.empty());
                answerTo(receiver,
                         data(2, sign.isData() ? sign.lastNumber : 2, sign.lastNumber == 3 ? "xy" : "z"));
                if (sign.lastNumber == 3)
                    answerTo(receiver, sign);
                QVERIFY(
                    answerTo(receiver, data(1, sign.isData() ? sign.lastNumber : 2, "vw")).starts_with("vw"));
            }
        }
    }

    void takesAPartialAcknowledgmentOfEverythingAsComplete() {
        Sender sender({}, 7);
        const Peer far{.host = "far"};
        must(sender.submit(1, far, Precedence::Priority, Octets(496 * 3), {}));
        const auto finishedBy = [&](std::uint16_t lowestMissing) {
            sender.receive(far, {.type = Type::PartialAck, .serial = 7, .number = lowestMissing}, {});
            return sender.takeOutput().finished;
        };
        QVERIFY(finishedBy(4).empty()); // Only the first has left, so this is about another transfer.
        QVERIFY(finishedBy(2).empty());
        QCOMPARE(finishedBy(4).at(0).outcome, Sender::Outcome::Confirmed);
    }

    void abortsWhatCannotBeReassembled() {
        Receiver receiver({});
        answerTo(receiver, data(1, 3, "ab"));
        QCOMPARE(answerTo(receiver, data(2, 3, "c")), "Abort Request, serial 0");
        QCOMPARE(answerTo(receiver, data(1, 65535, std::string(496, 'x'))), "Abort Request, serial 0");
        QCOMPARE(answerTo(receiver, {.type = Type::AbortRequest, .pollFinal = true}),
                 "Abort Confirm, serial 0, final");
        answerTo(receiver, data(1, 2, "silent", true));
        receiver.advance(receiver.deadline().value());
        QCOMPARE(must(decodeSegment(receiver.takeOutput().datagrams.at(0).octets)).type, Type::AbortRequest);
    }

    void aFloodStarvesNoRealTransfer() {
        for (const std::size_t size : {400, 60000}) {
            SegmentNetwork net({}, 1);
            const std::string filler(size, 'x');
            std::uint16_t serial = 0;
            std::size_t mostHeld = 0;
            submit(net, 30);
            net.run([&] {
                for (int count = 0; count < 100; ++count) {
                    Segment opening = data(1, 100, filler);
                    opening.serial = ++serial;
                    const Peer stranger{.host = serial % 2 == 0 ? "near" : std::to_string(serial)};
                    opening.serial += 1000;
                    net.receiver.receive(stranger, opening, net.now);
                    opening.number = 2;
                    net.receiver.receive(stranger, opening, net.now);
                }
                mostHeld = std::max(mostHeld, net.receiver.heldOctets());
                return !net.finished.empty();
            });
            QCOMPARE(net.finished.at(0).outcome, Sender::Outcome::Confirmed);
            QVERIFY(net.receiver.evictions() > 0 && mostHeld <= maxReassemblyOctets);
            QVERIFY(net.receiver.progress().size() <= maxOpenReassemblies);
        }
    }
};

WILCO_TEST(SegmentsTest)
#include "segments_test.moc"
