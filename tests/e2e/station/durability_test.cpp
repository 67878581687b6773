#include "core/io/files/files.h"
#include "tests/support/crash_trial.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QDir>

using namespace wilco;
using namespace wilco::test;

class DurabilityTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsLostToSigkill() {
        const CrashReport report = runCrashTrial(8, 1);
        QVERIFY2(report.faults.isEmpty(), qPrintable(report.faults.join(u'\n')));
        QCOMPARE(report.messages, 48);
        QCOMPARE(report.killsAtAPage, 2);
    }

    void damageToALargeDatabaseIsFoundAndEveryWriterHearsOfIt() {
        LiveStation alpha(u"ALPHA"_qs, 1);
        alpha.run(u"link add wire --protocol modevi --connect %1:7174"_qs.arg(alpha.host));
        alpha.run(u"unit add WIRE --link wire"_qs);
        const QString file = alpha.write(u"large"_qs, QByteArray(9'000'000, 'x'));
        for (int count = 0; count < 2; ++count)
            alpha.run(u"cancel "_qs + alpha.run(u"send --to WIRE --file "_qs + file));
        const QString database = alpha.folder() + u"/station.db"_qs;
        const QByteArray sound = must(readFile(database));
        QVERIFY(sound.size() > 16 << 20);
        // Within a message that nothing will read.
        overwriteFile(database, QByteArray(sound).replace(4'000'000, 9000, QByteArray(9000, '\xFF')));

        alpha.start();
        QVERIFY(eventually([&] {
            return alpha.object(u"status"_qs).value(u"store_fault").toString().contains(u"damaged");
        }));
        QCOMPARE(alpha.stop(), 0);
        const QByteArray found = must(readFile(database));
        QVERIFY(alpha.attempt(u"send --to WIRE --text Refused"_qs).err.contains("damaged"));
        QVERIFY(alpha.attempt(u"run"_qs).err.contains("damaged"));
        QCOMPARE(alpha.array(u"list"_qs).size(), 2);
        QVERIFY(must(readFile(database)) == found);

        overwriteFile(database, sound);
        alpha.run(u"send --to WIRE --text Taken"_qs);
    }

    void aLogLeftWithoutItsDatabaseDoesNotReachANewOne() {
        LiveStation alpha(u"ALPHA"_qs, 1);
        alpha.start();
        alpha.run(u"unit add OLD --link net --urn 2 --address "_qs + alpha.host);
        alpha.kill();
        QVERIFY(QFile::remove(alpha.folder() + u"/station.db"_qs));
        alpha.run(u"init --name ANEW --urn 3"_qs);
        QCOMPARE(alpha.array(u"unit list"_qs).size(), 0);
        alpha.run(u"check"_qs);
        QCOMPARE(QDir(alpha.folder()).entryList({u"station.db.before-*Z-wal"_qs}).size(), 1);
    }

    void aFolderOpenToOthersIsClosedAtTheStart() {
        LiveStation alpha(u"ALPHA"_qs, 1);
        constexpr QFile::Permissions others(0x77);
        QVERIFY(QFile::setPermissions(alpha.folder(), QFile::permissions(alpha.folder()) | others));
        alpha.start();
        QCOMPARE(QFile::permissions(alpha.folder()) & others, QFile::Permissions());
        QCOMPARE(QFile::permissions(alpha.folder() + u"/control.sock"_qs) & others, QFile::Permissions());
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
        overwriteFile(database, damaged);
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
