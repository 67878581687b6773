#include "core/io/ports/live_line.h"
#include "core/station/directory/directory.h"
#include "core/station/directory/link_alarm.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/outbound/sending.h"
#include "tests/support/test.h"
#include "widgets/common/controls.h"
#include "widgets/links/link_line.h"
#include "widgets/links/links_view.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <qcustomplot.h>

using namespace wilco;
using namespace wilco::widgets;
using test::must;

namespace {

constexpr int timeout = 60'000;

/// A station whose two Mode VI links are the ends of one simulated line, so that it talks to itself.
struct LoopedStation {
    explicit LoopedStation(bool linked = true) {
        must(line.listen(u"127.0.0.1:0"_qs, u"127.0.0.1:0"_qs));
        const station::Folder folder(directory.filePath(u"station"_qs));
        station::Context context = must(station::Context::create(folder, u"ALPHA"_qs, 1));
        must(context.db().write([&]() -> Result<> {
            if (!linked)
                return {};
            for (const std::size_t end : {0, 1})
                WILCO_TRY(station::saveLink(context,
                                            {.name = end == 0 ? u"<b>east"_qs : u"west"_qs,
                                             .protocol = u"modevi"_qs,
                                             .options = {{"connect", line.end(end).endpoint().address},
                                                         {"rate", 19200},
                                                         {"group", 96}}},
                                            station::Saving::New));
            return station::saveUnit(context, {.name = u"BRAVO"_qs, .link = u"west"_qs},
                                     station::Saving::New);
        }));
        running = must(station::Station::start(folder));
        workspace = std::make_unique<Workspace>(*running);
        workspace->simulatedLines[u"west"_qs] = &line;
        view = std::make_unique<LinksView>(*workspace);
        view->resize(1200, 640);
        view->show();
        view->select(u"west"_qs);
    }

    void sendText(int characters) const {
        running->command(
            view.get(),
            [characters](station::Context& context) {
                return station::send(
                    context,
                    {.kind = station::recordKind, .to = {u"BRAVO"_qs}, .text = QString(characters, u'X')});
            },
            [](const Result<store::MessageId>& sent) { must(sent); });
    }

    template <typename Child>
    [[nodiscard]] Child* child(const char* name) const {
        return view->findChild<Child*>(QLatin1String(name));
    }
    [[nodiscard]] QString text(const char* label) const { return child<QLabel>(label)->text(); }

    [[nodiscard]] QString cell(LinkLine::Column column) const {
        return child<QTreeWidget>("linkList")->currentItem()->text(column);
    }

    [[nodiscard]] QString counter(const QString& label) const {
        return child<QTreeWidget>("linkCounters")->findItems(label, Qt::MatchStartsWith).at(0)->text(1);
    }

    [[nodiscard]] QCustomPlot* plot(const char* graph) const {
        return child<QWidget>(graph)->findChild<QCustomPlot*>();
    }

    [[nodiscard]] double peak(const char* graph) const {
        bool found = false;
        return plot(graph)->graph(0)->getValueRange(found).upper;
    }

    QTemporaryDir directory;
    ports::LiveLine line{{.rate = 19200}, 1};
    std::unique_ptr<station::Station> running;
    std::unique_ptr<Workspace> workspace;
    std::unique_ptr<LinksView> view;
};

} // namespace

class LinksViewTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { applyTheme(Theme::Light, 10); }

    void historyIsBoundedAndTurnsTotalsIntoRates() {
        const links::Metric total{.key = u"sent"_qs, .graph = u"G"_qs};
        const links::Metric gauge{.key = u"delay"_qs, .kind = links::Metric::Kind::Gauge, .graph = u"G"_qs};
        MetricHistory history;
        for (int second = 0; second < 5000; ++second)
            history.record(second, {total, gauge}, {{total.key, 30.0 * second}});
        history.record(5000, {total, gauge}, {{total.key, 0}, {gauge.key, 0.5}});
        QCOMPARE(history.size(), maxHistorySamples);
        QCOMPARE(history.series(total, 4999).values, (QList<double>{30, 0}));
        QCOMPARE(history.series(gauge, 5000).values, QList<double>{0.5});
        QVERIFY(std::isnan(history.series(gauge, 4999).values.first()));
    }

    void aLongSeriesKeepsItsPeaks() {
        const MetricHistory::Series thinned =
            MetricHistory::Series{{9, 10, 11, 19, 20}, {1, 2, 7, qQNaN(), 3}}.peaks(10);
        QCOMPARE(thinned.times, (QList<double>{9, 10, 20}));
        QCOMPARE(thinned.values, (QList<double>{1, 7, 3}));
    }

    void offersToAddTheFirstLink() {
        const LoopedStation station(false);
        const QSignalSpy asked(station.workspace.get(), &Workspace::editLink);
        QVERIFY(station.child<QPushButton>("addFirstLink")->isVisible());
        QTest::mouseClick(station.child<QPushButton>("addFirstLink"), Qt::LeftButton);
        QCOMPARE(asked.size(), 1);
    }

    void followsAMessageOverANoisyLine() {
        const LoopedStation station;
        QTRY_COMPARE_WITH_TIMEOUT(station.text("sendingState"), u"Idle"_qs, timeout);
        for (int press = 0; press < 6; ++press)
            QTest::keyClick(station.child<QSlider>("noise"), Qt::Key_Right);
        QTest::keyClick(station.child<QSlider>("delay"), Qt::Key_Right);
        QCOMPARE(station.line.conditions().impairments.errorRatio, 5e-4);
        QCOMPARE(station.line.conditions().delay, std::chrono::milliseconds(50));

        station.sendText(6000);
        const QRegularExpression someAcknowledged(u"Acknowledged: [1-9]"_qs);
        QTRY_VERIFY_WITH_TIMEOUT(
            station.child<QWidget>("sendingBlocks")->accessibleDescription().contains(someAcknowledged),
            timeout);
        QTRY_COMPARE_WITH_TIMEOUT(station.counter(u"Messages sent"_qs), u"1"_qs, timeout);
        QTRY_VERIFY_WITH_TIMEOUT(station.text("efficiency").contains(u"the last message took"), timeout);
        QVERIFY(station.counter(u"Retransmissions"_qs).toInt() > 0);
        for (const char* graph : {"graph_octets_out", "graph_retransmissions", "graph_goodput_out",
                                  "graph_error_ratio_out", "graph_round_trip_seconds"})
            QTRY_VERIFY2_WITH_TIMEOUT(station.peak(graph) > 0, graph, timeout);
        QVERIFY(station.plot("graph_octets_out")->xAxis->tickVectorLabels().at(0).endsWith(u'Z'));
    }

    void aCutLineShowsInTheAlarmHistory() {
        const LoopedStation station;
        QTRY_COMPARE_WITH_TIMEOUT(station.text("linkState"), station::label(links::LinkState::Up), timeout);
        QTest::keyClick(station.child<QCheckBox>("cut"), Qt::Key_Space);
        QTRY_COMPARE_WITH_TIMEOUT(station.text("receivingState"), u"Looking for character sync"_qs, timeout);
        QVERIFY(station.child<QListWidget>("alarmHistory")->item(0)->text().contains(u"170 unexpected"));
    }

    void aCutLineMakesOneAlarmThatSaysWhenItIsOver() {
        const LoopedStation station;
        station::Context context = must(station::Context::open(station.running->folder()));
        const auto alarms = [&context] { return store::listAlarms(context.db(), {.link = u"west"_qs}); };
        QTRY_COMPARE_WITH_TIMEOUT(station.cell(LinkLine::Heard), u"Now"_qs, timeout);
        station.sendText(20'000);
        QTRY_VERIFY_WITH_TIMEOUT(station.cell(LinkLine::Doing).startsWith(u"Sending, "), timeout);
        QTest::keyClick(station.child<QCheckBox>("cut"), Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(alarms().value(0).text.contains(u"no answer to"), timeout);
        QCOMPARE(alarms().size(), 1);
        QVERIFY(alarms().at(0).text.startsWith(u"Link west is down: Character sync is lost"));
        QCOMPARE(station.cell(LinkLine::Waiting), u"1 queued. The link is not up."_qs);
        QVERIFY(station.cell(LinkLine::Heard).contains(u"Z, "));

        QTest::keyClick(station.child<QCheckBox>("cut"), Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(station::isOver(alarms().value(0)), timeout);
        QCOMPARE(alarms().size(), 1);
        QCOMPARE(alarms().at(0).count, 1);
        QVERIFY(alarms().at(0).text.endsWith(u"Link west works again."));
    }

    void stoppingALinkHoldsItsQueue() {
        const LoopedStation station;
        auto* stop = station.child<QAction>("stopLink");
        stop->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(stop->text(), u"Start"_qs, timeout);
        station.sendText(10);
        QTRY_COMPARE_WITH_TIMEOUT(station.child<Notice>("linkWaiting")->text(),
                                  u"The queue waits. The link is stopped."_qs, timeout);
        stop->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(station.counter(u"Messages sent"_qs), u"1"_qs, timeout);
        QTRY_VERIFY_WITH_TIMEOUT(!station.child<Notice>("linkWaiting")->isVisible(), timeout);
    }

    void theKeyboardChoosesALink() {
        const LoopedStation station;
        const QSignalSpy asked(station.workspace.get(), &Workspace::editLink);
        QTest::keyClick(station.child<QTreeWidget>("linkList"), Qt::Key_Up);
        station.child<QAction>("editLink")->trigger();
        QCOMPARE(asked.at(0).at(0).toString(), u"<b>east"_qs);
        QVERIFY(!station.child<QSlider>("noise"));
        for (const QLabel* label : station.view->findChildren<QLabel*>())
            QVERIFY(!label->text().contains(u"<b>") || label->textFormat() == Qt::PlainText);
    }

    void recordsButDoesNotDrawWhileHidden() {
        const LoopedStation station;
        const QCPGraph* graph = station.plot("graph_octets_out")->graph(0);
        station.view->hide();
        const int drawn = graph->dataCount();
        const QSignalSpy samples(station.view->findChild<QTimer*>(u"sampler"_qs), &QTimer::timeout);
        QTRY_VERIFY_WITH_TIMEOUT(samples.size() >= 2, timeout);
        QCOMPARE(graph->dataCount(), drawn);
        station.view->show();
        QTRY_VERIFY_WITH_TIMEOUT(graph->dataCount() != drawn, 60'000);
        QVERIFY(graph->dataCount() >= drawn + 2);
    }
};

WILCO_TEST(LinksViewTest)
#include "links_view_test.moc"
