#include "core/base/text/times.h"
#include "tests/support/test.h"

#include <random>

using namespace wilco;
using namespace wilco::text;
using test::must;

class TypedTimesTest : public QObject {
    Q_OBJECT

    static Result<Noted<UtcTime>> read(const std::string& typed, const char* now = "2026-12-21T18:00Z") {
        return readTime(typed, must(parseTime(now)));
    }

private slots:
    void readsTheUsualSpellings() {
        for (const char* typed : {"201430Z SEPT 26", "201430Z\u00A0SEP\u202F26", "201430z September 2026",
                                  "20 Sep 2026 14:30 UTC", "1430Z 20 SEP 26", "20-SEP-26 1430 zulu"}) {
            const Noted<UtcTime> time = must(read(typed));
            QCOMPARE(isoTime(time.value), "2026-09-20T14:30:00Z");
            QVERIFY2(time.notes.empty(), typed);
        }
        QCOMPARE(isoTime(must(parseTime("312400Z DEC 26"))), "2027-01-01T00:00:00Z");
    }

    void aShortTimeIsTheNearestSuchTime() {
        for (const auto& [typed, full] : {std::pair{"1005Z", "211005Z DEC 26"},
                                          {"0130Z", "220130Z DEC 26"},
                                          {"10:05z", "211005Z DEC 26"},
                                          {"211005Z", "211005Z DEC 26"},
                                          {"202400Z", "210000Z DEC 26"},
                                          {"020800Z", "020800Z JAN 27"},
                                          {"150800Z JAN", "150800Z JAN 27"}}) {
            const Noted<UtcTime> time = must(read(typed));
            QCOMPARE(militaryTime(time.value), full);
            QCOMPARE(time.notes.at(0).text, fmt::format("Taken as the nearest such time: {}.", full));
        }
        QCOMPARE(militaryTime(must(read("310900Z", "2027-02-27T00:00Z")).value), "310900Z JAN 27");
        VERIFY_FAILS(parseTime("1005Z"), "201430Z DEC 26");
    }

    void everySpellingGivesTheSameTime() {
        std::mt19937 random(18);
        for (int round = 0; round < 500; ++round) {
            const UtcTime time =
                must(parseTime("2026-01-01T00:00Z")) + std::chrono::minutes(random() % 2'000'000);
            const UtcTime now = time + std::chrono::minutes(static_cast<int>(random() % 1400) - 700);
            const std::string full = militaryTime(time);
            const std::string lima = militaryTime(time + std::chrono::hours(11)).replace(6, 1, "L");
            for (const std::string& typed : {full, isoTime(time), full.substr(0, 11), full.substr(0, 7),
                                             full.substr(2, 5), lima, lima.substr(2, 5)})
                QVERIFY2(must(readTime(typed, now)).value == time, typed.c_str());
            for (const std::string& whole : {full, full.substr(0, 7)})
                QVERIFY(!readTime(std::string(whole).erase(random() % 6, 1), now));
        }
    }

    void namesAnyZoneButZ() {
        QCOMPARE(must(read("201430L DEC 26")).notes.at(0).text,
                 "Zone L is UTC+11, not local time, so this is 200330Z DEC 26.");
        QCOMPARE(must(read("2026-12-20T14:30-05:00")).notes.at(0).text,
                 "Its zone is UTC-05:00, so this is 201930Z DEC 26.");
        QVERIFY(must(read("2026-12-20 14:30")).notes.at(0).text.starts_with("It has no zone"));
    }

    void refusesWhatIsNotCertain() {
        VERIFY_FAILS(read("1005J"), "local time");
        VERIFY_FAILS(read("10:05"), "needs its zone");
        VERIFY_FAILS(read("202401Z"), "no such time");
        for (const char* typed : {"105Z", "2:30p", "2:30 PM", "01/02/2026 14:30", "20120315Z",
                                  "201430Z DEC 2", "2026-12-20T14:30.5Z", "201430 EST"})
            VERIFY_FAILS(read(typed), "201430Z DEC 26");
    }
};

WILCO_TEST(TypedTimesTest)
#include "typed_times_test.moc"
