#include "core/base/line/line.h"
#include "tests/support/test.h"

#include <bit>

using namespace wilco;
using namespace wilco::line;
using namespace std::chrono_literals;

namespace {
std::uint64_t onesIn(const Octets& octets) {
    std::uint64_t ones = 0;
    for (const std::uint8_t octet : octets)
        ones += std::popcount(octet);
    return ones;
}
} // namespace

class LineTest : public QObject {
    Q_OBJECT
private slots:
    void clockDoesNotDrift() {
        OctetClock clock(2400, Instant{});
        std::int64_t total = 0;
        for (Instant time{}; time <= Instant(10h); time += 36ms) {
            const std::int64_t due = clock.due(time);
            clock.use(due);
            total += due;
        }
        QCOMPARE(total, 300 * 36'000 + 1);
    }

    void octetsArriveAtTheRateAfterTheDelay() {
        Line line({.rate = 8000, .delay = 250ms}, 1);
        line.send(Octets(100, 0x55), Instant(1s));
        QCOMPARE(line.nextArrival(), Deadline(Instant(1251ms)));
        QCOMPARE(line.receive(Instant(1300ms)), Octets(50, 0x55));
        QCOMPARE(line.receive(Instant(1350ms)).size(), 50U);
        QVERIFY(!line.nextArrival());
    }

    void aShorterDelayKeepsTheOrder() {
        Line line({.rate = 8000, .delay = 1s}, 1);
        line.send(Octets{1}, Instant{});
        line.setConditions({.rate = 8000});
        line.send(Octets{2}, Instant{});
        QVERIFY(line.receive(Instant(500ms)).empty());
        QCOMPARE(line.receive(Instant(2s)), (Octets{1, 2}));
    }

    void errorsComeAtTheirRatio() {
        Noise noise({.errorRatio = 1e-2}, 7);
        const std::uint64_t wrong = onesIn(noise.apply(Octets(125'000)));
        QCOMPARE(wrong, noise.counters().wrongBits);
        QVERIFY(wrong > 9600 && wrong < 10'400);
    }

    void burstsSpoilHalfTheirBits() {
        Noise noise({.burstRatio = 1e-4, .burstBits = 40}, 7);
        const std::uint64_t wrong = onesIn(noise.apply(Octets(500'000)));
        QVERIFY(noise.counters().bursts > 300);
        QVERIFY(wrong > noise.counters().bursts * 19 && wrong < noise.counters().bursts * 21);
    }

    void aSlipShiftsWhatFollows() {
        Noise noise({.slipRatio = 1e-3}, 3);
        while (noise.counters().slips == 0)
            noise.apply(Octets{0x18});
        noise.setImpairments({});
        const std::uint8_t shifted = noise.apply(Octets(4, 0x18)).back();
        QVERIFY(shifted == 0x30 || shifted == 0x0C);
    }

    void inversionAndOutages() {
        QCOMPARE(Noise({.inverted = true}, 1).apply(Octets{0x96}), Octets{0x69});
        QCOMPARE(Noise({.cut = true}, 1).apply(Octets{0x96}), Octets{0xFF});
        Noise noise({.outageRatio = 1e-3, .outageBits = 100}, 1);
        std::uint64_t marks = 0;
        while (noise.counters().outages == 0)
            marks += onesIn(noise.apply(Octets(1)));
        noise.setImpairments({});
        QCOMPARE(marks + onesIn(noise.apply(Octets(50))), 100U);
    }

    void theSeedAloneDecidesTheDamage() {
        const Impairments all{.errorRatio = 1e-3, .burstRatio = 1e-4, .slipRatio = 1e-4, .outageRatio = 1e-5};
        Noise piecewise(all, 5);
        Octets pieces;
        for (int i = 0; i < 3000; ++i)
            append(pieces, piecewise.apply(Octets(7, 0x96)));
        QCOMPARE(Noise(all, 5).apply(Octets(21'000, 0x96)), pieces);
        QVERIFY(Noise(all, 6).apply(Octets(21'000, 0x96)) != pieces);
    }
};

WILCO_TEST(LineTest)
#include "line_test.moc"
