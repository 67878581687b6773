#include "core/links/fax/incoming_fax.h"
#include "tests/core/protocols/fax/fixtures.h"
#include "tests/support/test.h"

using namespace wilco;
using links::IncomingFax;

class IncomingFaxTest : public QObject {
    Q_OBJECT

    static fax::ReceivedPage page(fax::PageEnding ending = fax::PageEnding::Complete) {
        return {test::patternPage({}, 100), {}, ending};
    }

    static QString problemOf(const QJsonObject& details) { return details[u"problem"].toString(); }

private slots:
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
