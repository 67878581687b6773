#pragma once

#include "core/store/plots.h"

namespace wilco::map {

/// One symbol on the map: a unit where it last was, or another report.
struct Feature {
    store::StoredPlot latest;
    /// Where it was before, oldest first.
    QList<store::StoredPlot> track;

    /// When the symbol fades.
    [[nodiscard]] UtcTime staleAt() const;
    bool operator==(const Feature&) const = default;
};

struct Picture {
    /// Oldest first.
    QList<Feature> features;
    /// The highest of all the messages behind it, those of the tracks too.
    Classification marking = Classification::Unclassified;
    /// Their release markings, each once.
    QStringList releases;

    bool operator==(const Picture&) const = default;
};

/// "SECRET", or with its release markings "SECRET // NOFORN". Those come from the wire.
QString markingText(Classification classification, const QStringList& releases);

/// Joins the plots of each track. `plots` are oldest first, as store::listPlots() gives them.
Picture pictureOf(const QList<store::StoredPlot>& plots);

} // namespace wilco::map
