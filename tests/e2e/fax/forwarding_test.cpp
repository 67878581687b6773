#include "tests/core/io/documents/inputs.h"
#include "tests/support/live_station.h"

using namespace wilco;
using namespace wilco::test;

/// Two real stations that pass one page back and forth, over each kind of link that carries it.
class FaxForwardingTest : public QObject {
    Q_OBJECT

    /// Adds the link, with ALPHA listening if it is a stream, and on it a unit "VIA-" + `name` at each end.
    void join(const QString& name, const QString& protocol, int port) const {
        for (const auto& [station, other] : {std::pair(&m_alpha, &m_bravo), {&m_bravo, &m_alpha}}) {
            const QString ends = protocol == u"group3"
                                     ? u"--listen %1:%3 --peer %2:%3"_qs.arg(station->host, other->host)
                                     : u"--rate 64000 --%1 %2:%3"_qs.arg(
                                           station == &m_alpha ? u"listen" : u"connect", m_alpha.host);
            station->run(u"link add %1 --protocol %2 "_qs.arg(name, protocol) + ends.arg(port));
            // Over Mode VI a fax goes in a PDU, which names its addressee.
            station->run(u"unit add VIA-%1 --link %1"_qs.arg(name) +
                         (protocol == u"modevi" ? u" --urn %1"_qs.arg(other->urn) : QString()));
        }
    }

    /// The id of the station's `count`th fax, once that holds the page pel for pel.
    [[nodiscard]] QString filedAt(const LiveStation& station, int count) const {
        int newest = 0;
        const QString path = station.path(u"received.tif"_qs);
        const bool filed = eventually([&] {
            const QJsonArray inbox = station.inbox();
            for (const QJsonValueConstRef message : inbox)
                newest = std::max(newest, message[u"id"].toInt());
            return inbox.size() == count &&
                   station.attempt(u"export %1 -o"_qs.arg(newest), {path}).status == 0;
        });
        return filed && outputOf(u"tifftopnm"_qs, path) == m_page ? QString::number(newest) : QString();
    }

    LiveStation m_alpha{u"ALPHA"_qs, 1};
    LiveStation m_bravo{u"BRAVO"_qs, 2};
    const QByteArray m_page = toPbm(ccittPage(4).rows(600, 40));

private slots:
    void aPageIsForwardedFromEachLinkToTheNext() {
        join(u"HF"_qs, u"fax"_qs, 4001);
        join(u"PHONE"_qs, u"group3"_qs, 4002);
        join(u"WIRE"_qs, u"modevi"_qs, 4003);
        m_alpha.start();
        m_bravo.start();

        const QString sent = m_alpha.run(u"send --to VIA-HF --resolution high --wait --fax"_qs,
                                         {m_alpha.write(u"short.pbm"_qs, m_page)});
        QCOMPARE(m_alpha.recipient(sent).value(u"state").toString(), u"sent");
        const QString byTypeI = filedAt(m_bravo, 1);
        QVERIFY(!byTypeI.isEmpty());

        const QString called = m_bravo.run(u"send --to VIA-PHONE --forward "_qs + byTypeI);
        const QString byGroup3 = filedAt(m_alpha, 1);
        QVERIFY(!byGroup3.isEmpty());
        QVERIFY(m_bravo.reaches(called, u"received"_qs));

        m_alpha.run(u"send --to VIA-HF --forward "_qs + byGroup3);
        const QString byTypeIAgain = filedAt(m_bravo, 2);
        QVERIFY(!byTypeIAgain.isEmpty());

        m_bravo.run(u"send --to VIA-WIRE --forward "_qs + byTypeIAgain);
        QVERIFY(!filedAt(m_alpha, 2).isEmpty());
        QCOMPARE(m_alpha.stop(), 0);
        QCOMPARE(m_bravo.stop(), 0);
    }
};

WILCO_TEST(FaxForwardingTest)
#include "forwarding_test.moc"
