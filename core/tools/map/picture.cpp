#include "core/tools/map/picture.h"

#include "core/station/context/labels.h"

#include <QHash>
#include <algorithm>

namespace wilco::map {
namespace {

/// A banner has no room for more.
constexpr qsizetype mostReleasesNamed = 3;

} // namespace

UtcTime Feature::staleAt() const {
    using namespace std::chrono_literals;
    // A unit moves on sooner than a report loses its use.
    return latest.stale.value_or(latest.time + (latest.role == store::PlotRole::Unit ? 30min : 120min));
}

QString markingText(Classification classification, const QStringList& releases) {
    constexpr qsizetype longest = 40;
    QStringList parts{station::label(classification)};
    for (const QString& release : releases.mid(0, mostReleasesNamed))
        if (const QString plain = release.simplified(); !plain.isEmpty())
            parts.append(plain.size() > longest ? plain.left(longest) + u'…' : plain);
    if (releases.size() > mostReleasesNamed)
        parts.append(u"…"_qs);
    return parts.join(u" // ");
}

Picture pictureOf(const QList<store::StoredPlot>& plots) {
    Picture picture;
    // A unit's place in an exercise must never hide its real one.
    QHash<std::pair<QString, bool>, qsizetype> places;
    for (const store::StoredPlot& plot : plots) {
        picture.marking = std::max(picture.marking, plot.classification);
        if (!plot.release.isEmpty() && picture.releases.size() <= mostReleasesNamed &&
            !picture.releases.contains(plot.release))
            picture.releases.append(plot.release);
        const qsizetype next = picture.features.size();
        const std::pair key{plot.track, plot.exercise};
        const qsizetype place = places.value(key, next);
        if (place == next) {
            if (!plot.track.isEmpty())
                places.insert(key, place);
            picture.features.append({.latest = plot});
        } else {
            Feature& feature = picture.features[place];
            feature.track.append(std::exchange(feature.latest, plot));
        }
    }
    std::ranges::stable_sort(picture.features, {},
                             [](const Feature& feature) { return feature.latest.time; });
    return picture;
}

} // namespace wilco::map
