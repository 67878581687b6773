#include "core/base/text/ascii.h"
#include "core/base/text/encoding.h"
#include "core/base/text/json.h"
#include "core/base/text/times.h"
#include "tests/support/test.h"

#include <QStringEncoder>
#include <nlohmann/json.hpp>

using namespace wilco;
using namespace wilco::text;
using test::must;

class TextTest : public QObject {
    Q_OBJECT
private slots:
    void readsEveryEncodingAlike() {
        using enum QStringConverter::Encoding;
        const std::string expected = "Café “Köln”\nline 2\nline 3\n";
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const QByteArray file = QStringEncoder(encoding, flag)(u"Café “Köln”\r\nline 2\rline 3\n"_qs);
                QCOMPARE(must(decodeText(asOctets(file))), expected);
            }
        }
        QCOMPARE(
            must(decodeText(asOctets(std::string_view("Caf\xE9 \x93K\xF6ln\x94\nline 2\nline 3\n\x1A")))),
            expected);
        QCOMPARE(must(decodeText({})), "");
    }

    void refusesOtherCodePagesAndNamesTheLine() {
        for (const char* hex : {"938C8B9E",             // 東京 in Shift-JIS
                                "82B182F182C982BF82CD", // こんにちは in Shift-JIS
                                "B1B1BEA9",             // 北京 in GBK
                                "BCADBFEF",             // 서울 in EUC-KR
                                "A578A55F",             // 台北 in Big5
                                "4D816E6368656E"}) {    // München in code page 850
            const std::string file = fmt::format("name\r\nALPHA\r\n{},7\r\n", asText(must(fromHex(hex))));
            VERIFY_FAILS(decodeText(asOctets(file)), "Line 3 is neither Unicode nor Windows-1252");
        }
        VERIFY_FAILS(decodeText(asOctets(std::string_view("Café Köln\nstray \xE9"))), "Line 2");
        std::string russian;
        for (int count = 0; count < 12; ++count)
            russian += "\xCF\xF0\xE8\xE2\xE5\xF2 "; // Привет in Windows-1251
        VERIFY_FAILS(decodeText(asOctets(russian)), "Save the file as UTF-8");
    }

    void takesWesternTextThatIsAlsoValidElsewhere() {
        for (const auto& [file, meant] :
             {std::pair<std::string_view, const char*>{"l\x92h\xF4tel", "l’hôtel"},
              {"\xE9l\xE9phant", "éléphant"},
              {"\x84gro\xDF\x93", "„groß“"},
              {"38\xB0N 77\xB0W", "38°N 77°W"},
              {"\xC4\xD6\xDC\xE4\xF6\xFC", "ÄÖÜäöü"},
              {"\xAB\xA0\xC9lan\xA0\xBB", "«\u00A0Élan\u00A0»"},
              {"\x97\x97\x97\x97", "————"}})
            QCOMPARE(must(decodeText(asOctets(file))), meant);
    }

    void refusesBinaryFiles() {
        VERIFY_FAILS(decodeText(must(fromHex("89504E470D0A1A0A0000000D49484452"))), "not a text file");
    }

    void transliteratesAndSaysSo() {
        const Transliteration result = transliterate("“Straße” – Ærø’s cafe\u0301…\u200B 5°");
        QCOMPARE(result.ascii, "\"Strasse\" - AEro's cafe... 5 deg");
        QVERIFY(result.unsendable.empty());
        QVERIFY(result.summary().starts_with("“ → \", ß → ss"));
        QVERIFY(transliterate("plain\n").changes.empty());
    }

    void namesWhatCannotBeSent() {
        VERIFY_FAILS(toAscii("go Ж"), "Ж (U+0416 CYRILLIC CAPITAL LETTER ZHE)");
        VERIFY_FAILS(toAscii("😀"), "U+1F600");
        VERIFY_FAILS(toAscii("a\x7F"), "U+007F");
        VERIFY_FAILS(toAscii("a\xFF"), "U+FFFD");
    }

    void readsTimesAsPeopleWriteThem() {
        for (const char* typed : {"201430Z DEC 26", "201430zdec26", " 201430 DEC 2026 ", "201530A DEC 26",
                                  "20093000R DEC 26", "2026-12-20T14:30:00Z", "2026-12-20 14:30",
                                  "20261220T143000Z", "2026-12-20T20:00:00.250+05:30"})
            QCOMPARE(isoTime(must(parseTime(typed))), "2026-12-20T14:30:00Z");
        QCOMPARE(militaryTime(must(parseTime("2026-12-20T14:30Z"))), "201430Z DEC 26");
        QCOMPARE(militaryTime(must(parseTime("1996-07-03T16:27:55Z"))), "03162755Z JUL 96");
        VERIFY_FAILS(parseTime("301430Z FEB 26"), "no such time");
        for (const char* typed : {"", "tomorrow", "201430J DEC 26", "2026-12-20", "201430Z DEC 26 x"})
            VERIFY_FAILS(parseTime(typed), "201430Z DEC 26");
    }

    void makesWireNamesHarmless() {
        for (const auto& [wire, safe] : {std::pair{"map.png", "map.png"},
                                         {"../../etc/passwd", "passwd"},
                                         {"C:\\x\\a b.txt", "a b.txt"},
                                         {"..", "file"},
                                         {"", "file"},
                                         {".profile", "profile"},
                                         {"-rf\n", "rf_"},
                                         {"nul.txt", "_nul.txt"}})
            QCOMPARE(safeFileName(wire), safe);
    }

    void knowsTheLineOfEachJsonValue() {
        JsonLines lines;
        VERIFY_OK(parseJson("{\n\"a\": [\n 1\n , {\"b\":\n true}]}", &lines));
        QCOMPARE(lines.at("a[0]"), 3U);
        QCOMPARE(lines.at("a[1].b"), 5U);
        QCOMPARE(parseJson("{\n\"a\": 1,\n}").error().position, 3U);
    }

    void boundsJson() {
        VERIFY_FAILS(parseJson(std::string(100000, '[')), "nested more than 64");
        VERIFY_FAILS(parseJson(R"({"a": 1, "a": 2})"), "given twice");
        VERIFY_FAILS(parseJson("1e999"), "not JSON");
    }
};

WILCO_TEST(TextTest)
#include "text_test.moc"
