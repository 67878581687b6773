#include "core/io/documents/sample.h"
#include "core/station/kinds/fax/fax_type.h"
#include "tests/bench/bench.h"
#include "tests/bench/station_load.h"
#include "tests/widgets/shell/window_rig.h"
#include "widgets/links/metric_graph.h"

#include <QAbstractEventDispatcher>
#include <QRandomGenerator>
#include <QTimer>

using namespace wilco;
using namespace wilco::test;
using bench::report;

namespace {

constexpr int storedMessages = 100'000;
const char* const folderVariable = "WILCO_BENCH_WINDOW";
const char* const startVariable = "WILCO_BENCH_START";

double millisecondsSince(Instant start) {
    return 1000 * toSeconds(steadyNow() - start);
}

/// Without the 10 ms sleeps of a test's wait, which would blur what is measured.
void spinUntil(const std::function<bool()>& condition) {
    QTimer wake;
    wake.start(100);
    while (!condition())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void idleFor(std::chrono::seconds span) {
    QEventLoop loop;
    QTimer::singleShot(span, &loop, &QEventLoop::quit);
    loop.exec();
}

void measureSearch(QAbstractItemView* list) {
    double worst = 0;
    // A rare word, a tenth of the store, all of it, and the first letter of all of it.
    for (const auto& [typed, sought] : {std::pair(u"serial 4242"_qs, u"Serial 4242"_qs),
                                        {u"quarry"_qs, u"quarry"_qs},
                                        {u"nothing report"_qs, u"Serial"_qs},
                                        {u"p"_qs, u"Serial"_qs}}) {
        auto* search = control<QLineEdit>("search");
        search->setText(u"absent"_qs);
        spinUntil([list] { return list->model()->rowCount() == 0; });
        const Instant start = steadyNow();
        search->setText(typed);
        spinUntil([list] { return list->model()->rowCount() > 0; });
        QCoreApplication::processEvents();
        worst = std::max(worst, rowWith(list, sought) == 0 ? millisecondsSince(start) : 1e9);
    }
    control<QLineEdit>("search")->clear();
    report("Search in 100,000 messages, from the key to the painted list; the slowest of four",
           fmt::format("{:.0f} ms", worst), "100 ms", worst <= 100);
}

/// The longest that the GUI thread stays away from its event loop, over the views in turn.
void measureStalls(widgets::Workstation& workstation) {
    station::Station& station = workstation.workspace().station;
    const auto received = [&] {
        return station.links().last().status.metrics.value(links::metric::messagesIn);
    };
    fmt::print(stderr, "send\n");
    spinUntil([&] { return received() > 0; });

    double worst = 0;
    widgets::View shown{};
    widgets::View worstView{};
    Instant woke = steadyNow();
    std::array<double, 6> costliest{};
    double used = bench::threadSeconds();
    const QObject scope;
    QObject::connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::awake, &scope, [&] {
        if (const double away = millisecondsSince(woke); away > worst) {
            worst = away;
            worstView = shown;
        }
        woke = steadyNow();
        double& cost = costliest.at(static_cast<std::size_t>(shown));
        const double earlier = std::exchange(used, bench::threadSeconds());
        cost = std::max(cost, 1000 * (used - earlier));
    });
    QTimer pulse;
    pulse.setTimerType(Qt::PreciseTimer);
    pulse.start(1);
    const double before = received();
    const Instant start = woke = steadyNow();
    for (const auto view : {widgets::View::Fax, widgets::View::Messages, widgets::View::Links,
                            widgets::View::Inspector, widgets::View::Log, widgets::View::Tracker}) {
        Q_EMIT workstation.workspace().showView(shown = view);
        idleFor(std::chrono::seconds(4));
    }
    const double rate = (received() - before) / toSeconds(steadyNow() - start);
    const bool faxed = station.links().first().status.metrics.value(links::metric::messagesIn) > 0;
    report("Longest stall of the GUI thread while a fax arrives and messages come in, over all six views",
           fmt::format("{:.0f} ms (view {}) at {:.0f} messages a second", worst,
                       static_cast<int>(worstView) + 1, rate),
           "50 ms at 200", worst <= 50 && rate >= 195 && faxed);
    report("Processor time of the costliest turn of the event loop in Messages, Tracker, Fax, Links, "
           "Inspector and Log",
           fmt::format("{:.0f} ms", fmt::join(costliest, ", ")), "50 ms", std::ranges::max(costliest) <= 50);
}

/// The run above is too short to fill the graphs.
void measureFullGraph() {
    const QList<links::Metric> metrics{{.key = u"out"_qs, .graph = u"G"_qs},
                                       {.key = u"in"_qs, .graph = u"G"_qs}};
    constexpr int hour = widgets::maxHistorySamples;
    widgets::MetricHistory history;
    QRandomGenerator random(1);
    QMap<QString, double> totals;
    for (int second = 0; second < hour; ++second) {
        for (const links::Metric& metric : metrics)
            totals[metric.key] += random.bounded(1000);
        history.record(second, metrics, totals);
    }
    widgets::MetricGraph graph(metrics);
    graph.resize(450, 230);
    const double cost = 1000 * bench::medianSeconds(5, [&] {
                            graph.plot(history, 0, hour);
                            std::ignore = graph.grab();
                        });
    report("Processor time to draw a graph of an hour of two restless figures; a link has up to six",
           fmt::format("{:.1f} ms", cost), "8 ms", cost <= 8);
}

/// Runs in a process of its own, so that its start and its memory are the window's alone.
void measureWindow(const QString& folder) {
    const auto running = must(station::Station::start(station::Folder(folder)));
    widgets::Workstation workstation(*running);
    auto* list = workstation.window().findChild<QAbstractItemView*>(u"messages"_qs);
    spinUntil([list] { return list->model()->rowCount() > 0; });
    QCoreApplication::processEvents();
    const double ready = millisecondsSince(Instant(Duration(qgetenv(startVariable).toLongLong())));
    report("Window ready with 100,000 messages, from the start of the process to the painted list",
           fmt::format("{:.0f} ms", ready), "1,000 ms", ready <= 1000);
    measureSearch(list);

    constexpr std::chrono::seconds rest{20};
    idleFor(std::chrono::seconds(2));
    const std::clock_t before = std::clock();
    idleFor(rest);
    const double share = 100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / rest.count();
    report("An idle station with its window, a udp link and a fax link",
           fmt::format("{:.2f}% of a core", share), "2%", share < 2);

    measureStalls(workstation);
    const double peak = test::statusMegabytes(QCoreApplication::applicationPid(), "VmHWM");
    report("Peak resident memory of the window through all of that", fmt::format("{:.0f} MB", peak), "250 MB",
           peak < 250);
    measureFullGraph();
}

} // namespace

WILCO_BENCHMARK(window) {
    if (qEnvironmentVariableIsSet(folderVariable))
        return measureWindow(qEnvironmentVariable(folderVariable));

    LiveStation context(u"DESK"_qs, 1);
    LiveStation far(u"FAR"_qs, 2);
    context.introduce(far);
    context.run(u"link add fax --protocol fax --rate 16000 --listen %1:7161"_qs.arg(context.host));
    far.run(u"link add fax --protocol fax --rate 16000 --connect %1:7161"_qs.arg(context.host));
    far.run(u"unit add FAX --link fax"_qs);
    const auto sender = must(station::Station::start(station::Folder(far.folder())));
    bench::Feeder feeder(*sender, context.name);
    context.start();
    feeder.pour(storedMessages);
    if (!eventually([&] { return far.array(u"track"_qs).isEmpty(); }) || context.stop() != 0)
        qFatal("The store could not be filled.");
    QSettings preferences(station::Folder(context.folder()).preferences(), QSettings::IniFormat);
    widgets::Preferences{.notify = false}.save(preferences);
    preferences.sync();

    QProcess child;
    QTimer traffic;
    traffic.setTimerType(Qt::PreciseTimer);
    Instant began;
    int given = 0;
    QObject::connect(&traffic, &QTimer::timeout, [&] {
        for (; given < 200 * toSeconds(steadyNow() - began); ++given)
            feeder.sendOne();
    });
    QObject::connect(&child, &QProcess::readyReadStandardError, [&] {
        if (!child.readAllStandardError().contains("send\n"))
            return;
        began = steadyNow();
        traffic.start(5);
        sender->command(
            &child,
            [](station::Context& d) {
                return station::send(d, {.kind = station::faxKind,
                                         .to = {u"FAX"_qs},
                                         .parts = {documents::samplePart({}, u"FAR"_qs, u"DESK"_qs)}});
            },
            [](Result<store::MessageId> id) { must(std::move(id)); });
    });
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(QLatin1String(folderVariable), context.folder());
    environment.insert(QLatin1String(startVariable), QString::number(steadyNow().time_since_epoch().count()));
    child.setProcessEnvironment(environment);
    child.start(QCoreApplication::applicationFilePath(), {u"window"_qs});
    spinUntil([&] { return child.state() == QProcess::NotRunning; });
    if (child.exitStatus() != QProcess::NormalExit)
        qFatal("The window's process crashed.");
    constexpr int titleLines = 2;
    std::fputs(child.readAllStandardOutput().split('\n').mid(titleLines).join('\n').constData(), stdout);
}
