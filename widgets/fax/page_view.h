#pragma once

#include "core/protocols/fax/page.h"

#include <QAbstractScrollArea>
#include <QCache>

namespace wilco::widgets {

/// Shows one page at true proportions. The page stays packed; only the bands in sight are unpacked.
class PageView : public QAbstractScrollArea {
    Q_OBJECT
public:
    enum class Fit { Width, Page, None };

    PageView();

    /// An empty page comes between two faxes, and undoes the turn that the first was given.
    void setPage(fax::Page page);
    /// Rows of a page that is arriving; row 0 starts it. The view follows them unless it was scrolled away.
    void addRows(int firstRow, const fax::Page& rows);
    [[nodiscard]] const fax::Page& page() const { return m_page; }

    void setFit(Fit fit);

    void zoomBy(double factor);
    /// 1 is the paper's own size on this screen.
    [[nodiscard]] double zoom() const;
    void turn(int quarterTurns);
    void setMarking(bool on);
    /// The page as it is shown, in the viewport's coordinates.
    [[nodiscard]] QRectF pageRect() const;

    /// While there is one, dragging draws it anew. In fractions of the page.
    void setSelection(const std::optional<QRectF>& selection);

Q_SIGNALS:
    void zoomChanged();
    void selected(const QRectF& selection);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QSizeF turnedMm() const;
    /// From the page's pels to the viewport.
    [[nodiscard]] QTransform placement() const;
    [[nodiscard]] QPointF fractionAt(QPointF point) const;
    void arrange();
    void zoomAbout(double factor, QPointF anchor);
    [[nodiscard]] QImage band(int first, QSize size);
    void paintPels(QPainter& painter, int first, int end);
    void paintMarks(QPainter& painter, int first, int end) const;

    fax::Page m_page;
    Fit m_fit = Fit::Width;
    double m_pixelsPerMm = 1;
    int m_turns = 0;
    bool m_marking = true;
    std::optional<QRectF> m_selection;
    QPointF m_pressed;
    /// By first row, at the present zoom.
    QCache<int, QImage> m_bands;
};

/// What white looks like: in the night theme, paper must not dazzle.
QColor paperColor(const QPalette& palette);

} // namespace wilco::widgets
