#include "core/files/files.h"
#include "tests/support/process.h"
#include "tests/support/pseudo_terminal.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

using namespace wilco;
using namespace wilco::test;

/// Two real stations on a serial cable.
class ModeViStationsTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 90'000;

    [[nodiscard]] QStringList at(int station, const QString& words) const {
        return QStringList{u"--station"_qs, m_folder.filePath(QString::number(station))} +
               QProcess::splitCommand(words);
    }

    /// Keeps the cable, which lives in this thread, working meanwhile.
    [[nodiscard]] QByteArray run(int station, const QString& words) const {
        QProcess process;
        process.start(cliPath(), at(station, words));
        std::ignore = QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, patience);
        if (process.exitCode() != 0)
            qFatal("%s: %s", qPrintable(words), process.readAllStandardError().constData());
        return process.readAllStandardOutput();
    }

    [[nodiscard]] QString send(const QString& words) const {
        return QString::fromUtf8(run(0, u"send --to S1 "_qs + words)).trimmed();
    }

    [[nodiscard]] QString stateOf(const QString& id) const {
        return QJsonDocument::fromJson(run(0, u"show --json "_qs + id))[u"recipients"][0][u"state"]
            .toString();
    }

    /// The id of what the far station filed last; empty unless it holds `count` messages.
    [[nodiscard]] QString newestOf(int count) const {
        const QJsonArray inbox = QJsonDocument::fromJson(run(1, u"list --folder inbox --json"_qs)).array();
        qint64 newest = 0;
        for (const QJsonValueConstRef message : inbox)
            newest = std::max(newest, message[u"id"].toVariant().toLongLong());
        return inbox.size() == count ? QString::number(newest) : QString();
    }

    QTemporaryDir m_folder;
    NullModem m_cable;
    std::array<QProcess, 2> m_engines;
    int m_filed = 0;

private slots:
    void initTestCase() {
        for (const int station : {0, 1}) {
            std::ignore = run(station, u"init --name S%1 --urn 10%1"_qs.arg(station));
            std::ignore =
                run(station, u"link add wire --protocol modevi --rate 38400 --group 16 --serial "_qs +
                                 (station == 0 ? m_cable.first : m_cable.second).device());
            std::ignore = run(station, u"unit add S%1 --urn 10%1 --link wire"_qs.arg(1 - station));
            m_engines.at(station).start(cliPath(), at(station, u"run"_qs));
        }
    }

    void tracksAMessageToWilco() {
        const QString id = send(u"--text MOVE --ack machine,reply"_qs);
        QTRY_COMPARE_WITH_TIMEOUT(stateOf(id), u"received"_qs, patience);
        std::ignore = run(1, u"reply %1 wilco"_qs.arg(newestOf(++m_filed)));
        QTRY_COMPARE_WITH_TIMEOUT(stateOf(id), u"wilco"_qs, patience);
    }

    void exportsWhatWasSent_data() {
        QTest::addColumn<QString>("flag");
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("text") << u"--plain"_qs << QByteArray("ZNR UUUUU\r\r\nBT\nNNNN\x7F").repeated(100);
        QTest::newRow("file") << u"--file"_qs << QByteArray::fromHex("00 96 81 FF 9A").repeated(900);
        QTest::newRow("tape") << u"--tracks 7 --tape"_qs
                              << QByteArray::fromHex("02000000 3F01 02000000 00000000 00000000");
    }

    void exportsWhatWasSent() {
        QFETCH(const QString, flag);
        QFETCH(const QByteArray, content);
        const QString path = m_folder.filePath(u"content"_qs);
        must(writeFile(path, asOctets(content)));
        std::ignore = send(u"%1 \"%2\""_qs.arg(flag, path));
        ++m_filed;
        QTRY_VERIFY_WITH_TIMEOUT(!newestOf(m_filed).isEmpty(), patience);
        QCOMPARE(run(1, u"export %1 -o -"_qs.arg(newestOf(m_filed))), content);
    }

    void cleanupTestCase() {
        for (QProcess& engine : m_engines) {
            engine.terminate();
            QVERIFY(engine.waitForFinished(patience));
        }
    }
};

WILCO_TEST(ModeViStationsTest)
#include "stations_test.moc"
