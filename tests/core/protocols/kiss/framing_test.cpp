#include "core/protocols/kiss/ax25.h"
#include "core/protocols/kiss/framing.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::kiss;
using test::must;

class KissFramingTest : public QObject {
    Q_OBJECT

    /// To N0CALL-2, from N0CALL-1.
    static constexpr std::string_view addresses = "9C608682989864 9C608682989863";

    static Octets hex(std::string_view text) { return must(fromHex(text)); }

    static QByteArray framesIn(std::string_view stream, Deframer deframer = Deframer()) {
        QByteArrayList frames;
        for (const Octets& frame : deframer.push(hex(stream)))
            frames += QByteArray::fromStdString(toHex(frame));
        return frames.join(' ');
    }

private slots:
    void aFrameIsLaidOutAsTheSpecificationsSay() {
        const Octets data{0xC0, 0xDB, 0xDC};
        QCOMPARE(encodeFrame(encodeUiFrame({{"N0CALL", 2}, {"N0CALL", 1}, data}), 0),
                 hex("C000" + std::string(addresses) + "03F0 DBDC DBDD DC C0"));
        QCOMPARE(encodeFrame(hex("01"), 12), hex("C0 DBDC 01 C0"));
    }

    void modemsFrameInTheirOwnWays() {
        QCOMPARE(framesIn("C0 00 01 C0 00 02 C0 C0 C0"), "01 02");
        QCOMPARE(framesIn("00 01 C0 00 DBDC DBDD C0"), "01 C0DB");
        QCOMPARE(framesIn("544E430D0A C0 00 01 C0"), "01");
        QCOMPARE(framesIn("C0 06 01 C0 10 02 C0 00 03 C0"), "03");
        QCOMPARE(framesIn("C0 00 01 C0 10 02 C0", Deframer(1)), "02");
    }

    void aDamagedFrameIsCountedAndCostsNoOther() {
        Deframer deframer;
        QVERIFY(deframer.push(hex("C0 00 DB 01 C0 00 01 DB C0")).empty());
        QVERIFY(deframer.push(encodeFrame(Octets(maxFrameOctets + 1), 0)).empty());
        QCOMPARE(deframer.damaged(), 3U);
        QCOMPARE(deframer.push(encodeFrame(Octets(maxFrameOctets), 0)).size(), 1U);
    }

    void aDigipeaterPathIsSkipped() {
        const Octets octets = hex("A2A6A8404040E0 9C608682989862 AE92888A6240E3 13F0 41");
        const UiFrame frame = must(decodeUiFrame(octets));
        QCOMPARE(frame.destination.text(), "QST");
        QCOMPARE(frame.source.text(), "N0CALL-1");
        QCOMPARE(toHex(frame.data), "41");
    }

    void otherFramesAreToldFromBrokenOnes() {
        for (const char* rest : {"3F", "03", "03CC41", "00F041"})
            VERIFY_FAILS(decodeUiFrame(hex(std::string(addresses) + rest)), "not a plain");
        VERIFY_FAILS(decodeUiFrame(hex(addresses)), "no end");
        VERIFY_FAILS(decodeUiFrame(Octets(200, 0x82)), "no end");
        VERIFY_FAILS(decodeUiFrame(hex("9C608682989863 03F0")), "no source");
        VERIFY_FAILS(decodeUiFrame(hex("9C608682989864 40404040404063 03F0")), "not a callsign");
    }

    void callsignsHaveOneSpelling() {
        QCOMPARE(must(Callsign::parse("n0call-0")).text(), "N0CALL");
        QCOMPARE(must(Callsign::parse("G4x-15")).text(), "G4X-15");
        for (const char* text :
             {"", "-1", "N0CALLS", "N0CALL-", "N0CALL-16", "N0CALL--1", "N0-1-1", "10.0.0.1", "A B"})
            VERIFY_FAILS(Callsign::parse(text), "not a callsign");
    }
};

WILCO_TEST(KissFramingTest)
#include "framing_test.moc"
