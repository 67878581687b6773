#include "core/io/files/files.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/hex_dump.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QTemporaryDir>

#include <random>

using namespace wilco;
using namespace wilco::inspect;
using test::must;

class CaptureTest : public QObject {
    Q_OBJECT

    static QByteArray run(const QString& command, const QByteArray& input = {}) {
        const QStringList words = QProcess::splitCommand(command);
        return test::runProgram(words.front(), words.mid(1), input).out;
    }

    static QByteArray word(qsizetype value) {
        return QByteArray::fromHex(QByteArray::number(0x10000 + value, 16).mid(1));
    }
    static QByteArray udp(const QByteArray& data) {
        return word(1581) + word(1581) + word(data.size() + 8) + word(0) + data;
    }

    static QByteArray ipv4(const QByteArray& payload, int fragment = 0, char protocol = 17) {
        return word(0x4500) + word(payload.size() + 20) + word(7) + word(fragment) + '\x40' + protocol +
               QByteArray::fromHex("0000 7f000001 7f000002") + payload;
    }

    /// After a hop-by-hop header.
    static QByteArray ipv6Fragment(const QByteArray& payload, int fragment) {
        const QByteArray host = '\xFD' + QByteArray(14, '\0');
        return QByteArray::fromHex("60000000") + word(payload.size() + 16) + word(0x0040) + host + '\1' +
               host + '\2' + QByteArray::fromHex("2c00010400000000 1100") + word(fragment) + word(0) +
               word(9) + payload;
    }

    static QByteArray captureOf(const QString& options, const QByteArrayList& packets) {
        QByteArray dump;
        for (const QByteArray& packet : packets)
            dump += "0000 " + packet.toHex(' ') + '\n';
        return run(u"text2pcap -q %1 - -"_qs.arg(options), dump);
    }

    QString saved(const QByteArray& file) {
        const QString path = m_folder.filePath(QString::number(++m_files));
        must(writeFile(path, asOctets(file)));
        return path;
    }

    /// As tshark prints the same fields.
    static QByteArray listOf(const Capture& capture) {
        QByteArray list;
        for (qsizetype index = 0; index < capture.frames.size(); ++index)
            list += QByteArray::number(capture.numbers[index]) + '\t' + capture.frames[index].octets.toHex() +
                    '\n';
        return list;
    }

    const QByteArray m_pdu = QByteArray::fromHex("E16700001D00008094002204DF80DBCD00C8A0F00300");
    QTemporaryDir m_folder;
    int m_files = 0;

private slots:
    void readsAMergedCaptureAsTsharkDoes() {
        const QByteArray whole = udp(m_pdu);
        const QByteArray cookedVlan = QByteArray(14, '\0') + QByteArray::fromHex("8100 0005 0800");
        const QStringList files{
            saved(captureOf(u"-e 0x800 -F pcap"_qs, {ipv4(QByteArray(20, '\0'), 0, 6), ipv4(whole)})),
            saved(captureOf(u"-l 113 -m 500"_qs, {cookedVlan + ipv4(whole)})),
            saved(captureOf(u"-l 101"_qs,
                            {ipv6Fragment(whole.mid(16), 16), ipv6Fragment(whole.left(16), 1),
                             ipv4(word(0) + word(0x800) + ipv4(whole), 0, 47), ipv4(whole.mid(8), 1)})),
            saved(captureOf(u"-l 147"_qs, {m_pdu}))};
        const QByteArray merged = run(u"mergecap -a -I none -w - "_qs + files.join(u' '));
        const QByteArray expected =
            run(u"tshark -n -r - -Y udp -T fields -e frame.number -e udp.payload"_qs, merged);
        QCOMPARE(expected.count('\n'), 4);
        for (const QByteArray& file : {merged, run(u"gzip"_qs, merged)}) {
            const auto [capture, notes] = must(framesOfFile(file));
            QCOMPARE(listOf(capture), expected);
            QCOMPARE(notes.size(), 3U);
            QCOMPARE(notes[0].text,
                     "Skipped IP fragments whose datagram is incomplete: 1. Frame numbers: 7.");
            QVERIFY(notes[1].text.starts_with("Skipped packets of a link type that cannot be read: 1"));
            QCOMPARE(notes[2].text, "Skipped packets that are not 47001 over UDP: 1 of 8.");
        }
        QVERIFY(must(readCapture(merged.chopped(6))).notes.at(0).text.starts_with("The rest of the capture"));
        QCOMPARE(must(readCapture(merged + merged)).value.numbers.at(4), 10);

        std::mt19937 random(18);
        for (int round = 0; round < 3000; ++round) {
            QByteArray damaged = merged;
            damaged[4 + static_cast<qsizetype>(random() % (merged.size() - 4))] = static_cast<char>(random());
            const auto read = readCapture(damaged);
            QVERIFY(!read || read->value.frames.size() >= 4 || !read->notes.empty());
        }
    }

    void aFragmentOfOneDatagramNeverCompletesAnother() {
        const QByteArray other = udp(QByteArray(m_pdu.size(), 'x'));
        const QByteArray whole = udp(m_pdu);
        const auto [capture, notes] = must(readCapture(captureOf(
            u"-l 101"_qs, {ipv4(other.left(16), 0x2000), ipv4(other.mid(24), 3), ipv4(whole.left(16), 0x2000),
                           ipv4(whole.mid(16, 8), 0x2002), ipv4(whole.mid(24), 3)})));
        QCOMPARE(listOf(capture), "5\t" + m_pdu.toHex() + '\n');
        QVERIFY(notes.at(0).text.ends_with("2. Frame numbers: 1, 2."));
    }

    void findsThePduInADumpOfPackets() {
        const QString path = saved(captureOf(u"-u 1581,1581"_qs, {m_pdu, m_pdu}));
        for (const QString& tool :
             {u"tcpdump -nX -r -"_qs, u"tcpdump -nvXX -r -"_qs, u"tshark -nPx -r -"_qs}) {
            const Capture capture = must(framesOfFile(run(tool, must(readFile(path))))).value;
            QCOMPARE(listOf(capture), "1\t" + m_pdu.toHex() + "\n2\t" + m_pdu.toHex() + '\n');
        }
        QCOMPARE(must(framesOfFile(ipv4(udp(m_pdu)))).value.frames.at(0).octets, m_pdu);
        VERIFY_FAILS(framesOfFile("0000  e1 67\n0010  00\n"), "Line 2");
    }

    void putsSwappedWordsInOrder() {
        for (const QString& tool : {u"xxd -e"_qs, u"xxd -e -g2"_qs, u"xxd -e -g8"_qs, u"xxd -g4"_qs})
            for (qsizetype size = 8; size <= m_pdu.size(); size += 5)
                QCOMPARE(toByteArray(must(parseHexDump(run(tool, m_pdu.left(size)).toStdString())).value),
                         m_pdu.left(size));
        VERIFY_FAILS(parseHexDump(run(u"xxd -e"_qs, "\1\2\3\4").toStdString()), "in which order");
        // Its column of text, ".g.", reads the same both ways.
        VERIFY_FAILS(parseHexDump(run(u"xxd -e"_qs, m_pdu.left(3)).toStdString()), "in which order");
    }

    void readsOctetsAsProgramsWriteThem() {
        const char* const wireshark = "/* Frame {1} */\nstatic const unsigned char pkt1[3] = {\n0xe1, 0x61, "
                                      "/* .a} */\n0x0, // it's 0x55\n};";
        for (const char* code : {wireshark, "[225, 97, 0]", "b'\\xe1a\\x00'", "\"\\xe1\\x61\" \\\n\"\\x00\"",
                                 "E1 61 # first\n00"})
            QCOMPARE(toHex(must(parseHexDump(code)).value), "E16100");
        QCOMPARE(must(parseHexDumps("a[] = {0x01, 0x02}; b[] = {0x03, 0x04};")).value.size(), 2U);
        VERIFY_FAILS(parseHexDump("{0xE1, 0x167}"), "Element 2");
        VERIFY_FAILS(parseHexDump("{0xE1, 0x67"), "never closed");
    }
};

WILCO_TEST(CaptureTest)
#include "capture_test.moc"
