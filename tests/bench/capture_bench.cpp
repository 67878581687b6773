#include "core/io/files/files.h"
#include "tests/bench/bench.h"
#include "tests/core/tools/inspect/traffic.h"
#include "widgets/inspector/inspector_view.h"

#include <QAction>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTreeView>

using namespace wilco;

WILCO_BENCHMARK(capture) {
    constexpr int count = 100'000;
    QList<links::Frame> frames;
    for (int second = 0; second < count / 2; ++second) {
        const header::Pdu pdu = test::original(1 + second % 50, 60, second, 200);
        frames << test::frameOf(pdu, 1000 * second)
               << test::frameOf(test::receiptFor(pdu), 1000 * second + 300);
    }
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"large.pcap"_qs);
    qsizetype leftOut = 0;
    test::must(writeFile(path, asOctets(test::must(inspect::writeCapture(frames, leftOut)))));

    inspector::InspectorView view;
    view.resize(1160, 640);
    view.show();
    auto* list = view.findChild<QTreeView*>(u"frames"_qs);
    const auto measure = [list](const char* figure, int rows, const std::function<void()>& act) {
        const Instant start = steadyNow();
        act();
        const bool listed = QTest::qWaitFor([&] { return list->model()->rowCount() == rows; }, 120'000);
        list->viewport()->grab();
        const double seconds = toSeconds(steadyNow() - start);
        bench::report(figure, fmt::format("{:.2f} s", seconds), "2 s", listed && seconds <= 2);
    };
    measure("A capture of 100,000 PDUs, from the file to the painted list", count,
            [&] { view.openFile(path); });
    measure("Filtering it by unit", count / 50,
            [&] { view.findChild<QLineEdit*>(u"frameFilter"_qs)->setText(u"unit:1"_qs); });
    measure("Following one message in it", 2,
            [&] { view.findChild<QAction*>(u"followMessage"_qs)->trigger(); });
}
