#include "widgets/fax/page_pane.h"

#include "core/io/documents/parts.h"
#include "widgets/common/controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QListView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QToolBar>

namespace wilco::widgets {
namespace {

constexpr int stripGap = 8;

class StripDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return thumbnailSize + QSize(2 * stripGap, 2 * stripGap + option.fontMetrics.height());
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        option.widget->style()->drawControl(QStyle::CE_ItemViewItem, &option, painter, option.widget);
        QRect box(QPoint(), thumbnailSize);
        box.moveCenter(option.rect.center());
        box.moveTop(option.rect.top() + stripGap);
        drawThumbnail(*painter, box, index.data(thumbnailRole).value<QImage>(), option.palette);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->setPen(option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(option.rect.adjusted(0, 0, 0, -stripGap / 2), Qt::AlignHCenter | Qt::AlignBottom,
                          index.data().toString());
    }
};

} // namespace

PagePane::PagePane(Use use) : m_about(plainLabel({}, Tone::Quiet)), m_zoom(plainLabel({}, Tone::Quiet)) {
    constexpr double step = 1.25;
    m_about->setObjectName(u"pageAbout"_qs);
    m_about->setWordWrap(true);
    m_about->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QToolBar* bar = viewToolBar();
    bar->setToolButtonStyle(Qt::ToolButtonIconOnly);
    const auto add = [&](const QString& name, const QString& icon, const QString& text,
                         const QKeySequence& key, const std::function<void()>& act) {
        QAction* action = viewAction(this, name, icon, text, key, act);
        bar->addAction(action);
        return action;
    };
    add(u"zoomOut"_qs, u"zoom-out"_qs, tr("Zoom out"), Qt::Key_Minus, [this] { m_view->zoomBy(1 / step); });
    add(u"zoomIn"_qs, u"zoom-in"_qs, tr("Zoom in"), Qt::Key_Plus, [this] { m_view->zoomBy(step); });
    add(u"fitWidth"_qs, u"fit-width"_qs, tr("Fit the width"), Qt::Key_W,
        [this] { m_view->setFit(PageView::Fit::Width); });
    add(u"fitPage"_qs, u"fit"_qs, tr("Fit the whole page"), Qt::Key_0,
        [this] { m_view->setFit(PageView::Fit::Page); });
    if (use == Use::Reading) {
        add(u"turnLeft"_qs, u"rotate-left"_qs, tr("Turn left"), Qt::Key_BracketLeft,
            [this] { m_view->turn(-1); });
        add(u"turnRight"_qs, u"rotate-right"_qs, tr("Turn right"), Qt::Key_BracketRight,
            [this] { m_view->turn(1); });
        m_marks = add(u"markLines"_qs, u"flag"_qs,
                      tr("Mark repaired lines (a tick on the left) and concealed ones (on both sides)"),
                      Qt::Key_M, [this] { m_view->setMarking(m_marks->isChecked()); });
        m_marks->setCheckable(true);
        m_marks->setChecked(true);
    }
    connect(m_view, &PageView::zoomChanged, this, [this] {
        m_zoom->setText(m_view->page().height() > 0 ? tr("%1%").arg(qRound(100 * m_view->zoom()))
                                                    : QString());
    });

    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(10, 0, 0, 0);
    foot->setSpacing(6);
    foot->addWidget(m_about, 1);
    foot->addWidget(m_zoom);
    foot->addWidget(bar);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_view, 1);
    column->addLayout(foot);
    setFocusProxy(m_view);
}

void PagePane::showPage(fax::Page page, const QString& position) {
    m_view->setPage(std::move(page));
    describe(position);
}

void PagePane::addRows(int firstRow, const fax::Page& rows, const QString& position) {
    m_view->addRows(firstRow, rows);
    describe(position);
}

void PagePane::describe(const QString& position) {
    const fax::Page& page = m_view->page();
    const int repaired = page.count(fax::RowState::Repaired);
    const int concealed = page.count(fax::RowState::Concealed);
    QStringList facts{position};
    if (page.height() > 0)
        facts << tr("%1 × %2 mm").arg(qRound(page.widthMm())).arg(qRound(page.lengthMm()))
              << tr("%1 × %2 dpi").arg(qRound(page.dpi().x)).arg(qRound(page.dpi().y));
    if (page.shades() != fax::Shades::Two)
        facts << tr("%1 shades").arg(static_cast<int>(page.shades()));
    if (repaired + concealed > 0)
        facts << tr("lines repaired: %1, concealed: %2").arg(repaired).arg(concealed);
    m_about->setText(facts.join(u"  ·  "));
    m_view->setAccessibleDescription(m_about->text());
    if (m_marks)
        m_marks->setEnabled(repaired + concealed > 0);
}

QImage thumbnailOf(const fax::Page& page) {
    // Twice the size, for screens at 200%.
    return documents::thumbnail(page, 2 * thumbnailSize);
}

void drawThumbnail(QPainter& painter, const QRect& box, const QImage& thumbnail, const QPalette& palette) {
    QRect sheet(QPoint(),
                thumbnail.isNull() ? box.size() : thumbnail.size().scaled(box.size(), Qt::KeepAspectRatio));
    sheet.moveCenter(box.center());
    painter.save();
    painter.fillRect(sheet.adjusted(-1, -1, 1, 1), ruleColor());
    painter.fillRect(sheet, paperColor(palette));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    painter.drawImage(sheet, thumbnail);
    painter.restore();
}

QListView* pageStrip() {
    auto* strip = new QListView;
    strip->setObjectName(u"pageStrip"_qs);
    strip->setAccessibleName(PagePane::tr("Pages"));
    strip->setItemDelegate(new StripDelegate(strip));
    strip->setFrameShape(QFrame::NoFrame);
    strip->setUniformItemSizes(true);
    strip->setEditTriggers(QAbstractItemView::NoEditTriggers);
    strip->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    strip->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    strip->setFixedWidth(thumbnailSize.width() + 3 * stripGap +
                         strip->style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    return strip;
}

} // namespace wilco::widgets

#include "moc_page_pane.cpp"
