#include "widgets/common/fitting.h"

#include "widgets/common/controls.h"

#include <QHeaderView>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTextLayout>
#include <QTimer>
#include <QToolTip>
#include <QTreeView>

namespace wilco::widgets {
namespace {

class Elider : public QObject {
public:
    explicit Elider(QLabel* label) : QObject(label), m_label(label) { label->installEventFilter(this); }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::ToolTip)
            QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainTip(m_label->text()),
                               m_label);
        else if (event->type() == QEvent::Paint)
            paint();
        else
            return false;
        return true;
    }

private:
    void paint() {
        const QRect room = m_label->contentsRect();
        const QFontMetrics metrics = m_label->fontMetrics();
        QStringList lines = m_label->text().split(u'\n');
        if (lines.size() == 1 && room.height() >= 2 * metrics.height()) {
            QTextLayout layout(lines.first(), m_label->font());
            layout.beginLayout();
            QTextLine first = layout.createLine();
            first.setLineWidth(room.width());
            layout.endLayout();
            if (const int length = first.textLength(); length < layout.text().size())
                lines = {layout.text().left(length).trimmed(), layout.text().mid(length)};
        }
        for (QString& line : lines)
            line = metrics.elidedText(line, Qt::ElideRight, room.width());
        QPainter(m_label).drawText(room, Qt::AlignVCenter, lines.join(u'\n'));
    }

    QLabel* m_label;
};

class ColumnWidener : public QObject {
public:
    ColumnWidener(QTreeView* view, QList<int> columns)
        : QObject(view), m_view(view), m_columns(std::move(columns)) {
        view->header()->setResizeContentsPrecision(0); // Only the rows in sight.
        view->installEventFilter(this);
        m_pause.setSingleShot(true);
        m_pause.setInterval(std::chrono::milliseconds(100));
        connect(&m_pause, &QTimer::timeout, this, &ColumnWidener::widen);
        connect(view->model(), &QAbstractItemModel::dataChanged, this, &ColumnWidener::widenSoon);
        connect(view->model(), &QAbstractItemModel::rowsInserted, this, &ColumnWidener::widenSoon);
        connect(view->model(), &QAbstractItemModel::modelReset, this, &ColumnWidener::widenSoon);
        connect(view->verticalScrollBar(), &QScrollBar::valueChanged, this, &ColumnWidener::widenSoon);
    }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::Show || event->type() == QEvent::FontChange)
            m_pause.start();
        return false;
    }

private:
    void widenSoon() {
        if (m_view->isVisible() && !m_pause.isActive())
            m_pause.start();
    }

    void widen() {
        const QAbstractItemView* cells = m_view;
        for (const int column : std::as_const(m_columns))
            if (const int needed = cells->sizeHintForColumn(column);
                !m_view->isColumnHidden(column) && needed > m_view->columnWidth(column))
                m_view->setColumnWidth(column, needed);
    }

    QTreeView* m_view;
    QList<int> m_columns;
    QTimer m_pause;
};

} // namespace

void fitWithin(QWidget* window, const QRect& screen) {
    // The window manager tells the size of the frame only once the window shows.
    constexpr QMargins frame(2, 26, 2, 6);
    const QRect room = screen.marginsRemoved(frame);
    if (window->isMaximized() || window->isFullScreen())
        return;
    // One that was not given a place gets it from the window manager.
    const bool astray = window->testAttribute(Qt::WA_Moved) && room.intersects(window->geometry()) &&
                        !room.contains(window->geometry());
    if (!astray && window->size().boundedTo(room.size()) == window->size())
        return;
    const QSize size = window->size().boundedTo(room.size()).expandedTo(window->minimumSize());
    const QSize slack = (room.size() - size).expandedTo({0, 0});
    window->setGeometry(
        {QPoint(std::clamp(window->geometry().left(), room.left(), room.left() + slack.width()),
                std::clamp(window->geometry().top(), room.top(), room.top() + slack.height())),
         size});
}

void elideToFit(QLabel* label) {
    label->setWordWrap(false);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setProperty("elided", true);
    new Elider(label);
}

void keepColumnsWhole(QTreeView* view, const QList<int>& columns) {
    new ColumnWidener(view, columns);
}

} // namespace wilco::widgets
