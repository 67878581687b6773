#pragma once

#include "widgets/links/history.h"

#include <QWidget>

class QCPItemText;
class QCustomPlot;
class QLabel;

namespace wilco::widgets {

/// The figures that share one Figure::graph, against UTC.
class MetricGraph : public QWidget {
    Q_OBJECT
public:
    explicit MetricGraph(QList<links::Metric> metrics);

    /// Both in seconds since 1970.
    void plot(const MetricHistory& history, double from, double to);

protected:
    void changeEvent(QEvent* event) override;

private:
    void applyColours();

    QList<links::Metric> m_metrics;
    QCustomPlot* m_plot;
    QCPItemText* m_noReading;
    QList<QLabel*> m_swatches;
};

/// A figure's value as the window prints it.
QString metricText(double value);

} // namespace wilco::widgets
