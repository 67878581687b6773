#include "core/io/documents/parts.h"
#include "core/links/cot/event.h"
#include "core/station/directory/link_types.h"
#include "tests/core/protocols/47001/stream/sample_pdus.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/link_rig.h"
#include "tests/support/two_networks.h"

using namespace wilco;
using namespace wilco::links;
using test::LinkRig;
using test::TwoNetworks;

/// What "sent" and "received" promise, on every kind of link that a station knows.
class OutcomesTest : public QObject {
    Q_OBJECT

    static constexpr int timeout = 120'000;
    /// Longer than any protocol takes to answer, once it has all of a message.
    static constexpr int answerTime = 2500;
    static constexpr int rate = 9600;

    static bool hasOption(const LinkType& type, QStringView key) {
        return std::ranges::count(type.options, key, &Option::key) > 0;
    }

    static QJsonObject portOf(const LinkType& type, const QString& own, const QString& other) {
        if (hasOption(type, u"bind"))
            return {{"bind", own}};
        if (hasOption(type, u"peer"))
            return {{"listen", own + u":4000"_qs}, {"peer", other + u":4000"_qs}};
        QJsonObject stream{{own == TwoNetworks::far ? "listen" : "connect", TwoNetworks::far + u":4000"_qs}};
        if (hasOption(type, u"rate"))
            stream[u"rate"] = rate;
        if (hasOption(type, u"callsign"))
            stream[u"callsign"] = addressOf(type, own);
        return stream;
    }

    static QString addressOf(const LinkType& type, const QString& host) {
        if (!hasOption(type, u"callsign"))
            return host;
        return host == TwoNetworks::far ? u"N0CALL-2"_qs : u"N0CALL-1"_qs;
    }

    static Part sampleOf(Content content) {
        if (content == Content::Fax)
            return documents::toPart(test::patternPage({}, 6));
        if (content == Content::CotEvent)
            return {.octets =
                        cot::writeEvent({.uid = u"A"_qs, .type = u"a-f-G"_qs, .point = cot::Point{1, 2}})};
        return {.octets = toByteArray(test::onStream(test::filePdu(15)))};
    }

    static Job jobFor(const LinkType& type, qint64 id, bool reliable) {
        return {.id = JobId{id},
                .content = type.carries.first(),
                .parts = {sampleOf(type.carries.first())},
                .address = addressOf(type, TwoNetworks::far),
                .reliable = reliable};
    }

private slots:
    void noOutcomeComesEarly_data() {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<bool>("reliable");
        for (const LinkType& type : station::linkTypes()) {
            QTest::newRow(qPrintable(type.protocol)) << type.protocol << false;
            if (type.needsAddress)
                QTest::newRow(qPrintable(type.protocol + u" in segments"_qs)) << type.protocol << true;
        }
    }

    void noOutcomeComesEarly() {
        QFETCH(const QString, protocol);
        QFETCH(const bool, reliable);
        WILCO_TWO_NETWORKS(networks);
        networks.plug();
        const LinkType& type = *test::must(station::linkTypeOf(protocol));
        std::optional<LinkRig> far;
        networks.inFar([&] { far.emplace(type, portOf(type, TwoNetworks::far, TwoNetworks::near)); });
        LinkRig near(type, portOf(type, TwoNetworks::near, TwoNetworks::far));

        // Nothing is confirmed that the far end has not committed.
        far->committing = false;
        near.link->submit(jobFor(type, 1, reliable));
        QTRY_VERIFY_WITH_TIMEOUT(!far->arrivals.isEmpty(), timeout);
        if (QTest::qWaitFor([&] { return !near.finished.isEmpty(); }, answerTime))
            QCOMPARE(near.finished[0].outcome, Outcome::Sent);
        far->committing = true;
        far->link->settle(far->arrivals[0].id, true);
        QTRY_COMPARE_WITH_TIMEOUT(near.finished.size(), 1, timeout);
        if (near.finished[0].outcome == Outcome::Confirmed)
            return;
        QCOMPARE(near.finished[0].outcome, Outcome::Sent);

        // Nothing is sent while the kernel holds its last half second.
        const double lastPart = 2 * near.metric(metric::octetsOut) - rate / 16.0;
        const bool holding = near.metric(metric::octetsOut) >= lastPart;
        if (holding)
            TwoNetworks::hold();
        near.link->submit(jobFor(type, 2, reliable));
        if (!holding) {
            QVERIFY(QTest::qWaitFor([&] { return near.metric(metric::octetsOut) >= lastPart; }, timeout));
            TwoNetworks::hold();
        }
        QVERIFY(!QTest::qWaitFor([&] { return near.finished.size() > 1; }, answerTime));
        QTRY_VERIFY_WITH_TIMEOUT(!near.link->status().waiting.isEmpty(), timeout);
        TwoNetworks::release();
        QTRY_COMPARE_WITH_TIMEOUT(near.finished.size(), 2, timeout);
        QCOMPARE(near.finished[1].outcome, Outcome::Sent);
        QTRY_COMPARE_WITH_TIMEOUT(std::ranges::count(far->arrivals, false, &Arrival::more), 2, timeout);
        QVERIFY(!far->arrivals.last().details.contains(u"problem"));
    }
};

WILCO_TEST(OutcomesTest)
#include "outcomes_test.moc"
