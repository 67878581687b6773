#include "tests/e2e/station/long_history.h"

using namespace wilco;
using namespace wilco::test;

class ListingTest : public QObject {
    Q_OBJECT

    /// Several batches, and more than a pipe holds.
    static constexpr int rows = 3210;
    const LiveStation m_station{u"ALPHA"_qs, 1};

    /// `script` finds the command in "$@".
    static Finished inShell(const LiveStation& station, const QString& script, const QString& words) {
        return runProgram(u"bash"_qs, QStringList{u"-o"_qs, u"pipefail"_qs, u"-c"_qs, script, u"bash"_qs,
                                                  cliPath(), u"--station"_qs, station.folder()} +
                                          words.split(u' '));
    }

    [[nodiscard]] QList<int> idsOf(const QString& words) const {
        QList<int> ids;
        for (const auto& message : m_station.array(words))
            ids << message[u"id"].toInt();
        return ids;
    }

private slots:
    void initTestCase() { addHistory(m_station, rows); }

    void jsonIsOneDocumentWithEveryRow() {
        for (const QString& words : {u"list"_qs, u"log"_qs, u"track --all"_qs, u"alarm list"_qs}) {
            const Finished printed = m_station.attempt(words + u" --json"_qs);
            QCOMPARE(printed.json().array().size(), rows);
            QCOMPARE(printed.json().toJson(), printed.out);
        }
        QCOMPARE(m_station.attempt(u"list --folder drafts --json"_qs).out,
                 QJsonDocument(QJsonArray()).toJson());
    }

    void orderAndLimitHoldAcrossBatches() {
        QList<int> newest(1200);
        std::iota(newest.begin(), newest.end(), rows - 1199);
        QCOMPARE(idsOf(u"list --limit 1200 --search bridge"_qs), newest);
        QList<int> urgent(rows);
        std::iota(urgent.begin(), urgent.end(), 1);
        std::ranges::sort(urgent, std::greater(), [](int id) { return std::pair(id % 4, id); });
        QCOMPARE(idsOf(u"list --by-precedence"_qs), urgent);
        const QList<int> entries = idsOf(u"log --limit 1200"_qs);
        QVERIFY(entries.size() == 1200 && std::ranges::is_sorted(entries));
        QCOMPARE(entries.last(), idsOf(u"log"_qs).last());
    }

    void aTableFitsItsLastRowFromTheFirst() {
        const QStringList lines = m_station.run(u"list"_qs).split(u'\n');
        QCOMPARE(lines.size(), rows + 1);
        for (const QString& line : lines.mid(1))
            QCOMPARE(line.indexOf(u"Report"), lines[0].indexOf(u"SUBJECT"));
    }

    void aClosedPipeIsNoFailureButAFullDiskIs() {
        for (const QString& words :
             {u"list"_qs, u"list --json"_qs, u"log"_qs, u"log -o -"_qs, u"track --all"_qs}) {
            const Finished cut = inShell(m_station, uR"("$@" | head -n 1)"_qs, words);
            QCOMPARE(cut.status, 0);
            QCOMPARE(cut.err, "");
            const Finished full = inShell(m_station, uR"("$@" > /dev/full)"_qs, words);
            QCOMPARE(full.status, 1);
            QVERIFY2(full.err.contains("Cannot write to standard output"), full.err);
        }
    }

    /// An erasure ends only once no reader holds a snapshot.
    void aListingThatWaitsForItsReaderHoldsNothingUp() {
        const LiveStation station(u"BRAVO"_qs, 2);
        addHistory(station, rows);
        const QString script =
            uR"("$@" | { read -r title; "${@:1:3}" delete --for-good 3209 >&2; wc -l; })"_qs;
        const Finished listed = inShell(station, script, u"list"_qs);
        QCOMPARE(listed.out.trimmed().toInt(), rows - 1);
        QVERIFY2(listed.err.contains("1 of the rows were deleted"), listed.err);
        store::Database db = databaseOf(station);
        QCOMPARE(db.connection().scalar<int>(u"SELECT count(*) FROM erasures"_qs), 0);
    }
};

WILCO_TEST(ListingTest)
#include "listing_test.moc"
