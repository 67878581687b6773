#include "widgets/links/metric_graph.h"

#include "widgets/common/controls.h"

#include <qcustomplot.h>

namespace wilco::widgets {
namespace {

/// More would not show, and a wide, dashed line through thousands of points is slow to draw.
constexpr qsizetype maxPlottedPoints = 150;

/// Paints straight onto the window. Left alone, QCustomPlot keeps two pixmaps of its own size, and makes and
/// fills them anew at once at every resize, also at those by which a layout settles.
class DirectPlot : public QCustomPlot {
public:
    DirectPlot() { mReplotting = true; } // replot() takes this for a call within a call, and returns.

protected:
    void paintEvent(QPaintEvent*) override {
        QCPPainter painter(this);
        draw(&painter);
    }
};

/// The lines differ in their dashes as well as their colour.
QPen seriesPen(int index) {
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine};
    return {seriesColor(index), 1.6, styles.at(static_cast<std::size_t>(index) % styles.size())};
}

QPixmap swatchOf(const QPen& pen, const QWidget& beside) {
    const int height = beside.fontMetrics().height();
    QPixmap pixmap(QSize(height, height) * beside.devicePixelRatio());
    pixmap.setDevicePixelRatio(beside.devicePixelRatio());
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setPen(pen);
    painter.drawLine(0, height / 2, height, height / 2);
    return pixmap;
}

QString graphTitle(const links::Metric& metric) {
    if (metric.kind == links::Metric::Kind::Total)
        return metric.unit.isEmpty() ? MetricGraph::tr("%1 (per second)").arg(metric.graph)
                                     : MetricGraph::tr("%1 (%2/s)").arg(metric.graph, metric.unit);
    return metric.unit.isEmpty() ? metric.graph : MetricGraph::tr("%1 (%2)").arg(metric.graph, metric.unit);
}

} // namespace

QString metricText(double value) {
    if (std::isnan(value))
        return u"–"_qs;
    if (value == std::floor(value) || value >= 100)
        return QLocale().toString(value, 'f', 0);
    constexpr double negligible = 1e-8;
    if (value < negligible)
        return QLocale().toString(0);
    return value < 0.001 ? QLocale().toString(value, 'e', 1) : QLocale().toString(value, 'g', 3);
}

MetricGraph::MetricGraph(QList<links::Metric> metrics)
    : m_metrics(std::move(metrics)), m_plot(new DirectPlot), m_noReading(new QCPItemText(m_plot)) {
    setObjectName(u"graph_"_qs + m_metrics.first().key);
    QLabel* title = plainLabel(graphTitle(m_metrics.first()));
    title->setProperty("heading", true);
    setAccessibleName(title->text());

    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    auto* legend = new QHBoxLayout;
    legend->setSpacing(4);
    for (const links::Metric& metric : std::as_const(m_metrics)) {
        m_plot->addGraph();
        m_swatches += new QLabel;
        QLabel* name = plainLabel(metric.label, Tone::Quiet);
        name->setFont(small);
        name->setWordWrap(true);
        legend->addWidget(m_swatches.last());
        legend->addWidget(name);
        legend->addSpacing(4);
    }
    legend->addStretch();

    const auto clock = QSharedPointer<QCPAxisTickerDateTime>::create();
    clock->setDateTimeSpec(Qt::UTC);
    clock->setDateTimeFormat(u"HH:mm'Z'"_qs);
    clock->setTickCount(2);
    m_plot->xAxis->setTicker(clock);
    m_plot->yAxis->ticker()->setTickCount(3);
    m_plot->yAxis->setNumberFormat(u"g"_qs);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setTickLabelFont(small);
        axis->setSubTicks(false);
    }
    m_plot->axisRect()->setMinimumMargins({fontMetrics().horizontalAdvance(u"0.0000"_qs), 8, 12, 0});
    m_plot->setMinimumSize(fontMetrics().height() * 12, fontMetrics().height() * 6);
    m_noReading->setText(tr("No reading yet"));
    m_noReading->setFont(small);
    m_noReading->position->setType(QCPItemPosition::ptAxisRectRatio);
    m_noReading->position->setCoords(0.5, 0.5);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->setAttribute(Qt::WA_OpaquePaintEvent, false);
    // The wheel scrolls the page that the graph is on.
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);

    QBoxLayout* column = tightColumn(this);
    column->addWidget(title);
    column->addLayout(legend);
    column->addWidget(m_plot, 1);
    applyColours();
}

void MetricGraph::applyColours() {
    m_noReading->setColor(inkOf(Tone::Quiet));

    m_plot->axisRect()->setBackground(palette().base());
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setBasePen(ruleColor());
        axis->setTickPen(ruleColor());
        axis->setTickLabelColor(inkOf(Tone::Quiet));
        axis->grid()->setPen(QPen(ruleColor(), 1, Qt::DotLine));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    for (int index = 0; index < m_plot->graphCount(); ++index) {
        m_plot->graph(index)->setPen(seriesPen(index));
        m_swatches[index]->setPixmap(swatchOf(seriesPen(index), *this));
    }
}

void MetricGraph::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyColours();
        m_plot->update();
    }
    QWidget::changeEvent(event);
}

void MetricGraph::plot(const MetricHistory& history, double from, double to) {
    double highest = qQNaN();
    QStringList latest;
    for (int index = 0; index < m_plot->graphCount(); ++index) {
        const MetricHistory::Series series = history.series(m_metrics[index], from);
        for (const double value : series.values)
            highest = std::fmax(highest, value);
        const MetricHistory::Series shown = series.peaks((to - from) / maxPlottedPoints);
        m_plot->graph(index)->setData(shown.times, shown.values, true);
        latest += tr("%1: %2").arg(m_metrics[index].label,
                                   metricText(series.values.isEmpty() ? qQNaN() : series.values.last()));
    }
    m_noReading->setVisible(std::isnan(highest));
    setAccessibleDescription(latest.join(u'\n'));
    // A little below zero, so that an idle line is not hidden by the axis.
    const double top = highest > 0 ? std::max(highest * 1.15, 1e-6) : 1;
    m_plot->yAxis->setRange(-top / 30, top);
    m_plot->xAxis->setRange(from, to);
    m_plot->update();
}

} // namespace wilco::widgets

#include "moc_metric_graph.cpp"
