#pragma once

#include "core/tools/map/geometry.h"
#include "core/tools/map/picture.h"

namespace wilco::map {

inline Position positionOf(const store::Plot& plot) {
    return {plot.latitude, plot.longitude};
}

/// A feature, laid on the plane.
struct Symbol : Feature {
    /// The same from one reading of the database to the next.
    qint64 key = 0;
    QPointF at;
    /// Its track, which ends at `at` and has no jump at the 180th meridian.
    QList<QPointF> way;
};

struct Scene {
    /// Emergencies, units by name, and then the other reports, newest first.
    QList<Symbol> symbols;
    Classification marking = Classification::Unclassified;
    QStringList releases;

    /// Null if there is none.
    [[nodiscard]] const Symbol* find(std::optional<qint64> key) const;
};

Scene sceneOf(const Picture& picture);

/// Symbols that lie too close to be drawn apart, or one that stands alone.
struct Gathering {
    /// That of its first member.
    QPointF at;
    /// Places in Scene::symbols, emergencies and the hostile first.
    QList<qsizetype> members;
};

/// `reach` is a distance on the plane. The result does not depend on what is in sight, so panning keeps it.
QList<Gathering> gather(const Scene& scene, double reach);

} // namespace wilco::map
