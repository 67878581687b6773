#pragma once

#include <QImage>
#include <QWidget>

class QLabel;
class QScrollArea;

namespace wilco::widgets {

/// Shows a picture whole at first, and zooms with the keys and buttons that a fax page has.
class PicturePane : public QWidget {
    Q_OBJECT
public:
    explicit PicturePane(const QString& accessibleName);

    void setImage(const QImage& image);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Fit { Whole, Width, None };

    void zoomBy(double factor);
    void setFit(Fit fit);
    void arrange();
    void paintCanvas();

    QImage m_image;
    /// The image at the canvas's size, while that is the smaller: averaging keeps thin lines.
    QImage m_shrunk;
    Fit m_fit = Fit::Whole;
    double m_scale = 1;
    QScrollArea* m_scroller;
    QWidget* m_canvas;
    QLabel* m_zoom;
};

} // namespace wilco::widgets
