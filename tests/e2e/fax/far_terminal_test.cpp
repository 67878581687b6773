#include "core/protocols/fax/gray.h"
#include "tests/core/io/documents/inputs.h"
#include "tests/core/protocols/fax/enhanced_terminal.h"
#include "tests/support/far_end.h"

using namespace wilco;
using namespace wilco::test;

/// A real station against a 188-161D terminal that the test plays.
class FaxFarTerminalTest : public QObject {
    Q_OBJECT

    static constexpr int rate = 4800;

    static QString flags(const char* more = "") {
        return u"--protocol fax --rate %1 %2"_qs.arg(rate).arg(QLatin1String(more));
    }

    static bool hearsBits(FarEnd& far, const std::string& bits) {
        return eventually([&] { return bitText(asOctets(far.heard())).find(bits) != std::string::npos; });
    }

    static void sayCommand(FarEnd& far, std::size_t x) {
        using namespace printed;
        far.say(toByteArray(fromBitText(times(64, "1") + times(16, notS1) + som(x) + times(64, "1"))));
    }

    static QString sendWhitePage(const FarEnd& far) {
        const QString page = far.station.write(u"white.pbm"_qs, toPbm(highMode.blankPage(3)));
        return far.station.run(u"send --to FAR --resolution high --coding compressed --fax"_qs, {page});
    }

    /// The pels of a message's pages, once it has so many.
    static std::vector<fax::Page> pagesOf(const FarEnd& far, const QString& id, std::size_t count) {
        std::vector<fax::Page> pages;
        const QString path = far.station.path(u"received.tif"_qs);
        std::ignore = eventually([&] {
            pages.clear();
            if (far.station.attempt(u"export %1 -o"_qs.arg(id), {path}).status == 0)
                for (const Part& part : must(documents::toParts(must(readFile(path)))))
                    pages.push_back(must(documents::toPage(part)));
            return pages.size() == count;
        });
        return pages;
    }

    static bool samePlanes(const fax::Page& a, const fax::Page& b) {
        bool same = a.width() == b.width() && a.height() == b.height() && a.planes() == b.planes();
        for (int row = 0; same && row < a.height() * a.planes(); ++row)
            same = std::ranges::equal(a.row(row / a.planes(), row % a.planes()),
                                      b.row(row / a.planes(), row % a.planes()));
        return same;
    }

private slots:
    void sendsTheCompressedSequence() {
        using namespace printed;
        FarEnd far(flags());
        QVERIFY(far.station.reaches(sendWhitePage(far), u"sent"_qs));
        QVERIFY(hearsBits(far, times(16, s0)));
        const std::string bits = bitText(asOctets(far.heard()));
        const std::string command = times(16, notS1) + som(17);
        const std::string page =
            eol + times(3, joined({whiteLine, times(rate / 50 - 29, "0"), eol})) + times(12, eol);
        std::vector<std::size_t> places;
        for (const std::string& part : {command, som(254), page, times(16, s1), times(16, s0)})
            places.push_back(bits.find(part, places.empty() ? 0 : places.back()));
        QVERIFY(places.back() != std::string::npos);
        const std::size_t leadIn = places[2] - places[0] - command.size();
        QVERIFY(leadIn >= 2 * rate && leadIn <= 3 * rate);
        QVERIFY(places[4] - places[3] >= 16 * s1.size() + rate);
    }

    void keepsToTheClearanceAndTheLongestPage() {
        const FarEnd far(flags());
        const auto send = [&](const QString& more, int rows) {
            const QString page = far.station.write(u"page.pbm"_qs, toPbm(highMode.blankPage(rows)));
            return far.station.attempt(u"send --to FAR --resolution high %1 --fax"_qs.arg(more), {page});
        };
        QVERIFY(send(u"--classification secret"_qs, 3).err.contains("cleared only for"));
        QCOMPARE(send({}, 7700).status, 0);
        QCOMPARE(send({}, 7800).status, 1);
    }

    void receivesEveryModeInEitherPolarity() {
        FarEnd far(flags());
        int count = 0;
        for (const auto coding : {fax::Coding::Uncompressed, fax::Coding::Compressed, fax::Coding::Fec}) {
            for (const auto shades :
                 {fax::Shades::Two, fax::Shades::Four, fax::Shades::Eight, fax::Shades::Sixteen}) {
                const fax::Mode mode{
                    std::array{fax::Resolution::Low, fax::Resolution::Medium, fax::Resolution::High}.at(
                        count % 3),
                    shades, coding};
                const std::vector sent{patternPage(mode, 16), patternPage(mode, 4, 2)};
                // With FEC, a wrong bit in each thousand is corrected.
                const line::Impairments flaws{.errorRatio = coding == fax::Coding::Fec ? 1e-3 : 0,
                                              .inverted = ++count % 2 == 0};
                far.say(toByteArray(line::Noise(flaws, 1).apply(lineOf(sent, mode))));
                const std::vector<fax::Page> pages = pagesOf(far, far.filed(count), 2);
                for (std::size_t index = 0; index < sent.size(); ++index)
                    QVERIFY2(samePlanes(pages.at(index), fax::asReceived(sent[index], mode)),
                             fax::describe(mode).c_str());
            }
        }
    }

    void answersCommandsAndHeedsResponses() {
        using namespace printed;
        FarEnd far(flags("--handshake"));
        sayCommand(far, 64 + 9);
        QVERIFY(hearsBits(far, som(131)));
        sayCommand(far, 9);
        QVERIFY(hearsBits(far, som(129)));

        const QString id = sendWhitePage(far);
        QVERIFY(hearsBits(far, som(17)));
        far.say(toByteArray(fromBitText(times(2000, "1") + som(131))));
        QVERIFY(far.station.reaches(id, u"failed"_qs));
        QVERIFY(far.tells(u"show "_qs + id, u"(ILL)"_qs));
        QCOMPARE(bitText(asOctets(far.heard())).find(som(254)), std::string::npos);
    }

    void tradesPagesWithATerminalThatHasItsOwnAppendedMessages() {
        using Other = EnhancedTerminal;
        FarEnd far(flags("--handshake --appended"));
        const Other other{.rate = rate, .fec = true};
        const QList<int> rows{1, 0, 2, 3, 0, 0, 1};
        const QByteArray pbm = "P4\n1728 7\n" + Other::pelsOf(rows);
        const QString sent = far.station.run(u"send --to FAR --resolution high --coding compressed --fax"_qs,
                                             {far.station.write(u"page.pbm"_qs, pbm)});
        QVERIFY(hearsBits(far, Other::som(17).toStdString()));
        far.say(Other::octetsOf(Other::stuffing(64) + other.response()));
        QVERIFY(far.station.reaches(sent, u"sent"_qs));
        QCOMPARE(other.pageIn(Other::bitsOf(far.heard())), rows);
        QCOMPARE(Other::bitsOf(far.heard()).count(Other::som(17)), 1);

        far.say(Other::octetsOf(other.transmission(rows)));
        QCOMPARE(toPbm(pagesOf(far, far.filed(1), 1).at(0)), pbm);
    }

    void aStalledPageIsMarkedUntilItsRestArrives() {
        FarEnd far(flags());
        const std::vector sent{patternPage({}, 200), patternPage({}, 8, 2)};
        const QByteArray line = toByteArray(lineOf(sent, {}));
        far.say(line.left(line.size() / 2));
        const QString id = far.filed(1);
        QVERIFY(far.tells(u"show "_qs + id, u"Synchronization was lost on page 1"_qs));
        far.say(line.mid(line.size() / 2));
        QVERIFY(std::ranges::equal(pagesOf(far, id, 2), sent, samePlanes));
        QVERIFY(eventually([&] { return !far.station.run(u"show --json "_qs + id).contains(u"problem"); }));
        QCOMPARE(far.station.inbox().size(), 1);
    }
};

WILCO_TEST(FaxFarTerminalTest)
#include "far_terminal_test.moc"
