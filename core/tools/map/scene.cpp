#include "core/tools/map/scene.h"

#include <QSet>

#include <algorithm>
#include <numeric>

namespace wilco::map {

const Symbol* Scene::find(std::optional<qint64> key) const {
    const auto found = key ? std::ranges::find(symbols, *key, &Symbol::key) : symbols.end();
    return found == symbols.end() ? nullptr : &*found;
}

Scene sceneOf(const Picture& picture) {
    Scene scene{.marking = picture.marking, .releases = picture.releases};
    QSet<std::size_t> keys;
    for (const Feature& feature : picture.features) {
        const store::StoredPlot& plot = feature.latest;
        std::size_t key = plot.track.isEmpty() ? qHashMulti(0, static_cast<qint64>(plot.message),
                                                            plot.latitude, plot.longitude)
                                               : qHashMulti(0, plot.track, plot.exercise);
        while (keys.contains(key))
            ++key;
        keys.insert(key);
        const QPointF at = project(positionOf(plot));
        QList<QPointF> way(feature.track.size() + 1, at);
        for (qsizetype place = feature.track.size() - 1; place >= 0; --place)
            way[place] = nearestTo(way[place + 1], project(positionOf(feature.track[place])));
        scene.symbols.append({feature, static_cast<qint64>(key), at, way});
    }
    std::ranges::stable_sort(scene.symbols, [](const Symbol& a, const Symbol& b) {
        if (a.latest.role != b.latest.role)
            return a.latest.role < b.latest.role;
        return a.latest.role == store::PlotRole::Unit
                   ? a.latest.name.compare(b.latest.name, Qt::CaseInsensitive) < 0
                   : a.latest.time > b.latest.time;
    });
    return scene;
}

QList<Gathering> gather(const Scene& scene, double reach) {
    QList<qsizetype> order(scene.symbols.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(), [&](qsizetype place) {
        const store::StoredPlot& plot = scene.symbols[place].latest;
        return plot.affiliation == store::Affiliation::Hostile || plot.role == store::PlotRole::Emergency;
    });

    // A cell is at least as wide as the reach, and a whole number of them go round the Earth.
    const qint64 columns = std::max<qint64>(1, static_cast<qint64>(1 / reach));
    const auto cellOf = [columns](QPointF at, int east, int south) {
        const auto count = [columns](double part) {
            return static_cast<qint64>(part * static_cast<double>(columns));
        };
        return (count(at.y() + 1) + south) * columns + (count(at.x()) + east + columns) % columns;
    };
    QList<Gathering> gatherings;
    QMultiHash<qint64, qsizetype> cells;
    for (const qsizetype place : std::as_const(order)) {
        const QPointF at = scene.symbols[place].at;
        qsizetype nearest = gatherings.size();
        double least = reach;
        for (int around = 0; around < 9; ++around)
            for (auto [cell, end] =
                     std::as_const(cells).equal_range(cellOf(at, around % 3 - 1, around / 3 - 1));
                 cell != end; ++cell)
                if (const double apart = QLineF(at, nearestTo(at, gatherings[*cell].at)).length();
                    apart < least) {
                    least = apart;
                    nearest = *cell;
                }
        if (nearest == gatherings.size()) {
            cells.insert(cellOf(at, 0, 0), nearest);
            gatherings.append({.at = at});
        }
        gatherings[nearest].members.append(place);
    }
    return gatherings;
}

} // namespace wilco::map
