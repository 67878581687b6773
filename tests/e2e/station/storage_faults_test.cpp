#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QDir>

#include <linux/securebits.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/resource.h>

using namespace wilco;
using namespace wilco::test;

/// BRAVO holds one message when its storage fails. ALPHA sends to it over udp and Mode VI.
class StorageFaultsTest : public QObject {
    Q_OBJECT

    enum class Before { Running, Stopped, Killed };

    std::optional<QTemporaryDir> m_disk;
    std::optional<LiveStation> m_alpha;
    std::optional<LiveStation> m_bravo;

    [[nodiscard]] QByteArray diskPath() const { return QFile::encodeName(m_disk->path()); }

    /// A file system of 4 MB, which only this thread and its children see.
    bool mountDisk() {
        return unshare(CLONE_NEWNS) == 0 && mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0 &&
               mount("wilco-test", diskPath().constData(), "tmpfs", 0, "size=4m") == 0;
    }

    void prepare(Before before) {
        m_alpha.emplace(u"ALPHA"_qs, 1);
        m_bravo.emplace(u"BRAVO"_qs, 2, m_disk->path());
        m_alpha->introduce(*m_bravo);
        const QString wire =
            u"link add wire --protocol modevi --rate 64000 --message-retries 0 %1 %2:7174"_qs;
        m_bravo->run(wire.arg(u"--listen"_qs, m_bravo->host));
        m_alpha->run(wire.arg(u"--connect"_qs, m_bravo->host));
        m_alpha->run(u"unit add WIRE --link wire"_qs);
        m_bravo->start();
        m_alpha->start();
        m_alpha->run(u"send --to BRAVO --text Earlier --wait"_qs);
        if (before == Before::Stopped)
            m_bravo->stop();
        else if (before == Before::Killed)
            m_bravo->kill(); // The message is then in the write-ahead log alone.
    }

    [[nodiscard]] QString fault() const {
        return m_bravo->object(u"status"_qs).value(u"store_fault").toString();
    }

    void refusesUntil(const QString& cause, const std::function<void()>& repair) {
        if (m_bravo->pid() == 0)
            m_bravo->start();
        const QString text = m_alpha->run(u"send --to BRAVO --text Refused"_qs);
        const QString record =
            m_alpha->run(u"send --to WIRE --plain "_qs + m_alpha->write(u"record.txt"_qs, "RECORD"));
        QVERIFY(m_alpha->reaches(text, u"cantpro"_qs));
        QCOMPARE(m_alpha->recipient(text).value(u"reason"), 14);
        QVERIFY(m_alpha->reaches(record, u"failed"_qs));
        QVERIFY(m_alpha->recipient(record).value(u"detail").toString().contains(u"RM"));
        QVERIFY2(fault().contains(cause), qPrintable(fault()));
        QCOMPARE(m_bravo->object(u"status"_qs).value(u"alarms")[0][u"kind"], u"store"_qs);
        QCOMPARE(m_bravo->inbox().size(), 1);
        m_bravo->run(u"backup "_qs + m_alpha->path(u"rescued.wilco"_qs));

        repair();
        QVERIFY(eventually([&] { return fault().isEmpty(); }));
        for (const QString& id : {text, record}) {
            m_alpha->run(u"retry "_qs + id);
            QVERIFY(m_alpha->reaches(id, u"received"_qs));
        }
        QCOMPARE(m_bravo->inbox().size(), 3);
        QVERIFY(m_bravo->run(u"alarm list"_qs).contains(u"store"));
        m_bravo->run(u"check"_qs);
    }

    static void addRows(bool runningToo) {
        QTest::addColumn<int>("before");
        if (runningToo)
            QTest::newRow("while it runs") << static_cast<int>(Before::Running);
        QTest::newRow("after a stop") << static_cast<int>(Before::Stopped);
        QTest::newRow("after a crash") << static_cast<int>(Before::Killed);
    }

    void prepareRow() {
        QFETCH(const int, before);
        prepare(static_cast<Before>(before));
    }

private slots:
    void init() { m_disk.emplace(); }

    void cleanup() {
        prctl(PR_SET_SECUREBITS, 0);
        m_bravo.reset();
        m_alpha.reset();
        umount2(diskPath().constData(), MNT_DETACH);
    }

    void aDiskThatStopsTakingWrites() {
        prepare(Before::Running);
        const auto setRoom = [&](rlim_t octets) {
            const rlimit limit{octets, RLIM_INFINITY};
            QCOMPARE(prlimit(static_cast<pid_t>(m_bravo->pid()), RLIMIT_FSIZE, &limit, nullptr), 0);
        };
        setRoom(0);
        refusesUntil(u"failing"_qs, [&] { setRoom(RLIM_INFINITY); });
    }

    void aFolderWithoutLeaveToWrite_data() { addRows(false); }
    void aFolderWithoutLeaveToWrite() {
        prctl(PR_SET_SECUREBITS, SECBIT_NOROOT); // Permissions then bind what root starts, too.
        prepareRow();
        QCOMPARE(runProgram(u"chmod"_qs, {u"-R"_qs, u"a-w"_qs, m_bravo->folder()}).status, 0);
        QVERIFY(m_bravo->attempt(u"send --to ALPHA --text No"_qs).err.contains("read-only"));
        refusesUntil(u"read-only"_qs,
                     [&] { runProgram(u"chmod"_qs, {u"-R"_qs, u"u+w"_qs, m_bravo->folder()}); });
    }

    void aFullDisk_data() { addRows(true); }
    void aFullDisk() {
        if (!mountDisk())
            QSKIP("Mounting needs root, or \"unshare --map-root-user\".");
        prepareRow();
        QFile ballast(m_disk->filePath(u"ballast"_qs));
        QVERIFY(ballast.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        while (ballast.write(QByteArray(4096, 'x')) > 0) {
        }
        refusesUntil(u"is full"_qs, [&] { QVERIFY(ballast.remove()); });
    }

    void aDiskMountedReadOnly_data() { addRows(false); }
    void aDiskMountedReadOnly() {
        if (!mountDisk())
            QSKIP("Mounting needs root, or \"unshare --map-root-user\".");
        prepareRow();
        const auto remount = [&](unsigned long flags) {
            QCOMPARE(mount(nullptr, diskPath().constData(), nullptr, MS_REMOUNT | flags, nullptr), 0);
        };
        remount(MS_RDONLY);
        refusesUntil(u"read-only"_qs, [&] { remount(0); });
    }
};

WILCO_TEST(StorageFaultsTest)
#include "storage_faults_test.moc"
