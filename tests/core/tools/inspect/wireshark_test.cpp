#include "core/io/files/files.h"
#include "core/tools/inspect/editing.h"
#include "core/tools/inspect/wireshark.h"
#include "tests/core/tools/inspect/traffic.h"
#include "tests/support/process.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <random>

using namespace wilco;
using namespace wilco::inspect;
using namespace wilco::test;

/// tshark, with our dissector, against our decoder.
class WiresharkTest : public QObject {
    Q_OBJECT

    struct Shown {
        QString key;
        QString value;
        QString label;
        std::size_t start = 0;
        std::size_t size = 0;
    };

    /// The fields of each frame in the order of its tree, without "mil47001.".
    static QList<QList<Shown>> shownByTshark(const QList<links::Frame>& frames) {
        const QTemporaryDir folder;
        qsizetype leftOut = 0;
        must(writeFile(folder.filePath(u"a.lua"_qs), asOctets(wiresharkDissector())));
        must(writeFile(folder.filePath(u"a.pcap"_qs), asOctets(must(writeCapture(frames, leftOut)))));
        const Finished run =
            runProgram(u"tshark"_qs, {u"-n"_qs, u"-X"_qs, u"lua_script:"_qs + folder.filePath(u"a.lua"_qs),
                                      u"-r"_qs, folder.filePath(u"a.pcap"_qs), u"-T"_qs, u"pdml"_qs});
        if (run.status != 0 || run.err.contains("Lua") || run.out.contains("Lua Error"))
            qFatal("tshark: %s%s", run.err.constData(),
                   run.out.mid(run.out.indexOf("Lua Error"), 400).constData());
        QList<QList<Shown>> packets;
        for (QXmlStreamReader xml(run.out); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QXmlStreamAttributes given = xml.attributes();
            if (xml.name() == u"packet")
                packets.emplace_back();
            else if (given.value(u"name"_qs).startsWith(u"mil47001."))
                packets.last().append({given.value(u"name"_qs).mid(9).toString(),
                                       given.value(u"show"_qs).toString(),
                                       given.value(u"showname"_qs).toString(),
                                       given.value(u"pos"_qs).toUInt(), given.value(u"size"_qs).toUInt()});
        }
        return packets;
    }

    static QStringList valuesOf(const QList<Shown>& fields, const QString& key) {
        QStringList values;
        for (const Shown& field : fields)
            if (field.key == key)
                values.append(field.value);
        return values;
    }

    static QString colonHex(OctetView octets) { return QString::fromLatin1(toByteArray(octets).toHex(':')); }

    static QString visibleText(const QString& text) {
        QString shown;
        for (const QChar c : text)
            shown += c < u' ' || c > u'~' ? toQString(fmt::format("<{:02X}>", int{c.unicode()})) : QString(c);
        return shown;
    }

    /// Noise is a header like any other. Sparse noise has fewer groups, and so more often ends.
    static links::Frame noise(std::mt19937& random, unsigned version) {
        Octets octets(1 + random() % (random() % 2 == 0 ? 200 : 9000));
        const bool sparse = random() % 3 == 0;
        for (std::uint8_t& octet : octets)
            octet = static_cast<std::uint8_t>(random() & (sparse ? random() : 0xFF));
        octets[0] = static_cast<std::uint8_t>((octets[0] & 0xF0) | version);
        return {.kind = links::FrameKind::Pdu, .octets = toByteArray(octets)};
    }

    /// Every number of the trace, indicators and lengths too, with the octets that it lies in.
    static void compareWithTrace(const QList<Shown>& fields, const Trace& trace) {
        constexpr std::size_t ipAndUdp = 28;
        auto next = fields.begin();
        for (const TraceField& field : trace.fields()) {
            if (field.severity != Severity::None || field.value.empty() || field.bitWidth > 24 ||
                field.bitWidth == 0 || field.value.find_first_not_of("0123456789") != std::string::npos ||
                (field.value.size() > 1 && field.value[0] == '0'))
                continue;
            const std::size_t start = field.bitOffset / 8;
            const std::size_t size = (field.bitOffset + field.bitWidth + 7) / 8 - start;
            next = std::find_if(next, fields.end(), [&](const Shown& shown) {
                return shown.start == ipAndUdp + start && shown.size == size &&
                       shown.value == toQString(field.value) &&
                       shown.label.startsWith(toQString(field.name).left(3));
            });
            QVERIFY2(next != fields.end(), fmt::format("{} at bit {}", field.name, field.bitOffset).c_str());
        }
    }

    /// Every value of the JSON under its name, as often as it occurs there.
    static void compareWithJson(const QList<Shown>& fields, OctetView pdu, QSet<QString>& seen) {
        static const QRegularExpression index(uR"(\[\d+\])"_qs);
        static const QRegularExpression dtgPart(uR"(dtg\.\w+$)"_qs);
        QMap<QString, QStringList> expected;
        for (FieldValue& field : headerFields(pdu))
            if (field.value)
                expected[field.path.remove(index)].append(*field.value);
        for (const auto& [key, values] : expected.toStdMap()) {
            seen.insert(key);
            QStringList shown;
            for (qsizetype place = 0; place < fields.size(); ++place) {
                const bool hasWord = fields.value(place + 1).key == key + u"_word"_qs;
                if (fields[place].key == key)
                    shown.append(fields[hasWord ? place + 1 : place].value);
            }
            QStringList wanted;
            for (const QString& value : values) {
                if (key != u"messages.user_data" && key != u"trailing")
                    wanted.append(value == u"true"    ? u"1"_qs
                                  : value == u"false" ? u"0"_qs
                                                      : visibleText(value));
                else if (!value.isEmpty())
                    wanted.append(colonHex(asOctets(QByteArray::fromHex(value.toLatin1()))));
            }
            // The JSON has a DTG either whole or in parts, and Wireshark always has both.
            if (key.endsWith(u"dtg") || key.contains(dtgPart))
                QVERIFY2(std::ranges::all_of(wanted, [&](const QString& one) { return shown.contains(one); }),
                         qPrintable(key));
            else
                QVERIFY2(shown == wanted, qPrintable(key + u": "_qs + shown.join(u',').left(200) +
                                                     u" for "_qs + wanted.join(u',').left(200)));
        }
    }

private slots:
    void readsRandomHeadersAsWeDo() {
        std::mt19937 random(47001); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same at every run.
        QList<links::Frame> frames;
        for (const auto& [version, count] :
             {std::pair(1U, 120), {2U, 120}, {4U, 120}, {3U, 20}, {9U, 20}, {15U, 20}, {0U, 5}})
            for (int made = 0; made < count; ++made)
                frames.append(noise(random, version));
        const QList<QList<Shown>> packets = shownByTshark(frames);
        QCOMPARE(packets.size(), frames.size());
        QSet<QString> seen;
        std::map<header::Revision, int> whole;
        for (qsizetype place = 0; place < frames.size() && !QTest::currentTestFailed(); ++place) {
            const OctetView octets = asOctets(frames[place].octets);
            Trace trace;
            const header::Decoded decoded = header::decodePdu(octets, &trace);
            QCOMPARE(valuesOf(packets[place], u"error"_qs).size(), decoded.fault ? 1 : 0);
            if (decoded.fault)
                continue;
            ++whole[decoded.pdu.revision];
            QCOMPARE(valuesOf(packets[place], u"header_octets"_qs),
                     QStringList{QString::number(decoded.headerOctets)});
            compareWithTrace(packets[place], trace);
            compareWithJson(packets[place], octets, seen);
        }
        for (const header::Revision revision :
             {header::Revision::B, header::Revision::C, header::Revision::D1})
            QVERIFY(whole[revision] > 30);
        for (const char* key :
             {"originator.urn", "messages.originator_dtg", "messages.release", "messages.release_countries",
              "messages.references.fad", "messages.response.amplification", "messages.security.key_tokens",
              "messages.security.padding.data", "future_use_15.data"})
            QVERIFY2(seen.contains(QLatin1String(key)), key);
    }

    void readsRandomSegmentsAsWeDo() {
        std::mt19937 random(1624); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same at every run.
        const auto word = [&random](unsigned limit) { return static_cast<std::uint16_t>(random() % limit); };
        const Octets data{1, 2, 3};
        QList<links::Frame> frames;
        for (int made = 0; made < 400; ++made) {
            segments::Segment segment{static_cast<segments::Type>(word(8)), word(2) == 0, word(65536),
                                      word(40), static_cast<std::uint16_t>(2 + word(300))};
            for (int bit = word(70); bit > 0; --bit)
                segment.received.push_back(word(2) == 0);
            segment.data = segment.isData() ? OctetView(data) : OctetView();
            segment.sourcePort = word(65536);
            Octets octets = encodeSegment(segment);
            if (made % 5 == 0)
                octets[5] ^= static_cast<std::uint8_t>(word(16));
            if (made % 7 == 0)
                octets.resize(1 + word(20));
            frames.append({.kind = links::FrameKind::Segment, .octets = toByteArray(octets)});
        }
        const QList<QList<Shown>> packets = shownByTshark(frames);
        QCOMPARE(packets.size(), frames.size());
        int whole = 0;
        for (qsizetype place = 0; place < frames.size(); ++place) {
            Trace trace;
            const auto segment = segments::decodeSegment(asOctets(frames[place].octets), &trace);
            QCOMPARE(valuesOf(packets[place], u"error"_qs).size(), segment ? 0 : 1);
            if (!segment)
                continue;
            ++whole;
            QStringList wanted;
            for (const TraceField& field : trace.fields())
                if (!field.value.empty() && field.name != "Padding")
                    wanted.append(toQString(field.value));
            if (segment->isData())
                wanted.append(toQString(toHex(segment->data)));
            QStringList shown;
            for (const Shown& field : packets[place])
                if (field.key.startsWith(u"segment."))
                    shown.append(field.value.toUpper().remove(u':'));
            QCOMPARE(shown, wanted);
        }
        QVERIFY(whole > 200);
    }

    void reassemblesSegmentsInAnyOrder() {
        const auto sent = segmentsOf(original(207, 3, 0, 100), 7, 50);
        const auto packets = shownByTshark({sent[2], sent[0], sent[0], sent[1], sent[3]});
        QCOMPARE(packets.size(), 5);
        for (qsizetype place = 0; place < packets.size(); ++place)
            QCOMPARE(valuesOf(packets[place], u"originator.urn"_qs),
                     place == 3 ? QStringList{u"207"_qs} : QStringList());
        QCOMPARE(valuesOf(packets[3], u"messages.user_data"_qs), QStringList{colonHex(Octets(100, 0x55))});
    }
};

WILCO_TEST(WiresharkTest)
#include "wireshark_test.moc"
