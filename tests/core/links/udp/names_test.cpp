#include "core/links/udp/udp_address.h"
#include "tests/core/links/udp/loopback.h"
#include "tests/support/name_server.h"

using namespace wilco;
using namespace wilco::links;
using test::must;
using test::UdpEnd;

class UdpNamesTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 60000;
    const QString m_near = test::loopbackAddress(1);
    const QString m_far = test::loopbackAddress(2);
    const QString m_third = test::loopbackAddress(3);
    std::optional<test::NameServer> m_names;

    static QJsonObject at(const QString& host) { return {{u"bind"_qs, host}}; }

private slots:
    void init() { m_names.emplace(); }

    void tellsANameFromAMistypedAddress() {
        for (const char* name : {"bravo", "3rd-plt.example", "cp_2.example.", "bravo:2000/3000"})
            QVERIFY2(!must(parseUdpAddress(QLatin1String(name))).name.isEmpty(), name);
        for (const char* text :
             {"10.1", "7", "192.168.1.300", "0x7f000001", "two words", "a..b", "-x", "a:b"})
            VERIFY_FAILS(parseUdpAddress(QLatin1String(text)), "not an IP address");
    }

    void aSlowLookUpHoldsUpNoOtherAddress() {
        UdpEnd near(at(m_near)), far(at(m_far));
        m_names->stall(u"slow.test"_qs);
        m_names->set(u"quick.test"_qs, m_far);
        near.send(u"slow.test"_qs, "first");
        near.send(u"slow.test"_qs, "cancelled");
        near.send(u"slow.test:1581"_qs, QByteArray(2000, 'x'));
        near.send(u"quick.test"_qs, "passes");
        near.link->cancel(JobId{2});
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 1, timeout);
        QCOMPARE(near.link->status().waiting, u"Looking up the host name slow.test."_qs);
        m_names->set(u"slow.test"_qs, m_far);
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), (QList{Outcome::Sent, Outcome::Sent, Outcome::Confirmed}),
                                  timeout);
        QCOMPARE(far.arrivals.size(), 3);
        QCOMPARE(far.arrivals[1].parts[0].octets, "first");
    }

    void looksAgainAfterAFailureAndFollowsAMove() {
        UdpEnd near(at(m_near)), far(at(m_far)), third(at(m_third));
        near.send(u"bravo.test"_qs, "x");
        QTRY_COMPARE_WITH_TIMEOUT(near.link->status().waiting,
                                  u"Cannot look up the host name bravo.test: No such name."_qs, timeout);
        QVERIFY(near.finished.isEmpty());
        m_names->set(u"bravo.test"_qs, m_far);
        QTRY_COMPARE_WITH_TIMEOUT(far.arrivals.size(), 1, timeout);
        m_names->set(u"bravo.test"_qs, m_third);
        QTRY_VERIFY_WITH_TIMEOUT((near.send(u"bravo.test"_qs, "y"), !third.arrivals.isEmpty()), timeout);
    }

    void givesUpOnANameOfNoUse() {
        UdpEnd near(at(m_near));
        m_names->set(u"six.test"_qs, u"::1"_qs);
        near.send(u"six.test"_qs, "x");
        QTRY_COMPARE_WITH_TIMEOUT(near.outcomes(), QList{Outcome::Interrupted}, timeout);
        QVERIFY(near.finished[0].detail.contains(u"six.test has no IPv4 address"));
    }

    void aRestrictedLinkHearsTheHostsThatItKnowsByName() {
        UdpEnd near(at(m_near)), far(at(m_far)), third(at(m_third));
        m_names->set(u"known.test"_qs, m_far);
        m_names->set(u"other.test"_qs, m_third);
        for (const QString& name : {u"known.test"_qs, u"other.test"_qs})
            QTRY_VERIFY_WITH_TIMEOUT(!ports::lookUp(name, Duration::max()).addresses.isEmpty(), timeout);
        near.link->restrictTo(QSet{u"known.test"_qs});
        third.send(m_near, "stranger");
        far.send(m_near, "friend");
        QTRY_COMPARE_WITH_TIMEOUT(near.arrivals.size(), 1, timeout);
        QCOMPARE(near.arrivals[0].parts[0].octets, "friend");
        QCOMPARE(near.metric(metric::ignored), 1);
    }

    void bindsToAName() {
        const QJsonObject options = must(completeOptions(udpLinkType(), at(u"own.test"_qs)));
        const auto open = [&] {
            return test::errorText(udpLinkType().create({.options = options}, {})->open());
        };
        QTRY_COMPARE_WITH_TIMEOUT(open(), "Cannot look up the host name own.test: No such name.", timeout);
        m_names->set(u"own.test"_qs, m_near);
        QTRY_COMPARE_WITH_TIMEOUT(open(), "it succeeded", timeout);
        QVERIFY(UdpEnd(at(u"own.test"_qs)).link->status().words.contains(m_near));
    }
};

WILCO_TEST(UdpNamesTest)
#include "names_test.moc"
