#include "core/tools/conform/report_formats.h"
#include "core/tools/inspect/capture.h"
#include "tests/core/tools/conform/model_peer.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace wilco;
using namespace wilco::test;
using conform::Verdict;
using header::Revision;

/// Whether the bench passes what conforms, and fails each fault for that fault.
class JudgeTest : public QObject {
    Q_OBJECT

    static QStringList idsWith(Verdict verdict, const conform::Report& report) {
        QStringList ids;
        for (const conform::CaseResult& result : report.results)
            if (result.verdict == verdict)
                ids << toQString(result.id);
        return ids;
    }

    static void addRevisions() {
        QTest::addColumn<Revision>("revision");
        QTest::newRow("B") << Revision::B;
        QTest::newRow("C") << Revision::C;
        QTest::newRow("D1") << Revision::D1;
    }

private slots:
    void aConformingPeerPassesEveryCase_data() { addRevisions(); }
    void aConformingPeerPassesEveryCase() {
        QFETCH(Revision, revision);
        const conform::Report report = ModelPeer(revision).judged();
        QVERIFY2(report.passed() && report.count(Verdict::Skipped) == 0, conform::reportText(report).c_str());
        QVERIFY(report.count(Verdict::Pass) >= 40);
        for (const conform::CaseResult& result : report.results)
            QVERIFY2(!result.expected.empty() && !result.came.empty() && result.deciding, result.id.c_str());
        QCOMPARE(idsWith(Verdict::Pass, report).removeDuplicates(), 0);
    }

    void eachFaultFailsItsCaseAndFewOthers_data() { addRevisions(); }
    void eachFaultFailsItsCaseAndFewOthers() {
        QFETCH(Revision, revision);
        QStringList misjudged;
        for (const QString& id : idsWith(Verdict::Pass, ModelPeer(revision).judged())) {
            const QStringList failed = idsWith(Verdict::Fail, ModelPeer(revision, id.toStdString()).judged());
            if (!failed.contains(id) || failed.size() > 3)
                misjudged << id + u" fails: "_qs + failed.join(u' ');
        }
        QVERIFY2(misjudged.isEmpty(), qPrintable(misjudged.join(u'\n')));
    }

    void aSilentTargetIsUnreachableAfterOneTimeout() {
        const conform::Report report = ModelPeer(Revision::C, "silent").judged();
        QVERIFY(!report.reachable && !report.passed() && report.results.empty());
        QVERIFY(report.problem.find("unreachable") != std::string::npos);
        QVERIFY(report.took == report.options.timeout);
        QVERIFY(conform::reportJunit(report).contains("<error message=\"The target"));
    }

    void theWrongRevisionOrUrnEndsTheRunAtOnce() {
        ModelPeer peer(Revision::C);
        conform::Options options{"192.0.2.2", ModelPeer::urn, ModelPeer::benchUrn, Revision::D1};
        const conform::Report revision = conform::run(peer, options);
        QVERIFY(revision.results.empty() &&
                revision.problem.find("does not implement revision D1") != std::string::npos);
        options.revision = Revision::C;
        options.targetUrn = 77;
        const conform::Report urn = conform::run(peer, options);
        QVERIFY(urn.results.empty() && urn.problem.find("does not seem to be URN 77") != std::string::npos);
    }

    void whatCannotBeJudgedIsSkipped() {
        const conform::Report noFiles = ModelPeer(Revision::C, "refuses-files").judged();
        QVERIFY2(noFiles.passed(), conform::reportText(noFiles).c_str());
        QVERIFY(conform::reportText(noFiles).find("took none") != std::string::npos);
        QVERIFY(idsWith(Verdict::Skipped, noFiles).contains(u"header.case-3"));
        QCOMPARE(idsWith(Verdict::Fail, ModelPeer(Revision::D1, "no-segments").judged()),
                 QStringList({u"segments.poll"_qs, u"segments.complete"_qs}));
        const conform::Report dead = ModelPeer(Revision::B, "header.cut-short").judged();
        QCOMPARE(dead.problem, "The target stopped answering during header.cut-short.");
        // Even outside the chosen group, or such a run would pass.
        QCOMPARE(
            idsWith(Verdict::Fail,
                    ModelPeer(Revision::B, "acknowledgments.receipt").judged(true, {conform::Group::Header})),
            QStringList(u"acknowledgments.receipt"_qs));
    }

    void unattendedSkipsOnlyTheOperatorsCases() {
        const conform::Report report =
            ModelPeer(Revision::B).judged(false, {conform::Group::Acknowledgments});
        QCOMPARE(report.count(Verdict::Skipped), 8);
        QVERIFY(report.passed() && report.count(Verdict::Pass) >= 8);
        QCOMPARE(idsWith(Verdict::Pass, report).filter(u"acknowledgments."_qs),
                 idsWith(Verdict::Pass, report));
    }

    void anAnswerThatComesOutOfTurnStillFails() {
        QCOMPARE(idsWith(Verdict::Fail, ModelPeer(Revision::B, "late").judged(false)),
                 QStringList(u"acknowledgments.information-addressee"_qs));
    }

    void theFixFitsAnAnswerWithAnotherDtg() {
        ModelPeer peer(Revision::C);
        peer.spoil = [](header::Pdu& pdu) {
            if (header::Response& said = *pdu.messages[0].response;
                said.cantproReason == header::CantproReason::TooOld)
                said.stamp.dtg.year = 99;
        };
        const conform::Report report = peer.judged(false, {conform::Group::Acknowledgments});
        QVERIFY(std::ranges::find(report.results, "acknowledgments.perished", &conform::CaseResult::id)
                    ->fix.find("never used") != std::string::npos);
    }

    void aStoppedRunDoesNotPass() {
        ModelPeer peer(Revision::B);
        const conform::Report report =
            conform::run(peer, {"192.0.2.2", ModelPeer::urn, ModelPeer::benchUrn},
                         {.stopped = [&peer] { return peer.now() > Instant(100ms); }});
        QVERIFY(!report.passed() && report.count(Verdict::Pass) > 0);
        QCOMPARE(report.count(Verdict::Fail), 0);
    }

    void everyReportTellsTheFixAndKeepsWireTextAsText() {
        ModelPeer peer(Revision::C, "acknowledgments.perished");
        peer.spoil = [](header::Pdu& pdu) {
            pdu.messages[0].response->amplification = "<script>\x1B[2J\x01]]>&";
        };
        const conform::Report report = peer.judged(false);
        const QByteArray text = QByteArray::fromStdString(conform::reportText(report));
        const QByteArray page = must(conform::reportPage(report));
        const QByteArray junit = conform::reportJunit(report);
        for (const QByteArray& file : {text, page, junit}) {
            for (const char* part : {"5.7.4.1", "CANTPRO 25 (Message too old",
                                     "CANTPRO 1 (Field content invalid)", "Compare the Perishability DTG"})
                QVERIFY2(file.contains(part), part);
            QVERIFY(!file.contains('\x1B') && !file.contains('\x01'));
        }
        QVERIFY(page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("://"));
        const QString embedded =
            QRegularExpression(u"base64,([\\w+/=]+)"_qs).match(QString::fromUtf8(page)).captured(1);
        QCOMPARE(must(inspect::readCapture(QByteArray::fromBase64(embedded.toLatin1()))).value.frames.size(),
                 report.frames.size());

        QMap<QString, int> elements;
        QXmlStreamReader xml(junit);
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                ++elements[xml.name().toString()];
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        QCOMPARE(elements[u"testcase"_qs], std::ssize(report.results));
        QCOMPARE(elements[u"failure"_qs], 1);
        QCOMPARE(conform::reportJson(report).value(u"results").toArray().size(), std::ssize(report.results));
    }
};

WILCO_TEST(JudgeTest)
#include "judge_test.moc"
