#include "core/protocols/modevi/bare.h"
#include "core/protocols/modevi/dissect.h"
#include "core/protocols/modevi/sections.h"
#include "core/protocols/modevi/segments.h"
#include "tests/core/protocols/modevi/campaign.h"
#include "tests/core/protocols/modevi/script.h"

using namespace wilco;
using namespace wilco::modevi;
using namespace wilco::test;

namespace {

Octets octetsOf(const QByteArray& bytes) {
    return toOctets(asOctets(bytes));
}

QByteArray tapeRecord(const QByteArray& data) {
    const QByteArray length = QByteArray(1, static_cast<char>(data.size())) + QByteArray(3, 0);
    return length + data + QByteArray(data.size() % 2, 0) + length;
}

QByteArray tapeMarks(int count) {
    return {4 * count, 0};
}

} // namespace

class PayloadTest : public QObject {
    Q_OBJECT
private slots:
    void segmentsAreFilledWithOnes() {
        QCOMPARE(toHex(toSegments(Octets{0x01}, 7)), "017E");
        QCOMPARE(toHex(toSegments(Octets{0x81, 0x00}, 7)), "01017C");
        QCOMPARE(toHex(toSegments(Octets{0x00, 0x00}, 6)), "000030");
    }

    void writesOurFormat() {
        // The CRC is that of the first line and the two segments, as gzip computes it.
        const Message message = must(pack({.kind = PayloadKind::Pdu, .octets = {0x01}}));
        QCOMPARE(toByteArray(message.characters),
                 "WILCO1 pdu\r\n" + hex("9A 01 7E 9A") + "WILCO1 CRC 634F2E05\r\n");
    }

    void filesOfEveryLengthComeBack() {
        for (std::size_t size = 0; size < 30; ++size) {
            Payload file = randomPayload(PayloadKind::File, size, size);
            file.name = size == 0 ? "" : "Übung 100%\r\n.txt";
            file.precedence = Precedence::FlashOverride;
            file.classification = Classification::TopSecret;
            QVERIFY(must(unpack(must(pack(file)))) == file);
        }
    }

    void theCrcCatchesAChangeAnywhere() {
        const Message whole = must(pack(randomPayload(PayloadKind::File, 50, 1)));
        for (std::size_t at = 0; at < whole.characters.size(); ++at) {
            Message damaged = whole;
            damaged.characters[at] ^= 0x03;
            if (whole.characters[at] != MC)
                VERIFY_FAILS(unpack(damaged), "CRC-32");
        }
    }

    void plainTextGoesBare() {
        const Octets text = octetsOf("WILCO1 pdu\r\nonly looks like ours");
        QCOMPARE(must(pack({.octets = text})).characters, text);
        QVERIFY(must(unpack({'H', text})) == Payload{.octets = text});
        QCOMPARE(must(pack({.octets = octetsOf("\xEF\xBB\xBFHI")})).characters, octetsOf("HI"));
        VERIFY_FAILS(pack({.octets = octetsOf("one\n12\xC2\xB0")}), "Line 2");
        VERIFY_FAILS(pack({.octets = Octets(maxPayloadOctets + 1)}), "at most");
    }

    void foreignBinaryKeepsItsSections() {
        const Message message{'H', octetsOf(hex("41 9A 01 7E 93 05 9A 42"))};
        const Payload payload = must(unpack(message));
        QVERIFY(payload.bare && payload.octets == message.characters && !endsInBinary(message));
        const std::vector<Section> expected{{SectionKind::Text, {0x41}},
                                            {SectionKind::Binary, {0x01}},
                                            {SectionKind::Binary, {0x05}, 0, true},
                                            {SectionKind::Text, {0x42}}};
        QVERIFY(sectionsOf(message) == expected);
        QVERIFY(endsInBinary({'H', {0x41, MC, 0x01}}));
        QCOMPARE(sectionsOf({'H', octetsOf(hex("41 93").repeated(2 * maxSections))}).size(), maxSections);
    }

    void cardsSurviveANoisyLine() {
        const Message deck = must(bareCards(octetsOf(QByteArray("CARD\n").repeated(60)), {}));
        Simulation simulation({.impairments = {.errorRatio = 5e-4}});
        simulation.end(0).terminal.submit(1, Precedence::Routine, deck);
        QVERIFY(simulation.settle(std::chrono::minutes(5)));
        QCOMPARE(toByteArray(simulation.end(1).filed.at(0).octets),
                 QByteArrayList(60, QByteArray("CARD").leftJustified(80)).join('\n'));
    }

    void onlyWhatATerminalMaySendIsSent() {
        QVERIFY(must(forSending({'S', {MC, 1, MC}})) == (Message{'A', {EM, MC, 1, MC}}));
        VERIFY_FAILS(forSending({'H', {SYN}}), "no Mode VI character");
    }

    void convertsSevenTrackTapeByTableXI() {
        const QByteArray image =
            tapeRecord(hex("00 01 3F")) + tapeMarks(1) + tapeRecord(hex("20")) + tapeMarks(2);
        const Octets characters = must(tapeToCharacters(asOctets(image), Tracks::Seven));
        QCOMPARE(toHex(characters), "40417F99936099");
        QCOMPARE(toHex(encode(Block{.data = {0x40, 0x41, 0x7F, 0x60}})).substr(4, 8), "40C17FE0");
        QCOMPARE(toByteArray(tapeFromCharacters(characters, Tracks::Seven)), image);
        // The same first record, with its odd parity in b7.
        QCOMPARE(toHex(must(tapeToCharacters(asOctets(tapeRecord(hex("40 01 7F"))), Tracks::Seven))),
                 "40417F99");
    }

    void convertsNineTrackTapeThreeToFour() {
        const QByteArray image = tapeRecord(hex("FF 00 A5 01"));
        QCOMPARE(toHex(must(tapeToCharacters(asOctets(image), Tracks::Nine))), "7F435069417C99");
    }

    void refusesTapesThatWouldLoseData() {
        const auto convert = [](const QByteArray& image, Tracks tracks = Tracks::Nine) {
            return tapeToCharacters(asOctets(image), tracks);
        };
        VERIFY_FAILS(convert("plain words"), "not a SIMH tape image");
        VERIFY_FAILS(convert(tapeRecord("ab") + "x"), "cut short");
        VERIFY_FAILS(convert(tapeMarks(2)), "no record");
        VERIFY_FAILS(convert(hex("02000080 6162 02000080")), "misread");
        VERIFY_FAILS(convert(tapeRecord("a") + tapeMarks(2) + tapeRecord("b")), "double tape mark");
        VERIFY_FAILS(convert(tapeRecord("abc"), Tracks::Seven), "nine-track");
        VERIFY_OK(convert(hex("FEFFFFFF") + tapeRecord("a") + hex("FFFFFFFF") + "anything"));
    }

    void recordsSurviveANoisyLine() {
        for (const Tracks tracks : {Tracks::Seven, Tracks::Nine}) {
            QByteArray image = tapeMarks(1);
            for (const int length : {1, 2, 59, 60, 61, 79, 80, 81, 120, 160})
                image += tapeRecord(QByteArray(length, '\x2A')) + tapeMarks(length % 2);
            const Payload tape{
                .kind = PayloadKind::Tape, .octets = octetsOf(image + tapeMarks(2)), .tracks = tracks};
            Simulation simulation({.impairments = {.errorRatio = 5e-4}});
            simulation.end(0).terminal.submit(1, Precedence::Routine, must(pack(tape)));
            QVERIFY(simulation.settle(std::chrono::minutes(1)));
            QVERIFY(simulation.end(1).filed == std::vector{tape});
        }
    }

    void readsAnotherTerminalsTape() {
        const Payload tape =
            must(unpack({'B', octetsOf("HDR" + hex("99 9A 41 42 99 9A") + "EOT" + hex("99"))}));
        QCOMPARE(toByteArray(tape.octets), tapeRecord(hex("01 02")) + tapeMarks(2));
        QCOMPARE(tape.label, "HDREOT");
    }

    void explainsFrames() {
        QCOMPARE(summarise(asOctets(nak(40))), "NAK 40");
        QCOMPARE(summarise(asOctets(soh("HI", etx))), "Block 32 (SOH H): 2 characters, ETX");
        const Trace trace = dissect(asOctets(hex("81 48 C8 48 99 03 53")));
        QStringList faults;
        for (const TraceField& field : trace.fields())
            if (field.severity == Severity::Fault)
                faults += toQString(field.name) + u'@' + QString::number(field.bitOffset);
        QCOMPARE(faults.join(u','), u"Damaged character@24,Block parity@48"_qs);
        for (qsizetype length = 0; length < 7; ++length)
            QVERIFY(!dissect(asOctets(soh("HI").left(length))).fields().empty());
    }
};

WILCO_TEST(PayloadTest)
#include "payload_test.moc"
