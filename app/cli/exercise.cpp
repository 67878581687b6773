#include "core/tools/exercise/exercise.h"

#include "app/cli/options.h"
#include "core/io/files/files.h"
#include "core/io/files/signals.h"
#include "core/station/context/labels.h"
#include "core/tools/exchange/csv.h"

#include <QCoreApplication>
#include <QEventLoop>

namespace wilco::cli {
namespace {

struct ExerciseArguments {
    QString scenario;
    exercise::Staging staging;
    QString report;
};

/// Prints what the trainee's station logs, as it does.
void followTrainee(exercise::Exercise& running) {
    auto last = std::make_shared<qint64>(0);
    station::Station& trainee = running.net().trainee();
    QObject::connect(&trainee, &station::Station::changed, &running, [&running, &trainee, last] {
        trainee.query(
            &running,
            [after = *last](station::Context& context) -> Result<QList<store::LogEntry>> {
                return store::listLog(context.db(), {.afterId = after});
            },
            [&running, last](const Result<QList<store::LogEntry>>& news) {
                for (const store::LogEntry& entry : news.value_or(QList<store::LogEntry>())) {
                    if (entry.id > *last && entry.kind != store::LogKind::Settings)
                        inform(station::spanText(running.elapsed()) + u"  "_qs + entry.text);
                    *last = std::max(*last, entry.id);
                }
            });
    });
}

Result<> runExercise(const Cli& cli, const ExerciseArguments& given) {
    const exercise::Scenario scenario = WILCO_TRY(exercise::readScenario(given.scenario));
    if (!given.report.isEmpty()) // Rather now than after the whole exercise.
        WILCO_TRY(writeFile(given.report, {}));
    const auto running = WILCO_TRY(exercise::Exercise::open(scenario, given.staging));
    inform(scenario.title + u". "_qs + scenario.briefing);
    inform(u"Work the trainee's station from another terminal, as in: wilco-cli --station '%1' list"_qs.arg(
        running->net().trainee().folder().path));
    followTrainee(*running);

    Result<exercise::Debrief> debrief = fail(ErrorCode::Io, "The exercise could not be judged.");
    QObject::connect(running.get(), &exercise::Exercise::ended, QCoreApplication::quit);
    runUntilSignalled([&] { running->begin(); });
    running->disconnect();
    running->stop();
    bool judged = false;
    running->debrief(running.get(), [&](const Result<exercise::Debrief>& result) {
        debrief = result;
        judged = true;
    });
    while (!judged)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    if (!debrief)
        return Failure(debrief.error());
    if (cli.json()) {
        printJson(debrief->toJson());
    } else {
        printTable(debrief->table(), u"No message was sent."_qs);
        print(debrief->summary());
    }
    return given.report.isEmpty() ? Result<>()
                                  : writeFile(given.report, asOctets(exchange::writeCsv(debrief->table())));
}

Result<> describeScenarios(const Cli& cli, const QStringList& names) {
    QJsonArray json;
    QList<QStringList> table{u"NAME LENGTH UNITS EVENTS TITLE"_qs.split(u' ')};
    for (const QString& name : names) {
        const exercise::Scenario scenario = WILCO_TRY(exercise::readScenario(name));
        json.append(QJsonObject{
            {u"name"_qs, name}, {u"title"_qs, scenario.title}, {u"seconds"_qs, toSeconds(scenario.length)}});
        table.append({name, station::spanText(scenario.length), QString::number(scenario.units.size()),
                      QString::number(scenario.events.size()), scenario.title});
    }
    cli.json() ? printJson(json) : printTable(table, {});
    return {};
}

const Command exerciseCommand([](Cli& cli) {
    auto given = std::make_shared<ExerciseArguments>();
    CLI::App* group = cli.add("exercise", "Play a scenario to a trainee, with simulated units on loopback");
    CLI::App* run = cli.add(
        "run", "Play it, and then report what was answered, how soon, and what was missed",
        [&cli, given] { return runExercise(cli, *given); }, group);
    run->add_option("--speed", given->staging.speed, "Let its times pass so many times as fast")
        ->check(CLI::Range(0.1, 100.0));
    addText(run, "--keep", given->staging.keepIn,
            "Make the trainee's station in this new folder, and keep it")
        ->type_name("DIR");
    addText(run, "-o,--output", given->report, "Also save the report")->type_name("FILE.csv");
    run->footer("Example:\n  wilco-cli exercise run first-watch --keep trainee");
    CLI::App* check = cli.add(
        "check", "Name the line and cause of each fault in a scenario",
        [&cli, given] { return describeScenarios(cli, {given->scenario}); }, group);
    for (CLI::App* command : {run, check})
        addText(command, "file", given->scenario, "A scenario, or the name of a shipped one")->required();
    cli.add(
        "list", "List the shipped scenarios",
        [&cli] { return describeScenarios(cli, exercise::shippedScenarios()); }, group);
    group->footer("Example:\n  wilco-cli exercise run first-watch");
});

} // namespace
} // namespace wilco::cli
