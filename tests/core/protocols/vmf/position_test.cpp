#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/position.h"
#include "tests/support/test.h"

#include <random>

using namespace wilco;
using namespace wilco::vmf;
using test::must;

class PositionTest : public QObject {
    Q_OBJECT

    /// An angle in whole seconds, so that every spelling can state it exactly.
    struct Angle {
        int degrees;
        int minutes;
        int seconds;
        char hemisphere;

        [[nodiscard]] double size() const { return degrees + minutes / 60.0 + seconds / 3600.0; }
        [[nodiscard]] double value() const {
            return hemisphere == 'S' || hemisphere == 'W' ? -size() : size();
        }
        [[nodiscard]] std::string as(std::string_view pattern) const {
            return fmt::format(fmt::runtime(pattern), fmt::arg("d", degrees), fmt::arg("m", minutes),
                               fmt::arg("s", seconds), fmt::arg("h", hemisphere), fmt::arg("size", size()),
                               fmt::arg("value", value()), fmt::arg("minutes", minutes + seconds / 60.0),
                               fmt::arg("sign", value() < 0 ? "-" : ""),
                               fmt::arg("width", hemisphere == 'N' || hemisphere == 'S' ? 2 : 3));
        }
    };

    static Angle anyAngle(std::mt19937& random, unsigned limit, std::string_view hemispheres) {
        const auto below = [&random](unsigned end) { return static_cast<int>(random() % end); };
        // Small angles are those whose leading zeros are forgotten.
        return {below(below(2) == 0 ? 10 : limit), below(60), below(60), hemispheres[below(2)]};
    }

    static bool isAt(const std::string& typed, double latitude, double longitude, double within = 1e-6) {
        const Result<Position> position = parsePosition(typed);
        return position &&
               std::hypot(position->latitude - latitude, position->longitude - longitude) < within;
    }

    static EncodedBody withNumber(const std::string& typed, const char* scale) {
        const Dictionary dictionary = parseDictionary(
            "t.json",
            asOctets(fmt::format(R"({{"forms": [{{"id": "t", "title": "T", "fad": 1, "number": 1, "fields":
                [{{"key": "n", "type": "number", "bits": 24, "signed": true, "scale": {}, "unit": "m"}}]}}]}})",
                                 scale)));
        return encodeBody(dictionary.forms.at(0), R"({"n": )" + typed + "}");
    }

private slots:
    void everySpellingGivesTheSamePlace() {
        std::mt19937 random(16);
        for (int round = 0; round < 200; ++round) {
            const Angle north = anyAngle(random, 80, "NS");
            const Angle east = anyAngle(random, 180, "EW");
            std::vector<std::string> spellings;
            for (const char* pattern :
                 {"{size:.7f}{h}", "{h} {size:.7f}°", "{d}°{m}'{s}\"{h}", "{d}° {m:02}′ {s:02}″ {h}",
                  "{d}º{m}’{s}''{h}", "{d} {m} {s} {h}", "{h}{d} {minutes:.6f}",
                  "{d:0{width}}-{minutes:09.6f}{h}", "{d:0{width}}{m:02}{s:02}{h}",
                  "{d:0{width}}{minutes:09.6f},{h}", "{d}:{m}:{s}{h}", "{d} deg {m}' {s}\" {h}"})
                for (const char* between : {" ", ", ", "\u00A0", " / "})
                    spellings.insert(spellings.end(), {north.as(pattern) + between + east.as(pattern),
                                                       east.as(pattern) + between + north.as(pattern)});
            for (const char* pattern :
                 {"{value:.7f}", "{value:+.7f}°", "{sign}{d}°{m}'{s}\"", "{sign}{d}:{m}:{s}"})
                for (const char* pair :
                     {"{} {}", "{}, {}", "({}, {})", "{}; {}", "lat {} lon {}", "Long: {1}, Lat: {0}"})
                    spellings.push_back(fmt::format(fmt::runtime(pair), north.as(pattern), east.as(pattern)));
            spellings.push_back(fmt::format("geo:{:.7f},{:.7f},35;u=10", north.value(), east.value()));
            for (const std::string& typed : spellings)
                QVERIFY2(isAt(typed, north.value(), east.value()), typed.c_str());
            const Position place{north.value(), east.value()};
            for (const std::string& typed : {mgrsText(place), dmsText(place), decimalText(place)})
                QVERIFY2(isAt(typed, place.latitude, place.longitude, 1e-4), typed.c_str());
        }
    }

    void aDroppedDigitIsNeverAnotherPlace() {
        std::mt19937 random(17);
        for (int round = 0; round < 200; ++round) {
            const Angle north = anyAngle(random, 80, "NS");
            const Angle east = anyAngle(random, 180, "EW");
            std::vector<std::string> packed{mgrsText({north.value(), east.value()})};
            for (const char* pattern :
                 {"{d:0{width}}{m:02}{h}", "{d:0{width}}{m:02}{s:02}{h}", "{h}{d:0{width}}{m:02}"})
                for (const char* between : {"", " "})
                    packed.push_back(north.as(pattern) + between + east.as(pattern));
            for (const std::string& whole : packed) {
                VERIFY_OK(parsePosition(whole));
                // An MGRS zone may well have one digit.
                for (std::size_t at = &whole == &packed.front() ? 2 : 0; at < whole.size(); ++at)
                    if (const std::string slip = std::string(whole).erase(at, 1); std::isdigit(whole[at]))
                        QVERIFY2(!parsePosition(slip), slip.c_str());
            }
        }
    }

    void refusesWhatCouldBeTwoPlaces() {
        for (const char* typed : {"5130N 0007W",
                                  "0130N 0130E",
                                  "48°51'",
                                  "48,50",
                                  "48°30\"N 2°17\"E",
                                  "48 51",
                                  "48°51",
                                  "48-51",
                                  "48 51 2 17",
                                  "48'51°N 2°17'E",
                                  "513000N 00007W",
                                  "0030 00007",
                                  "[2.29, 48.85]",
                                  "48,5 2,3",
                                  "48.85-2.29",
                                  "lat 48.8 lat 2.2",
                                  "lat 48.8E lon 2.2N",
                                  "geo:0,0?q=48.8,2.2",
                                  "48.8, 2.2, 35",
                                  "geo:48.8,2.2;crs=moon",
                                  "31U 448251 541193",
                                  "31U 44825 5411932",
                                  "31T 448251 5411932",
                                  "48:"})
            QVERIFY2(!parsePosition(typed), typed);
        VERIFY_FAILS(parsePosition("5130N 0007W"), "5130N 00007W");
        QVERIFY(isAt("48°51'30\", 2.295", 48.858333, 2.295));
    }

    void namesAMarkThatIsOutOfPlace() {
        for (const char* typed : {"48°30\"N 2°17\"E", "48°30'15'N 2°17'10'E"})
            VERIFY_FAILS(parsePosition(typed), "After degrees come minutes");
    }

    void readsUtm() {
        for (const char* typed : {"31U 448251 5411932", "31N 448251 5411932", "utm 31 U 0448251mE 5411932mN",
                                  "31 north 448251.0, 5411932.0", "31U4482515411932"})
            QVERIFY2(isAt(typed, 48.85819, 2.29449, 1e-4), typed);
        for (const char* typed : {"56H 334901 6252289", "56S 334901 6252289"})
            QVERIFY2(isAt(typed, -33.8568, 151.2153, 1e-4), typed);
        VERIFY_FAILS(parsePosition("18S 323480 4306470"), "18 north 323480 4306470");
    }

    void readsNumbersWithEitherDecimalSign() {
        for (const auto& [typed, meant] : {std::pair{"41,5", "41.5"},
                                           {"−41,50 m", "-41.5"},
                                           {"1\u00A0000", "1000"},
                                           {"1,000.5", "1000.5"},
                                           {"1.000,5", "1000.5"},
                                           {"0,500", "0.5"}})
            QCOMPARE(must(withNumber(fmt::format("\"{}\"", typed), "0.5").result()),
                     must(withNumber(meant, "0.5").result()));
        VERIFY_FAILS(withNumber(R"("1,000")", "0.5").result(), "may be 1000 or 1.000");
        VERIFY_FAILS(withNumber(R"("2.000")", "1").result(), "may be 2000 or 2");
        VERIFY_FAILS(withNumber(R"("1,000")", "1").result(), "may be 1000 or 1: write");
        VERIFY_FAILS(withNumber(R"("1,500")", "1").result(), "If 1500 is meant");
        for (const char* typed : {R"("1,00,0")", R"("4 1")", R"("--1")", R"("")"})
            VERIFY_FAILS(withNumber(typed, "1").result(), "Give a number");
    }

    void echoesEachPositionAndTime() {
        using namespace std::chrono;
        const Catalogue shipped;
        const EncodedBody body =
            encodeBody(*must(shipped.find("position-report")),
                       R"({"units": [{"name": "A", "position": "48-51.5N 002-17.7E", "time": "1005Z"}]})",
                       sys_days(2026y / 12 / 21) + 9h);
        QCOMPARE(body.understood.size(), 2U);
        QVERIFY(body.understood[0].sentence().find("48.85833, 2.29500") != std::string::npos);
        QCOMPARE(body.understood[1].sentence(), "units[0].time: 211005Z DEC 26 (2026-12-21T10:05:00Z)");
        QCOMPARE(body.assumptions.at(0).text, "Taken as the nearest such time: 211005Z DEC 26.");
    }
};

WILCO_TEST(PositionTest)
#include "position_test.moc"
