#include "widgets/links/link_page.h"

#include "core/station/directory/link_types.h"
#include "widgets/common/controls.h"
#include "widgets/common/link_controls.h"
#include "widgets/links/line_controls.h"
#include "widgets/links/metric_graph.h"
#include "widgets/links/modevi_panel.h"

#include <QGridLayout>
#include <QProgressBar>

namespace wilco::widgets {
namespace {
constexpr int progressSteps = 1000;

QLabel* wrappedLabel(const QString& name, Tone tone = Tone::Plain) {
    QLabel* label = plainLabel({}, tone);
    label->setObjectName(name);
    label->setWordWrap(true);
    return label;
}
} // namespace

QList<links::Metric> metricsOfProtocol(const QString& protocol) {
    const Result<const links::LinkType*> type = station::linkTypeOf(protocol);
    return links::commonMetrics() + (type ? (*type)->metrics : QList<links::Metric>());
}

LinkPage::LinkPage(const links::LinkSettings& link, ports::LiveLine* simulated)
    : m_kind(wrappedLabel(u"linkKind"_qs, Tone::Quiet)), m_state(plainLabel()),
      m_words(wrappedLabel(u"linkWords"_qs)), m_queue(wrappedLabel(u"linkQueue"_qs, Tone::Quiet)),
      m_progress(new QProgressBar), m_waiting(new Notice(u"linkWaiting"_qs)) {
    QLabel* name = plainLabel(link.name);
    name->setProperty("heading", true);
    m_state->setObjectName(u"linkState"_qs);
    m_state->setProperty("heading", true);
    m_words->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_progress->setAccessibleName(tr("Progress of the message being sent"));
    m_progress->setRange(0, progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(fontMetrics().height() * 10, fontMetrics().height() * 2 / 3);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 8);
    const auto addRow = [column](QWidget* first, QWidget* rest) {
        auto* row = new QHBoxLayout;
        row->addWidget(first);
        row->addWidget(rest, 1);
        column->addLayout(row);
    };
    addRow(name, m_kind);
    // Above all that comes and goes, so that a slider stays under the pointer.
    if (simulated)
        column->addWidget(new LineControls(*simulated));
    addRow(m_state, m_words);
    addRow(m_progress, m_queue);
    column->addWidget(m_waiting);
    if (const auto type = station::linkTypeOf(link.protocol); type && (*type)->monitorsBlocks)
        column->addWidget(m_modeVi = new ModeViPanel);
    column->addSpacing(4);
    column->addLayout(layOutGraphs(link.protocol), 1);
    if (m_modeVi)
        column->addWidget(m_modeVi->alarmHistory());
}

QGridLayout* LinkPage::layOutGraphs(const QString& protocol) {
    QList<QList<links::Metric>> graphs;
    for (const links::Metric& metric : metricsOfProtocol(protocol)) {
        const auto same =
            std::ranges::find(graphs, metric.graph, [](const auto& graph) { return graph.first().graph; });
        if (same != graphs.end())
            same->append(metric);
        else if (!metric.graph.isEmpty())
            graphs.append(QList{metric});
    }
    auto* grid = new QGridLayout;
    const int count = static_cast<int>(graphs.size());
    constexpr int columns = 2; // Three would not fit beside the counters on a small screen.
    // The first graph widens to fill what the last row would leave empty.
    const int spare = (columns - count % columns) % columns;
    for (int index = 0; index < count; ++index) {
        const int cell = index == 0 ? 0 : index + spare;
        m_graphs += new MetricGraph(graphs[index]);
        grid->addWidget(m_graphs.last(), cell / columns, cell % columns, 1, index == 0 ? 1 + spare : 1);
        grid->setColumnStretch(cell % columns, 1);
        grid->setRowStretch(cell / columns, 1);
    }
    return grid;
}

void LinkPage::display(const station::LinkReport& report) {
    const Result<const links::LinkType*> type = station::linkTypeOf(report.settings.protocol);
    m_kind->setText(
        tr("%1, cleared to %2")
            .arg(type ? (*type)->title : report.settings.protocol, station::label(report.settings.cleared)));
    m_state->setText(station::label(report.status.state));
    setTone(m_state, toneOf(report.status.state));
    m_words->setText(report.status.words);

    const QString queue = report.queued == 0 ? tr("Nothing is queued") : tr("Queued: %L1").arg(report.queued);
    const bool moving = !report.transfers.isEmpty();
    m_queue->setText(moving ? tr("%1 – %2").arg(queue, report.transfers.first().words) : queue);
    m_progress->setValue(moving ? qRound(report.transfers.first().fraction * progressSteps) : 0);
    m_progress->setVisible(moving);
    m_waiting->say(Tone::Warning, report.status.waiting.isEmpty()
                                      ? QString()
                                      : tr("The queue waits. %1").arg(report.status.waiting));
    if (m_modeVi) {
        const bool running = !report.status.monitor.isEmpty();
        m_modeVi->setVisible(running);
        m_modeVi->alarmHistory()->setVisible(running);
        m_modeVi->display(report.status.monitor);
    }
}

void LinkPage::plot(const MetricHistory& history, double from, double to) {
    for (MetricGraph* graph : std::as_const(m_graphs))
        graph->plot(history, from, to);
}

} // namespace wilco::widgets

#include "moc_link_page.cpp"
