#include "core/protocols/fax/gray.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::test;

class CodingTest : public QObject {
    Q_OBJECT

    static fax::BitStream coded(const fax::Page& page, const fax::Mode& mode) {
        fax::BitStream bits;
        fax::PageEncoder encoder(page, mode, 0);
        encoder.open(bits);
        while (!encoder.done()) {
            encoder.writeLine(bits);
            encoder.closeLine(bits);
        }
        return bits;
    }

    static std::string textOf(const fax::BitStream& bits) {
        return bitText(bits.octets(0, bits.end())).substr(0, bits.end());
    }

private slots:
    void runLengthsMatchNetpbmOnTheCcittPages() {
        for (int number = 1; number <= 8; ++number) {
            const fax::Page& page = ccittPage(number);
            const Finished theirs = runProgram(u"pbmtog3"_qs, {u"-reversebits"_qs}, toPbm(page));
            QCOMPARE(theirs.status, 0);
            // The two differ only in how many EOLs close the page.
            const fax::BitStream ours = coded(page, {});
            const Octets shared = ours.octets(0, (ours.end() - 12 * fax::eolBits) / 8 * 8);
            QVERIFY(theirs.out.startsWith(toByteArray(shared)));

            const fax::BitStream bits(asOctets(theirs.out));
            fax::Page decoded(page.width(), page.dpi(), page.shades(), page.height());
            for (fax::Position at = 0, y = 0; y < static_cast<fax::Position>(page.height()); ++y)
                at = fax::decodeRuns(bits, at + fax::eolBits, page.width(), decoded.row(static_cast<int>(y)))
                         .end;
            QVERIFY(decoded == page);
        }
    }

    void libtiffReadsTheTwoDimensionalCoding() {
        const QTemporaryDir folder;
        for (const int number : {2, 7}) {
            const fax::Page& page = ccittPage(number);
            const fax::BitStream bits =
                coded(page, {.resolution = fax::Resolution::High, .twoDimensional = true});
            QFile raw(folder.filePath(u"page.g3"_qs));
            QVERIFY(raw.open(QIODevice::WriteOnly));
            raw.write(toByteArray(bits.octets(0, bits.end())));
            raw.close();
            const QString tiff = folder.filePath(u"page.tif"_qs);
            QCOMPARE(runProgram(u"fax2tiff"_qs, {u"-2"_qs, u"-L"_qs, u"-o"_qs, tiff, raw.fileName()}).status,
                     0);
            QVERIFY(runProgram(u"tifftopnm"_qs, {tiff}).out.contains(toPbm(page).right(216 * page.height())));
        }
    }

    void everyRunOfEveryWidthComesBack() {
        for (const int width : {1, 63, 64, 216, 1728, 2624, 4864, 5200}) {
            fax::Page page(width, {}, fax::Shades::Two, 3);
            Octets levels(width);
            for (int run = 0; run <= width; run += width > 2000 ? 7 : 1) {
                for (const int first : {0, 255}) {
                    std::ranges::fill(levels, 255 - first);
                    std::fill_n(levels.begin(), run, first);
                    page.writeLevels(1, levels);
                    fax::BitStream bits;
                    fax::encodeRuns(page.row(1), width, bits);
                    const fax::Position second = bits.end();
                    fax::encodeAgainst(page.row(0), page.row(1), width, bits);
                    QCOMPARE(fax::decodeRuns(bits, 0, width, page.row(2)).end, second);
                    QCOMPARE(fax::differingPels(page.row(1), page.row(2)), 0);
                    std::ranges::fill(page.row(2), 0x55);
                    QCOMPARE(fax::decodeAgainst(page.row(0), bits, second, width, page.row(2)).end,
                             bits.end());
                    QCOMPARE(fax::differingPels(page.row(1), page.row(2)), 0);
                    std::ranges::copy(page.row(1), page.row(0).begin());
                }
            }
        }
    }

    void syndromesAreThoseOfTableV() {
        // Row n is an error at the register's output together with one n - 1 places later.
        const std::map<unsigned, const char*> rows{
            {2, "110000000000"},  {12, "100000000001"}, {13, "001010011100"}, {14, "110101001110"},
            {15, "101010100111"}, {31, "111111001100"}, {59, "111101110100"}, {61, "100111011101"}};
        for (const auto& [row, bits] : rows)
            QCOMPARE(fax::bch::syndrome(1ULL << 51 | 1ULL << (50 + row) % 63), fax::codeword(bits));
    }

    void bchCorrectsEveryOneAndTwoBitError() {
        std::mt19937_64 random(1);
        for (unsigned first = 0; first < 63; ++first)
            for (unsigned second = 0; second <= first; ++second) {
                const std::uint64_t word = fax::bch::encode(random() & fax::lowBits(51));
                const std::uint64_t errors = 1ULL << first | 1ULL << second;
                QCOMPARE(fax::bch::errorsOf(word), 0U);
                QCOMPARE(fax::bch::errorsOf(word ^ errors), errors);
            }
    }

    void heavierErrorsAreAmongThePatterns() {
        const std::uint64_t word = fax::bch::encode(0x123456789ABCD);
        for (const std::uint64_t errors : {0x4000'0000'0001'0001ULL, 0x0100'0020'0000'0300ULL}) {
            const auto patterns = fax::bch::errorPatterns(word ^ errors, std::popcount(errors));
            QCOMPARE(std::ranges::count(patterns, errors), 1);
            for (const std::uint64_t pattern : patterns)
                QCOMPARE(fax::bch::syndrome(word ^ errors ^ pattern), 0U);
        }
    }

    void blocksAreReadOutByColumn() {
        // 5.2.3.3.3: D0, D63, D126, D189, D252, D1, ...
        const fax::BitStream data(randomOctets(32, 2));
        fax::BitStream block;
        fax::encodeBlock(data, 0, block);
        QCOMPARE(block.end(), 315U);
        for (std::size_t at = 0; at < 315; ++at)
            QCOMPARE(block.bit(at), (fax::bch::encode(data.peek(at % 5 * 51, 51)) >> (at / 5) & 1) != 0);
    }

    void shadesFollowTablesIxAndX() {
        const std::array<const char*, 16> codes{"0000", "0001", "0011", "0010", "0110", "0111",
                                                "0101", "0100", "1100", "1101", "1111", "1110",
                                                "1010", "1011", "1001", "1000"};
        const std::map<fax::Shades, std::vector<int>> recorded{
            {fax::Shades::Four, {1, 6, 12, 16}}, {fax::Shades::Eight, {1, 4, 6, 8, 10, 12, 14, 16}}};
        for (const fax::Shades shades : {fax::Shades::Four, fax::Shades::Eight, fax::Shades::Sixteen})
            for (int step = 1; step <= 16; ++step) {
                fax::Page page(1, {}, shades, 1);
                Octets level{static_cast<std::uint8_t>(255 - 17 * (step - 1))};
                page.writeLevels(0, level);
                for (int plane = 0; plane < page.planes(); ++plane)
                    QCOMPARE(page.row(0, plane)[0] != 0, codes[step - 1][plane] == '1');
                page.readLevels(0, level);
                const int shown = recorded.contains(shades)
                                      ? recorded.at(shades)[(step - 1) * static_cast<int>(shades) / 16]
                                      : step;
                QCOMPARE(level[0], 255 - 17 * (shown - 1));
            }
    }

    void pairsWobbleAsInFigure21() {
        // L11 L21 L22 L12 L13 L23 L24 L14
        const Octets upper{0b1010'0000, 0b1111'0000};
        const Octets lower{0b0100'0001, 0};
        Octets wobbled(2);
        fax::wobble(upper, lower, 16, 0, wobbled);
        QCOMPARE(wobbled, Octets({0b1010'1000, 0b0000'0010}));
        fax::wobble(upper, lower, 16, 1, wobbled);
        QCOMPARE(wobbled, Octets({0b1001'1001, 0}));
    }

    void reductionTakesThreeOfFour() {
        Octets reduced(1);
        fax::reduce(Octets{0b1111'1101, 0b0110'1000, 0b0000'0111, 0b1001'1110}, 32, reduced);
        QCOMPARE(reduced[0], 0b1100'0101);
    }

    void aGrayPairHasTheFormatOfTheText() {
        using namespace printed;
        const fax::Mode mode{.shades = fax::Shades::Sixteen};
        const std::string white432 = "00110111"
                                     "00001011";
        const std::string half = "000" + whiteLine + times(3, eol + white432);
        QCOMPARE(textOf(coded(mode.blankPage(2), mode)),
                 "0000000000000010" + half + "0000000000000011" + half + times(12, eol));
    }

    void autoResolutionFollowsTablesXiAndXii() {
        const fax::Mode mode{.shades = fax::Shades::Sixteen};
        const auto codeWithStripes = [&](int plane, int transitions) {
            fax::Page page = mode.blankPage(2);
            for (int y = 0; y < 2; ++y)
                std::fill_n(page.row(y, plane).begin(), transitions / 2, 0x0F);
            return textOf(coded(page, mode)).substr(16, 3);
        };
        QCOMPARE(codeWithStripes(1, 58), "000");
        QCOMPARE(codeWithStripes(1, 60), "100");
        QCOMPARE(codeWithStripes(2, 60), "110");
        QCOMPARE(codeWithStripes(3, 200), "000");
    }
};

WILCO_TEST(CodingTest)
#include "coding_test.moc"
