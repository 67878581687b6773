#include "core/links/tcp/tcp_link.h"
#include "tests/core/protocols/47001/stream/sample_pdus.h"
#include "tests/support/link_rig.h"

#include <QTcpServer>
#include <QTcpSocket>

using namespace wilco;
using namespace wilco::links;
using test::filePdu;
using test::must;

/// A tcp link that calls the test.
class TcpTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 60'000;

    std::optional<QTcpServer> m_server;
    std::optional<test::LinkRig> m_rig;
    QTcpSocket* m_far = nullptr;

    static QByteArray framed(std::size_t octets) { return toByteArray(test::onStream(filePdu(octets))); }

    void submit(qint64 id, const header::Pdu& pdu, Precedence precedence = Precedence::Routine) {
        m_rig->link->submit({.id = JobId{id},
                             .precedence = precedence,
                             .parts = {Part{.octets = toByteArray(must(header::encodePdu(pdu)))}}});
    }

    void answer() {
        if (!QTest::qWaitFor([this] { return m_server->hasPendingConnections() && m_rig->isUp(); }, timeout))
            qFatal("The link did not call.");
        m_far = m_server->nextPendingConnection();
    }

    [[nodiscard]] QString problem(qsizetype index) const {
        return m_rig->arrivals.at(index).details.value(u"problem").toString();
    }

    void call(const QJsonObject& more = {}) {
        QJsonObject options = more;
        options[u"connect"] = u"localhost:%1"_qs.arg(m_server->serverPort());
        m_rig.emplace(tcpLinkType(), options);
    }

private slots:
    void init() {
        m_rig.reset();
        QVERIFY(m_server.emplace().listen(QHostAddress::LocalHost));
    }

    void checksItsSettings() {
        VERIFY_FAILS(completeOptions(tcpLinkType(), {}), "exactly one");
        VERIFY_FAILS(completeOptions(tcpLinkType(), {{"listen", "1581"}}), "not HOST:PORT");
    }

    void keepsItsQueueUntilItIsConnectedAndSendsByPrecedence() {
        call();
        submit(1, filePdu(1));
        submit(2, filePdu(2));
        submit(3, filePdu(3), Precedence::Flash);
        submit(4, filePdu(4));
        submit(5, filePdu(5, header::Revision::B));
        m_rig->link->cancel(JobId{2});
        QCOMPARE(m_rig->finished.size(), 1);
        QVERIFY(m_rig->finished[0].outcome == Outcome::Failed &&
                m_rig->finished[0].detail.contains(u"Revision B"));
        QVERIFY(!m_rig->link->status().waiting.isEmpty());
        answer();
        QTRY_COMPARE_WITH_TIMEOUT(m_far->peek(1000), QByteArray(framed(3) + framed(1) + framed(4)), timeout);
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->finished.size(), 4, timeout);
        QCOMPARE(m_rig->finished.last().outcome, Outcome::Sent);
    }

    void whatABrokenConnectionHeldGoesAgainWhole() {
        header::Pdu pdu = filePdu(header::maxMessageSize);
        pdu.messages.resize(16, pdu.messages[0]);
        const QByteArray whole = toByteArray(test::onStream(pdu));
        call();
        submit(1, pdu);
        answer();
        m_far->setReadBufferSize(1);
        QTRY_VERIFY_WITH_TIMEOUT(m_rig->link->status().waiting.contains(u"taken nothing"), timeout);
        QVERIFY(m_rig->finished.isEmpty());
        m_far->abort();
        answer();
        QTRY_COMPARE_WITH_TIMEOUT(m_far->bytesAvailable(), whole.size(), timeout);
        QVERIFY(m_far->readAll() == whole);
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->finished.size(), 1, timeout);
        QCOMPARE(m_rig->finished[0].outcome, Outcome::Sent);

        submit(2, pdu);
        submit(3, filePdu(3));
        for (int connection = 0; connection < 4; ++connection) {
            m_far->setReadBufferSize(1);
            QTRY_VERIFY_WITH_TIMEOUT(m_far->bytesAvailable() > 0, timeout);
            m_far->abort();
            answer();
        }
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->finished.size(), 3, timeout);
        QCOMPARE(m_rig->finished[1].outcome, Outcome::Interrupted);
        QTRY_COMPARE_WITH_TIMEOUT(m_far->peek(1000), framed(3), timeout);
    }

    void aFarEndThatHangsUpAfterEachPduGetsItOnce() {
        call();
        answer();
        connect(m_far, &QTcpSocket::readyRead, m_far, &QTcpSocket::disconnectFromHost);
        submit(1, filePdu(1));
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->finished.size(), 1, timeout);
        QCOMPARE(m_rig->finished[0].outcome, Outcome::Sent);
        QCOMPARE(m_rig->metric(metric::retransmissions), 0);
    }

    void namesWhatCouldNotBeFramedAndStartsAfresh_data() {
        QTest::addColumn<QByteArray>("octets");
        QTest::addColumn<bool>("hangsUp");
        QTest::addColumn<QString>("cause");
        QTest::newRow("cut short") << framed(100).left(50) << true << "50 of its";
        QTest::newRow("cut in the header") << framed(100).left(5) << true << "header was not whole";
        QTest::newRow("never finished") << framed(100).left(50) << false << "did not come in time";
        QTest::newRow("no sizes") << toByteArray(must(header::encodePdu(filePdu(9)))) << false
                                  << "no Message Size";
        QTest::newRow("garbage") << QByteArray(300, '\0') << false << "could not be found";
    }

    void namesWhatCouldNotBeFramedAndStartsAfresh() {
        QFETCH(const QByteArray, octets);
        QFETCH(const bool, hangsUp);
        QFETCH(const QString, cause);
        call({{"pdu-timeout", hangsUp ? 600 : 1}});
        answer();
        m_far->write(framed(1) + octets);
        if (hangsUp)
            m_far->disconnectFromHost();
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->arrivals.size(), 2, timeout);
        QCOMPARE(problem(0), QString());
        QVERIFY2(problem(1).contains(cause), qPrintable(problem(1)));
        QCOMPARE(m_rig->arrivals[1].parts[0].octets, octets);
        QCOMPARE(m_rig->alarms.size(), 1);
        answer();
        m_far->write(framed(2));
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->arrivals.size(), 3, timeout);
        QCOMPARE(m_rig->arrivals[2].parts[0].octets, framed(2));
    }

    void offersAgainWhatCouldNotBeStored() {
        call();
        answer();
        m_rig->committing = false;
        m_far->write(framed(1));
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->arrivals.size(), 1, timeout);
        m_rig->link->settle(m_rig->arrivals[0].id, false);
        m_rig->committing = true;
        m_far->write(framed(2));
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->arrivals.size(), 3, timeout);
        QCOMPARE(m_rig->arrivals[1].parts[0].octets, framed(1));
        QCOMPARE(m_rig->arrivals[2].parts[0].octets, framed(2));
    }

    void holdsTheFarEndBackWhileTheStoreIsBehind() {
        constexpr qsizetype count = 4 * maxUnsettledArrivals;
        call();
        answer();
        m_rig->committing = false;
        m_far->write(framed(100).repeated(count));
        QTRY_VERIFY_WITH_TIMEOUT(m_rig->arrivals.size() >= maxUnsettledArrivals, timeout);
        QVERIFY(!QTest::qWaitFor([&] { return m_rig->arrivals.size() > 2 * maxUnsettledArrivals; }, 500));
        m_rig->committing = true;
        for (const Arrival& arrival : QList(m_rig->arrivals))
            m_rig->link->settle(arrival.id, true);
        QTRY_COMPARE_WITH_TIMEOUT(m_rig->arrivals.size(), count, timeout);
    }
};

WILCO_TEST(TcpTest)
#include "tcp_test.moc"
