#include "tests/core/links/udp/loopback.h"

#include <QElapsedTimer>

using namespace wilco;
using namespace wilco::links;

class UdpRateTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 120'000;
    static constexpr int rate = 16000;

    static QJsonObject paced(const QString& address) { return {{u"bind"_qs, address}, {u"rate"_qs, rate}}; }

    const QString m_near = test::loopbackAddress(1);
    const QString m_far = test::loopbackAddress(2);

private slots:
    void theQueueStaysInTheLink() {
        test::UdpEnd near(paced(m_near));
        test::UdpEnd far(paced(m_far));
        const QByteArray routine(172, 'r');
        QElapsedTimer clock;
        clock.start();
        for (int sent = 0; sent < 6; ++sent)
            near.send(m_far, routine);
        QVERIFY(near.link->status().waiting.contains(u"16000 bit/s"));
        near.link->cancel(JobId{6});
        near.link->submit({.id = JobId{7},
                           .precedence = Precedence::Flash,
                           .parts = {Part{.octets = "flash"}},
                           .address = m_far});
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), QList<Outcome>(6, Outcome::Sent), timeout);
        // Nothing is called sent before the net could have carried it.
        QVERIFY(clock.elapsed() >= 5 * (172 + 28) * 8 * 1000 / rate);
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 6, timeout);
        QCOMPARE(std::ranges::count(far.arrivals.first(3), "flash"_qba,
                                    [](const Arrival& one) { return one.parts[0].octets; }),
                 1);
        QVERIFY(near.link->status().waiting.isEmpty());
    }

    void segmentsAreConfirmed() {
        test::UdpEnd near(paced(m_near));
        test::UdpEnd far(paced(m_far));
        const QByteArray file(3000, 'f');
        near.send(m_far, file);
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), QList{Outcome::Confirmed}, timeout);
        QCOMPARE(far.arrivals.at(0).parts[0].octets, file);
    }

    void airtimeCountsEveryHeader() {
        const LinkType type = udpLinkType();
        const auto airtime = [&](const QJsonObject& options, qint64 octets) {
            return type.airtime(test::must(completeOptions(type, options)), Content::Pdu, octets);
        };
        QVERIFY(airtime({{u"bind"_qs, m_near}}, 172) == Duration());
        QVERIFY(airtime(paced(m_near), 172) == std::chrono::milliseconds(100));
        QVERIFY(airtime(paced(m_near), 920) == std::chrono::milliseconds(500));
        VERIFY_FAILS(completeOptions(type, {{u"bind"_qs, m_near}, {u"rate"_qs, 10}}), "at least 50");
    }
};

WILCO_TEST(UdpRateTest)
#include "rate_test.moc"
