#include "core/base/bit_writer.h"
#include "tests/core/protocols/modevi/script.h"

using namespace wilco;
using namespace wilco::modevi;
using namespace wilco::test;

namespace {

/// A whole first group of one-character blocks, confirmed.
void passFirstGroup(Script& script) {
    script.say(soh("a"));
    for (int number = 33; number <= 47; ++number)
        script.say(stx(number, "b"));
    script.exchange(twenty("FS"));
}

/// The octets as a line gives them when `bits` stray bits went before.
QByteArray shifted(const QByteArray& octets, unsigned bits) {
    BitWriter writer;
    writer.write(0x55, bits);
    for (const std::uint8_t octet : asOctets(octets))
        writer.write(octet, 8);
    return toByteArray(writer.finish());
}

} // namespace

class ReceiverTest : public QObject {
    Q_OBJECT
private slots:
    void answersAsInTableV() {
        Script script;
        script.establish();
        script.say(hex("81 48 C8 49 99 03 52"));
        QCOMPARE(script.listenRaw(0.005), hex("95 95 A0 A0 96"));
        script.say(hex("81 48 C8 49 99 03 53"));
        QCOMPARE(script.listenRaw(0.005), hex("06 06 A0 A0 96"));
    }

    void followsTableVII() {
        Script script;
        QCOMPARE(script.listen(), "CAN");
        QCOMPARE(script.exchange(twenty("CAK") + twenty("CAN")), "CAK");
        const QByteArray full(80, 'x');
        QByteArray damaged = stx(33, "two");
        damaged[3] = static_cast<char>(damaged[3] ^ 0x04);
        QCOMPARE(script.exchange(soh(full) + damaged + stx(34, "", etx)), "ACK32 NAK33 ACK34");
        QCOMPARE(script.exchange(stx(33, "two")), "ACK33");
        QCOMPARE(script.exchange(twenty("FS")), "");
        QCOMPARE(script.receivedTexts(), {full + "two"});
        script.terminal.stored(true, script.now);
        QCOMPARE(script.listen(), "VT GS");
    }

    void refusesTwoErrorsThatLeaveTheBlockParityRight() {
        Script script;
        script.establish();
        QCOMPARE(script.exchange(hex("81 48 C9 48 99 03 53")), "NAK32");
    }

    void numbersRestartInEachGroup() {
        Script script;
        script.establish();
        passFirstGroup(script);
        QCOMPARE(script.exchange(twenty("FS")), "VT GS");
        QCOMPARE(script.exchange(stx(32, "c", etx) + twenty("FS")), "ACK32");
        QCOMPARE(script.receivedTexts(), {"a" + QByteArray(15, 'b') + "c"});
    }

    void takesShortBlocksOfEveryLength() {
        for (int length = 0; length <= 80; ++length) {
            Script script;
            script.establish();
            QCOMPARE(script.exchange(soh(QByteArray(length, '\x03'), etx) + twenty("FS")), "ACK32");
            QCOMPARE(script.receivedTexts(), {QByteArray(length, '\x03')});
        }
    }

    void takesSpecialBlocks() {
        Script script;
        script.establish();
        const QByteArray mcEmAndDc3 = hex("82 21 9A 99 17 35  82 22 99 17 AC  82 A3 93 99 17 BE");
        QCOMPARE(script.exchange(soh("h", etb, 'B') + mcEmAndDc3 + stx(36, "t", etx) + twenty("FS")),
                 "ACK32 ACK33 ACK34 ACK35 ACK36");
        QCOMPARE(script.receivedTexts(), {hex("68 99 9A 99 93 74 99")});
    }

    void acknowledgesADuplicateAndKeepsOne() {
        Script script;
        script.establish();
        QCOMPARE(script.exchange(soh("a") + soh("a") + stx(33, "b", etx) + twenty("FS")),
                 "ACK32 ACK32 ACK33");
        QCOMPARE(script.receivedTexts(), {"ab"});
        QCOMPARE(script.terminal.receiver().counters().duplicates, 1U);
    }

    void rejectsTwoDifferentBlocksOfOneNumber() {
        Script script;
        script.establish();
        QCOMPARE(script.exchange(soh("a") + soh("b")), "ACK32 RM");
    }

    void repeatsALostVtWithoutFilingTwice() {
        Script script;
        script.establish();
        script.exchange(soh("a", etx) + twenty("FS"));
        script.terminal.stored(true, script.now);
        QCOMPARE(script.listen(), "VT GS");
        QCOMPARE(script.exchange(twenty("FS")), "VT GS");
        QCOMPARE(script.exchange(twenty("CAN")), "CAK");
        QCOMPARE(script.receivedTexts().size(), 1);
    }

    void rejectsUntilEstablishedAndAlarms() {
        Script script;
        script.listen();
        script.say(twenty("CAK"));
        QCOMPARE(script.exchange(soh("a")), "RM");
        QCOMPARE(script.exchange(stx(33, "b"), 4.7), "RM");
        QCOMPARE(script.listen(), "RM");
        QCOMPARE(script.exchange(twenty("FS"), 4.8), "RM");
        QVERIFY(script.alarms().empty());
        QCOMPARE(script.listen(), "RM");
        QCOMPARE(script.alarms(), std::vector{Alarm::RmUnanswered});
        QCOMPARE(script.exchange(twenty("CAN"), 20), "CAK");
    }

    void rejectsAGroupWithBlocksMissing() {
        for (const QByteArray& blocks :
             {soh("a"), stx(33, "b", etx), soh("a") + stx(34, "c") + stx(33, "b", etx)}) {
            Script script;
            script.establish();
            QVERIFY(script.exchange(blocks + twenty("FS")).endsWith("RM"));
            QVERIFY(script.receivedTexts().isEmpty());
        }
    }

    void canDiscardsTheMessage() {
        Script script;
        script.establish();
        passFirstGroup(script);
        QCOMPARE(script.exchange(twenty("CAN") + soh("new", etx) + twenty("FS")), "CAK ACK32");
        QCOMPARE(script.receivedTexts(), {"new"});
    }

    void aSlowStoreGivesWbtAndAFailedOneRm() {
        Script script;
        script.establish();
        QCOMPARE(script.exchange(soh("a", etx) + twenty("FS"), 0.99), "ACK32");
        QCOMPARE(script.exchange(twenty("FS"), 2.5), "WBT WBT WBT");
        script.terminal.stored(false, script.now);
        QCOMPARE(script.listen(3), "RM");
    }

    void canDuringACommitGetsWbtThenCak() {
        Script script;
        script.establish();
        script.exchange(soh("a", etx) + twenty("FS"));
        QCOMPARE(script.exchange(twenty("CAN"), 1), "WBT");
        script.terminal.stored(true, script.now);
        QCOMPARE(script.listen(3), "CAK");
    }

    void aBusyStationAnswersBlocksWithWbt() {
        Script script;
        script.establish();
        script.terminal.setBusy(true);
        QCOMPARE(script.exchange(soh("a"), 1.5), "WBT WBT");
        script.terminal.setBusy(false);
        QCOMPARE(script.listen(3), "GS");
    }

    void withholdsGsWhileBusy() {
        Script script;
        script.establish();
        script.exchange(soh("a", etx) + twenty("FS"));
        script.terminal.setBusy(true);
        script.terminal.stored(true, script.now);
        QCOMPARE(script.listen(0.99), "VT");
        QCOMPARE(script.listen(), "WBT");
        script.terminal.setBusy(false);
        QCOMPARE(script.listen(3), "GS");
    }

    void alarmsOnSelectFAndS() {
        for (const char select : QByteArray("ABCDEFGHJKMPS")) {
            Script script;
            script.establish();
            QCOMPARE(script.exchange(soh("a", etx, select)), "ACK32");
            QCOMPARE(script.alarms() == std::vector{Alarm::FlashSelect}, select == 'F' || select == 'S');
        }
    }

    void ignoresFramingErrors_data() {
        QTest::addColumn<int>("framingCase");
        QTest::addColumn<bool>("laterGroup");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("broken");
        int row = 0;
        const auto add = [&row](int framingCase, const QByteArray& broken, const QByteArray& before = {}) {
            QTest::addRow("case %d, row %d", framingCase, ++row)
                << framingCase << (framingCase == 5 || framingCase == 6) << before << broken;
        };
        const QByteArray full = dataCharacters(QByteArray(80, 'x'));
        add(1, framedBlock('\x80', 'H', "a", etb));
        add(2, soh("a", etb, 'Z'));
        add(3, framedBlock('\x80', 33, "a", etb));
        add(4, stx(32, "a"));
        add(4, stx(48, "a"));
        add(5, soh("a"));
        add(5, framedBlock('\x80', 32, "a", etb));
        add(6, stx(48, "a"));
        add(6, hex("82 20 61 99 17 CF"));
        add(7, hex("82 21 61 82"));
        add(8, hex("82 96 21 61 99 17 CE"));
        add(9, withParity(hex("82 21") + full + hex("61")));
        add(9, withParity(hex("82 21 61 99 61")));
        add(10, stx(35, "a", etx), stx(34, "z", etx));
        add(11, stx(34, "z"), stx(34, "z", etx));
        add(11, stx(35, "a"), stx(34, "z", etx));
        add(12, withParity(hex("82 21 61 17")));
        add(13, withParity(hex("82 21") + full + hex("99 17")));
        add(13, withParity(hex("82 99 17")));
    }

    void ignoresFramingErrors() {
        QFETCH(const int, framingCase);
        QFETCH(const bool, laterGroup);
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, broken);
        Script script;
        script.establish();
        if (laterGroup)
            passFirstGroup(script);
        script.exchange(before);
        QCOMPARE(script.exchange(broken), "");
        QCOMPARE(script.terminal.receiver().counters().framingErrors.at(framingCase - 1), 1U);
        QCOMPARE(script.exchange(stx(33, "good")), "ACK33");
    }

    void alarmsAt170UnexpectedCharacters() {
        Script script;
        script.establish();
        script.say(QByteArray(168, 'x'));
        QVERIFY(script.alarms().empty());
        script.sayRaw(QByteArray(169, 'x'));
        QVERIFY(script.alarms().empty());
        script.sayRaw("x");
        QCOMPARE(script.alarms(), std::vector{Alarm::ExcessiveCharacters});
        QVERIFY(!script.terminal.framer().synchronised());
        script.sayRaw(QByteArray(1000, 'x'));
        QCOMPARE(script.exchange(soh("a")), "ACK32");
        QCOMPARE(script.alarms().size(), 1U);
    }

    void twoCharactersMakeASequenceButNotInRubbish() {
        Script script;
        script.establish();
        QCOMPARE(script.exchange(hex("18")), "");
        QCOMPARE(script.exchange(hex("18 18")), "CAK");
        QCOMPARE(script.exchange(hex("18 18 18 19 18 18 18 18 18 18")), "CAK");
        QCOMPARE(script.exchange(hex("61 62 18 18 64")), "");
    }

    void findsSyncAtEveryOffsetAndAfterEverySlip() {
        const QByteArray idle(6, '\x96');
        for (unsigned first = 0; first < 8; ++first) {
            for (unsigned second = 0; second < 8; ++second) {
                Script script;
                script.listen();
                script.sayRaw(shifted(idle + twenty("CAN") + idle + soh("a") + idle, first));
                script.sayRaw(shifted(idle + stx(33, "b") + idle, second));
                QCOMPARE(script.listen(), "CAK ACK32 ACK33");
            }
        }
    }

    void turnsAnInvertedLineUpright() {
        Script script;
        script.listen();
        QByteArray octets =
            shifted(QByteArray(9, '\x96') + twenty("CAN") + QByteArray(6, '\x96') + soh("a"), 3);
        for (char& octet : octets)
            octet = static_cast<char>(~octet);
        script.sayRaw(octets);
        QCOMPARE(script.listen(), "CAK ACK32");
    }
};

WILCO_TEST(ReceiverTest)
#include "receiver_test.moc"
