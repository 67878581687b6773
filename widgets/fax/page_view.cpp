#include "widgets/fax/page_view.h"

#include "core/io/documents/raster.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QScrollBar>
#include <QtMath>

namespace wilco::widgets {
namespace {

constexpr int bandRows = 128;
constexpr int bandCacheOctets = 32 << 20;
constexpr int pageMargin = 18;
constexpr double leastZoom = 0.05;
constexpr double mostZoom = 16;

} // namespace

QColor paperColor(const QPalette& palette) {
    switch (currentTheme()) {
    case Theme::Night: return palette.color(QPalette::Text).darker(170);
    case Theme::Dark: return {226, 226, 226};
    case Theme::Light: break;
    }
    return Qt::white;
}

PageView::PageView() : m_bands(bandCacheOctets) {
    setObjectName(u"pageView"_qs);
    setAccessibleName(tr("Fax page"));
    setFrameShape(QFrame::NoFrame);
    // A bar that came and went would change the width that the page is fitted to.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(3 * fontMetrics().height());
    setSelection(std::nullopt);
}

void PageView::setPage(fax::Page page) {
    m_page = std::move(page);
    if (m_page.width() == 0)
        m_turns = 0;
    m_bands.clear();
    arrange();
}

void PageView::addRows(int firstRow, const fax::Page& rows) {
    if (firstRow == 0 || rows.width() != m_page.width() || rows.shades() != m_page.shades())
        setPage(fax::Page(rows.width(), rows.dpi(), rows.shades()));
    const bool following = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    m_bands.remove(std::min(firstRow, m_page.height()) / bandRows * bandRows);
    m_page.setHeight(firstRow);
    m_page.addRows(rows);
    arrange();
    if (following && m_turns == 0)
        verticalScrollBar()->setValue(verticalScrollBar()->maximum());
}

void PageView::setFit(Fit fit) {
    m_fit = fit;
    arrange();
}

double PageView::zoom() const {
    return m_pixelsPerMm * fax::mmPerInch / logicalDpiX();
}

void PageView::zoomBy(double factor) {
    zoomAbout(factor, QRectF(viewport()->rect()).center());
}

void PageView::zoomAbout(double factor, QPointF anchor) {
    const QPointF pel = placement().inverted().map(anchor);
    m_fit = Fit::None;
    m_pixelsPerMm *= std::clamp(factor, leastZoom / zoom(), mostZoom / zoom());
    arrange();
    const QPoint moved = (placement().map(pel) - anchor).toPoint();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + moved.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + moved.y());
}

void PageView::turn(int quarterTurns) {
    m_turns = (m_turns + quarterTurns) & 3;
    arrange();
}

void PageView::setMarking(bool on) {
    m_marking = on;
    viewport()->update();
}

void PageView::setSelection(const std::optional<QRectF>& selection) {
    m_selection = selection;
    viewport()->setCursor(selection ? Qt::CrossCursor : Qt::OpenHandCursor);
    viewport()->update();
}

QSizeF PageView::turnedMm() const {
    const QSizeF mm = QSizeF(m_page.widthMm(), m_page.lengthMm()).expandedTo({0.1, 0.1});
    return m_turns % 2 == 0 ? mm : mm.transposed();
}

void PageView::arrange() {
    const QSizeF room = QSizeF(viewport()->size()).shrunkBy(QMarginsF() + pageMargin).expandedTo({1, 1});
    const QSizeF mm = turnedMm();
    if (m_fit != Fit::None && m_page.width() > 0) {
        const double byWidth = room.width() / mm.width();
        m_pixelsPerMm =
            std::min(m_fit == Fit::Width ? byWidth : std::min(byWidth, room.height() / mm.height()),
                     mostZoom * logicalDpiX() / fax::mmPerInch);
    }
    const QSize over = (mm * m_pixelsPerMm - room).toSize();
    horizontalScrollBar()->setRange(0, std::max(0, over.width()));
    verticalScrollBar()->setRange(0, std::max(0, over.height()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
    Q_EMIT zoomChanged();
}

QRectF PageView::pageRect() const {
    const QSizeF size = turnedMm() * m_pixelsPerMm;
    const int left = std::max(pageMargin, qRound((viewport()->width() - size.width()) / 2));
    return {QPointF(left - horizontalScrollBar()->value(), pageMargin - verticalScrollBar()->value()), size};
}

QTransform PageView::placement() const {
    const QRectF shown = pageRect();
    const std::array corners{shown.topLeft(), shown.topRight(), shown.bottomRight(), shown.bottomLeft()};
    const QPoint origin = corners[m_turns].toPoint();
    const double perInch = m_pixelsPerMm * fax::mmPerInch;
    return QTransform::fromTranslate(origin.x(), origin.y())
        .rotate(90 * m_turns)
        .scale(perInch / m_page.dpi().x, perInch / m_page.dpi().y);
}

QPointF PageView::fractionAt(QPointF point) const {
    const QPointF pel = placement().inverted().map(point);
    return {std::clamp(pel.x() / m_page.width(), 0.0, 1.0), std::clamp(pel.y() / m_page.height(), 0.0, 1.0)};
}

void PageView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().color(QPalette::Window).darker(108));
    if (m_page.height() == 0)
        return;
    painter.fillRect(pageRect().toRect().adjusted(-1, -1, 1, 1), ruleColor());
    const QRectF seen = placement().inverted().mapRect(QRectF(viewport()->rect()));
    const int first = std::clamp(qFloor(seen.top()), 0, m_page.height());
    const int end = std::clamp(qCeil(seen.bottom()) + 1, 0, m_page.height());
    painter.setTransform(placement());
    paintPels(painter, first, end);
    if (m_marking)
        paintMarks(painter, first, end);
    if (!m_selection)
        return;
    const QRectF kept = QTransform::fromScale(m_page.width(), m_page.height()).mapRect(*m_selection);
    QPainterPath outside;
    outside.addRect(0, 0, m_page.width(), m_page.height());
    outside.addRect(kept);
    painter.fillPath(outside, QColor(0, 0, 0, 120));
    QPen edge(inkOf(Tone::Accent), 2, Qt::DashLine);
    edge.setCosmetic(true);
    painter.setPen(edge);
    painter.drawRect(kept);
}

QImage PageView::band(int first, QSize size) {
    if (const QImage* cached = m_bands.object(first); cached && cached->size() == size)
        return *cached;
    const fax::Page rows = m_page.rows(first, std::min(bandRows, m_page.height() - first));
    QImage image(rows.width(), rows.height(), QImage::Format_Grayscale8);
    documents::paintRows(rows, image, 0);
    image = documents::scaledGray(image, size);
    m_bands.insert(first, new QImage(image), image.sizeInBytes());
    return image;
}

/// Shrinking averages, so that thin lines stay; enlarging leaves each pel a sharp block.
void PageView::paintPels(QPainter& painter, int first, int end) {
    const double perInch = m_pixelsPerMm * fax::mmPerInch * devicePixelRatioF();
    const double across = perInch / m_page.dpi().x;
    const double down = perInch / m_page.dpi().y;
    const int width = std::max(1, qRound(m_page.width() * across));
    for (int top = first / bandRows * bandRows; top < end; top += bandRows) {
        const int rows = std::min(bandRows, m_page.height() - top);
        const int y = qRound(top * down);
        const int height = std::max(1, qRound((top + rows) * down) - y);
        const QSize size = across < 1 ? QSize(width, height) : QSize(m_page.width(), rows);
        painter.drawImage(QRectF(0, y / down, width / across, height / down), band(top, size));
    }
    if (paperColor(palette()) != Qt::white) {
        painter.setCompositionMode(QPainter::CompositionMode_Multiply);
        painter.fillRect(QRectF(0, 0, m_page.width() + 1 / across, m_page.height() + 1 / down),
                         paperColor(palette()));
        painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    }
}

/// A repaired row has a tick on the left; a concealed one has a tick on each side, and is tinted.
void PageView::paintMarks(QPainter& painter, int first, int end) const {
    const double perInch = m_pixelsPerMm * fax::mmPerInch;
    const double pixel = m_page.dpi().x / perInch;
    const double height = std::max(1.0, m_page.dpi().y / perInch);
    const QColor lost = inkOf(Tone::Bad);
    QColor tint = lost;
    tint.setAlpha(50);
    for (int y = first; y < end; ++y) {
        if (m_page.state(y) == fax::RowState::Repaired) {
            painter.fillRect(QRectF(-8 * pixel, y, 6 * pixel, height), inkOf(Tone::Warning));
        } else if (m_page.state(y) == fax::RowState::Concealed) {
            painter.fillRect(QRectF(-14 * pixel, y, 12 * pixel, height), lost);
            painter.fillRect(QRectF(m_page.width() + 2 * pixel, y, 12 * pixel, height), lost);
            painter.fillRect(QRectF(0, y, m_page.width(), height), tint);
        }
    }
}

void PageView::resizeEvent(QResizeEvent*) {
    arrange();
}

void PageView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAbout(qPow(1.25, event->angleDelta().y() / 120.0), event->position());
    else
        QAbstractScrollArea::wheelEvent(event);
}

void PageView::mousePressEvent(QMouseEvent* event) {
    m_pressed = event->position();
}

void PageView::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton) || m_page.height() == 0)
        return;
    if (m_selection) {
        setSelection(QRectF(fractionAt(m_pressed), fractionAt(event->position())).normalized());
        return Q_EMIT selected(*m_selection);
    }
    const QPoint moved = (event->position() - m_pressed).toPoint();
    m_pressed = event->position();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - moved.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - moved.y());
}

} // namespace wilco::widgets

#include "moc_page_view.cpp"
