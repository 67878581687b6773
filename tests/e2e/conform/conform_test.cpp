#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QRegularExpression>

using namespace wilco;
using namespace wilco::test;

/// `wilco-cli conform` against a real station.
class ConformTest : public QObject {
    Q_OBJECT

    static QStringList command(const QString& target, const QString& bind, const QString& more) {
        return QProcess::splitCommand(
            u"conform --target %1 --target-urn 2 --bind %2 --urn 9 --timeout 30 --json %3"_qs.arg(
                target, bind, more));
    }

    static QStringList notPassed(const QByteArray& json) {
        QStringList lines;
        for (const auto& result : QJsonDocument::fromJson(json).object().value(u"results").toArray())
            if (result[u"verdict"] != u"pass"_qs && !result[u"note"].toString().contains(u"unattended"))
                lines << QString::fromUtf8(QJsonDocument(result.toObject()).toJson());
        return lines;
    }

    /// Does at `station` what a prompt says, and gives what is then to be typed.
    static QByteArray obey(const LiveStation& station, const QString& prompt) {
        if (prompt.startsWith(u"From the target")) {
            station.run(u"send --to BENCH --text Hello --ack machine --retries 2 --timeout 5"_qs);
            return {};
        }
        const QString name = prompt.section(u'"', 1, 1);
        const auto copiesIn = [&](const QString& folder) {
            QList<int> ids;
            for (const auto& message : station.array(u"list --folder "_qs + folder))
                if (message[u"subject"] == name)
                    ids << message[u"id"].toInt();
            return ids;
        };
        const bool perished = prompt.contains(u"missing");
        if (!eventually([&] { return !copiesIn(perished ? u"rejected"_qs : u"inbox"_qs).isEmpty(); }))
            return "n\n";
        const QList<int> copies = copiesIn(u"inbox"_qs);
        const QString word = QRegularExpression(u"with ([A-Z]+)"_qs).match(prompt).captured(1).toLower();
        if (word.isEmpty())
            return copies.size() == (perished ? 0 : 1) ? "y\n" : "n\n";
        station.run(
            u"reply %1 %2"_qs.arg(copies.first()).arg(word == u"cantco" ? u"cantco --reason fuel"_qs : word));
        return {};
    }

private slots:
    void wilcoPassesInEveryRevision() {
        LiveStation station(u"BRAVO"_qs, 2);
        station.start();
        const QString bind = freshLoopback();
        // One after another, so that no run may be taken for a duplicate of the one before.
        for (const QString& revision : {u"B"_qs, u"C"_qs, u"D1"_qs}) {
            const QString page = station.path(revision + u".html"_qs);
            const Finished run = runCli(
                command(station.host, bind, u"--unattended --revision %1 -o %2"_qs.arg(revision, page)));
            QVERIFY2(notPassed(run.out).isEmpty(), qPrintable(notPassed(run.out).join(u'\n')));
            QVERIFY2(run.status == 0, run.err);
            QVERIFY(run.json().object().value(u"passed").toInt() >= 40);
            QVERIFY(QFile::exists(page));
        }
        QVERIFY(!station.run(u"alarm list"_qs).contains(u"limit"));
    }

    void wilcoPassesWithItsOperator_data() {
        QTest::addColumn<QString>("revision");
        for (const char* revision : {"B", "C", "D1"})
            QTest::newRow(revision) << QString::fromLatin1(revision);
    }

    void wilcoPassesWithItsOperator() {
        QFETCH(QString, revision);
        LiveStation station(u"BRAVO"_qs, 2);
        const QString bind = freshLoopback();
        station.run(u"unit add BENCH --link net --urn 9 --address %1 --revision %2"_qs.arg(bind, revision));
        station.start();
        QProcess bench;
        bench.setReadChannel(QProcess::StandardError);
        bench.start(cliPath(),
                    command(station.host, bind, u"--only acknowledgments --revision "_qs + revision));
        QVERIFY(eventually([&] {
            while (bench.canReadLine())
                if (const QString prompt = QString::fromUtf8(bench.readLine()); prompt.contains(u"skip"))
                    bench.write(obey(station, prompt));
            return bench.state() == QProcess::NotRunning;
        }));
        const QByteArray report = bench.readAllStandardOutput();
        QVERIFY2(notPassed(report).isEmpty(), qPrintable(notPassed(report).join(u'\n')));
        QCOMPARE(QJsonDocument::fromJson(report).object().value(u"skipped"), 0);
        QCOMPARE(bench.exitCode(), 0);
    }

    void aTargetThatDoesNotListenIsUnreachable() {
        const Finished run = runCli(command(freshLoopback(), freshLoopback(), {}));
        QCOMPARE(run.status, 1);
        QVERIFY2(run.err.contains("is unreachable: nothing listens"), run.err);
        QCOMPARE(run.json().object().value(u"reachable"), false);
        QVERIFY(run.json().object().value(u"results").toArray().isEmpty());
    }

    void wrongUsageIsRefused() {
        const QString own = freshLoopback();
        QCOMPARE(runCli(command(own, own, {})).status, 2);
        QCOMPARE(runCli(command(u"not/an/address"_qs, own, {})).status, 2);
        QCOMPARE(runCli(command(freshLoopback(), own, u"--only bodies"_qs)).status, 2);
    }
};

WILCO_TEST(ConformTest)
#include "conform_test.moc"
