#include "core/protocols/47001/header/json.h"
#include "tests/core/protocols/47001/header/examples.h"
#include "tests/support/property.h"

#include <random>

using namespace wilco;
using namespace wilco::header;
using test::must;

class HeaderPropertyTest : public QObject {
    Q_OBJECT

    /// Noise is a header like any other, with every field and code turning up in time. A long one lets the
    /// security and future-use groups end.
    static Octets noise(std::uint32_t seed, unsigned version) {
        std::mt19937 random(seed);
        Octets octets(1 + random() % (seed % 2 == 0 ? 200 : 9000));
        for (std::uint8_t& octet : octets)
            octet = static_cast<std::uint8_t>(random() & (seed % 3 == 0 ? random() : 0xFF));
        octets[0] = static_cast<std::uint8_t>((octets[0] & 0xF0) | version);
        return octets;
    }

private slots:
    void whatDecodesComesBackBitForBit() {
        for (const unsigned version : {1, 2, 3, 4, 9, 15}) {
            int whole = 0;
            const std::string found = test::counterexample(150, [&] {
                const Octets octets =
                    noise(*rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>()), version);
                Trace trace;
                const Decoded decoded = decodePdu(octets, &trace);
                for (const TraceField& field : trace.fields())
                    RC_ASSERT_FALSE(field.bitOffset + field.bitWidth > octets.size() * 8);
                const auto violations = validate(decoded.pdu);
                const std::string json = toJson(decoded, violations);
                if (decoded.fault)
                    return;
                ++whole;
                const bool same =
                    must(encodeVerbatim(decoded.pdu)) == octets && must(pduFromJson(json)) == decoded.pdu;
                RC_ASSERT(same);
                const auto marked =
                    std::ranges::count(trace.fields(), Severity::Fault, &TraceField::severity);
                RC_ASSERT(marked == std::ssize(violations));
            });
            QCOMPARE(found, "");
            QVERIFY(whole > 30);
        }
    }
};

WILCO_TEST(HeaderPropertyTest)
#include "property_test.moc"
