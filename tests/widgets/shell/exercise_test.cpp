#include "core/io/files/files.h"
#include "core/protocols/vmf/position.h"
#include "core/station/kinds/content.h"
#include "core/station/outbound/answering.h"
#include "tests/widgets/shell/window_checks.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/shell/launcher.h"

using namespace wilco;
using namespace wilco::test;
using exercise::Verdict;

class ExerciseTest : public QObject {
    Q_OBJECT

    QString scenarioWith(const QByteArray& events) {
        QString path = m_folder.filePath(u"scenario.json"_qs);
        must(writeFile(path,
                       asOctets(R"({"title": "Drill", "length": "60:00", "trainee": {"name": "ME", "urn": 1},
            "units": [{"name": "HQ", "urn": 2, "thinks": "0:00", "answers": [{"words": "swim", "reply": "cantco", "reason": "terrain"}]},
                      {"name": "POST", "urn": 3, "links": ["modevi"]}],
            "events": [)" + events +
                                "]}")));
        return path;
    }

    exercise::Debrief debriefOf(exercise::Exercise& running) {
        std::optional<exercise::Debrief> debrief;
        running.debrief(this, [&](const Result<exercise::Debrief>& result) { debrief = must(result); });
        std::ignore = eventually([&] { return debrief.has_value(); });
        return debrief.value();
    }

    QTemporaryDir m_folder;

private slots:
    void theDebriefJudgesEachMessage() {
        const auto running = must(exercise::Exercise::open(must(exercise::readScenario(scenarioWith(R"(
            {"at": "0:00", "unit": "POST", "line": {"cut": true}},
            {"at": "0:00", "unit": "HQ", "text": "Right", "expect": {"reply": "wilco", "form": "position-report", "to": "HQ"}},
            {"at": "0:00", "unit": "HQ", "text": "Wrong", "expect": {"reply": "cantco"}},
            {"at": "0:00", "unit": "HQ", "text": "Late", "ack": "operator", "expect": {"within": "0:00"}},
            {"at": "0:00", "unit": "HQ", "text": "Missed", "ack": "reply"},
            {"at": "0:00", "unit": "HQ", "text": "Missed", "ack": "reply", "expect": {"within": "30:00"}},
            {"at": "0:00", "unit": "POST", "text": "Cut off"},
            {"at": "50:00", "unit": "HQ", "text": "Never"})")))));
        station::Station& me = running->net().trainee();
        running->begin();
        QVERIFY(eventually([&] { return messagesAt(me).size() == 5; }));
        QVERIFY(eventually([filed = messagesAt(me).first().filed] { return utcNow() > filed; }));
        ask(me, [](station::Context& context) {
            for (const store::Message& message : store::listMessages(context.db(), {}))
                if (message.subject != u"Missed")
                    must(station::reply(context, message.id, {header::Receipt::Wilco}));
            station::Draft draft = station::newDraft(station::settingsOf(context));
            draft.to = {u"HQ"_qs};
            draft.form = u"position-report"_qs;
            draft.fields =
                uR"({"units": [{"name": "I swim", "position": "49.4, 11.8", "time": "1200Z"}]})"_qs;
            return station::send(context, draft);
        });
        QVERIFY(eventually([&] { return messagesAt(me).first().state == delivery::State::Cantco; }));
        QVERIFY(ask(me, [](station::Context& context) {
                    return station::contentOf(context, store::MessageId{1});
                }).header.contains(station::Line{u"Purpose"_qs, u"Exercise"_qs}));

        const exercise::Debrief debrief = debriefOf(*running);
        QStringList verdicts;
        for (const exercise::DebriefRow& row : debrief.rows)
            verdicts.append(row.subject + u' ' + toQString(row.verdict));
        verdicts.sort();
        QCOMPARE(
            verdicts.join(u", "),
            u"Cut off not-arrived, Late late, Missed missed, Missed open, Right done, Right done, Wrong wrong"_qs);
        QCOMPARE(debrief.unplayed, 1);
        QVERIFY(std::ranges::count(debrief.rows, u"WILCO"_qs, &exercise::DebriefRow::given) > 0);
    }

    void anAnswerThatIsLostIsNamed() {
        const auto running = must(exercise::Exercise::open(must(exercise::readScenario(scenarioWith(R"(
            {"at": "0:00", "unit": "POST", "text": "Move", "expect": {"reply": "wilco"}},
            {"cue": "cut", "unit": "POST", "line": {"cut": true}})")))));
        station::Station& me = running->net().trainee();
        running->begin();
        QVERIFY(eventually([&] { return messagesAt(me).size() == 1; }));
        running->cue(u"cut"_qs);
        ask(me, [](station::Context& context) {
            return station::reply(context, store::MessageId{1}, {header::Receipt::Wilco}).map([] {
                return true;
            });
        });
        QVERIFY(debriefOf(*running).rows.at(0).given.endsWith(u"has not reached POST"));
    }

    void aFaultNamesItsLine() {
        for (const auto& [event, fault] :
             {std::pair(R"({"at": "90", "unit": "HQ", "text": "x"})", ":4: \"at\" takes minutes"),
              {R"({"at": "0:01", "unit": "NOBODY", "text": "x"})", ":4: \"NOBODY\" is not among"},
              {R"({"at": "0:01", "unit": "", "text": "x"})", ":4: \"\" is not among"},
              {R"({"at": "0:01", "unit": "HQ", "form": "spot-report"})", ":4: size: This is required"},
              {R"({"at": "0:01", "unit": "HQ", "line": {"errors": 0.1}})", "Only a modevi line"},
              {R"({"at": "0:01", "unit": "HQ", "text": "x", "txet": 1})", "means nothing"}})
            VERIFY_FAILS(exercise::readScenario(scenarioWith(event)), fault);
    }

    void aRepeatedReportFollowsItsRouteAcrossTheMeridian() {
        const exercise::Scenario scenario = must(exercise::readScenario(scenarioWith(R"(
            {"at": "1:00", "every": "0:30", "until": "2:30", "unit": "HQ", "form": "position-report",
             "fields": {"units": [{"name": "SHIP", "time": "$now", "position": {"$route": ["10, 178.5", "13, -178.5"]}}]}})")));
        QCOMPARE(scenario.events.size(), 4);
        QCOMPARE(scenario.events[2].at, std::chrono::minutes(2));
        QVERIFY(scenario.events[2].message->fields.contains(toQString(vmf::decimalText({12, -179.5}))));
    }

    void theCommandPlaysEachShippedScenarioToItsEnd() {
        for (const QString& name : exercise::shippedScenarios()) {
            const QJsonObject report =
                runCli({u"exercise"_qs, u"run"_qs, name, u"--speed=100"_qs, u"--json"_qs}).json().object();
            QVERIFY(report[u"results"].toArray().size() >= 5 && report[u"troubles"].toArray().isEmpty() &&
                    report[u"unplayed"] == 0);
            for (const auto& row : report[u"results"].toArray())
                QVERIFY((QStringList{u"missed"_qs, u"not-arrived"_qs, u"open"_qs}.contains(
                    row[u"verdict"].toString())));
        }
    }

    void theWindowBriefsAndDebriefs() {
        widgets::Launcher launcher(station::Folder(m_folder.filePath(u"none"_qs)));
        launcher.openExercise(
            scenarioWith(R"({"at": "0:00", "unit": "HQ", "text": "Move", "expect": {"reply": "wilco"}})"));
        click("confirm");
        clickRow("messages", u"Move"_qs);
        click("wilco");
        QVERIFY(lists("messages", u"WILCO"_qs));
        click("exerciseNext");
        QVERIFY(lists("debriefRows", u"Done | 0:0"_qs));
        QCOMPARE(whatIsCut(control("debrief")) + whatTabMisses(control("debrief")), QStringList());
    }
};

WILCO_TEST(ExerciseTest)
#include "exercise_test.moc"
