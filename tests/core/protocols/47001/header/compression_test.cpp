#include "core/base/bit_writer.h"
#include "core/protocols/47001/header/compression.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <random>

using namespace wilco;
using namespace wilco::header;
using test::must;

class CompressionTest : public QObject {
    Q_OBJECT

    static Octets through(const QString& program, const QStringList& arguments, OctetView input) {
        return toOctets(asOctets(test::runProgram(program, arguments, toByteArray(input)).out));
    }

    static std::vector<Octets> samples() {
        std::mt19937 random(1);
        Octets noise(200000), prose(400000);
        std::ranges::generate(noise, [&] { return static_cast<std::uint8_t>(random()); });
        std::ranges::generate(prose, [&] { return static_cast<std::uint8_t>('a' + random() % 6); });
        return {{},
                {'x'},
                Octets(70000, 'a'),
                noise,
                prose,
                must(compress(Compression::Lzw, prose)),
                must(compress(Compression::Gzip, prose))};
    }

private slots:
    void agreesWithCompress() {
        for (const Octets& sample : samples()) {
            QVERIFY(through(u"uncompress.real"_qs, {u"-c"_qs}, must(compress(Compression::Lzw, sample))) ==
                    sample);
            for (const QString& bits : {u"-b10"_qs, u"-b12"_qs, u"-b16"_qs})
                QVERIFY(must(expand(Compression::Lzw, through(u"compress"_qs, {u"-cf"_qs, bits}, sample))) ==
                        sample);
        }
    }

    void agreesWithGzip() {
        for (const Octets& sample : samples()) {
            QVERIFY(through(u"gzip"_qs, {u"-dc"_qs}, must(compress(Compression::Gzip, sample))) == sample);
            QVERIFY(must(expand(Compression::Gzip, through(u"gzip"_qs, {u"-c"_qs}, sample))) == sample);
        }
    }

    void readsAStreamThatNeverClearsItsTable() {
        // Code 256 is then the first string, and the codes widen one later, in the middle of a group.
        BitWriter out;
        out.write(0x109D1F, 24);
        std::string meant = "ab";
        for (const std::uint8_t literal : asOctets(meant))
            out.write(literal, 9);
        for (int count = 2; count < 257; ++count, meant += "ab")
            out.write(256, 9);
        for (int unused = 0; unused < 7; ++unused)
            out.write(0, 9);
        out.write('c', 10);
        const Octets stream = out.finish();
        QCOMPARE(asText(must(expand(Compression::Lzw, stream))), meant + "c");
        QCOMPARE(asText(through(u"gzip"_qs, {u"-dc"_qs}, stream)), meant + "c");
    }

    void readsGzipMembersWhoseLastSizeIsNotTheWhole() {
        const Octets first(100000, 'a');
        Octets stream = must(compress(Compression::Gzip, first));
        append(stream, must(compress(Compression::Gzip, Octets{'a'})));
        QVERIFY(must(expand(Compression::Gzip, stream)) == Octets(100001, 'a'));
        stream.resize(stream.size() + 5);
        QVERIFY(must(expand(Compression::Gzip, stream)) == Octets(100001, 'a'));
    }

    void refusesDamage() {
        Octets gzip = must(compress(Compression::Gzip, Octets(100, 'a')));
        VERIFY_FAILS(expand(Compression::Lzw, gzip), "1F 9D");
        VERIFY_FAILS(expand(Compression::Gzip, OctetView(gzip).first(gzip.size() - 1)), "cut short");
        gzip[gzip.size() - 6] ^= 1;
        VERIFY_FAILS(expand(Compression::Gzip, gzip), "damaged");
        VERIFY_FAILS(expand(Compression::Lzw, must(fromHex("1F9D90 61FEFFFFFF"))), "damaged");
        VERIFY_FAILS(expand(Compression::Lzw, must(fromHex("1F9D91 6100"))), "flags");
    }

    void capsExpansion() {
        const Octets most(maxExpandedOctets);
        for (const Compression type : {Compression::Lzw, Compression::Gzip})
            QVERIFY(must(expand(type, must(compress(type, most)))) == most);
        const Octets zeros(maxExpandedOctets + 1);
        VERIFY_FAILS(expand(Compression::Gzip, through(u"gzip"_qs, {u"-c"_qs}, zeros)), "16 MB");
        VERIFY_FAILS(expand(Compression::Lzw, through(u"compress"_qs, {u"-c"_qs}, zeros)), "16 MB");
    }
};

WILCO_TEST(CompressionTest)
#include "compression_test.moc"
