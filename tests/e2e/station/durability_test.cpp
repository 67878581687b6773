#include "core/files/files.h"
#include "tests/support/crash_trial.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QDir>

#include <sys/resource.h>

using namespace wilco;
using namespace wilco::test;

class DurabilityTest : public QObject {
    Q_OBJECT

    /// With no room for any file to be written, the engine meets what a full disk would give it.
    static void setRoom(const LiveStation& station, rlim_t octets) {
        const rlimit limit{octets, RLIM_INFINITY};
        QCOMPARE(prlimit(static_cast<pid_t>(station.pid()), RLIMIT_FSIZE, &limit, nullptr), 0);
    }

private slots:
    void nothingIsLostToSigkill() {
        const CrashReport report = runCrashTrial(8, 1);
        QVERIFY2(report.faults.isEmpty(), qPrintable(report.faults.join(u'\n')));
        QCOMPARE(report.messages, 48);
    }

    void aFullDiskIsRefusedAlarmedAndRecoveredFrom() {
        LiveStation alpha(u"ALPHA"_qs, 1);
        LiveStation bravo(u"BRAVO"_qs, 2);
        alpha.introduce(bravo);
        bravo.run(u"link add wire --protocol modevi --rate 64000 --listen %1:7174"_qs.arg(bravo.host));
        alpha.run(
            u"link add wire --protocol modevi --rate 64000 --message-retries 0 --connect %1:7174"_qs.arg(
                bravo.host));
        alpha.run(u"unit add WIRE --link wire"_qs);
        bravo.start();
        alpha.start();
        setRoom(bravo, 0);

        const QString text = alpha.run(u"send --to BRAVO --text Refused"_qs);
        const QString record =
            alpha.run(u"send --to WIRE --plain "_qs + alpha.write(u"record.txt"_qs, "RECORD"));
        QVERIFY(alpha.reaches(text, u"cantpro"_qs));
        QCOMPARE(alpha.recipient(text).value(u"reason"), 14);
        QVERIFY(alpha.reaches(record, u"failed"_qs));
        QVERIFY(alpha.recipient(record).value(u"detail").toString().contains(u"RM"));
        QCOMPARE(bravo.object(u"status"_qs).value(u"alarms")[0][u"kind"], u"store"_qs);
        QVERIFY(bravo.inbox().isEmpty());

        setRoom(bravo, RLIM_INFINITY);
        QVERIFY(eventually(
            [&] { return bravo.object(u"status"_qs).value(u"store_fault").toString().isEmpty(); }));
        for (const QString& id : {text, record}) {
            alpha.run(u"retry "_qs + id);
            QVERIFY(alpha.reaches(id, u"received"_qs));
        }
        QCOMPARE(bravo.inbox().size(), 2);
        QVERIFY(bravo.run(u"alarm list"_qs).contains(u"store"));
        bravo.run(u"check"_qs);
    }

    void aBackupOfARunningStationRestoresOverADamagedOne() {
        LiveStation alpha(u"ALPHA"_qs, 1);
        alpha.run(u"unit add SELF --link net --urn 1 --address "_qs + alpha.host);
        must(writeFile(alpha.folder() + u"/dictionaries/mine.json"_qs, asOctets(std::string_view("{}"))));
        alpha.start();
        alpha.run(u"send --to SELF --text Kept --wait"_qs);
        const QString backup = alpha.path(u"backup.wilco"_qs);
        alpha.run(u"backup "_qs + backup);
        QCOMPARE(alpha.attempt(u"backup "_qs + backup).status, 1);
        QVERIFY(alpha.attempt(u"restore "_qs + backup).err.contains("running"));
        QCOMPARE(alpha.stop(), 0);

        const QString database = alpha.folder() + u"/station.db"_qs;
        const QByteArray damaged = must(readFile(database)).replace(8192, 30'000, QByteArray(30'000, 'x'));
        must(writeFile(database, asOctets(damaged)));
        QVERIFY(QDir(alpha.folder() + u"/dictionaries"_qs).removeRecursively());
        QVERIFY(alpha.attempt(u"run"_qs).err.contains("damaged"));
        QCOMPARE(alpha.attempt(u"restore "_qs + alpha.write(u"junk"_qs, "not a backup")).status, 1);
        QCOMPARE(must(readFile(database)), damaged);

        alpha.run(u"restore "_qs + backup);
        QCOMPARE(alpha.inbox().at(0)[u"subject"], u"Kept"_qs);
        QVERIFY(QFile::exists(alpha.folder() + u"/dictionaries/mine.json"_qs));
        QCOMPARE(
            must(readFile(QDir(alpha.folder()).entryInfoList({u"station.db.before-*Z"_qs}).at(0).filePath())),
            damaged);
    }
};

WILCO_TEST(DurabilityTest)
#include "durability_test.moc"
