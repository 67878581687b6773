#include "core/protocols/fax/gray.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class ReceiverTest : public QObject {
    Q_OBJECT

    static constexpr std::array codings{fax::Coding::Uncompressed, fax::Coding::Compressed, fax::Coding::Fec};

    static fax::Mode high(fax::Coding coding) {
        return {.resolution = fax::Resolution::High, .coding = coding};
    }

private slots:
    void everyModeComesBackAtAnyAlignmentAndPolarity() {
        for (int x = 0, trial = 0; x < 64; ++x)
            for (const bool fec : {false, true}) {
                std::optional<fax::Mode> mode = fax::modeOfCommand(x);
                if (!mode || (fec && mode->coding == fax::Coding::Uncompressed))
                    continue;
                mode->coding = fec ? fax::Coding::Fec : mode->coding;
                const std::vector sent{patternPage(*mode, 17), patternPage(*mode, 4, 2)};
                const bool inverted = ++trial % 2 != 0;
                const fax::BitStream line(lineOf(sent, *mode, trial % 3 == 0 ? 64000 : 2400));
                fax::BitStream moved;
                moved.repeat(false, trial % 8);
                moved.append(line, 0, line.end(), inverted);
                const auto pages = pagesIn(moved.octets(0, moved.end()), trial % 4 == 0 ? 1 : trial);
                QVERIFY2(pages.size() == 2, fax::describe(*mode).c_str());
                for (std::size_t index = 0; index < 2; ++index) {
                    QVERIFY2(pages[index].page == fax::asReceived(sent[index], *mode),
                             fax::describe(*mode).c_str());
                    QCOMPARE(pages[index].mode, *mode);
                    QCOMPARE(pages[index].inverted, inverted);
                    QCOMPARE(pages[index].quality(), fax::PageQuality::Good);
                }
            }
    }

    void everyRasterOfTableViiiComesBack() {
        for (const auto& resolution : namesOf(fax::Resolution{}))
            for (const auto& paper : namesOf(fax::Paper{}))
                for (const bool gray : {false, true}) {
                    const fax::Mode mode{resolution.value, gray ? fax::Shades::Sixteen : fax::Shades::Two,
                                         gray ? fax::Coding::Fec : fax::Coding::Compressed, paper.value,
                                         !gray};
                    const fax::Page sent = patternPage(mode, 10);
                    const auto pages = pagesIn(lineOf({sent}, mode), 50);
                    QVERIFY2(pages.size() == 1 && pages[0].page == fax::asReceived(sent, mode),
                             fax::describe(mode).c_str());
                    QCOMPARE(pages[0].ending, fax::PageEnding::Complete);
                }
    }

    void aPictureOfSignalsIsOnlyAPicture() {
        const fax::Mode mode = high(fax::Coding::Uncompressed);
        Octets pels = fromBitText(times(20, printed::s1) + printed::som(9) + times(20, printed::s0));
        std::ranges::transform(pels, pels.begin(), [](auto octet) {
            return static_cast<std::uint8_t>(fax::mirrorOctets(octet));
        });
        fax::Page sent = mode.blankPage();
        for (int y = 0; y < 4; ++y)
            sent.addRow(pels);
        const auto pages = pagesIn(lineOf({sent}, mode), 3);
        QCOMPARE(pages.size(), 1U);
        QCOMPARE(pages[0].page, sent);
    }

    void anyAmountOfFillIsAccepted() {
        using namespace printed;
        std::string bits = som(9) + som(254) + eol;
        for (const std::size_t fill : {0, 1, 7, 300, 40000, 0, 300, 300, 300, 300, 0, 5})
            bits += joined({whiteLine, times(fill, "0"), eol});
        const auto pages = pagesIn(fromBitText(bits + times(11, eol) + times(16, s1)), 64);
        QCOMPARE(pages.size(), 1U);
        QCOMPARE(pages[0].page, fax::Mode{}.blankPage(12));
    }

    void fecKeepsTheInkedLinesAtOnePercent() {
        InkedLines all;
        for (const int number : {1, 4, 7}) {
            const auto pages =
                pagesIn(withErrors(lineOf({ccittPage(number)}, high(fax::Coding::Fec)), 1e-2, number), 3);
            QCOMPARE(pages.size(), 1U);
            QVERIFY(std::abs(pages[0].page.height() - 2376) <= 23);
            QVERIFY(pages[0].page.count(fax::RowState::Repaired) > 100);
            QCOMPARE(pages[0].quality(), fax::PageQuality::Acceptable);
            const InkedLines lines = inkedLines(ccittPage(number), pages[0].page);
            all = {all.kept + lines.kept, all.sent + lines.sent};
        }
        QVERIFY2(all.kept >= 0.97 * all.sent, qPrintable(u"%1 of %2"_qs.arg(all.kept).arg(all.sent)));
    }

    void thePageKeepsItsLengthAtOnePercent_data() {
        QTest::addColumn<int>("number");
        QTest::addColumn<int>("rate");
        for (const int number : {1, 2, 4, 7})
            for (const int rate : {2400, 16000})
                QTest::addRow("page %d at %d", number, rate) << number << rate;
    }

    void thePageKeepsItsLengthAtOnePercent() {
        QFETCH(int, number);
        QFETCH(int, rate);
        const auto pages =
            pagesIn(withErrors(lineOf({ccittPage(number)}, high(fax::Coding::Compressed), rate), 1e-2, 5));
        QCOMPARE(pages.size(), 1U);
        QVERIFY2(std::abs(pages[0].page.height() - 2376) <= 23,
                 qPrintable(QString::number(pages[0].page.height())));
        QCOMPARE(pages[0].ending, fax::PageEnding::Complete);
        QCOMPARE(pages[0].quality(), fax::PageQuality::Unacceptable);
    }

    void twoDimensionalPagesKeepTheirLengthAtOnePercent() {
        for (const fax::Resolution resolution : {fax::Resolution::Medium, fax::Resolution::High})
            for (const auto& [number, rate] : {std::pair{4, 2400}, {7, 16000}}) {
                const fax::Mode mode{
                    .resolution = resolution, .coding = fax::Coding::Compressed, .twoDimensional = true};
                const fax::Page sent =
                    resolution == fax::Resolution::High ? ccittPage(number) : mediumPage(number);
                const auto pages = pagesIn(withErrors(lineOf({sent}, mode, rate), 1e-2, 5));
                QCOMPARE(pages.size(), 1U);
                QVERIFY2(100 * std::abs(pages[0].page.height() - sent.height()) <= sent.height(),
                         qPrintable(QString::number(pages[0].page.height())));
            }
    }

    void errorsInFillMakeNoRows() {
        const fax::Mode mode{.coding = fax::Coding::Compressed, .twoDimensional = true};
        const auto pages = pagesIn(withErrors(lineOf({mode.blankPage(1000)}, mode, 16000), 1e-2, 5));
        QVERIFY2(std::abs(pages.at(0).page.height() - 1000) <= 2,
                 qPrintable(QString::number(pages[0].page.height())));
    }

    void densePrintKeepsItsLengthAtOnePercent() {
        const Octets line = lineOf({mediumPage(4)}, {.coding = fax::Coding::Compressed}, 9600);
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            const int rows = pagesIn(withErrors(line, 1e-2, seed)).at(0).page.height();
            QVERIFY2(std::abs(rows - 1188) <= 11, qPrintable(QString::number(rows)));
        }
    }

    void theAppendedCommandIsReadAtOnePercent() {
        const fax::Mode mode{.coding = fax::Coding::Compressed, .paper = fax::Paper::Mm255};
        const Octets line = lineOf({mode.blankPage(8)}, mode);
        for (std::uint64_t seed = 0; seed < 2000; ++seed) {
            const auto pages = pagesIn(withErrors(line, 1e-2, seed), 16);
            QVERIFY2(pages.size() == 1 && pages[0].mode == mode, qPrintable(QString::number(seed)));
        }
    }

    void grayPagesKeepTheirLengthAtOnePercent() {
        for (const fax::Coding coding : codings) {
            const fax::Mode mode{.shades = fax::Shades::Eight, .coding = coding};
            const auto pages = pagesIn(withErrors(lineOf({patternPage(mode, 400)}, mode), 1e-2, 3), 30);
            QCOMPARE(pages.size(), 1U);
            QVERIFY2(std::abs(pages[0].page.height() - 400) <= 4,
                     qPrintable(QString::number(pages[0].page.height())));
            QVERIFY(coding == fax::Coding::Compressed || pages[0].page.count(fax::RowState::Concealed) < 40);
        }
    }

    void aBadLineIsConcealedByTheOneAbove() {
        const fax::Mode mode = high(fax::Coding::Compressed);
        fax::Page expected = ccittPage(4).rows(600, 20);
        std::string bits = bitText(lineOf({expected}, mode));
        std::size_t at = 0;
        for (int line = 0; line <= 7; ++line)
            at = bits.find(printed::eol, at) + 12;
        bits.insert(at, "11011");
        std::ranges::copy(expected.row(6), expected.row(7).begin());
        expected.setState(7, fax::RowState::Concealed);
        QCOMPARE(pagesIn(fromBitText(bits)).at(0).page, expected);
    }

    void theInterleaverSpreadsBurstsOfTenBits() {
        const fax::Mode mode;
        const fax::Page sent = patternPage(mode, 60);
        fax::BitStream line(lineOf({sent}, mode));
        for (fax::Position at = 6000; at + 5000 < line.end(); at += 701)
            line.flip(at, fax::lowBits(10));
        const auto pages = pagesIn(line.octets(0, line.end()));
        QCOMPARE(pages.at(0).page, sent);
        QVERIFY(pages[0].correctedBits > 100);
    }

    void aSlipCostsOnlyAFewLines() {
        const fax::Page sent = ccittPage(4).rows(500, 300);
        for (const fax::Coding coding : codings)
            for (const int slip : {-8, -1, 1}) {
                std::string bits = bitText(lineOf({sent}, high(coding)));
                bits.replace(bits.size() / 3, 10, bits.substr(bits.size() / 3, 10 + slip));
                const auto pages = pagesIn(fromBitText(bits), 16);
                QCOMPARE(pages.size(), 1U);
                const int tail = 150;
                QCOMPARE(pages[0].page.rows(pages[0].page.height() - tail, tail),
                         sent.rows(sent.height() - tail, tail));
            }
    }

    void theStartIsFoundAtOnePercent() {
        const fax::Mode mode;
        const Octets line = lineOf({mode.blankPage(8)}, mode, 1200);
        for (std::uint64_t seed = 0; seed < 2000; ++seed) {
            const auto pages = pagesIn(withErrors(line, 1e-2, seed));
            QVERIFY2(pages.size() == 1 && pages[0].mode == mode, qPrintable(QString::number(seed)));
        }
    }

    void anHourOfNoiseMakesNoPage() { QVERIFY(pagesIn(randomOctets(16000 / 8 * 3600, 1)).empty()); }

    void lossOfSynchronizationKeepsThePartialPage() {
        const fax::Page sent = ccittPage(4).rows(500, 200);
        for (const fax::Coding coding : codings) {
            Octets line = lineOf({sent}, high(coding));
            line.resize(line.size() / 2);
            fax::Receiver receiver;
            receiver.receive(line, Instant(1s));
            QCOMPARE(receiver.deadline(), Instant(16s));
            receiver.advance(Instant(15999ms));
            const int rows = receiver.page()->height();
            receiver.advance(Instant(16s));
            const auto pages = eventsOf<fax::ReceivedPage>(receiver.takeEvents());
            QCOMPARE(pages.at(0).ending, fax::PageEnding::SyncLost);
            QVERIFY(rows > 70);
            QCOMPARE(pages[0].page, sent.rows(0, std::max(rows, pages[0].page.height())));
            QVERIFY(!receiver.busy());

            // Noise that follows adds no rows, and the next page is found.
            append(line, randomOctets(40'000, 2));
            append(line, lineOf({sent}, high(coding)));
            const auto both = pagesIn(line);
            QCOMPARE(both.size(), 2U);
            QVERIFY2(std::abs(both[0].page.height() - rows) <= 4,
                     qPrintable(QString::number(both[0].page.height() - rows)));
            QVERIFY(both[0].ending != fax::PageEnding::Complete);
            QCOMPARE(both[1].page, sent);
        }
    }

    void aPageGoesOnAfterAStallOnlyIfNothingWasLost() {
        const fax::Page sent = ccittPage(1).rows(200, 300);
        const Octets line = lineOf({sent, sent}, high(fax::Coding::Fec), 9600);
        std::minstd_rand random(1);
        for (int trial = 0; trial < 120; ++trial) {
            // From the FEC control SOM to near the end of the first page.
            const std::size_t cut = 375 + random() % (line.size() / 2 - 3000);
            const std::size_t lost = trial % 3 == 0 || cut < 4000 ? 0 : 100 + random() % 600;
            fax::Receiver receiver;
            receiver.receive(OctetView(line).first(cut), {});
            receiver.advance(Instant(15s));
            const auto before = receiver.takeEvents();
            QCOMPARE(eventsOf<fax::TransmissionEnded>(before).size(), 1U);
            QCOMPARE(eventsOf<fax::ReceivedPage>(before).size() + eventsOf<fax::PageMissed>(before).size(),
                     1U);
            receiver.receive(OctetView(line).subspan(cut + lost), Instant(90s));
            const auto after = receiver.takeEvents();
            const auto pages = eventsOf<fax::ReceivedPage>(after);
            const QByteArray which = u"cut at %1, %2 lost"_qs.arg(cut).arg(lost).toLatin1();
            QVERIFY2(pages.size() == (lost == 0 ? 2U : 1U), which.constData());
            QVERIFY2(eventsOf<fax::PageStarted>(after).at(0).resumed == (lost == 0), which.constData());
            for (const fax::ReceivedPage& page : pages)
                QVERIFY2(page.page == sent && page.ending == fax::PageEnding::Complete, which.constData());
        }
    }

    void aPageWhoseStartIsLostIsMissed() {
        const fax::Mode mode{.coding = fax::Coding::Compressed};
        const std::string bits = bitText(lineOf(std::vector(3, mode.blankPage(4)), mode));
        QCOMPARE(pagesIn(fromBitText(bits)).size(), 3U);
        const std::string command = printed::som(9);
        const std::size_t second = bits.find(command, bits.find(command) + command.size());
        fax::Receiver receiver;
        receiver.receive(fromBitText(std::string(bits).erase(second, command.size())), {});
        const auto events = receiver.takeEvents();
        QCOMPARE(eventsOf<fax::ReceivedPage>(events).size(), 2U);
        QCOMPARE(eventsOf<fax::PageMissed>(events).size(), 1U);
    }

    void pagesWithin15SecondsAreOneTransmission() {
        const std::string bits = bitText(lineOf({fax::Mode{}.blankPage(4)}, {}));
        const Octets withoutEot = fromBitText(bits.substr(0, bits.find(times(16, printed::s0))));
        for (const auto pause : {14s, 16s}) {
            fax::Receiver receiver;
            receiver.receive(withoutEot, {});
            receiver.receive(fromBitText(bits), Instant(pause));
            const auto ends = eventsOf<fax::TransmissionEnded>(receiver.takeEvents());
            QCOMPARE(ends.size(), pause > 15s ? 2U : 1U);
            QVERIFY(ends.back().byEot);
        }
    }

    void anEndlessPageIsCutAtTheLimit() {
        using namespace printed;
        const auto pages = pagesIn(fromBitText(som(9) + som(254) + times(20'000, eol + whiteLine)));
        QCOMPARE(pages.size(), 1U);
        QCOMPARE(pages[0].ending, fax::PageEnding::TooLong);
        QCOMPARE(qRound(pages[0].page.lengthMm()), 2000);
    }
};

WILCO_TEST(ReceiverTest)
#include "receiver_test.moc"
