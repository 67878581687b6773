#include "widgets/links/block_map.h"

#include "core/links/modevi/modevi_monitor.h"
#include "widgets/common/controls.h"

#include <QHBoxLayout>
#include <QPainter>

namespace wilco::widgets {
namespace {

using Letter = links::ModeViMonitor::Letter;

constexpr int maxMapColumns = 32;

QList<std::pair<QChar, QString>> blockStateNames() {
    return {{char16_t{Letter::Waiting}, BlockMap::tr("Waiting")},
            {char16_t{Letter::Sent}, BlockMap::tr("Sent")},
            {char16_t{Letter::Acknowledged}, BlockMap::tr("Acknowledged")},
            {char16_t{Letter::Refused}, BlockMap::tr("Refused")}};
}

void paintCell(QPainter& painter, const QRectF& cell, char16_t letter) {
    const auto box = [&](const QColor& edge, const QBrush& fill) {
        painter.setPen(edge);
        painter.setBrush(fill);
        painter.drawRoundedRect(cell, 2, 2);
    };
    switch (letter) {
    case Letter::Waiting: box(inkOf(Tone::Quiet), Qt::NoBrush); break;
    case Letter::Sent:
        box(inkOf(Tone::Accent), washOf(Tone::Accent));
        painter.setBrush(inkOf(Tone::Accent));
        painter.drawEllipse(cell.center(), cell.width() / 6, cell.width() / 6);
        break;
    case Letter::Acknowledged: box(inkOf(Tone::Good), inkOf(Tone::Good)); break;
    case Letter::Refused:
        box(inkOf(Tone::Bad), washOf(Tone::Bad));
        painter.drawLine(cell.topLeft(), cell.bottomRight());
        painter.drawLine(cell.topRight(), cell.bottomLeft());
        break;
    default:
        painter.setPen(Qt::NoPen);
        painter.setBrush(ruleColor());
        painter.drawEllipse(cell.center(), 1.5, 1.5);
    }
}

} // namespace

BlockMap::BlockMap(const QString& name) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
}

void BlockMap::setBlocks(const QString& blocks, int groupBlocks) {
    m_blocks = blocks;
    m_groupBlocks = std::max(1, groupBlocks);
    QStringList counts;
    for (const auto& [letter, name] : blockStateNames())
        counts += tr("%1: %2").arg(name).arg(blocks.count(letter));
    setAccessibleDescription(counts.join(u'\n'));
    setMinimumSize(minimumSizeHint());
    update();
}

int BlockMap::columns() const {
    return std::min(m_groupBlocks, maxMapColumns);
}

int BlockMap::cellSize() const {
    return fontMetrics().height() * 4 / 5;
}

QSize BlockMap::minimumSizeHint() const {
    // A long row may shrink its cells, so that two maps fit side by side on a small screen.
    return {std::min(columns(), maxMapColumns * 2 / 3) * cellSize(),
            (m_groupBlocks + columns() - 1) / columns() * cellSize()};
}

void BlockMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int size = std::min(cellSize(), width() / columns());
    for (int block = 0; block < m_groupBlocks; ++block) {
        const QRectF cell(QRect(block % columns() * size, block / columns() * size, size, size));
        paintCell(painter, cell.adjusted(0.5, 0.5, -2.5, -2.5),
                  block < m_blocks.size() ? m_blocks.at(block).unicode() : u' ');
    }
}

QWidget* BlockMap::legend() {
    auto* legend = new QWidget;
    auto* row = new QHBoxLayout(legend);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (const auto& [letter, name] : blockStateNames()) {
        auto* sample = new BlockMap({});
        sample->setBlocks(letter, 1);
        row->addWidget(sample);
        row->addWidget(plainLabel(name, Tone::Quiet));
        row->addSpacing(6);
    }
    row->addStretch();
    return legend;
}

} // namespace wilco::widgets

#include "moc_block_map.cpp"
