#pragma once

#include "widgets/map/chart.h"
#include "widgets/map/ground.h"

#include <QWidget>

namespace wilco::widgets {

/// The map itself, worked with the pointer or the keys. Its crosshair is the place that "here" means, and is
/// always in sight.
class MapCanvas : public QWidget {
    Q_OBJECT
public:
    MapCanvas();

    void setScene(map::Scene scene, UtcTime now);
    void setGrid(bool shown);
    /// Rings a symbol, and draws its track bolder.
    void setChosen(std::optional<qint64> key);
    /// From the crosshair as it stands, to wherever it or the pointer goes next.
    void setMeasuring(bool on);

    /// Puts the crosshair there, and moves the map only if it has to.
    void moveCrosshair(const map::Position& position);
    /// Centres on it, and goes in as far as `leastZoom`.
    void goTo(const map::Position& position, int leastZoom);
    void fit(const QList<QPointF>& points, int closest);
    void zoomBy(int steps);
    void panBy(QPointF pixels);

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] GroundCache& ground() { return m_ground; }
    [[nodiscard]] QList<const map::Symbol*> symbolsAtCrosshair();
    [[nodiscard]] map::Position crosshair() const { return m_crosshair; }
    [[nodiscard]] QPoint crosshairPixel() const;
    /// Whether the operator has moved the map or the crosshair yet.
    [[nodiscard]] bool wasHandled() const { return m_handled; }
    /// While it is over the map, and the keys have not been used since.
    [[nodiscard]] std::optional<map::Position> pointer() const;
    [[nodiscard]] std::optional<map::Course> measured() const;

Q_SIGNALS:
    /// The crosshair, the pointer or the map.
    void moved();
    /// Each has put the crosshair there first.
    void clicked();
    void doubleClicked();
    void entered();
    void menuWanted();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] map::Position positionAt(QPointF pixel) const;
    [[nodiscard]] QString tipAt(QPoint pixel);
    void paintCrosshair(QPainter& painter);
    /// After any move.
    void settle();

    Chart m_chart;
    GroundCache m_ground;
    map::Position m_crosshair;
    std::optional<map::Position> m_measuredFrom;
    std::optional<QPointF> m_pointer;
    /// Where the pointer last was with its button down.
    std::optional<QPointF> m_held;
    bool m_dragging = false;
    bool m_handled = false;
    int m_wheel = 0;
};

} // namespace wilco::widgets
