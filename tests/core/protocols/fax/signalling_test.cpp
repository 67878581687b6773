#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;

class SignallingTest : public QObject {
    Q_OBJECT

    /// Walks a transmission as text.
    struct Walk {
        std::string bits;
        std::size_t at = 0;

        bool take(const std::string& wanted) {
            const bool there = bits.compare(at, wanted.size(), wanted) == 0;
            at += there ? wanted.size() : 0;
            return there;
        }
        /// Skips nothing but stuffing up to `wanted`, and gives where that starts.
        std::size_t after(const std::string& wanted) {
            const std::size_t found = bits.find(wanted, at);
            if (found == std::string::npos || bits.find('0', at) < found)
                qFatal("After bit %zu, stuffing does not lead to %s", at, wanted.substr(0, 60).c_str());
            at = found + wanted.size();
            return found;
        }
    };

private slots:
    void commandValuesAreThoseOfTableVii() {
        std::vector<int> legal;
        for (int x = 0; x < 256; ++x)
            if (const auto mode = fax::modeOfCommand(x)) {
                legal.push_back(x);
                QCOMPARE(fax::commandValue(*mode), x);
            }
        QCOMPARE(legal, std::vector({1,  2,  3,  4,  9,  10, 11, 12, 17, 18, 19, 20,
                                     33, 34, 35, 36, 41, 42, 43, 44, 49, 50, 51, 52}));
        QCOMPARE(fax::commandValue({}), 9);
        QCOMPARE(fax::commandValue({fax::Resolution::High, fax::Shades::Eight, fax::Coding::Uncompressed}),
                 51);
    }

    void compressedSequenceAndTiming() {
        using namespace printed;
        const fax::Mode mode{.coding = fax::Coding::Compressed};
        for (const std::size_t rate : {2400, 4800, 9600, 16000}) {
            Walk walk{bitText(lineOf({mode.blankPage(3), mode.blankPage(3)}, mode, static_cast<int>(rate)))};
            for (int page = 0; page < 2; ++page) {
                const std::size_t before = walk.at;
                QVERIFY(walk.after(times(16, notS1) + som(9)) > before);
                const std::size_t commandEnd = walk.at;
                walk.after(som(254));
                const std::size_t delay = walk.after(eol) - commandEnd;
                QVERIFY(delay >= 2 * rate && delay <= 3 * rate);
                QVERIFY(walk.take(times(3, joined({whiteLine, times(rate / 50 - 29, "0"), eol})) +
                                  times(12, eol)));
                walk.after(times(16, s1));
            }
            const std::size_t eomEnd = walk.at;
            QVERIFY(walk.after(times(16, s0)) - eomEnd >= rate);
            QCOMPARE(walk.bits.find('0', walk.at), std::string::npos);
        }
    }

    void fecSequenceAndTiming() {
        using namespace printed;
        const fax::Mode mode;
        for (const std::size_t rate : {2400, 16000}) {
            Walk line{bitText(lineOf({mode.blankPage(40)}, mode, static_cast<int>(rate)))};
            line.after(times(16, notS1) + som(9));
            const std::size_t commandEnd = line.at;
            line.after(som(255));
            const std::size_t first = line.at;
            const std::size_t secondEom = line.bits.find(times(16, s1), first);
            Walk data;
            for (std::size_t block = first; block + 315 <= secondEom; block += 315)
                for (std::size_t at = 0; at < 255; ++at)
                    data.bits += line.bits[block + at % 51 * 5 + at / 51];
            const auto blockOf = [&](std::size_t at) { return first + at / 255 * 315; };

            const std::size_t start = blockOf(data.after(eol));
            QVERIFY(start - commandEnd >= 2 * rate && start + 315 - commandEnd <= 3 * rate);
            // 20 ms of the line, of which 51 bits in 63 are data.
            const std::size_t lineBits = (rate / 50 * 51 + 62) / 63;
            QVERIFY(
                data.take(times(40, joined({whiteLine, times(lineBits - 29, "0"), eol})) + times(12, eol)));
            QVERIFY(secondEom - (blockOf(data.at) + 315) >= rate / 2);
            data.after(times(16, s1));
        }
    }

    void uncompressedSequenceAndTiming() {
        using namespace printed;
        const fax::Mode mode{fax::Resolution::Low, fax::Shades::Four, fax::Coding::Uncompressed};
        fax::Page page = mode.blankPage(2);
        page.row(0, 0)[0] = 0x80;
        page.row(1, 1)[107] = 0x01;
        Walk walk{bitText(lineOf({page}, mode))};
        walk.after(times(16, notS1) + som(34));
        const std::size_t commandEnd = walk.at;
        const std::size_t delay = walk.after(s0 + s0 + "1" + times(1727, "0")) - commandEnd;
        QVERIFY(delay >= 2 * 2400 && delay <= 3 * 2400);
        QVERIFY(walk.take(s0 + s0 + times(1727, "0") + "1" + times(2 * 2400 / 15, s1)));
    }

    void aGrayPairTakesOver40Ms() {
        const fax::Mode mode{.shades = fax::Shades::Four, .coding = fax::Coding::Compressed};
        const std::string bits = bitText(lineOf({mode.blankPage(6)}, mode, 9600));
        const std::string opening = "0000000000000010"
                                    "000" +
                                    printed::whiteLine;
        const std::size_t first = bits.find(opening);
        QCOMPARE(bits.find(opening, first + 1) - first, 9600U / 25 + 1);
    }

    void anyOneFrameIsEnough() {
        using namespace printed;
        const std::string page = times(300, "1") + times(5, eol + whiteLine) + times(12, eol) + times(4, s1);
        const std::string spoiled = times(69, "1");
        for (const std::string& command :
             {joined({som(9, 1), spoiled, spoiled}), joined({spoiled, som(9, 1), spoiled})}) {
            const auto pages = pagesIn(fromBitText(joined({"101", command, som(254, 1), page})));
            QCOMPARE(pages.size(), 1U);
            QCOMPARE(pages[0].page, fax::Mode{}.blankPage(5));
            QCOMPARE(pages[0].ending, fax::PageEnding::Complete);
        }
    }

    void eachFecFrameGivesBlockSynchronization() {
        const fax::Mode mode{.twoDimensional = true};
        const fax::Page page = patternPage(mode, 10);
        const std::string clean = bitText(lineOf({page}, mode));
        for (std::size_t heard = 0; heard < 3; ++heard) {
            std::string bits = clean;
            for (std::size_t frame = 0; frame < 3; ++frame)
                if (frame != heard)
                    bits.replace(clean.find(printed::som(255)) + 315 * frame, 15, times(15, "1"));
            const auto pages = pagesIn(fromBitText(bits));
            QCOMPARE(pages.size(), 1U);
            QCOMPARE(pages[0].page, page);
        }
    }

    void extendedAndIllegalCommandsAreDeclined() {
        for (const int x : {64 + 9, 5, 29}) {
            fax::Receiver receiver;
            receiver.receive(fromBitText(printed::som(x) + printed::som(254) +
                                         times(9, printed::eol + printed::whiteLine)),
                             {});
            receiver.finish();
            const auto events = receiver.takeEvents();
            QCOMPARE(eventsOf<fax::Commanded>(events).size(), 1U);
            QVERIFY(!eventsOf<fax::Commanded>(events)[0].mode);
            QVERIFY(eventsOf<fax::Signalled>(events)[0].summary.starts_with(x > 64 ? "Extended" : "Illegal"));
            QVERIFY(eventsOf<fax::ReceivedPage>(events).empty());
        }
    }

    void tableViiiHasItsBitsInOrder() {
        using namespace std::chrono_literals;
        const fax::Mode mode{
            .resolution = fax::Resolution::Dpi300, .paper = fax::Paper::Mm255, .twoDimensional = true};
        QCOMPARE(fax::Information::command(mode, 5ms, true, {}).field, fax::codeword("00001000"
                                                                                     "10"
                                                                                     "10"
                                                                                     "1000"
                                                                                     "011000"
                                                                                     "00"
                                                                                     "11"));
        QCOMPARE(fax::Information::capabilities(40ms, fax::PageQuality::Good, false, {}).field,
                 fax::codeword("11111100"
                               "01"
                               "10"
                               "0100"
                               "001000"
                               "01"
                               "01"));
        // 20 ms, halved at 7.7 lines/mm and again at 15.4; high resolution at most, 255 mm, one-dimensional.
        const fax::Information modest{fax::codeword("11100000"
                                                    "00"
                                                    "00"
                                                    "1000"
                                                    "1011")};
        QCOMPARE(modest.lineTime(fax::Resolution::Medium), 20ms);
        QCOMPARE(modest.lineTime(fax::Resolution::High), 10ms);
        QCOMPARE(modest.lineTime(fax::Resolution::Superfine), 5ms);
        QCOMPARE(modest.nearest({.resolution = fax::Resolution::Ultrafine,
                                 .paper = fax::Paper::Mm303,
                                 .twoDimensional = true}),
                 fax::Mode({.resolution = fax::Resolution::High, .paper = fax::Paper::Mm255}));
    }

    void theVoteMendsWhatNoRepetitionHasWhole() {
        const auto sent = fax::Information::command({}, fax::standardLineTime, false, "ALPHA 6");
        fax::BitStream bits;
        fax::writeAppended(sent, bits);
        QVERIFY(bitText(bits.octets(0, bits.end())).find("000") == std::string::npos);
        for (std::size_t copy = 0; copy < 3; ++copy)
            bits.flip(copy * fax::appendedBits / 3 + 100 * (copy + 1), 0xFFFF);
        QCOMPARE(fax::readAppended(bits, 0), sent);
        bits.flip(fax::appendedBits / 3 + 100, 0xFFFF);
        QVERIFY(!fax::readAppended(bits, 0));
    }

    void signalsAreTracedForTheInspector() {
        const Trace trace = fax::traceSignalling(
            fromBitText("111" + printed::som(130, 1) + times(40, "1") + times(16, printed::s0)));
        QCOMPARE(trace.fields().size(), 5U);
        QCOMPARE(trace.fields()[0].meaning, "Response SOM: NAK, not ready");
        QCOMPARE(trace.fields()[2].bitOffset, 33U);
        QCOMPARE(trace.fields()[2].value, "130");
        QCOMPARE(trace.fields()[4].name, "EOT");
    }
};

WILCO_TEST(SignallingTest)
#include "signalling_test.moc"
