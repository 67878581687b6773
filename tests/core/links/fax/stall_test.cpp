#include "core/io/documents/parts.h"
#include "core/links/fax/fax_link.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/link_rig.h"
#include "tests/support/two_networks.h"

using namespace wilco;
using test::LinkRig;
using test::TwoNetworks;

class FaxStallTest : public QObject {
    Q_OBJECT
private slots:
    void aFaxGoesAgainAfterAStallThatAReceiverWouldNotOutwait() {
        constexpr int timeout = 120'000;
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        const QString address = TwoNetworks::far + u":4000"_qs;
        std::optional<LinkRig> far;
        networks.inFar([&] { far.emplace(links::faxLinkType(), QJsonObject{{"listen", address}}); });
        LinkRig near(links::faxLinkType(), {{"connect", address}, {"rate", 64000}});
        const Part page = documents::toPart(test::patternPage({}, 100));
        near.link->submit({.content = links::Content::Fax, .parts = {page}});
        QVERIFY(QTest::qWaitFor([&] { return far->metric(u"lines_in"_qs) > 0; }, timeout));
        TwoNetworks::hold();
        QTRY_VERIFY_WITH_TIMEOUT(near.progress.last().contains(u"will go again from page 1"), timeout);
        QVERIFY(near.isUp() && near.finished.isEmpty());
        QVERIFY(near.link->status().waiting.startsWith(u"The line has taken nothing"));
        TwoNetworks::release();
        QTRY_VERIFY_WITH_TIMEOUT(near.finished.size() == 1 && far->metric(u"pages_in"_qs) >= 2 &&
                                     !far->arrivals.last().more,
                                 timeout);
        QCOMPARE(near.finished[0].outcome, links::Outcome::Sent);
        QVERIFY(!far->arrivals.last().details.contains(u"problem"));
        QCOMPARE(far->arrivals[far->arrivals.size() - 2].parts.at(0).octets, page.octets);
    }
};

WILCO_TEST(FaxStallTest)
#include "stall_test.moc"
