#include "widgets/map/map_canvas.h"

#include "widgets/common/controls.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace wilco::widgets {

MapCanvas::MapCanvas() : m_crosshair(map::unproject(m_chart.view.centre)) {
    setObjectName(u"map"_qs);
    setAccessibleName(tr("Map. The arrow keys move the crosshair."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(280, 160);
    connect(&m_ground, &GroundCache::changed, this, qOverload<>(&QWidget::update));
}

void MapCanvas::setScene(map::Scene scene, UtcTime now) {
    m_chart.setScene(std::move(scene), now);
    update();
}

void MapCanvas::setGrid(bool shown) {
    m_chart.showsGrid = shown;
    update();
}

void MapCanvas::setChosen(std::optional<qint64> key) {
    m_chart.chosen = key;
    update();
}

void MapCanvas::setMeasuring(bool on) {
    m_measuredFrom = on ? std::optional(m_crosshair) : std::nullopt;
    settle();
}

void MapCanvas::moveCrosshair(const map::Position& position) {
    m_crosshair = position;
    if (const int edge = qRound(2 * m_chart.radius());
        !rect().adjusted(edge, edge, -edge, -edge).contains(crosshairPixel()))
        m_chart.view.centreOn(map::project(position));
    settle();
}

void MapCanvas::goTo(const map::Position& position, int leastZoom) {
    fit({map::project(position)}, std::max(leastZoom, m_chart.view.zoom));
    moveCrosshair(position);
}

void MapCanvas::fit(const QList<QPointF>& points, int closest) {
    m_chart.view.fit(points, std::min(closest, map::Viewport::maxZoom));
    m_crosshair = map::unproject(m_chart.view.centre);
    m_pointer.reset();
    settle();
}

void MapCanvas::zoomBy(int steps) {
    m_chart.view.zoomAbout(map::project(m_crosshair), m_chart.view.zoom + steps);
    settle();
}

void MapCanvas::panBy(QPointF pixels) {
    m_chart.view.centreOn(m_chart.view.centre + pixels / m_chart.view.scale());
    settle();
}

void MapCanvas::settle() {
    if (!m_dragging && !rect().contains(crosshairPixel()))
        m_crosshair = map::unproject(m_chart.view.centre);
    update();
    Q_EMIT moved();
}

QList<const map::Symbol*> MapCanvas::symbolsAtCrosshair() {
    return m_chart.symbolsAt(crosshairPixel());
}

QPoint MapCanvas::crosshairPixel() const {
    return m_chart.view.toScreen(map::project(m_crosshair)).toPoint();
}

map::Position MapCanvas::positionAt(QPointF pixel) const {
    return map::unproject(m_chart.view.toPlane(pixel));
}

std::optional<map::Position> MapCanvas::pointer() const {
    return m_pointer && m_chart.view.earth().contains(*m_pointer) ? std::optional(positionAt(*m_pointer))
                                                                  : std::nullopt;
}

std::optional<map::Course> MapCanvas::measured() const {
    return m_measuredFrom
               ? std::optional(map::courseBetween(*m_measuredFrom, pointer().value_or(m_crosshair)))
               : std::nullopt;
}

QString MapCanvas::tipAt(QPoint pixel) {
    constexpr qsizetype namedAtMost = 12;
    const QList<const map::Symbol*> symbols = m_chart.symbolsAt(pixel);
    if (symbols.size() == 1)
        return SymbolWords::description(*symbols.first(), m_chart.now());
    QStringList lines;
    for (const map::Symbol* symbol : symbols.mid(0, namedAtMost))
        lines << SymbolWords::summary(*symbol, m_chart.now());
    if (symbols.size() > namedAtMost)
        lines << tr("and %1 more").arg(symbols.size() - namedAtMost);
    return lines.join(u'\n');
}

bool MapCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainTip(tipAt(help->pos())), this,
                           QRect(help->pos(), help->pos()).adjusted(-8, -8, 8, 8));
        return true;
    }
    if (event->type() == QEvent::Leave) {
        m_pointer.reset();
        settle();
    }
    return QWidget::event(event);
}

void MapCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    m_chart.setLook(currentTheme(), font(), devicePixelRatio());
    if (const QRect earth = m_chart.view.earth().toRect(); earth != rect()) {
        painter.fillRect(rect(), palette().window());
        painter.setClipRect(earth);
    }
    const QStringList credits = m_ground.paint(painter, m_chart.view);
    // Only within a clip of its own does Qt draw hairlines directly, and not in batches on other threads.
    painter.setClipRect(rect());
    m_chart.paint(painter, credits);
    paintCrosshair(painter);
}

void MapCanvas::paintCrosshair(QPainter& painter) {
    const MapInks& inks = MapInks::of(currentTheme());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    const QPointF at = crosshairPixel();
    // It stands back from a symbol, whose shape must stay plain.
    const double gap = (symbolsAtCrosshair().isEmpty() ? 0.5 : 1.6) * m_chart.radius();
    // Each stroke lies on a wider one of the paper's colour, so that it shows on any ground.
    for (const QPen& pen : {QPen(QColor(inks.paper), 4),
                            hasFocus() ? QPen(QColor(inks.accent), 2) : QPen(QColor(inks.text), 1)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), {-1, 0}, {0, 1}, {0, -1}})
            painter.drawLine(at + arm * gap, at + arm * (gap + 0.7 * m_chart.radius()));
        if (m_measuredFrom) {
            m_chart.paintWay(painter, map::wayBetween(*m_measuredFrom, pointer().value_or(m_crosshair)));
            painter.drawEllipse(m_chart.view.toScreen(map::project(*m_measuredFrom)), 3, 3);
        }
    }
}

void MapCanvas::resizeEvent(QResizeEvent*) {
    m_chart.view.size = size();
    m_chart.setLook(currentTheme(), font(), devicePixelRatio());
    settle();
}

void MapCanvas::keyPressEvent(QKeyEvent* event) {
    QPointF way;
    switch (event->key()) {
    case Qt::Key_Left: way = {-1, 0}; break;
    case Qt::Key_Right: way = {1, 0}; break;
    case Qt::Key_Up: way = {0, -1}; break;
    case Qt::Key_Down: way = {0, 1}; break;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_PageUp: return zoomBy(1);
    case Qt::Key_Minus:
    case Qt::Key_PageDown: return zoomBy(-1);
    case Qt::Key_Return:
    case Qt::Key_Enter: return Q_EMIT entered();
    default: return QWidget::keyPressEvent(event);
    }
    m_pointer.reset();
    m_handled = true;
    map::Viewport& view = m_chart.view;
    const bool far = event->modifiers().testFlag(Qt::ControlModifier);
    // A usual step cannot pass over a symbol.
    const double pixels = far                                              ? height() / 4.0
                          : event->modifiers().testFlag(Qt::ShiftModifier) ? 1
                                                                           : 1.5 * m_chart.radius();
    const QPointF step = way * pixels / view.scale();
    m_crosshair = map::unproject(map::project(m_crosshair) + step);
    const QPointF ahead = crosshairPixel() + way * 3 * m_chart.radius();
    if (far || !QRectF(rect()).contains(ahead))
        view.centreOn(view.centre + step);
    settle();
}

void MapCanvas::mousePressEvent(QMouseEvent* event) {
    m_handled = true;
    if (event->button() == Qt::LeftButton)
        m_held = event->position();
}

void MapCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = event->position();
    if (m_held &&
        (m_dragging || (*m_held - *m_pointer).manhattanLength() >= QApplication::startDragDistance())) {
        m_dragging = true;
        setCursor(Qt::ClosedHandCursor);
        return panBy(*std::exchange(m_held, m_pointer) - *m_pointer);
    }
    setCursor(m_chart.symbolsAt(*m_pointer).isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    if (m_measuredFrom)
        update();
    Q_EMIT moved();
}

void MapCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !std::exchange(m_held, std::nullopt))
        return;
    unsetCursor();
    const bool click = !std::exchange(m_dragging, false);
    if (click)
        m_crosshair = positionAt(event->position());
    settle();
    if (click)
        Q_EMIT clicked();
}

void MapCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        Q_EMIT doubleClicked();
}

void MapCanvas::wheelEvent(QWheelEvent* event) {
    m_handled = true;
    m_wheel += event->angleDelta().y();
    const int steps = m_wheel / QWheelEvent::DefaultDeltasPerStep;
    m_wheel %= QWheelEvent::DefaultDeltasPerStep;
    m_chart.view.zoomAbout(m_chart.view.toPlane(event->position()), m_chart.view.zoom + steps);
    settle();
}

void MapCanvas::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Mouse) {
        m_crosshair = positionAt(event->pos());
        settle();
    }
    Q_EMIT menuWanted();
}

} // namespace wilco::widgets

#include "moc_map_canvas.cpp"
