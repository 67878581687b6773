#include "core/header/compression.h"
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
            for (const QString& bits : {u"-b12"_qs, u"-b16"_qs})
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

    void refusesDamage() {
        Octets gzip = must(compress(Compression::Gzip, Octets(100, 'a')));
        VERIFY_FAILS(expand(Compression::Lzw, gzip), "1F 9D");
        VERIFY_FAILS(expand(Compression::Gzip, OctetView(gzip).first(gzip.size() - 1)), "cut short");
        gzip[gzip.size() - 6] ^= 1;
        VERIFY_FAILS(expand(Compression::Gzip, gzip), "damaged");
        VERIFY_FAILS(expand(Compression::Lzw, must(fromHex("1F9D90 61FEFFFFFF"))), "damaged");
    }

    void capsExpansion() {
        const Octets zeros(maxExpandedOctets + 1);
        VERIFY_FAILS(expand(Compression::Gzip, through(u"gzip"_qs, {u"-c"_qs}, zeros)), "16 MB");
        VERIFY_FAILS(expand(Compression::Lzw, through(u"compress"_qs, {u"-c"_qs}, zeros)), "16 MB");
    }
};

WILCO_TEST(CompressionTest)
#include "compression_test.moc"
