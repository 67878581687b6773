#pragma once

#include "widgets/map/symbols.h"

#include <QFont>
#include <QHash>
#include <QImage>

#include <map>

namespace wilco::widgets {

/// What is drawn over the ground, on the screen and on paper: the grid, tracks, symbols, labels, scale and
/// credits. Symbols and labels are drawn once and then copied, which keeps panning quick.
class Chart {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::Chart)
public:
    map::Viewport view;
    std::optional<qint64> chosen;
    bool showsGrid = true;

    /// Ages count up to `now`.
    void setScene(map::Scene scene, UtcTime now);
    void setLook(Theme theme, const QFont& font, qreal ratio);
    void paint(QPainter& painter, QStringList credits);
    /// A line over the plane, which may cross the 180th meridian.
    void paintWay(QPainter& painter, const QList<QPointF>& way) const;

    [[nodiscard]] const map::Scene& scene() const { return m_scene; }
    [[nodiscard]] UtcTime now() const { return m_now; }
    /// Of a symbol's frame, in pixels.
    [[nodiscard]] double radius() const { return m_radius; }
    /// Symbols closer than this many pixels gather.
    [[nodiscard]] double reach() const { return 3.8 * m_radius; }
    /// The symbol at a pixel, or all that are gathered there. They last until the scene is replaced.
    QList<const map::Symbol*> symbolsAt(QPointF pixel);

private:
    struct Mark : map::Gathering {
        SymbolLook look;
        /// Made when it first comes in sight.
        std::optional<QString> label;
    };

    std::vector<Mark>& marks();
    [[nodiscard]] QString labelOf(const Mark& mark) const;
    /// Each line is a name, a tab and the rest; either may be empty.
    QImage labelImage(const QString& text);
    void paintGrid(QPainter& painter) const;
    void paintTracks(QPainter& painter) const;
    void paintMarks(QPainter& painter);
    void paintScaleAndCredits(QPainter& painter, QStringList credits) const;

    map::Scene m_scene;
    UtcTime m_now;
    const MapInks* m_inks = nullptr;
    QFont m_font;
    QFont m_smallFont;
    qreal m_ratio = 1;
    double m_radius = 10;
    std::vector<Mark> m_marks;
    /// The zoom that m_marks were gathered for.
    std::optional<int> m_gathered;
    std::map<SymbolLook, QImage> m_symbolImages;
    QHash<QString, QImage> m_labelImages;
};

} // namespace wilco::widgets
