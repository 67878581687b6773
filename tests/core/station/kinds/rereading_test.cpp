#include "core/io/files/files.h"
#include "core/station/context/dictionaries.h"
#include "core/station/context/form_words.h"
#include "core/station/kinds/vmf/rereading.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;

class RereadingTest : public StationPair {
    Q_OBJECT

    static void install(SimulatedStation& station, const QByteArray& summary) {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"tally.json"_qs);
        must(writeFile(
            path, asOctets(R"({"forms": [{"id": "tally", "title": "Tally", "fad": 5, "number": 99, )" +
                           summary + R"("fields": [{"key": "count", "type": "number", "bits": 12}]}]})")));
        must(station::installDictionary(station.context(), path));
        station.restart();
    }

    int turnsToCatchUp() {
        int turns = 1;
        while (station::rereadForms(bravo->context()))
            ++turns;
        return turns;
    }

private slots:
    void init() { reset(); }

    void earlierMessagesGainTheSummaryOfANewDictionary() {
        constexpr int reports = 300;
        install(*alpha, {});
        install(*bravo, {});
        for (int count = 0; count < reports; ++count) {
            must(alpha->send(
                {.to = {u"BRAVO"_qs}, .form = u"tally"_qs, .fields = u"{\"count\": %1}"_qs.arg(count)}));
            now += std::chrono::seconds(1);
            roundTrip();
        }
        QCOMPARE(station::shownSummary(bravo->inbox().last()), QString());

        install(*bravo, R"("summary": ["count"], )");
        QVERIFY(turnsToCatchUp() > 1);
        const QList<store::Message> inbox = bravo->inbox();
        for (int count = 0; count < reports; ++count)
            QCOMPARE(station::shownSummary(inbox.at(count)), QString::number(count));
        QCOMPARE(turnsToCatchUp(), 1);
        QVERIFY(!store::storedSettings(bravo->db()).keys().join(u' ').contains(u"reread"));

        QVERIFY(QFile::remove(bravo->context().folder().dictionaries() + u"/tally.json"_qs));
        bravo->restart();
        turnsToCatchUp();
        QCOMPARE(bravo->inbox(), inbox);
    }

    void thePositionOfTheStationIsChecked() {
        VERIFY_FAILS(station::changeSetting(alpha->context(), u"position"_qs, u"5130N 0007W"_qs), "00007W");
        VERIFY_OK(station::changeSetting(alpha->context(), u"position"_qs, u"31U DQ 48251 11932"_qs));
        VERIFY_OK(station::changeSetting(alpha->context(), u"position"_qs, {}));
    }
};

WILCO_TEST(RereadingTest)
#include "rereading_test.moc"
