#include "core/protocols/47001/header/compression.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/hex_dump.h"
#include "core/tools/inspect/listing.h"
#include "tests/core/protocols/47001/header/examples.h"
#include "tests/support/process.h"

using namespace wilco;
using namespace wilco::inspect;
using links::Frame;
using links::FrameKind;
using test::must;

class InspectTest : public QObject {
    Q_OBJECT

    static header::Pdu checkFire() {
        header::Pdu pdu = test::legalPdu(header::Revision::B);
        pdu.messages[0].userData = must(fromHex("C8A0F00300"));
        return pdu;
    }

    static header::Pdu forwarding(const header::Pdu& inner) {
        header::Pdu outer = test::legalPdu(header::Revision::B);
        outer.messages = {{.format = header::Format::Forwarded, .userData = must(encodePdu(inner))}};
        return outer;
    }

    static QList<Layer> layersOf(const header::Pdu& pdu) {
        return dissect({.kind = FrameKind::Pdu, .octets = toByteArray(must(encodePdu(pdu)))}, {});
    }

    /// The check-fire PDU in two segments, the second first, and then whole over IPv6.
    static QList<Frame> traffic() {
        const Octets pdu = must(encodePdu(checkFire()));
        const UtcTime time(std::chrono::milliseconds(1797777000125));
        QList<Frame> frames;
        for (const std::uint16_t number : {std::uint16_t{2}, std::uint16_t{1}}) {
            const OctetView data = number == 1 ? OctetView(pdu).first(12) : OctetView(pdu).subspan(12);
            frames += {.time = time,
                       .kind = FrameKind::Segment,
                       .source = u"127.0.0.1:1624"_qs,
                       .destination = u"127.0.0.2:1624"_qs,
                       .octets = toByteArray(
                           segments::encodeSegment({.number = number, .lastNumber = 2, .data = data})),
                       .tos = 0x60};
        }
        frames += {.time = time,
                   .kind = FrameKind::Pdu,
                   .source = u"[::1]:4000"_qs,
                   .destination = u"[::1]:5000"_qs,
                   .octets = toByteArray(pdu)};
        return frames;
    }

    static QByteArray pcapOf(const QList<Frame>& frames) {
        qsizetype leftOut = 0;
        return must(writeCapture(frames, leftOut));
    }

    static QByteArray run(const QString& command, const QByteArray& input) {
        const QStringList words = command.split(u' ');
        return test::runProgram(words.front(), words.mid(1), input).out;
    }

private slots:
    void opensTheBodyOfAForwardedCompressedMessage() {
        header::Pdu inner = checkFire();
        inner.compression = header::Compression::Gzip;
        inner.messages[0].userData = must(compress(*inner.compression, inner.messages[0].userData));
        const QList<Layer> layers = layersOf(forwarding(inner));
        QCOMPARE(layers.size(), 2);
        QCOMPARE(layers[1].octets.toHex(), "c8a0f00300");
        QCOMPARE(treeText(layers).count(u"Application header"), 2);
        QVERIFY2(treeText(layers).contains(u"0.7    14     Letters: \"AB\""), qPrintable(treeText(layers)));
    }

    void boundsForwarding() {
        header::Pdu pdu = checkFire();
        for (int depth = 0; depth < 50; ++depth)
            pdu = forwarding(pdu);
        QVERIFY(treeText(layersOf(pdu)).contains(u"nests too deeply"));
    }

    void readsTheDumpsOfOtherTools() {
        // Its text column looks like hexadecimal digits, and its zeros make a dump elide lines.
        const QByteArray octets = "ab cd ef 01 23 4" + QByteArray(64, '\0') + "\xE1 deadbeefcafe";
        for (const qsizetype size : {qsizetype{2}, qsizetype{8}, octets.size()})
            for (const QString& tool : {u"xxd"_qs, u"xxd -g1"_qs, u"xxd -p"_qs, u"xxd -i"_qs,
                                        u"hexdump -C"_qs, u"od -t x1"_qs, u"od -A x -t x1z"_qs})
                QVERIFY2(toByteArray(must(parseHexDump(run(tool, octets.left(size)).toStdString())).value) ==
                             octets.left(size),
                         qPrintable(tool));
        VERIFY_FAILS(parseHexDump(run(u"hexdump"_qs, octets).toStdString()), "hexdump -C");
    }

    void readsHexInItsCommonSpellings() {
        for (const char* dump : {"e16700", "E1-67-00", "b'\\xe1\\x67\\x00'", "char a[] = {0xE1, 0x67, 0x00};",
                                 "0000   e1 67 00      .g.", "\t0x0010:  e167 00    .g."})
            QCOMPARE(toHex(must(parseHexDump(dump)).value), "E16700");
        VERIFY_FAILS(parseHexDump("0000  01 02\n0010  03"), "Line 2");
        VERIFY_FAILS(parseHexDump("0000  01 02\n*\nffffffffff  03"), "at most 32 MB");
        VERIFY_FAILS(parseHexDump("0010:  01 02\n*\nthe end"), "Line 3");
        VERIFY_FAILS(parseHexDump(" "), "no hexadecimal");
    }

    void writesACaptureThatTsharkReads() {
        const QByteArray fields = run(
            u"tshark -n -r - -o udp.check_checksum:TRUE -o ip.check_checksum:TRUE -T fields -E separator=, "
            "-e frame.time_epoch -e ip.dst -e ip.dsfield -e ip.checksum.status -e udp.dstport -e udp.checksum.status -e udp.length"_qs,
            pcapOf(traffic()));
        QCOMPARE(fields, "1797777000.125000000,127.0.0.2,0x60,1,1624,1,30\n"
                         "1797777000.125000000,127.0.0.2,0x60,1,1624,1,32\n"
                         "1797777000.125000000,,,,5000,1,30\n");
    }

    void readsPcapngAndReassembles() {
        const Capture capture = must(framesOfFile(run(u"editcap -F pcapng - -"_qs, pcapOf(traffic())))).value;
        const QList<Listed> rows = Lister().add(capture.frames);
        QCOMPARE(rows.size(), 4);
        QCOMPARE(rows[2].summary.text, u"Reassembled: VMF K02.1, from URN 207 to URN 3"_qs);
        QCOMPARE(rows[2].frame.octets, rows[3].frame.octets);
        QCOMPARE(rows[3].frame.source, u"[::1]:4000"_qs);
        QVERIFY(rows[0].frame.time == traffic()[0].time && rows[0].frame.tos == 0x60);
    }

    void joinsIpFragmentsOnEthernet() {
        const QByteArray packets =
            "0000 45 00 00 17 00 07 00 02 40 11 00 00 7f 00 00 01 7f 00 00 02 09 0a 0b\n"
            "0000 45 00 00 24 00 07 20 00 40 11 00 00 7f 00 00 01 7f 00 00 02"
            " 06 2d 06 2d 00 13 00 00 01 02 03 04 05 06 07 08\n"
            "0000 45 00 00 14 00 08 00 00 40 06 00 00 7f 00 00 01 7f 00 00 02\n";
        const Capture capture = must(readCapture(run(u"text2pcap -q -e 0x800 - -"_qs, packets))).value;
        QCOMPARE(capture.frames.at(0).octets.toHex(), "0102030405060708090a0b");
        QCOMPARE(capture.otherPackets, 1);
    }

    void keepsWhatPrecedesTheDamageInACapture() {
        const auto [capture, notes] = must(readCapture(pcapOf(traffic()).chopped(5)));
        QCOMPARE(capture.frames.size(), 2);
        QVERIFY(toQString(notes.at(0).text).contains(u"cannot be read"));
        VERIFY_FAILS(readCapture(pcapOf({}).left(10)), "damaged");
    }
};

WILCO_TEST(InspectTest)
#include "inspect_test.moc"
