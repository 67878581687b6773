#include "core/base/bit_reader.h"
#include "core/base/bit_writer.h"
#include "core/base/markings.h"
#include "tests/support/test.h"

#include <random>

using namespace wilco;

class BitsTest : public QObject {
    Q_OBJECT
private slots:
    void packsLeastSignificantBitFirst() {
        // The opening of 47001B Table B-1: version 1, no compression, an originator with URN 207.
        BitWriter writer;
        writer.write(1, 4);
        writer.write(0b110, 3);
        writer.write(207, 24);
        QCOMPARE(toHex(writer.finish()), "E1670000");
    }

    void readsBackEveryWidthAtEveryOffset() {
        std::mt19937_64 random(1);
        std::vector<std::pair<std::uint64_t, unsigned>> fields;
        BitWriter writer;
        for (int i = 0; i < 5000; ++i) {
            const auto width = static_cast<unsigned>(1 + random() % BitWriter::maxWidth);
            fields.emplace_back(random() >> (64 - width), width);
            writer.write(fields.back().first, width);
        }
        const Octets octets = writer.finish();
        BitReader reader(octets);
        for (const auto& [value, width] : fields)
            QCOMPARE(reader.read(width), value);
        QVERIFY(!reader.overrun());
        QCOMPARE(reader.read(8), 0U);
        QVERIFY(reader.overrun());
    }

    void readsHexAsPeopleWriteIt() {
        QCOMPARE(toHex(test::must(fromHex("0xe1, 0x67\r\n00:80 "))), "E1670080");
        VERIFY_FAILS(fromHex("E1 6"), "Character 4");
        VERIFY_FAILS(fromHex("E1 G7"), "Character 4");
    }

    void namesTheChoicesForAnUnknownWord() {
        QCOMPARE(test::must(fromName<Classification>(u"Top Secret"_qs)), Classification::TopSecret);
        VERIFY_FAILS(fromName<Precedence>(u"urgent"_qs), "routine, priority");
    }
};

WILCO_TEST(BitsTest)
#include "bits_test.moc"
