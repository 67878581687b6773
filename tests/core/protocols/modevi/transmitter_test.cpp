#include "tests/core/protocols/modevi/script.h"

using namespace wilco;
using namespace wilco::modevi;
using namespace wilco::test;

namespace {

QByteArray blocksOfText(int count) {
    return {count * 80, 'x'};
}

/// Sends a one-block message as far as its first FS.
void reachFs(Script& script) {
    script.establish();
    script.submit(1, "HI");
    script.listen(0.05);
    script.exchange(ack(32), 0.05);
}

/// Sends the first group of a longer message as far as its VT.
void reachVt(Script& script) {
    script.establish();
    script.submit(1, blocksOfText(17));
    script.listen(1.5);
    for (int number = 32; number <= 47; ++number)
        script.say(ack(number));
    script.listen();
    script.say(twenty("VT"));
}

QByteArray holdFor(Script& script, int seconds) {
    QByteArray heard;
    for (int second = 0; second < seconds; ++second)
        heard += script.exchange(twenty("WBT"), 1);
    return heard;
}

} // namespace

class TransmitterTest : public QObject {
    Q_OBJECT
private slots:
    void repeatsCanUntilAnsweredAndAlarms() {
        Script script;
        script.submit(1, "HI");
        QCOMPARE(script.listenRaw(0.027), QByteArray(6, '\x96') + twenty("CAN") + '\x96');
        QCOMPARE(script.listen(4.9), "");
        QCOMPARE(script.listen(5), "CAN");
        QVERIFY(script.alarms().empty());
        QCOMPARE(script.listen(), "CAN");
        QCOMPARE(script.alarms(), std::vector{Alarm::CanUnanswered});
        QCOMPARE(script.exchange(twenty("CAK")), "B32");
    }

    void sendsTheStandardsOctets() {
        Script script;
        script.establish();
        script.submit(1, "HI");
        QCOMPARE(script.listenRaw(0.008), hex("81 48 C8 49 99 03 53 96"));
        script.say(ack(32));
        QCOMPARE(script.listenRaw(0.021), twenty("FS") + '\x96');
        QVERIFY(script.events<Delivered>().empty());
        script.say(twenty("VT"));
        QCOMPARE(script.events<Delivered>().size(), 1U);
    }

    void sendsSpecialBlocksSixSynApart() {
        Script script;
        script.establish();
        script.terminal.submit(1, Precedence::Routine,
                               {'B', toOctets(asOctets(blocksOfText(1) + hex("99 9A 93 74")))});
        const QByteArrayList blocks{soh(blocksOfText(1), etb, 'B'), hex("82 21 99 17 AF"),
                                    hex("82 22 9A 99 17 36"), hex("82 A3 93 99 17 BE"), stx(36, "t", etx)};
        const QByteArray expected = blocks.join(QByteArray(6, '\x96'));
        QCOMPARE(script.listenRaw(0.2).left(expected.size()), expected);
    }

    void placesAnswersBetweenBlocks() {
        Script script;
        script.establish();
        script.submit(1, blocksOfText(2));
        QByteArray line = script.listenRaw(0.01);
        script.say(soh("incoming"));
        line += script.listenRaw(0.168);
        QCOMPARE(line,
                 soh(blocksOfText(1)) + ack(32) + QByteArray(6, '\x96') + stx(33, blocksOfText(1), etx));
    }

    void waitsForTheWholeGroupThenVtThenGs() {
        Script script;
        script.establish();
        script.submit(1, blocksOfText(17));
        QCOMPARE(script.listen(2), "B32 B33 B34 B35 B36 B37 B38 B39 B40 B41 B42 B43 B44 B45 B46 B47");
        for (int number = 32; number < 47; ++number)
            script.say(ack(number));
        QCOMPARE(script.listen(), "");
        QCOMPARE(script.exchange(ack(47)), "FS");
        QCOMPARE(script.exchange(twenty("VT"), 3), "");
        script.say(twenty("GS"));
        QCOMPARE(script.listenRaw(0.084), stx(32, blocksOfText(1), etx));
    }

    void repeatsARefusedBlockNext() {
        Script script;
        script.establish();
        script.submit(1, blocksOfText(4));
        QCOMPARE(script.listen(0.1), "B32 B33");
        QCOMPARE(script.exchange(nak(32), 0.5), "B32 B34 B35");
        script.say(ack(33));
        using enum BlockState;
        QCOMPARE(script.terminal.transmitter().blockMap(), (std::vector{Refused, Acknowledged, Sent, Sent}));
    }

    void repeatsAnUnheardBlockAfterTheGroup() {
        Script script;
        script.establish();
        script.submit(1, blocksOfText(4));
        script.listen(0.1);
        QCOMPARE(script.exchange(ack(33), 0.5), "B34 B35 B32");
    }

    void cancelsAfterEightTriesASecondApart() {
        Script script;
        script.establish();
        script.submit(1, "HI");
        QCOMPARE(script.listen(1), "B32");
        QCOMPARE(script.listen(7), "B32 B32 B32 B32 B32 B32 B32");
        QVERIFY(script.alarms().empty());
        QCOMPARE(script.listen(), "CAN");
        QCOMPARE(script.alarms(), std::vector{Alarm::EightTries});
        QCOMPARE(script.exchange(twenty("CAK")), "B32");
    }

    void eightNaksCancelToo() {
        Script script;
        script.establish();
        script.submit(1, "HI");
        script.listen();
        for (int refusal = 1; refusal <= 8; ++refusal)
            QCOMPARE(script.exchange(nak(32)), refusal < 8 ? "B32" : "CAN");
    }

    void repeatsFsEverySecondAndAlarms() {
        Script script;
        reachFs(script);
        QCOMPARE(script.listen(9.9), "FS FS FS FS FS FS FS FS FS");
        QVERIFY(script.alarms().empty());
        QCOMPARE(script.listen(), "FS");
        QCOMPARE(script.alarms(), std::vector{Alarm::FsUnanswered});
    }

    void wbtSuspendsUntilGsOrTenSeconds() {
        Script script;
        script.establish();
        script.submit(1, blocksOfText(2));
        script.listen(0.01);
        QCOMPARE(script.exchange(twenty("WBT"), 9.9), "");
        QCOMPARE(script.listen(0.5), "B33 B32");
        QCOMPARE(script.exchange(twenty("WBT"), 5), "");
        QCOMPARE(script.exchange(twenty("GS")), "B32 B33");
    }

    void alarmsAfterFiveMinutesOfWbt() {
        Script script;
        reachFs(script);
        QCOMPARE(holdFor(script, 300), "");
        QVERIFY(script.alarms().empty());
        holdFor(script, 2);
        QCOMPARE(script.alarms(), std::vector{Alarm::LongWait});
    }

    void alarmsAfterAMinuteOfWbtAfterVt() {
        Script script;
        reachVt(script);
        QCOMPARE(holdFor(script, 60), "");
        QVERIFY(script.alarms().empty());
        holdFor(script, 2);
        QCOMPARE(script.alarms(), std::vector{Alarm::LongWaitAfterVt});
    }

    void goesOnTenSecondsAfterVtWithoutGs() {
        Script script;
        reachVt(script);
        QCOMPARE(script.listen(9.9), "");
        QCOMPARE(script.listen(), "B32");
    }

    void answersWhatItDidNotExpectWithInv() {
        Script script;
        script.establish();
        for (const QByteArray& stray : {ack(32), nak(40), twenty("VT"), twenty("CAK")})
            QCOMPARE(script.exchange(stray), "INV");
        QCOMPARE(script.exchange(twenty("INV") + twenty("GS")), "");
        QCOMPARE(script.terminal.transmitter().counters().invalid, 1U);
    }

    void retriesARejectedMessageThenFailsIt() {
        Script script(false, 1);
        reachFs(script);
        QCOMPARE(script.exchange(twenty("RM")), "CAN");
        QCOMPARE(script.exchange(twenty("CAK")), "B32");
        QCOMPARE(script.exchange(twenty("RM")), "CAN");
        QCOMPARE(script.exchange(twenty("CAK"), 30), "");
        const auto interruptions = script.events<Interrupted>();
        QCOMPARE(interruptions.size(), 2U);
        QVERIFY(interruptions[0].willRetry && !interruptions[1].willRetry);
    }

    void flashBreaksInAndTheRestGoByPrecedence() {
        Script script(false, 0);
        script.establish();
        script.submit(1, blocksOfText(3));
        script.listen(0.01);
        script.submit(2, "immediate", Precedence::Immediate);
        QCOMPARE(script.listen(0.05), "B33");
        script.submit(3, "flash", Precedence::Flash);
        QCOMPARE(script.listen(), "CAN");
        script.say(twenty("CAK"));
        for (const QByteArray& block : {soh("flash", etx), soh("immediate", etx), soh(blocksOfText(1))}) {
            QVERIFY(script.listenRaw(0.1).startsWith(block));
            script.exchange(ack(32));
            script.say(twenty("VT") + twenty("GS"));
        }
    }

    void flashLetsTheLastVtArrive() {
        Script script;
        reachFs(script);
        script.submit(2, "flash", Precedence::Flash);
        QCOMPARE(script.listen(), "");
        QCOMPARE(script.exchange(twenty("VT") + twenty("GS")), "B32");
        QVERIFY(script.events<Interrupted>().empty());
    }

    void withdrawingAMessageCancelsIt() {
        Script script;
        script.establish();
        script.submit(1, blocksOfText(3));
        script.listen(0.01);
        script.terminal.withdraw(1);
        QCOMPARE(script.listen(), "CAN");
        QCOMPARE(script.exchange(ack(32) + twenty("CAK"), 5), "");
    }

    void aRestoredLineIsEstablishedAgain() {
        Script script;
        script.establish();
        script.terminal.lineRestored();
        QCOMPARE(script.listen(), "CAN");
    }
};

WILCO_TEST(TransmitterTest)
#include "transmitter_test.moc"
