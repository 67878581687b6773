#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/position.h"
#include "tests/support/property.h"
#include "tests/support/test.h"

#include <random>

using namespace wilco;
using namespace wilco::vmf;
using test::must;

class BodyTest : public QObject {
    Q_OBJECT

    static Form formOf(const std::string& fields) {
        const Dictionary dictionary = parseDictionary(
            "t.json", asOctets(R"({"forms": [{"id": "t", "title": "T", "fad": 1, "number": 1, "fields": [)" +
                               fields + "]}]}"));
        if (!dictionary.faults.empty())
            qFatal("%s", dictionary.faults[0].sentence().c_str());
        return dictionary.forms[0];
    }

    static std::string hexOf(const Form& form, const std::string& values) {
        const auto octets = encodeBody(form, values).result();
        return octets ? toHex(*octets) : octets.error().message;
    }

    static std::string randomFields(std::mt19937& random, int depth) {
        std::string fields;
        for (std::size_t left = 1 + random() % 4; left > 0; --left) {
            const std::array kinds{
                fmt::format(R"("number", "bits": {}, "signed": true)", 1 + random() % 48),
                fmt::format(R"("number", "bits": {}, "scale": {}, "offset": -7.25, "no_statement": 1)",
                            2 + random() % 20, static_cast<double>(1 + random() % 900) / 70),
                std::string(R"("enum", "bits": 2, "values": ["a", "b", "c"], "no_statement": 3)"),
                std::string(R"("flag")"),
                fmt::format(R"("text", "length": {}, "fixed": {})", 1 + random() % 12, random() % 2 == 0),
                fmt::format(R"("position", "latitude_bits": {})", 16 + random() % 17),
                depth < 3 ? R"("group", "fields": [)" + randomFields(random, depth + 1) + "]" : R"("flag")"};
            fields += fmt::format(R"({{"key": "f{}", "optional": {}, {} "type": {}}}{})", left,
                                  random() % 2 == 0, random() % 3 == 0 ? R"("repeat": 30,)" : "",
                                  kinds[random() % kinds.size()], left > 1 ? "," : "");
        }
        return fields;
    }

    Catalogue m_shipped;

private slots:
    void agreesWithTableB2() {
        const Form& form = *must(m_shipped.find("check-fire"));
        QCOMPARE(hexOf(form, R"({"type": 0, "command": 1, "target": {"letters": "AB", "number": 31}})"),
                 "C8A0F00300");
        QCOMPARE(decodeBody(form, must(fromHex("C8A0F00300"))).text(),
                 "Check fire type: 0\nCheck fire or cancel command: 1\nTarget number:\n  Letters: AB\n  "
                 "Number: 31");
    }

    void agreesWithTableBTwoOfD1() {
        const Form form = formOf(R"({"key": "a", "type": "number", "bits": 5},
            {"key": "b", "type": "text", "length": 1, "optional": true},
            {"key": "c", "type": "group", "optional": true, "fields": [
                {"key": "d", "type": "text", "length": 1}, {"key": "e", "type": "number", "bits": 14}]},
            {"type": "spare", "bits": 4})");
        QCOMPARE(hexOf(form, R"({"a": 0, "b": "B", "c": {"d": "A", "e": 1234}})"), "A070509A00");
    }

    void objectsToADelInFixedText() {
        const Form form = formOf(R"({"key": "a", "type": "text", "length": 1, "fixed": true})");
        QCOMPARE(decodeBody(form, Octets{0x7F}).problems.at(0).text, "Text of a fixed length holds a DEL.");
    }

    void putsARecurrenceIndicatorBeforeEachRepeat() {
        const Form form =
            formOf(R"({"key": "a", "type": "number", "bits": 3, "optional": true, "repeat": 2})");
        QCOMPARE(hexOf(form, R"({"a": [5, 7]})"), "D701"); // FPI 1; FRI 1, 101; FRI 0, 111.
        QCOMPARE(hexOf(form, R"({"a": []})"), "00");
        QCOMPARE(hexOf(form, R"({"a": [1, 2, 3]})"), "a: Give a list of 1 to 2.");
        QCOMPARE(decodeBody(form, Octets{0xFF, 0xFF}).fault->code, ErrorCode::TooLarge);
    }

    void scalesAndSignsNumbers() {
        const Form form = formOf(R"({"key": "t", "type": "number", "bits": 8, "signed": true, "scale": 0.5,
                                     "unit": "C", "no_statement": -128})");
        QCOMPARE(hexOf(form, R"({"t": -1.5})"), "FD");
        QCOMPARE(hexOf(form, R"({"t": " -1.5 C"})"), "FD");
        QCOMPARE(hexOf(form, R"({"t": "No Statement"})"), "80");
        QCOMPARE(hexOf(form, R"({"t": -64})"), "t: Give a number from -63.5 to 63.5 C, in steps of 0.5.");
        QCOMPARE(encodeBody(form, R"({"t": 1.3})").notes.at(0).text, "Sent as 1.5 C.");
        QCOMPARE(decodeBody(form, Octets{0xFD}).text(), "T: -1.5 C");
    }

    void namesEachFaultyField() {
        const EncodedBody body =
            encodeBody(*must(m_shipped.find("spot-report")),
                       R"({"size": 2.5, "activity": "firing", "location": "here", "course": 90, "colour": 1,
                "unit": "Ж", "equipment": [{"kind": "tank", "count": 1}, {"kind": "horse", "count": 1}]})");
        std::string paths;
        for (const Remark& error : body.errors)
            paths += error.path + " ";
        QCOMPARE(paths, "colour size location unit time equipment[1].kind course ");
        QCOMPARE(body.errors.back().text,
                 "This is allowed only when Activity is moving or attacking or withdrawing.");
    }

    void reportsWhatIsWrongInAReceivedBody() {
        const Form form = formOf(R"({"key": "a", "type": "enum", "bits": 2, "values": ["x", "y"]},
            {"key": "b", "type": "number", "bits": 8, "optional": true, "required_if": {"field": "a", "is": ["y"]}})");
        QCOMPARE(decodeBody(form, Octets{3}).problems.at(0).sentence(), "a: Code 3 is undefined.");
        QCOMPARE(decodeBody(form, Octets{1}).problems.at(0).sentence(), "b: This is required when A is y.");
        QCOMPARE(decodeBody(form, Octets{0, 0}).problems.at(0).sentence(),
                 "Surplus octets after the last field: 1.");
        const DecodedBody cut = decodeBody(form, Octets{4});
        QCOMPARE(cut.fault->message, "The message is cut short at B.");
        QCOMPARE(cut.text(), "A: x");
    }

    void carriesFreeText() {
        QCOMPARE(toHex(must(freeTextBody("Hi"))), "C8F41F");
        QCOMPARE(decodeBody(freeTextForm(), must(freeTextBody("Café\r\n“go”"))).text(), "Cafe\n\"go\"");
        const std::string longest(65535, 'x');
        QCOMPARE(decodeBody(freeTextForm(), must(freeTextBody(longest))).text(), longest);
        VERIFY_FAILS(freeTextBody(longest + "x"), "at most 65535");
        VERIFY_FAILS(freeTextBody("漢"), "U+6F22");
    }

    void readsAReportAsLabelledLines() {
        const Form& form = *must(m_shipped.find("position-report"));
        const Octets body = must(encodeBody(form, R"({"units": [{"name": "A1", "position": "18SUJ2348006470",
            "time": "201430Z DEC 26", "elevation": -12}]})")
                                     .result());
        QVERIFY(
            decodeBody(form, body)
                .text()
                .starts_with("Unit 1:\n  Name: A1\n  Position: 18S UJ 23480 06470 (38.88939, -77.03527)"));
        QVERIFY(decodeBody(form, body).text().ends_with("Time: 201430Z DEC 26\n  Elevation: -12 m"));
    }

    void takesPositionsAsPeopleTypeThem() {
        for (const char* typed :
             {"38.8894, -77.0353", "38.8894 −77.0353", "38.8894,-77.0353", "38.8894n 77.0353w",
              "W77.0353 N38.8894", "38°53'22\"N 77°02'07\"W", "38° 53′ 22″ N, 77° 2′ 7″ W",
              "38 53.367 N 77 2.117 W", "385322N0770207W", "38:53:22 -77:02:07", "18s uj 23477 06476"}) {
            const Position position = must(parsePosition(typed));
            QVERIFY2(std::hypot(position.latitude - 38.8894, position.longitude + 77.0353) < 2e-4, typed);
        }
        for (const char* typed :
             {"", "38", "91, 0", "38,35N 2,35E", "38 61 N 7 E", "38N 77S", "-38N 77W", "38N 77",
              "18S UJ 234 06", "18S UJ 2348 064700", "18SUJ", "1 2 3", "N", "38 N", "NAN,6", "INF,6", "INV1"})
            QVERIFY2(!parsePosition(typed), typed);
        QCOMPARE(dmsText({38.88944, -77.03528}), "38°53'22.0\"N 077°02'07.0\"W");
        QCOMPARE(mgrsText({90, 0}), "Z AH 00000 00000");
    }

    void randomDictionariesRoundTrip() {
        int whole = 0;
        const std::string found = test::counterexample(400, [&] {
            std::mt19937 random(*rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>()));
            const Form form = formOf(randomFields(random, 0));
            Octets noise(3000);
            std::ranges::generate(noise, [&] { return static_cast<std::uint8_t>(random()); });
            Trace trace;
            const DecodedBody decoded = decodeBody(form, noise, &trace);
            const auto encoded = encodeBody(form, decoded.values);
            // Only a text of fixed length can hold a DEL, which we never send.
            if (decoded.fault || decoded.values.find('\x7F') != std::string::npos)
                return;
            ++whole;
            const Octets octets = must(encoded.result());
            const bool same = std::equal(octets.begin(), octets.end() - 1, noise.begin()) &&
                              decodeBody(form, octets).values == decoded.values && encoded.notes.empty();
            RC_ASSERT(same);
        });
        QCOMPARE(found, "");
        QVERIFY(whole > 300);
    }
};

WILCO_TEST(BodyTest)
#include "body_test.moc"
