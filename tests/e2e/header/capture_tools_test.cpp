#include "core/io/files/files.h"
#include "core/tools/inspect/wireshark.h"
#include "tests/core/tools/inspect/traffic.h"
#include "tests/support/process.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QNetworkDatagram>
#include <QTemporaryDir>
#include <QUdpSocket>

using namespace wilco;
using namespace wilco::test;

class CaptureToolsTest : public QObject {
    Q_OBJECT

    /// CAPTURE and FAR stand for the file and for the test's socket.
    Finished run(const QString& line) const {
        QStringList words = line.split(u' ');
        words.replaceInStrings(u"FAR"_qs, u"127.0.0.1:%1"_qs.arg(m_far.localPort()));
        words.replaceInStrings(u"CAPTURE"_qs, m_folder.filePath(u"net.pcap"_qs));
        return runCli(words << u"--station"_qs << m_folder.path());
    }

    QList<int> listed(const QString& filters) const {
        QList<int> numbers;
        for (const auto& row : run(u"capture CAPTURE --json "_qs + filters).json().array())
            numbers.append(row.toObject().value(u"frame").toInt());
        return numbers;
    }

    header::Pdu received() {
        if (!QTest::qWaitFor([this] { return m_far.hasPendingDatagrams(); }))
            qFatal("Nothing came.");
        return header::decodePdu(asOctets(m_far.receiveDatagram().data())).pdu;
    }

    QTemporaryDir m_folder;
    QUdpSocket m_far;
    const header::Pdu m_order = original(1, 2, 0);
    header::Pdu m_flash = original(3, 2, 0);

private slots:
    void initTestCase() {
        QVERIFY(m_far.bind(QHostAddress::LocalHost));
        m_flash.messages[0].precedence = Precedence::Flash;
        qsizetype leftOut = 0;
        const auto file = inspect::writeCapture(
            {frameOf(m_order), frameOf(m_flash), frameOf(receiptFor(m_order))}, leftOut);
        VERIFY_OK(writeFile(m_folder.filePath(u"net.pcap"_qs), asOctets(must(file))));
    }

    void filtersAndFollows() {
        QCOMPARE(listed(u"--unit 1"_qs), (QList{1, 3}));
        QCOMPARE(listed(u"--precedence flash --number K02.1"_qs), QList{2});
        QCOMPARE(listed(u"--follow 3"_qs), (QList{1, 3}));
        QCOMPARE(run(u"capture CAPTURE --violation any"_qs).err.trimmed(), "No frame matches.");
        QCOMPARE(run(u"capture CAPTURE --precedence soon"_qs).status, 2);
        QCOMPARE(run(u"capture CAPTURE --follow 9"_qs).status, 1);
    }

    void compares() {
        const QJsonDocument fields = run(u"capture CAPTURE --frame 1 --compare 2 --json"_qs).json();
        QCOMPARE(fields.array().size(), 2);
        QCOMPARE(fields[1][u"field"].toString(), u"messages[0].precedence"_qs);
        QCOMPARE(fields[1][u"second"].toString(), u"flash"_qs);
        QCOMPARE(run(toQString(fmt::format("header compare --json --hex {} {}",
                                           toHex(must(encodePdu(m_order))), toHex(must(encodePdu(m_flash))))))
                     .json(),
                 fields);
    }

    void sendsAnIllegalEditOnlyByForce() {
        const QString line = u"capture CAPTURE --frame 1 --set messages[0].number=0 --to FAR"_qs;
        const Finished refused = run(line);
        QVERIFY(refused.status == 1 && refused.err.contains("5.6.6") && !m_far.hasPendingDatagrams());
        const Finished forced = run(line + u" --force"_qs);
        QVERIFY(forced.status == 0 && forced.err.contains("5.6.6"));
        QCOMPARE(received().messages[0].vmf->number, 0);
        QCOMPARE(run(u"header edit --set originator.urn=3 --set messages[0].precedence=flash --hex "_qs +
                     toQString(toHex(must(encodePdu(m_order)))))
                     .out.trimmed()
                     .toStdString(),
                 toHex(must(encodePdu(m_flash))));
    }

    void replaysWithFreshDtgs() {
        const UtcTime before = utcNow() - std::chrono::seconds(1);
        const Finished replayed = run(u"replay CAPTURE --to FAR --unit 1 --fresh-dtgs --json"_qs);
        QCOMPARE(replayed.status, 0);
        QCOMPARE(replayed.json()[u"sent"].toInt(), 2);
        QVERIFY(replayed.json()[u"notes"][0].toString().contains(u"left out: 1"));
        const header::Stamp stamp = *received().messages[0].stamp;
        QVERIFY(stamp.dtg.time() >= before);
        QVERIFY(received().messages[0].response->stamp == stamp);
        QCOMPARE(run(u"replay CAPTURE --to FAR --unit 99"_qs).status, 1);
        QCOMPARE(run(u"replay CAPTURE"_qs).status, 2);
    }

    void writesTheDissector() {
        QVERIFY(run(u"dissector -o -"_qs).out.toStdString() == inspect::wiresharkDissector());
    }
};

WILCO_TEST(CaptureToolsTest)
#include "capture_tools_test.moc"
