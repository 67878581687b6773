#include "core/base/text/ascii.h"
#include "core/base/text/charsets.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::text;
using test::must;

class CharsetsTest : public QObject {
    Q_OBJECT

    static QByteArray saved(const char* utf8, const char* encoding) {
        return test::runProgram(u"iconv"_qs, {u"-f"_qs, u"UTF-8"_qs, u"-t"_qs, toQString(encoding)}, utf8)
            .out;
    }

private slots:
    void namesTheEncodingThatItGuessed() {
        for (const auto& [words, encoding] : {std::pair{"Grüße aus Köln", "windows-1252"},
                                              {"Привет", "windows-1251"},
                                              {"Привет", "KOI8-R"},
                                              {"Выдвигаться на рассвете.", "windows-1251"},
                                              {"こんにちは", "Shift_JIS"},
                                              {"こんにちは", "EUC-JP"},
                                              {"東京", "ISO-2022-JP"},
                                              {"明天早上出发，请各单位做好准备工作。", "GB18030"}}) {
            const auto [text, notes] = must(readText(asOctets(saved(words, encoding))));
            QCOMPARE(text, words);
            QCOMPARE(notes.at(0).text,
                     fmt::format("Its encoding was guessed to be {}, which gives \"{}\".", encoding, words));
        }
        QVERIFY(must(readText(asOctets(saved("Привет", "UTF-16")))).notes.empty());
    }

    void takesAChosenEncoding() {
        VERIFY_FAILS(readText(asOctets(saved("東京", "Shift_JIS"))), "choose its encoding");
        for (const auto& [words, encoding] :
             {std::pair{"東京", "Shift_JIS"}, {"Łódź", "windows-1250"}, {"München", "IBM850"}}) {
            const auto [text, notes] = must(readText(asOctets(saved(words, encoding)), encoding));
            QVERIFY2(text == words && notes.empty(), encoding);
        }
        for (const std::string_view name : commonEncodings)
            VERIFY_OK(encodingCalled(name));
        VERIFY_FAILS(encodingCalled("klingon"), "not an encoding");
    }

    void refusesOctetsThatTheEncodingLacks() {
        VERIFY_FAILS(readText(asOctets(std::string_view("ok\nCaf\xE9\n")), "UTF-8"), "Line 2 is not UTF-8");
        VERIFY_FAILS(readText(asOctets(std::string_view("\xEF\xBB\xBFok\nCaf\xE9\n"))),
                     "Line 2 is not UTF-8");
    }

    void aFileNameKeepsItsLetters() {
        QCOMPARE(safeFileName("../Приказ №5.pdf"), "Приказ №5.pdf");
        QCOMPARE(safeFileName("a\xE2\x80\xAE"
                              "fdp.exe\xE2\x80\xAC\xFF"),
                 "a_fdp.exe__");
        const std::string name = safeFileName(QString(300, u'東').toStdString() + ".pdf");
        QVERIFY(name.size() <= 240 && isUtf8(name) && name.ends_with("東.pdf"));
    }

    void aStrayNulIsNamedAndNeverTakenForUtf16() {
        for (const QByteArray& line : QByteArrayList{"Move at 0600 to the bridge.", "Hold", "Caf\xE9 at 0600",
                                                     "\xCF\xF0\xE8 \xE2\xE5\xF2 1"})
            for (const char* ending : {"", "\n", "\r\n", ".\r\n"})
                for (const qsizetype at :
                     {line.size() - 1, line.size(), line.size() + qsizetype(qstrlen(ending))}) {
                    const QByteArray file = "Orders\n" + QByteArray(line + ending).insert(at, '\0');
                    VERIFY_FAILS(readText(asOctets(file)), "holds a NUL character");
                }
    }

    void namesWideTextThatHasNoByteOrderMark() {
        for (const char* words : {"Hold the bridge.", "Привет, мир", "東京駅\n"})
            for (const char* encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
                const auto [text, notes] = must(readText(asOctets(saved(words, encoding))));
                QCOMPARE(text, words);
                QVERIFY(notes.at(0).text.find(encoding) != std::string::npos && notes[0].aboutEncoding);
            }
    }
};

WILCO_TEST(CharsetsTest)
#include "charsets_test.moc"
