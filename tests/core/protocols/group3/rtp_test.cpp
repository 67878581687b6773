#include "core/protocols/group3/jitter_buffer.h"
#include "core/protocols/group3/presence.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::group3;
using namespace std::chrono_literals;

class RtpTest : public QObject {
    Q_OBJECT

    static Result<RtpPacket> decodeHex(std::string_view digits) {
        return decodeRtp(test::must(fromHex(digits)));
    }

    /// The stream's `index`th packet, whose numbers wrap after the second.
    static RtpPacket packet(int index) {
        return {Law::Mu, static_cast<std::uint16_t>(index - 2), static_cast<std::uint32_t>(160 * (index - 2)),
                7, Samples(160, static_cast<std::int16_t>(index + 1))};
    }

    /// Each stretch as the index of its packet, or as "lost" or "quiet" with its length.
    static QString played(JitterBuffer& buffer, Duration time) {
        QStringList words;
        for (const Audio& audio : buffer.pull(Instant(time)))
            words += audio.samples[0] != 0
                         ? QString::number(audio.samples[0] - 1)
                         : (audio.lost ? u"lost%1"_qs : u"quiet%1"_qs).arg(audio.samples.size());
        return words.join(u' ');
    }

private slots:
    void writesTheHeaderOfRfc3550AndG711() {
        QCOMPARE(toHex(encodeRtp({Law::Mu, 0x0102, 0x03040506, 0x0708090A, {0, 32767, -32767}})),
                 "80000102030405060708090AFF8000");
        QCOMPARE(toHex(encodeRtp({Law::A, 1, 2, 3, {0, 32767, -32767}})), "800800010000000200000003D5AA2A");
    }

    void skipsContributorsExtensionAndPadding() {
        const RtpPacket read =
            test::must(decodeHex("B1 88 0001 00000002 00000003 11111111 BEDE0001 22222222 AA2A 0002"));
        QCOMPARE(read.samples, (Samples{32256, -32256}));
    }

    void refusesWhatIsNotG711() {
        VERIFY_FAILS(decodeHex("80"), "not RTP");
        VERIFY_FAILS(decodeHex("80 12 0001 00000002 00000003"), "payload type 18");
        VERIFY_FAILS(decodeHex("90 00 0001 00000002 00000003 BEDEFFFF"), "shorter");
        VERIFY_FAILS(decodeHex("A0 00 0001 00000002 00000003 FF"), "shorter");
        VERIFY_FAILS(decodeRtp(encodeRtp({.samples = Samples(maxPacketSamples + 1)})), "more than");
    }

    void reordersConcealsAndDropsLatecomers() {
        JitterBuffer buffer(80ms);
        for (const int index : {0, 2, 2, 4})
            buffer.push(packet(index), Instant{});
        QCOMPARE(played(buffer, 0ms), u"0"_qs);
        buffer.push(packet(1), Instant(79ms));
        QCOMPARE(played(buffer, 79ms), u"1 2"_qs);
        QCOMPARE(played(buffer, 80ms), u"lost160 4"_qs);
        buffer.push(packet(3), Instant(90ms));
        QCOMPARE(played(buffer, 200ms), QString());
        QCOMPARE(buffer.counters().lost, 1U);
        QCOMPARE(buffer.counters().late, 2U);
    }

    void suppressedSilenceIsNotLoss() {
        JitterBuffer buffer(0ms);
        RtpPacket afterPause = packet(4);
        afterPause.sequence = packet(1).sequence;
        buffer.push(packet(0), Instant{});
        buffer.push(afterPause, Instant{});
        QCOMPARE(played(buffer, 0ms), u"0 quiet480 4"_qs);
    }

    void comfortNoiseIsNeitherAudioNorLoss() {
        JitterBuffer buffer(0ms);
        RtpPacket afterPause = packet(4);
        afterPause.sequence = packet(2).sequence;
        buffer.push(packet(0), Instant{});
        buffer.push(test::must(decodeHex("80 0D FFFF FFFFFF60 00000007 40")), Instant{});
        buffer.push(afterPause, Instant{});
        QCOMPARE(played(buffer, 0ms), u"0 quiet480 4"_qs);
        QCOMPARE(buffer.counters().lost, 0U);
    }

    void aPeerThatSuppressesSilenceIsThereUntilACallFails() {
        for (const bool comfortNoise : {true, false}) {
            Presence presence;
            QVERIFY(!presence.alive({}, false));
            presence.heard(packet(0), {});
            QVERIFY(presence.alive(Instant(60s), true) && !presence.alive(Instant(60s), false));
            RtpPacket next = packet(1);
            next.silent = comfortNoise;
            presence.heard(next, Instant(comfortNoise ? 20ms : 3000ms));
            QVERIFY(presence.alive(Instant(1h), false));
            presence.doubt();
            QVERIFY(!presence.alive(Instant(1h), false));
        }
    }

    void aPeerThatSendsItsSilenceIsLostWhenItStops() {
        Presence presence;
        for (int index = 0; index < 100; ++index)
            presence.heard(packet(index), Instant(index * 20ms));
        QVERIFY(presence.alive(Instant(6s), true) && !presence.alive(Instant(7s), true));
    }

    void keepsTimeWithoutAStreamAndTakesUpANewOne() {
        JitterBuffer buffer(80ms);
        buffer.push(packet(9), Instant{});
        QCOMPARE(played(buffer, 0ms), u"9"_qs);
        QCOMPARE(played(buffer, 1s), u"quiet8000"_qs);
        QCOMPARE(played(buffer, 1020ms), u"quiet160"_qs);
        buffer.push(packet(3), Instant(1030ms));
        QCOMPARE(played(buffer, 1030ms), u"3"_qs);
    }
};

WILCO_TEST(RtpTest)
#include "rtp_test.moc"
