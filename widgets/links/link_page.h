#pragma once

#include "core/station/context/report.h"
#include "widgets/links/history.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QProgressBar;

namespace wilco::ports {
class LiveLine;
}

namespace wilco::widgets {

class MetricGraph;
class ModeViPanel;
class Notice;

/// The figures of a protocol: the common ones, then its own.
QList<links::Metric> metricsOfProtocol(const QString& protocol);

/// All about one link but its counters: state, queue, the protocol's own monitor, and graphs.
class LinkPage : public QWidget {
    Q_OBJECT
public:
    /// `simulated` is the line under the link in the demonstration, else null.
    LinkPage(const links::LinkSettings& link, ports::LiveLine* simulated);

    void display(const station::LinkReport& report);
    void plot(const MetricHistory& history, double from, double to);

private:
    QGridLayout* layOutGraphs(const QString& protocol);

    QLabel* m_kind;
    QLabel* m_state;
    QLabel* m_words;
    QLabel* m_queue;
    QProgressBar* m_progress;
    Notice* m_waiting;
    ModeViPanel* m_modeVi = nullptr;
    QList<MetricGraph*> m_graphs;
};

} // namespace wilco::widgets
