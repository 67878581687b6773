#include "tests/support/live_station.h"
#include "tests/support/test.h"

using namespace wilco::test;

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void aMistypedCommandIsNamed() {
        const Finished mistyped = runCli({u"sned"_qs, u"--to"_qs, u"BRAVO"_qs});
        QCOMPARE(mistyped.status, 2);
        QVERIFY2(mistyped.err.contains("\"sned\" is not a command"), mistyped.err);
    }

    void helpPutsEveryCommandInAGroupAndInitFirst() {
        const QString help = QString::fromUtf8(runCli({u"--help"_qs}).out);
        QVERIFY2(help.contains(u"Set up and run a station:\n  init "), qPrintable(help));
        QVERIFY2(!help.contains(u"Other commands"), "Name the new command in app/cli/help.cpp.");
        const QByteArray manual = runCli({u"manual"_qs}).out;
        const QByteArrayList commands = runCli({u"complete"_qs}, "\n").out.trimmed().split('\n');
        QVERIFY(commands.contains("init"));
        for (const QByteArray& command : commands) {
            QCOMPARE(help.count(u"\n  %1 "_qs.arg(QLatin1String(command))), 1);
            QVERIFY2(manual.contains(".SS \\&" + QByteArray(command).replace("-", "\\-") + '\n'), command);
        }
        QVERIFY(runCli({u"link"_qs, u"--help"_qs}).out.contains("\n  add "));
    }

    void backupAndRestoreReportAsJson() {
        const LiveStation station(u"ALPHA"_qs, 1);
        const QString file = station.path(u"alpha.wilco"_qs);
        QCOMPARE(station.object(u"backup "_qs + file).value(u"file"), file);
        QVERIFY(QFile::exists(station.object(u"restore "_qs + file).value(u"former").toString()));
    }

    void bashCompletes_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QByteArray>("offered");
        QTest::newRow("command") << u"res"_qs << "restore"_qba;
        QTest::newRow("option") << u"link set net --known"_qs << "--known-only"_qba;
        QTest::newRow("choice") << u"send --precedence imm"_qs << "immediate"_qba;
        QTest::newRow("home") << u"--station ~/station link stop n"_qs << "net"_qba;
        QTest::newRow("equals") << u"--station = ~/station unit add X --link ="_qs << "net"_qba;
    }

    /// `words` are as Bash splits the line.
    void bashCompletes() {
        QFETCH(QString, words);
        QFETCH(QByteArray, offered);
        const LiveStation station(u"ALPHA"_qs, 1);
        const QString script =
            uR"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _wilco_cli "$1"; echo "${COMPREPLY[@]}")"_qs;
        const Finished bash =
            runProgram(u"env"_qs, QStringList{u"HOME="_qs + station.path({}), u"bash"_qs, u"-c"_qs, script,
                                              sourcePath(u"packaging/wilco-cli.bash"_qs), cliPath()} +
                                      words.split(u' '));
        QCOMPARE(bash.out.trimmed(), offered);
    }
};

WILCO_TEST(CommandLineTest)
#include "command_line_test.moc"
