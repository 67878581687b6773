#pragma once

#include "core/tools/map/scene.h"
#include "widgets/map/map_inks.h"

#include <QCoreApplication>

class QPainter;

namespace wilco::widgets {

/// All that decides how a symbol, or a gathering of them, is drawn.
struct SymbolLook {
    /// A bit for each store::Affiliation among them.
    unsigned sides = 0;
    int count = 0;
    bool unit = false;
    /// If any of them is.
    bool emergency = false;
    /// Only if all of them are.
    bool stale = true;
    /// How many of them are of an exercise.
    int exercises = 0;

    void add(const map::Symbol& symbol, UtcTime now);
    /// Around the origin. A frame reaches `radius` from it, and nothing farther than twice that.
    void draw(QPainter& painter, double radius, const MapInks& inks) const;
    [[nodiscard]] QImage image(double radius, const MapInks& inks, qreal ratio) const;
    auto operator<=>(const SymbolLook&) const = default;
};

/// What the map says of a symbol. All of it is plain text.
class SymbolWords {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::SymbolWords)
public:
    static QString name(const map::Symbol& symbol);
    /// "Hostile report"
    static QString kind(const map::Symbol& symbol);
    /// "45 min, stale, exercise"
    static QString state(const map::Symbol& symbol, UtcTime now);
    /// The three in one line.
    static QString summary(const map::Symbol& symbol, UtcTime now);
    /// Those, and where, when and from whom, in several lines.
    static QString description(const map::Symbol& symbol, UtcTime now);
    static QString distance(double metres);
};

} // namespace wilco::widgets
