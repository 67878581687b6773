#include "tests/core/protocols/fax/queue_rig.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

class SendQueueTest : public QObject {
    Q_OBJECT

    using Cause = fax::Requeued::Cause;
    using Flow = QueueRig::Flow;
    using Outcome = fax::Concluded::Outcome;

    const std::vector<fax::Page> m_pages = QueueRig::pages(4);

    [[nodiscard]] std::vector<int> copiesAt(const QueueRig& rig) const {
        std::vector<int> copies;
        copies.reserve(m_pages.size());
        for (const fax::Page& page : m_pages)
            copies.push_back(rig.wholeCopiesOf(page));
        return copies;
    }

private slots:
    void faxesGoByPrecedenceAndAnUrgentOnePassesAtAPageBoundary() {
        for (const fax::Settings& settings : {QueueRig::plain, QueueRig::acknowledging}) {
            QueueRig rig(settings);
            rig.submit(m_pages, fax::Coding::Fec, fax::FaxId{1});
            rig.submit(QueueRig::pages(1, 2), fax::Coding::Fec, fax::FaxId{2});
            rig.submit(QueueRig::pages(1, 3), fax::Coding::Fec, fax::FaxId{3});
            rig.runIntoPage(2);
            rig.submit(QueueRig::pages(1, 4), fax::Coding::Fec, fax::FaxId{4}, Precedence::Flash);
            rig.queue.cancel(fax::FaxId{2});
            rig.runToEnd();
            std::vector<int> order;
            for (const fax::Concluded& concluded : rig.concluded) {
                order.push_back(static_cast<int>(concluded.id));
                QCOMPARE(concluded.outcome, settings.appended ? Outcome::Delivered : Outcome::Written);
            }
            QCOMPARE(order, std::vector({4, 1, 3}));
            QCOMPARE(rig.concluded[1].resumedAt, 2U);
            QCOMPARE(copiesAt(rig), std::vector({1, 1, 1, 1}));
            QCOMPARE(rig.queue.pagesSent(), 6U);
        }
    }

    void aPageCutByAnAdapterThatHoldsTheStreamIsRepeated() {
        for (const std::size_t page : {1U, 2U, 4U}) {
            QueueRig rig(QueueRig::acknowledging);
            rig.submit(m_pages);
            rig.runIntoPage(page);
            rig.interrupt(Flow::Held, Flow::Held, 90s);
            rig.runToEnd();
            QCOMPARE(rig.requeued.size(), 1U);
            QCOMPARE(rig.requeued[0].cause, Cause::Unconfirmed);
            QCOMPARE(rig.requeued[0].fromPage, page - 1);
            QCOMPARE(rig.concluded.at(0).outcome, Outcome::Delivered);
            QCOMPARE(copiesAt(rig), std::vector({1, 1, 1, 1}));
        }
    }

    void withFecAHeldLastPageIsConfirmedWithoutARepeat() {
        QueueRig rig(QueueRig::acknowledging);
        rig.submit(m_pages, fax::Coding::Fec);
        rig.runIntoPage(4);
        rig.interrupt(Flow::Held, Flow::Held, 90s);
        rig.runToEnd();
        QCOMPARE(rig.concluded.at(0).outcome, Outcome::Delivered);
        QVERIFY(rig.requeued.empty());
        QCOMPARE(copiesAt(rig), std::vector({1, 1, 1, 1}));
    }

    void aFarEndThatStaysAwayFailsTheFaxAndThePageIsNamed() {
        for (const std::size_t page : {2U, 4U}) {
            QueueRig rig(QueueRig::acknowledging);
            rig.submit(m_pages);
            rig.runIntoPage(page);
            rig.interrupt(Flow::Lost, Flow::Lost, 10min);
            const fax::Concluded failed = rig.concluded.at(0);
            QCOMPARE(failed.outcome, Outcome::Failed);
            QCOMPARE(failed.unconfirmedPage.value_or(failed.page), page - 1);
        }
    }

    void aPageThatIsNeverConfirmedFailsTheFaxAfterTwoRepeats() {
        QueueRig rig(QueueRig::acknowledging);
        rig.submit(m_pages);
        for (std::size_t copy = 0; copy <= fax::maxRepeats; ++copy) {
            rig.runIntoPage(2 + copy);
            rig.interrupt(Flow::Open, Flow::Lost, 20s);
        }
        rig.runToEnd();
        QCOMPARE(copiesAt(rig), std::vector({1, 3, 0, 0}));
        QCOMPARE(rig.concluded.at(0).fault, fax::SendFault::Unconfirmed);
        QCOMPARE(rig.concluded.at(0).page, 1U);
    }

    void eachPageHasRepeatsOfItsOwn() {
        QueueRig rig(QueueRig::acknowledging);
        rig.submit(m_pages);
        for (const std::size_t arrival : {1U, 3U, 5U}) {
            rig.runIntoPage(arrival);
            rig.interrupt(Flow::Open, Flow::Lost, 20s);
        }
        rig.runToEnd();
        QCOMPARE(copiesAt(rig), std::vector({2, 2, 2, 1}));
        QCOMPARE(rig.concluded.at(0).outcome, Outcome::Delivered);
    }

    void withPageAcknowledgmentAFaxEndsDeliveredOrFailed() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            std::minstd_rand random(seed + 1);
            random.discard(3);
            QueueRig rig(QueueRig::acknowledging);
            rig.submit(m_pages, seed % 2 == 0 ? fax::Coding::Fec : fax::Coding::Compressed);
            rig.runIntoPage(1);
            for (int fault = 0; fault < 3; ++fault) {
                rig.run(random() % 300 * 100ms);
                if (random() % 5 == 0)
                    rig.loseLine();
                const auto forward = static_cast<Flow>(random() % 3);
                const auto back = static_cast<Flow>(random() % 3);
                rig.interrupt(forward, back, random() % 1000 * 100ms);
            }
            rig.runToEnd();
            const QByteArray which = "seed " + QByteArray::number(seed);
            QVERIFY2(rig.concluded.size() == 1 && rig.concluded[0].outcome != Outcome::Written, which);
            // What the far end holds complete may still have a few lines concealed.
            if (rig.concluded[0].outcome == Outcome::Delivered && !rig.concluded[0].flawedPage)
                QVERIFY2(std::ranges::count(copiesAt(rig), 0) == 0, which);
        }
    }

    void aFarEndThatAcknowledgesNothingIsNamed() {
        for (const fax::Settings& near : {QueueRig::acknowledging, QueueRig::handshake}) {
            QueueRig rig(near, QueueRig::handshake);
            rig.submit(m_pages);
            rig.runIntoPage(2);
            rig.interrupt(Flow::Held, Flow::Held, 90s);
            rig.runToEnd();
            QCOMPARE(rig.concluded.at(0).outcome, Outcome::Written);
            QCOMPARE(rig.concluded.at(0).neverAcknowledged, near.appended);
            QCOMPARE(rig.concluded.at(0).silentAfterPage, 1U);
        }
    }

    void aLostLineResumesAtThePageBeforeOrTheFirstUnconfirmed() {
        for (const fax::Settings& settings : {QueueRig::plain, QueueRig::acknowledging}) {
            QueueRig rig(settings);
            rig.submit(m_pages);
            rig.runIntoPage(3);
            rig.loseLine();
            rig.runToEnd();
            QCOMPARE(copiesAt(rig), std::vector({1, settings.appended ? 1 : 2, 1, 1}));
        }
    }

    void aLostLineDoesNotHideAnUnacceptablePage() {
        QueueRig rig(QueueRig::acknowledging);
        rig.submit(m_pages);
        rig.farStores = false;
        rig.runIntoPage(2);
        rig.farStores = true;
        rig.runIntoPage(4);
        rig.loseLine();
        rig.runToEnd();
        QCOMPARE(copiesAt(rig), std::vector({2, 2, 2, 1}));
        QCOMPARE(rig.concluded.at(0).outcome, Outcome::Delivered);
    }

    void aStallThatShowsSendsTheFaxAgainTwiceAndIsThenNamed() {
        QueueRig rig(QueueRig::plain);
        rig.departsAtOnce = false;
        rig.submit(m_pages);
        rig.runIntoPage(2);
        rig.queue.stalledFor(9s);
        QVERIFY(rig.queue.sending());
        rig.queue.stalledFor(10s);
        // The later two stalls catch its last octets in the port.
        for (std::size_t written = 1; written <= 2; ++written) {
            rig.run(5min, [&] { return rig.concluded.size() == written; });
            QVERIFY(!rig.concluded.back().stalled);
            rig.queue.stalledFor(10s);
        }
        rig.collect();
        QCOMPARE(rig.requeued.size(), 2U);
        QCOMPARE(copiesAt(rig), std::vector({3, 2, 2, 2}));
        QVERIFY(rig.concluded.back().stalled);
    }
};

WILCO_TEST(SendQueueTest)
#include "send_queue_test.moc"
