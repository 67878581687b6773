#include "tests/support/live_station.h"
#include "tests/support/pseudo_terminal.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;

/// Two real stations on a serial cable.
class ModeViStationsTest : public QObject {
    Q_OBJECT

    /// The id of what BRAVO filed last, once that is one message more than before.
    [[nodiscard]] QString nextFiled() {
        ++m_filed;
        if (!eventually([this] { return m_bravo.inbox().size() == m_filed; }))
            return {};
        int newest = 0;
        for (const QJsonValueConstRef message : m_bravo.inbox())
            newest = std::max(newest, message[u"id"].toInt());
        return QString::number(newest);
    }

    NullModem m_cable;
    LiveStation m_alpha{u"ALPHA"_qs, 100};
    LiveStation m_bravo{u"BRAVO"_qs, 101};
    int m_filed = 0;

private slots:
    void initTestCase() {
        const QString link = u"link add wire --protocol modevi --rate 38400 --group 16 --serial"_qs;
        m_alpha.run(link, {m_cable.first.device()});
        m_bravo.run(link, {m_cable.second.device()});
        m_alpha.run(u"unit add BRAVO --urn 101 --link wire"_qs);
        m_bravo.run(u"unit add ALPHA --urn 100 --link wire"_qs);
        m_alpha.start();
        m_bravo.start();
    }

    void tracksAMessageToWilco() {
        const QString id = m_alpha.run(u"send --to BRAVO --text MOVE --ack machine,reply"_qs);
        QVERIFY(m_alpha.reaches(id, u"received"_qs));
        m_bravo.run(u"reply %1 wilco"_qs.arg(nextFiled()));
        QVERIFY(m_alpha.reaches(id, u"wilco"_qs));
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
        m_alpha.run(u"send --to BRAVO "_qs + flag, {m_alpha.write(u"content"_qs, content)});
        QCOMPARE(m_bravo.attempt(u"export %1 -o -"_qs.arg(nextFiled())).out, content);
    }

    void cleanupTestCase() {
        QCOMPARE(m_alpha.stop(), 0);
        QCOMPARE(m_bravo.stop(), 0);
    }
};

WILCO_TEST(ModeViStationsTest)
#include "stations_test.moc"
