#include "widgets/memo/picture_pane.h"

#include "widgets/common/controls.h"
#include "widgets/fax/page_pane.h"

#include <QBoxLayout>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolBar>
#include <QWheelEvent>

#include <cmath>

namespace wilco::widgets {
namespace {
constexpr double pictureZoomStep = 1.25;
constexpr double leastPictureScale = 0.02;
constexpr double mostPictureScale = 16;
} // namespace

PicturePane::PicturePane(const QString& accessibleName)
    : m_scroller(named(u"picture"_qs, new QScrollArea)), m_canvas(new QWidget),
      m_zoom(plainLabel({}, Tone::Quiet)) {
    m_scroller->setAccessibleName(accessibleName);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setAlignment(Qt::AlignCenter);
    m_scroller->setWidget(m_canvas);
    m_scroller->installEventFilter(this);
    m_scroller->viewport()->installEventFilter(this);
    m_canvas->installEventFilter(this);

    QToolBar* bar = viewToolBar();
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    bar->addWidget(spacer());
    bar->addWidget(m_zoom);
    bar->addActions({viewAction(this, u"zoomOut"_qs, u"zoom-out"_qs, PagePane::tr("Zoom out"), Qt::Key_Minus,
                                [this] { zoomBy(1 / pictureZoomStep); }),
                     viewAction(this, u"zoomIn"_qs, u"zoom-in"_qs, PagePane::tr("Zoom in"), Qt::Key_Plus,
                                [this] { zoomBy(pictureZoomStep); }),
                     viewAction(this, u"fitWidth"_qs, u"fit-width"_qs, PagePane::tr("Fit the width"),
                                Qt::Key_W, [this] { setFit(Fit::Width); }),
                     viewAction(this, u"fitPage"_qs, u"fit"_qs, PagePane::tr("Fit the whole page"), Qt::Key_0,
                                [this] { setFit(Fit::Whole); })});
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_scroller, 1);
    column->addWidget(bar);
    setFocusProxy(m_scroller);
}

void PicturePane::setImage(const QImage& image) {
    m_image = image;
    m_shrunk = {};
    arrange();
}

void PicturePane::setFit(Fit fit) {
    m_fit = fit;
    arrange();
}

void PicturePane::zoomBy(double factor) {
    const QPoint middle = m_scroller->viewport()->rect().center();
    const QPointF pel = QPointF(middle - m_canvas->pos()) / m_scale;
    m_scale = std::clamp(m_scale * factor, leastPictureScale, mostPictureScale);
    setFit(Fit::None);
    const QPoint corner = (pel * m_scale).toPoint() - middle;
    m_scroller->horizontalScrollBar()->setValue(corner.x());
    m_scroller->verticalScrollBar()->setValue(corner.y());
}

void PicturePane::arrange() {
    if (m_image.isNull())
        return;
    const QSizeF room = m_scroller->size();
    if (m_fit == Fit::Whole)
        m_scale = std::min({room.width() / m_image.width(), room.height() / m_image.height(), 1.0});
    else if (m_fit == Fit::Width)
        m_scale =
            std::min((room.width() - m_scroller->verticalScrollBar()->sizeHint().width()) / m_image.width(),
                     mostPictureScale);
    m_canvas->resize((m_image.size() * m_scale).expandedTo({1, 1}));
    m_canvas->update();
    m_zoom->setText(PagePane::tr("%1%").arg(qRound(100 * m_scale)));
}

void PicturePane::paintCanvas() {
    const QSize pels = m_canvas->size() * devicePixelRatioF();
    const bool shrinking = pels.width() < m_image.width();
    if (shrinking && m_shrunk.size() != pels)
        m_shrunk = m_image.scaled(pels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    QPainter painter(m_canvas);
    painter.fillRect(m_canvas->rect(), paperColor(palette()));
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    painter.drawImage(m_canvas->rect(), shrinking ? m_shrunk : m_image);
}

bool PicturePane::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_canvas && event->type() == QEvent::Paint) {
        paintCanvas();
        return true;
    }
    if (watched == m_scroller && event->type() == QEvent::Resize)
        arrange();
    if (event->type() == QEvent::Wheel) {
        if (const auto* wheel = static_cast<QWheelEvent*>(event);
            wheel->modifiers().testFlag(Qt::ControlModifier)) {
            zoomBy(std::pow(pictureZoomStep, wheel->angleDelta().y() / 120.0));
            event->accept();
            return true;
        }
    }
    return false;
}

} // namespace wilco::widgets

#include "moc_picture_pane.cpp"
