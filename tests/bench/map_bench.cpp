#include "tests/bench/bench.h"
#include "widgets/map/map_canvas.h"

#include <QRandomGenerator>

using namespace wilco;

WILCO_BENCHMARK(map) {
    using namespace std::chrono_literals;
    constexpr int units = 500;
    constexpr int reports = 10'000;
    constexpr int frames = 120;
    const UtcTime now = utcNow();
    widgets::MapCanvas canvas;
    canvas.resize(1600, 900);
    canvas.show();
    QCoreApplication::processEvents();
    // Over 150 km: once as 500 tracks, and once as reports that each stand alone.
    for (const bool tracked : {true, false}) {
        QRandomGenerator random(1);
        QList<store::StoredPlot> plots;
        for (int index = 0; index < reports; ++index) {
            const QString name = u"UNIT %1"_qs.arg(index % units);
            const map::Position from =
                index < units ? map::Position{48.7 + random.bounded(1.4), 10 + random.bounded(2.2)}
                              : map::positionOf(plots[index - units]);
            plots.append(
                {{tracked ? name : QString(), name, tracked ? store::PlotRole::Unit : store::PlotRole::Report,
                  static_cast<store::Affiliation>(index % 4), now - (reports - index) * 1s, std::nullopt,
                  from.latitude + random.bounded(0.02) - 0.01, from.longitude + random.bounded(0.03) - 0.015},
                 static_cast<store::MessageId>(index)});
        }
        canvas.setScene(map::sceneOf(map::pictureOf(plots)), now);
        std::vector<double> slowest;
        for (const int zoom : {3, 8, 10, 12, 15}) {
            canvas.fit({map::project(map::positionOf(plots.first()))}, zoom);
            canvas.repaint();
            slowest.push_back(0);
            for (int frame = 0; frame < frames; ++frame) {
                const double start = bench::threadSeconds();
                canvas.panBy(QPointF(12, 5) * (frame < frames / 2 ? 1 : -1));
                QCoreApplication::processEvents();
                slowest.back() = std::max(slowest.back(), 1000 * (bench::threadSeconds() - start));
            }
        }
        bench::report(
            fmt::format(
                "Map of 1600 x 900 with 10,000 reports {}: the slowest of 120 frames while panning, at "
                "zoom 3, 8, 10, 12 and 15",
                tracked ? "from 500 units" : "that are each a symbol"),
            fmt::format("{:.0f} ms", fmt::join(slowest, ", ")), "33 ms", std::ranges::max(slowest) < 33);
    }
}
