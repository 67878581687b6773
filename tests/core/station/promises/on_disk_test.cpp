#include "core/engine/station.h"
#include "core/io/files/files.h"
#include "core/station/context/backup.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QDirIterator>
#include <QMimeDatabase>
#include <csignal>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// Acknowledged means on the disk, whatever else happens to the folder and the machine.
class OnDiskTest : public QObject {
    Q_OBJECT

    std::optional<LiveStation> m_alpha;
    std::optional<LiveStation> m_bravo;

    void sendUntil(const QString& words, const QString& state) {
        const QString id = m_alpha->run(u"send --to BRAVO --text "_qs + words);
        QVERIFY(m_alpha->reaches(id, state));
    }

    [[nodiscard]] QString fault() const {
        return m_bravo->object(u"status"_qs).value(u"store_fault").toString();
    }

private slots:
    void init() {
        m_alpha.emplace(u"ALPHA"_qs, 1);
        m_bravo.emplace(u"BRAVO"_qs, 2);
        m_alpha->introduce(*m_bravo);
        m_alpha->start();
    }

    void lookingAtItsFilesCostsTheEngineNoLock() {
        const auto engine = must(station::Station::start(station::Folder(m_bravo->folder())));
        sendUntil(u"Before"_qs, u"received"_qs);
        for (QDirIterator files(m_bravo->folder(), QDir::Files); files.hasNext();) {
            QMimeDatabase().mimeTypeForFile(files.next(),
                                            QMimeDatabase::MatchContent); // As a file dialog does.
            must(readFile(files.filePath()));
        }
        m_bravo->run(u"status"_qs);
        m_bravo->run(u"backup "_qs + m_bravo->path(u"backup.wilco"_qs));
        sendUntil(u"After"_qs, u"received"_qs);

        // A copy of the folder is what a kill would leave.
        const LiveStation left(u"LEFT"_qs, 3);
        for (const QString& name : {u"/station.db"_qs, u"/station.db-wal"_qs}) {
            QFile::remove(left.folder() + name);
            QVERIFY(QFile::copy(m_bravo->folder() + name, left.folder() + name));
        }
        QCOMPARE(left.inbox().size(), 2);
    }

    void anEngineThatLosesAFileAcknowledgesNoMoreAndRescuesTheRest_data() {
        QTest::addColumn<QString>("command");
        QTest::newRow("the log is removed") << u"rm station.db-wal"_qs;
        QTest::newRow("the log and its index are removed") << u"rm station.db-wal station.db-shm"_qs;
        QTest::newRow("the database is replaced") << u"cp station.db copy && mv copy station.db"_qs;
    }
    void anEngineThatLosesAFileAcknowledgesNoMoreAndRescuesTheRest() {
        QFETCH(const QString, command);
        m_bravo->start();
        sendUntil(u"Before"_qs, u"received"_qs);
        QCOMPARE(runProgram(u"sh"_qs, {u"-c"_qs, u"cd \"$0\" && "_qs + command, m_bravo->folder()}).status,
                 0);
        const QString id = m_alpha->run(u"send --to BRAVO --text After"_qs);
        QVERIFY(eventually([&] { return !m_alpha->recipient(id).value(u"open").toBool(); }));
        QCOMPARE(m_alpha->recipient(id).value(u"state"), u"cantpro"_qs);
        const Finished status = m_bravo->attempt(u"status"_qs);
        QVERIFY2((status.out + status.err).contains("removed or replaced"), status.out + status.err);

        m_bravo->kill();
        const QStringList rescued = station::Folder(m_bravo->folder()).formerDatabases();
        QCOMPARE(rescued.size(), 1);
        // If what is left still opens, it must not pass for the whole.
        if (const Finished checked = m_bravo->attempt(u"check"_qs); checked.status == 0) {
            QVERIFY(checked.err.contains(rescued[0].toUtf8()));
            m_bravo->start();
            QVERIFY(m_bravo->run(u"alarm list"_qs).contains(rescued[0]));
            m_bravo->kill();
        }
        m_bravo->run(u"restore "_qs + m_bravo->folder() + u'/' + rescued[0]);
        QCOMPARE(m_bravo->inbox().size(), 1);
        QVERIFY(m_bravo->attempt(u"check"_qs).err.isEmpty());
    }

    void noExportOrRestoreCanCostAMessage() {
        m_bravo->start();
        sendUntil(u"Kept"_qs, u"received"_qs);
        for (const QString& name : {u"/station.db"_qs, u"/station.db-wal"_qs})
            QVERIFY(
                m_bravo->attempt(u"export 1 -o "_qs + m_bravo->folder() + name).err.contains("own files"));
        m_bravo->kill();
        const LiveStation other(u"OTHER"_qs, 3);
        QVERIFY(other.attempt(u"restore %1/station.db"_qs.arg(m_bravo->folder())).err.contains("not whole"));
        QCOMPARE(m_bravo->inbox().size(), 1);
    }

    void removingTheLockFileLetsNoSecondEngineOrRestoreIn() {
        const QString backup = m_bravo->path(u"empty.wilco"_qs);
        m_bravo->run(u"backup "_qs + backup);
        m_bravo->start();
        sendUntil(u"Kept"_qs, u"received"_qs);
        const station::Folder folder(m_bravo->folder());
        QVERIFY(QFile::remove(folder.lock()));
        VERIFY_FAILS(station::Station::start(folder), "already running");
        QVERIFY(m_bravo->attempt(u"restore "_qs + backup).err.contains("already running"));
        QCOMPARE(m_bravo->inbox().size(), 1);
    }

    void anotherProgramsLockIsNamedAndOnlyDelaysTraffic() {
        station::Context other = must(station::Context::open(station::Folder(m_bravo->folder())));
        QString id;
        bool named = false;
        must(other.db().write([&]() -> Result<> {
            m_bravo->start();
            id = m_alpha->run(u"send --to BRAVO --text Waits"_qs);
            named = eventually([&] { return fault().contains(u"Another program keeps"); });
            return {};
        }));
        QVERIFY(named);
        QVERIFY(m_alpha->reaches(id, u"received"_qs));
        QCOMPARE(fault(), QString());
    }

    void anEngineThatDoesNotAnswerIsNotCalledSound() {
        m_bravo->start();
        ::kill(static_cast<pid_t>(m_bravo->pid()), SIGSTOP);
        QVERIFY(fault().contains(u"does not answer"));
    }

    void aRunningEngineMovesItsTimersWithTheClock() {
        const QString offset = m_bravo->write(u"offset"_qs, "+0");
        const QString library = QDirIterator(u"/usr/lib"_qs, {u"libfaketimeMT.so.1"_qs}, QDir::Files,
                                             QDirIterator::Subdirectories)
                                    .next();
        m_alpha->stop();
        m_bravo->start({{u"LD_PRELOAD"_qs, library},
                        {u"FAKETIME_TIMESTAMP_FILE"_qs, offset},
                        {u"FAKETIME_NO_CACHE"_qs, u"1"_qs},
                        {u"FAKETIME_DONT_FAKE_MONOTONIC"_qs, u"1"_qs}});
        const QString id = m_bravo->run(u"send --to ALPHA --text Anyone --retries 0 --timeout 5"_qs);
        QVERIFY(eventually([&] { return m_bravo->recipient(id).value(u"transmissions") == 1; }));
        m_bravo->write(u"offset"_qs, "-1h");
        QVERIFY(m_bravo->reaches(id, u"timed-out"_qs));
        QVERIFY(eventually([&] { return m_bravo->run(u"log"_qs).contains(u"set back by 1:00:00"); }));
    }
};

WILCO_TEST(OnDiskTest)
#include "on_disk_test.moc"
