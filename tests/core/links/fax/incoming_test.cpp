#include "core/links/fax/fax_text.h"
#include "core/links/fax/incoming_fax.h"
#include "tests/core/protocols/fax/queue_rig.h"
#include "tests/support/test.h"

using namespace wilco;
using namespace std::chrono_literals;
using links::IncomingFax;
using test::QueueRig;

class IncomingFaxTest : public QObject {
    Q_OBJECT

    static fax::ReceivedPage page(fax::PageEnding ending = fax::PageEnding::Complete) {
        return {test::patternPage({}, 100), {}, ending};
    }

    static QString problemOf(const QJsonObject& details) { return details[u"problem"].toString(); }

    /// The problem of each fax that the far end has filed.
    static QStringList problemsAt(const QueueRig& rig) {
        IncomingFax incoming;
        QStringList problems;
        for (const fax::Event& event : rig.heard) {
            if (const auto* started = std::get_if<fax::PageStarted>(&event)) {
                if (started->resumed && !problems.isEmpty())
                    problems.removeLast();
                incoming.start(*started);
            } else if (const auto* received = std::get_if<fax::ReceivedPage>(&event)) {
                incoming.add(*received);
            } else if (const auto* missed = std::get_if<fax::PageMissed>(&event)) {
                incoming.missPage(*missed);
            } else if (std::holds_alternative<fax::Paused>(event)) {
                incoming.pause();
            } else if (const auto* ended = std::get_if<fax::TransmissionEnded>(&event)) {
                if (const auto last =
                        incoming.end(ended->byEot ? IncomingFax::End::Eot : IncomingFax::End::Silence))
                    problems << problemOf(last->details);
            }
        }
        return problems;
    }

    static QList<bool> markedAsTheRest(const QueueRig& rig) {
        QList<bool> marks;
        for (const QString& problem : problemsAt(rig))
            marks << problem.contains(u"the rest of an earlier fax");
        return marks;
    }

private slots:
    void theTailOfABrokenFaxSaysSoAndTheNextFaxDoesNot() {
        for (const fax::Settings& settings :
             {QueueRig::plain, QueueRig::handshake, QueueRig::acknowledging}) {
            QueueRig rig(settings);
            rig.submit(QueueRig::pages(8));
            rig.submit(QueueRig::pages(1, 1));
            rig.runIntoPage(2);
            rig.interrupt(QueueRig::Flow::Held, QueueRig::Flow::Held, 90s);
            rig.runToEnd();
            QCOMPARE(markedAsTheRest(rig), QList({false, true, false}));
        }
    }

    void aFaxThatGoesOnAfterAPauseIsNoTail() {
        QueueRig rig(QueueRig::acknowledging);
        rig.submit(QueueRig::pages(2), fax::Coding::Fec);
        rig.submit(QueueRig::pages(1, 1));
        rig.runIntoPage(1);
        rig.interrupt(QueueRig::Flow::Held, QueueRig::Flow::Held, 90s);
        rig.runToEnd();
        QCOMPARE(problemsAt(rig), QStringList({QString(), QString()}));
    }

    void aFaxThatComesAgainWholeIsNoTail() {
        for (const std::size_t page : {1U, 3U}) {
            QueueRig rig(QueueRig::plain);
            rig.submit(QueueRig::pages(3));
            rig.runIntoPage(page);
            rig.queue.stalledFor(10s);
            rig.runToEnd();
            QCOMPARE(problemsAt(rig).size(), 2);
            QCOMPARE(problemsAt(rig).last(), QString());
        }
    }

    void theRestOfAnOvertakenFaxIsMarkedAndTheUrgentOneIsNot() {
        for (const fax::Settings& settings : {QueueRig::plain, QueueRig::acknowledging}) {
            QueueRig rig(settings);
            rig.submit(QueueRig::pages(3));
            rig.runIntoPage(1);
            rig.submit(QueueRig::pages(1, 1), fax::Coding::Fec, fax::FaxId{1}, Precedence::Flash);
            rig.runToEnd();
            QCOMPARE(markedAsTheRest(rig), QList({false, false, true}));
        }
    }

    void aPageRepeatedForALostAcknowledgmentIsMarked() {
        for (const auto& [page, loss] : {std::pair{2U, 20s}, {3U, 170s}}) {
            QueueRig rig(QueueRig::acknowledging);
            rig.submit(QueueRig::pages(3));
            rig.runIntoPage(page);
            rig.interrupt(QueueRig::Flow::Open, QueueRig::Flow::Lost, loss);
            rig.runToEnd();
            QCOMPARE(markedAsTheRest(rig), QList({false, true}));
        }
    }

    void aTailStillNamesItsOwnDamage() {
        IncomingFax incoming;
        incoming.missPage({.begun = true});
        QVERIFY(!incoming.end(IncomingFax::End::Silence));
        incoming.add(page(fax::PageEnding::SyncLost));
        const QString problem = problemOf(incoming.end(IncomingFax::End::Eot).value().details);
        QVERIFY(problem.contains(u"the rest of an earlier fax") && problem.contains(u"lost on page 1"));
    }

    void theSendersDetailNamesWhatWasNotConfirmed() {
        QVERIFY(links::FaxText::detail({.neverAcknowledged = true}).startsWith(u"No page was confirmed."));
        QVERIFY(links::FaxText::detail({.fault = fax::SendFault::NoResponse, .page = 2, .unconfirmedPage = 1})
                    .endsWith(u"has not confirmed page 2."));
    }

    void aPageSaysWhatItLacksAndSoDoesItsFax() {
        fax::ReceivedPage concealed = page();
        concealed.page.setState(7, fax::RowState::Concealed);
        for (const fax::ReceivedPage& flawed :
             {concealed, page(fax::PageEnding::BrokenOff), page(fax::PageEnding::SyncLost),
              page(fax::PageEnding::TooLong)}) {
            IncomingFax incoming;
            const QString problem = problemOf(incoming.add(flawed).at(0).parts.at(0).details);
            QVERIFY(problem.contains(u"page 1", Qt::CaseInsensitive));
            const links::Arrival next = incoming.add(page()).at(0);
            QVERIFY(problemOf(next.parts.at(0).details).isEmpty());
            QCOMPARE(problemOf(next.details), problem);
            QCOMPARE(problemOf(incoming.end(IncomingFax::End::Eot).value().details), problem);
        }
    }

    void silenceEndsAFaxWellOnlyFromATerminalWithoutEot() {
        IncomingFax incoming;
        const auto problemAfter = [&](IncomingFax::End how) {
            incoming.add(page());
            return problemOf(incoming.end(how).value().details);
        };
        QVERIFY(problemAfter(IncomingFax::End::Silence).isEmpty());
        QVERIFY(problemAfter(IncomingFax::End::LineLost).contains(u"further pages may be missing"));
        QVERIFY(problemAfter(IncomingFax::End::Eot).isEmpty());
        QVERIFY(problemAfter(IncomingFax::End::Silence).contains(u"further pages may be missing"));
    }

    void aResumedPageRejoinsItsFax() {
        IncomingFax incoming;
        incoming.pause();
        const QString document = incoming.add(page(fax::PageEnding::SyncLost)).at(0).document;
        QVERIFY(!problemOf(incoming.end(IncomingFax::End::Silence).value().details).isEmpty());
        incoming.start({.resumed = true});
        const links::Arrival whole = incoming.add(page()).at(0);
        QCOMPARE(whole.document, document);
        QVERIFY(whole.parts.at(0).details[u"resumed"].toBool());
        QVERIFY(problemOf(incoming.end(IncomingFax::End::Eot).value().details).isEmpty());
    }
};

WILCO_TEST(IncomingFaxTest)
#include "incoming_test.moc"
