#include "core/station/mailbox/handover.h"
#include "core/station/mailbox/mailbox.h"
#include "tests/core/station/simulated_station.h"

using namespace wilco;
using namespace wilco::test;

class HandoverTest : public StationPair {
    Q_OBJECT

private Q_SLOTS:
    void init() { reset(); }

    void theSheetHasWhatIsOwedAwaitedAndFailed() {
        station::Draft order = text(u"Hold the bridge"_qs, {.machine = true, .reply = true});
        order.classification = Classification::Confidential;
        must(alpha->send(order));
        roundTrip();
        const store::MessageId lost = must(alpha->send(text(u"Weather"_qs)));
        alpha->transmit(u"net"_qs, links::Outcome::Failed);

        const station::Handover ours =
            must(station::handOver(alpha->context(), u"Okafor"_qs, {{u"net"_qs, u"Up."_qs}}));
        QCOMPARE(ours.repliesAwaited,
                 QStringList{u"Message 1, ROUTINE: Hold the bridge (BRAVO, Machine receipt)"_qs});
        QCOMPARE(ours.failures, QStringList{u"Message 2, ROUTINE: Weather (BRAVO, Failed)"_qs});
        QCOMPARE(ours.alarms.size(), 1);
        QCOMPARE(ours.links, QStringList{u"net: Up. Queued: 0."_qs});
        QVERIFY(ours.repliesOwed.isEmpty());
        QCOMPARE(station::handoverSheet(alpha->context(), ours).message.classification,
                 Classification::Confidential);
        QCOMPARE(store::listLog(alpha->db(), {.limit = 1}).at(0).text,
                 u"The watch was handed over to Okafor."_qs);
        QVERIFY(
            station::handoverOf(bravo->context(), {}).repliesOwed.at(0).contains(u"Hold the bridge (ALPHA"));

        must(station::moveMessages(alpha->context(), {lost}, store::folder::trash));
        QVERIFY(station::handoverOf(alpha->context(), {}).failures.isEmpty());
    }

    void anEntryIsOneLineOfTheLog() {
        VERIFY_FAILS(station::writeLogEntry(alpha->context(), u" "_qs), "1 to 2000");
        VERIFY_FAILS(station::handOver(alpha->context(), {}, {}), "1 to 64");
        VERIFY_OK(station::writeLogEntry(alpha->context(), u"Antenna %1\nmoved"_qs));
        QCOMPARE(store::listLog(alpha->db(), {.limit = 1}).at(0).text, u"Operator: Antenna %1 moved"_qs);
    }
};

WILCO_TEST(HandoverTest)
#include "handover_test.moc"
