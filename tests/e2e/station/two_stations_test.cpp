#include "core/io/files/files.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

using namespace wilco;
using namespace wilco::test;

/// Two real processes on loopback, through the commands that scripts rely on.
class TwoStationsTest : public QObject {
    Q_OBJECT

    LiveStation m_alpha{u"ALPHA"_qs, 1};
    LiveStation m_bravo{u"BRAVO"_qs, 2};

    [[nodiscard]] QString newestAtBravo() const {
        return QString::number(m_bravo.inbox().last()[u"id"].toInt());
    }

private slots:
    void initTestCase() {
        m_alpha.introduce(m_bravo);
        m_alpha.start();
        m_bravo.start();
    }

    void whatIsSentWhileStoppedWaitsInTheQueue() {
        QCOMPARE(m_alpha.stop(), 0);
        const QString id =
            m_alpha.run(u"send --to BRAVO --ack machine,reply --text"_qs, {u"[Move, “now”]"_qs});
        QCOMPARE(m_alpha.recipient(id).value(u"state"), u"queued"_qs);
        QCOMPARE(m_alpha.object(u"status"_qs).value(u"running"), false);
        m_alpha.start();
        QVERIFY(m_alpha.reaches(id, u"received"_qs));
        QCOMPARE(m_bravo.object(u"show "_qs + newestAtBravo()).value(u"text"), u"[Move, \"now\"]"_qs);
        m_bravo.run(u"reply %1 wilco"_qs.arg(newestAtBravo()));
        QVERIFY(m_alpha.reaches(id, u"wilco"_qs));
    }

    void aRestrictedLinkHearsOnlyItsAddressBook() {
        LiveStation stranger(u"STRANGER"_qs, 3);
        LiveStation guarded(u"GUARDED"_qs, 4);
        stranger.run(u"unit add GUARDED --link net --urn 4 --address "_qs + guarded.host);
        guarded.run(u"link set net --known-only"_qs);
        guarded.start();
        stranger.start();
        const QString send = u"send --to GUARDED --timeout 5 "_qs;
        const QString text = stranger.run(send + u"--text Hello"_qs);
        const QString file =
            stranger.run(send + u"--file "_qs + stranger.write(u"long"_qs, QByteArray(3000, 'x')));
        const auto counter = [&](QStringView key) {
            return guarded.object(u"status"_qs).value(u"links")[0][u"counters"][key].toInt();
        };
        QVERIFY(eventually([&] { return counter(u"ignored") >= 2; }));
        QCOMPARE(counter(u"datagrams_out"), 0); // Not even a segment is acknowledged.
        QVERIFY(guarded.array(u"list"_qs).isEmpty());

        guarded.run(u"unit add STRANGER --link net --urn 3 --address "_qs + stranger.host);
        QVERIFY(stranger.reaches(text, u"received"_qs));
        QVERIFY(stranger.reaches(file, u"received"_qs));
    }

    void waitEndsWithTheRefusal() {
        QProcess sender;
        sender.start(cliPath(),
                     QProcess::splitCommand(u"send --to BRAVO --text Go --ack reply --wait --station "_qs +
                                            m_alpha.folder()));
        QVERIFY(eventually([&] { return !m_bravo.array(u"list --folder needs-action"_qs).isEmpty(); }));
        m_bravo.run(u"reply %1 cantco --reason terrain --text Flooded"_qs.arg(newestAtBravo()));
        QVERIFY(sender.waitForFinished(-1));
        QCOMPARE(sender.exitCode(), 1);
        const QJsonObject recipient = m_alpha.recipient(QString::fromUtf8(sender.readAllStandardOutput()));
        QCOMPARE(recipient[u"reason"], u"terrain"_qs);
        QCOMPARE(recipient[u"detail"], u"Flooded"_qs);
    }

    void aReplyThatWaitsIsTracked() {
        const QString id = m_alpha.run(u"send --to BRAVO --text Hold --ack machine,reply"_qs);
        QVERIFY(m_alpha.reaches(id, u"received"_qs));
        m_bravo.run(u"link stop net"_qs);
        m_bravo.run(u"reply %1 wilco"_qs.arg(newestAtBravo()));
        const QString tracked = m_bravo.run(u"track"_qs);
        m_bravo.run(u"link start net"_qs);
        QVERIFY2(tracked.contains(u"Queued") && tracked.contains(u"WILCO"), qPrintable(tracked));
        QVERIFY(m_alpha.reaches(id, u"wilco"_qs));
    }

    void aMegabyteArrivesExactly() {
        QByteArray octets(1 << 20, Qt::Uninitialized);
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(octets.data()), octets.size() / 4);
        m_alpha.run(u"send --to BRAVO --compress gzip --wait --file "_qs +
                    m_alpha.write(u"data.bin"_qs, octets));
        QCOMPARE(m_bravo.attempt(u"export %1 -o -"_qs.arg(newestAtBravo())).out, octets);
    }

    void aFormsFieldsMayBeInAnyEncoding() {
        const QString json =
            u"{\"size\": 3, \"activity\": \"moving\", \"location\": \"49.47, 11.90\",\r\n\"time\": \"201430Z DEC 26\", \"remarks\": \"Café\"}"_qs;
        m_alpha.run(u"send --to BRAVO --wait --form spot-report --fields "_qs +
                    m_alpha.write(u"fields.json"_qs,
                                  "\xFF\xFE" + QByteArray(reinterpret_cast<const char*>(json.utf16()),
                                                          2 * json.size())));
        QCOMPARE(m_bravo.object(u"show "_qs + newestAtBravo()).value(u"fields")[u"remarks"], u"Cafe"_qs);
    }

    void changesToLinksApplyAtOnceAndSayWhyTheQueueWaits() {
        const auto net = [&] { return m_alpha.object(u"status"_qs).value(u"links")[0]; };
        m_alpha.run(u"link stop net"_qs);
        const QString id = m_alpha.run(u"send --to BRAVO --text Held"_qs);
        QVERIFY(eventually([&] { return net()[u"waiting"].toString().contains(u"stopped"); }));
        m_alpha.run(u"link start net"_qs);
        QVERIFY(m_alpha.reaches(id, u"received"_qs));
        QVERIFY(m_alpha.run(u"link test net"_qs).contains(m_alpha.host));
    }

    void watchStreamsEventsAsLinesOfJson() {
        QProcess watcher;
        watcher.start(cliPath(), {u"watch"_qs, u"--json"_qs, u"--station"_qs, m_bravo.folder()});
        QByteArray said;
        QVERIFY(eventually([&] { return (said += watcher.readAllStandardError()).contains("Watching"); }));
        m_alpha.run(u"send --to BRAVO --text Contact --precedence flash"_qs);
        QStringList events;
        QVERIFY(eventually([&] {
            while (watcher.canReadLine())
                events.append(QJsonDocument::fromJson(watcher.readLine())[u"event"].toString());
            return events.size() >= 2;
        }));
        QCOMPARE(events, QStringList({u"received"_qs, u"alarm"_qs}));
        watcher.terminate();
        QVERIFY(watcher.waitForFinished(-1));
    }

    void anAlarmOutlastsARestartUntilDismissed() {
        m_bravo.run(u"alarm dismiss --all"_qs);
        m_alpha.run(u"send --to BRAVO --text Contact --precedence flash --wait"_qs);
        QCOMPARE(m_bravo.stop(), 0);
        m_bravo.start();
        QCOMPARE(m_bravo.object(u"status"_qs).value(u"alarms")[0][u"kind"], u"flash"_qs);
        m_bravo.run(u"alarm dismiss --all"_qs);
        QVERIFY(m_bravo.array(u"alarm list"_qs).isEmpty());
    }

    void refusesASecondEngineAndATakenPort() {
        const Finished second = m_alpha.attempt(u"run"_qs);
        QCOMPARE(second.status, 1);
        QVERIFY(second.err.contains("already running"));
        const LiveStation rival(u"RIVAL"_qs, 3);
        rival.run(u"link set net --bind "_qs + m_alpha.host);
        const Finished taken = rival.attempt(u"run"_qs);
        QCOMPARE(taken.status, 1);
        QVERIFY(taken.out.isEmpty() && taken.err.contains(m_alpha.host.toUtf8()));
    }

    void theFolderAndItsSocketAreTheOwnersAlone() {
        for (const QString& name : {u""_qs, u"/control.sock"_qs, u"/station.db"_qs, u"/station.db-wal"_qs}) {
            QVERIFY(QFileInfo::exists(m_alpha.folder() + name));
            QCOMPARE(QFile::permissions(m_alpha.folder() + name) & 0x77, QFile::Permissions());
        }
    }

    void exitStatusTellsUsageFromRefusal() {
        const std::vector<std::pair<QString, int>> cases{
            {u"send --to BRAVO"_qs, 2},
            {u"send --text x"_qs, 2},
            {u"send --to BRAVO --text x --retries 4"_qs, 2},
            {u"send --to BRAVO --text x --ack sometimes"_qs, 2},
            {u"reply 1 maybe"_qs, 2},
            {u"nonsense"_qs, 2},
            {u"send --to NOBODY --text x"_qs, 1},
            {u"send --to BRAVO --text x --classification secret"_qs, 1},
            {u"send --to BRAVO --file /nonexistent"_qs, 1},
            {u"show 9999"_qs, 1},
            {u"init --name X --urn 5"_qs, 1},
            {u"link add open --protocol udp"_qs, 1},
            {u"link remove net"_qs, 1}};
        for (const auto& [words, status] : cases) {
            const Finished finished = m_alpha.attempt(words);
            QVERIFY2(finished.status == status && finished.out.isEmpty() && !finished.err.isEmpty(),
                     qPrintable(words));
        }
    }

    void bashCompletesCommandsChoicesAndUnits() {
        const auto complete = [&](const QString& words) {
            const QString script =
                uR"(. "$1"; COMP_WORDS=("$2" --station "$3" %1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _wilco_cli "$2"; echo "${COMPREPLY[*]}")"_qs;
            return runProgram(u"bash"_qs,
                              {u"-c"_qs, script.arg(words), u"bash"_qs,
                               sourcePath(u"packaging/wilco-cli.bash"_qs), cliPath(), m_alpha.folder()})
                .out.trimmed();
        };
        QCOMPARE(complete(u"sen"_qs), "send");
        QCOMPARE(complete(u"send --prec"_qs), "--precedence");
        QCOMPARE(complete(u"send --precedence fl"_qs), "flash flash-override");
        QCOMPARE(complete(u"send --to ''"_qs), "BRAVO");
    }

    void theDemonstrationRunsToItsEnd() {
        const Finished demo = runCli({u"demo"_qs, u"-o"_qs, m_alpha.path(u"fax.tif"_qs)});
        QVERIFY2(demo.status == 0, demo.err);
        QVERIFY(demo.out.contains("WILCO") && demo.out.contains("CANTCO"));
        QVERIFY(runProgram(u"tiffinfo"_qs, {m_alpha.path(u"fax.tif"_qs)}).out.contains("Image Width: 1728"));
    }
};

WILCO_TEST(TwoStationsTest)
#include "two_stations_test.moc"
