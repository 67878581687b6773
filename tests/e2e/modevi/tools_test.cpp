#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTcpSocket>

using namespace wilco;
using namespace wilco::test;

class ModeViToolsTest : public QObject {
    Q_OBJECT

    static Finished modevi(const char* arguments, const QByteArray& input) {
        return runCli(QProcess::splitCommand(u"modevi "_qs + QLatin1String(arguments)), input);
    }

private slots:
    void simulatesTheStandardsExample() {
        const Finished run = modevi("simulate - --rate 2400 --group 16 --json", QByteArray(6900, 'x'));
        QCOMPARE(run.status, 0);
        QVERIFY(run.json()[u"delivered"].toBool());
        QCOMPARE(run.json()[u"retransmissions"].toInt(-1), 0);
        // No less than the blocks alone take, and no more than 5.14.1.
        QVERIFY(run.json()[u"seconds"].toDouble() > 25.8 && run.json()[u"seconds"].toDouble() < 28.4);
    }

    void aSeedRepeatsANoisyRun() {
        const char* arguments = "simulate - --ber 5e-4 --round-trip 0.5 --seed 9 --json";
        const Finished run = modevi(arguments, QByteArray(5000, '\xF0'));
        QVERIFY(run.json()[u"delivered"].toBool() && run.json()[u"retransmissions"].toInt() > 0);
        QCOMPARE(modevi(arguments, QByteArray(5000, '\xF0')).out, run.out);
    }

    void saysWhenTheLineIsHopeless() {
        const Finished run = modevi("simulate - --ber 0.5 --json", "text");
        QCOMPARE(run.status, 1);
        QVERIFY(!run.json()[u"delivered"].toBool(true) && run.err.contains("Not delivered"));
    }

    void refusesWrongUsage() {
        for (const char* arguments : {"simulate - --group 20", "simulate - --ber nan", "simulate - --rate 0"})
            QCOMPARE(modevi(arguments, {}).status, 2);
        QCOMPARE(runCli({"line", "--listen", "127.0.0.1:0"}).status, 2);
    }

    void aBareFileGoesToTheLineAndBack() {
        const QByteArray file = QByteArray::fromHex("00 9A FF");
        const QByteArray line = modevi("encode - --header TOP -o -", file).out;
        QVERIFY(modevi("decode -", line).out.contains("Sections: text, binary"));
        QCOMPARE(modevi("decode - --section 2 -o -", line).out, file);
        QCOMPARE(modevi("decode - --section 3 -o -", line).status, 1);
    }

    void aTapeGoesToTheLineAndBack() {
        const QByteArray image =
            QByteArray::fromHex("03000000 01023F00 03000000 00000000 02000000 0506 02000000") +
            QByteArray(8, 0);
        const Finished encoded = modevi("encode - --tape --tracks 7 -o -", image);
        QVERIFY(encoded.out.contains(QByteArray::fromHex("8142")));
        const Finished decoded = modevi("decode - --frames -o -", encoded.out);
        QCOMPARE(decoded.out, image);
        QVERIFY(decoded.err.contains("Block 35: DC3"));
        QVERIFY(modevi("decode -", encoded.out.left(90)).err.contains("0 whole messages"));
    }

    void lineJoinsTwoEndsAndStopsCleanly() {
        constexpr int timeout = 60'000;
        QProcess line;
        line.start(cliPath(),
                   {"line", "--listen", "127.0.0.1:0", "--listen", "127.0.0.1:0", "--invert", "--json"});
        QString said;
        const auto hasSaid = [&](const QString& words, int times) {
            return (said += QString::fromUtf8(line.readAllStandardError())).count(words) == times;
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasSaid(u"ready"_qs, 1), timeout);
        std::array<QTcpSocket, 2> ends;
        auto ports = QRegularExpression(uR"(127\.0\.0\.1:(\d+))"_qs).globalMatch(said);
        for (QTcpSocket& end : ends)
            end.connectToHost(QHostAddress::LocalHost, ports.next().captured(1).toUShort());
        QTRY_VERIFY_WITH_TIMEOUT(hasSaid(u"Connected"_qs, 2), timeout);
        ends[0].write("\x0F\xF1");
        QTRY_COMPARE_WITH_TIMEOUT(ends[1].peek(2), "\xF0\x0E", timeout);
        line.terminate();
        QVERIFY(line.waitForFinished(timeout) && line.exitStatus() == QProcess::NormalExit &&
                line.exitCode() == 0);
        QCOMPARE(QJsonDocument::fromJson(line.readAllStandardOutput())[0][u"bits"].toInt(), 16);
    }
};

WILCO_TEST(ModeViToolsTest)
#include "tools_test.moc"
