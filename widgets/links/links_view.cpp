#include "widgets/links/links_view.h"

#include "core/links/line_condition.h"
#include "core/station/directory/answer_now.h"
#include "core/station/directory/directory.h"
#include "core/store/link_history.h"
#include "widgets/common/controls.h"
#include "widgets/common/link_controls.h"
#include "widgets/common/refresher.h"
#include "widgets/links/link_line.h"
#include "widgets/links/link_page.h"
#include "widgets/links/metric_graph.h"

#include <QDateTime>
#include <QHeaderView>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedLayout>
#include <QToolBar>
#include <QTreeWidget>

namespace wilco::widgets {
namespace {

constexpr std::chrono::seconds sampleInterval{1};

double utcSeconds() {
    return static_cast<double>(QDateTime::currentMSecsSinceEpoch()) / 1000;
}

/// Its first column takes the width that the others leave.
QTreeWidget* metricTable(const QString& name, const QString& accessibleName, const QStringList& titles) {
    auto* table = new QTreeWidget;
    table->setObjectName(name);
    table->setAccessibleName(accessibleName);
    table->setFrameShape(QFrame::NoFrame);
    table->setRootIsDecorated(false);
    table->setAllColumnsShowFocus(true);
    table->setHeaderLabels(titles);
    table->header()->setStretchLastSection(false);
    table->header()->setSectionsMovable(false);
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->headerItem()->setTextAlignment(static_cast<int>(titles.size()) - 1,
                                          Qt::AlignRight | Qt::AlignVCenter);
    return table;
}

/// Rows are kept and rewritten, so that focus and scrolling stay put.
void setRowCount(QTreeWidget& table, qsizetype rows) {
    while (table.topLevelItemCount() > rows)
        delete table.takeTopLevelItem(table.topLevelItemCount() - 1);
    while (table.topLevelItemCount() < rows)
        table.addTopLevelItem(new QTreeWidgetItem);
}

} // namespace

LinksView::LinksView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_stack(new QStackedLayout(this)),
      m_list(itemList(u"linkList"_qs, tr("Links"), LinkLine::titles())),
      m_counters(
          metricTable(u"linkCounters"_qs, tr("Counters of the chosen link"), {tr("Counter"), tr("Value")})),
      m_scroll(new QScrollArea), m_span(new QComboBox) {
    setObjectName(u"linksView"_qs);
    auto* empty = new EmptyState(
        u"links"_qs, tr("This station has no link yet"),
        tr("A link carries traffic to other stations: over UDP, a Mode VI line or a fax circuit."));
    connect(empty->addButton(u"addFirstLink"_qs, tr("Add a link")), &QPushButton::clicked, this,
            [this] { Q_EMIT m_workspace.editLink({}); });

    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setWidgetResizable(true);
    m_scroll->setAccessibleName(tr("The chosen link"));
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_scroll);
    splitter->addWidget(m_counters);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({fontMetrics().height() * 32, fontMetrics().height() * 20});
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(LinkLine::Doing, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(LinkLine::Waiting, QHeaderView::Fixed);
    auto* full = new QWidget;
    QBoxLayout* column = tightColumn(full);
    column->addWidget(makeToolBar());
    column->addWidget(m_list);
    column->addWidget(splitter, 1);
    m_stack->addWidget(empty);
    m_stack->addWidget(full);
    setFocusProxy(m_list);

    connect(m_list, &QTreeWidget::currentItemChanged, this, &LinksView::refreshChosen);
    connect(&workspace.station, &station::Station::linksChanged, this, &LinksView::refresh);
    watchLastHeard();
    m_sampler.setObjectName(u"sampler"_qs);
    m_sampler.callOnTimeout(this, &LinksView::sample);
    m_sampler.start(sampleInterval);
    sample();
    // Now, so that the first showing has only to lay the graphs out and paint them.
    refreshList();
    refreshChosen();
}

QToolBar* LinksView::makeToolBar() {
    QToolBar* bar = viewToolBar();
    const auto edit = [this] {
        if (const station::LinkReport* report = chosen())
            Q_EMIT m_workspace.editLink(report->settings.name);
    };
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, edit);
    m_stop = viewAction(this, u"stopLink"_qs, u"stop"_qs, tr("Stop or start"), Qt::CTRL | Qt::Key_Period,
                        [this] { stopOrStart(); });
    bar->addAction(viewAction(this, u"addLink"_qs, u"add"_qs, tr("Add link"), Qt::Key_Insert,
                              [this] { Q_EMIT m_workspace.editLink({}); }));
    bar->addAction(viewAction(this, u"editLink"_qs, u"settings"_qs, tr("Edit"), Qt::Key_F2, edit));
    bar->addAction(viewAction(this, u"removeLink"_qs, u"trash"_qs, tr("Remove"), QKeySequence::Delete,
                              [this] { remove(); }));
    bar->addSeparator();
    bar->addAction(m_stop);
    m_answer = viewAction(this, u"answerNow"_qs, u"fax"_qs, tr("Answer now"), {}, [this] { answerNow(); });
    bar->addAction(m_answer);

    bar->addWidget(spacer());
    m_span->setObjectName(u"graphSpan"_qs);
    m_span->setAccessibleName(tr("Time that the graphs span"));
    m_span->addItem(tr("Last 2 minutes"), 120);
    m_span->addItem(tr("Last 10 minutes"), 600);
    m_span->addItem(tr("Last hour"), 3600);
    connect(m_span, &QComboBox::currentIndexChanged, this, &LinksView::redraw);
    bar->addWidget(m_span);
    return bar;
}

void LinksView::watchLastHeard() {
    using Times = QMap<QString, UtcTime>;
    watchStore(
        m_workspace.station, this,
        [](station::Context& context) -> Result<Times> {
            Times times;
            for (const links::LinkSettings& link : store::listLinks(context.db()))
                if (const auto heard = store::lastHeard(context.db(), store::FarEnd::Link, link.name))
                    times[link.name] = *heard;
            return times;
        },
        [this](const Times& times) {
            m_lastHeard = times;
            refreshList();
        });
}

const station::LinkReport* LinksView::chosen() const {
    const QList<station::LinkReport>& reports = m_workspace.station.links();
    const QString name = m_list->currentItem() ? m_list->currentItem()->text(0) : QString();
    const auto found =
        std::ranges::find(reports, name, [](const auto& report) { return report.settings.name; });
    return found != reports.end() ? &*found : nullptr;
}

void LinksView::select(const QString& name) {
    refreshList();
    if (const QList<QTreeWidgetItem*> rows = m_list->findItems(name, Qt::MatchExactly); !rows.isEmpty())
        m_list->setCurrentItem(rows.first());
    refreshChosen();
}

void LinksView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
    redraw();
}

void LinksView::sample() {
    QMap<QString, MetricHistory> kept;
    for (const station::LinkReport& report : m_workspace.station.links()) {
        MetricHistory& history = kept[report.settings.name] = m_histories.take(report.settings.name);
        history.record(utcSeconds(), metricsOfProtocol(report.settings.protocol), report.status.metrics);
    }
    m_histories = std::move(kept);
    if (isVisible())
        refreshList(); // The times since each far end was heard grow.
    redraw();
}

void LinksView::redraw() {
    if (!m_page || !isVisible() || window()->isMinimized())
        return;
    const double now = utcSeconds();
    m_page->plot(m_histories[m_paged.first], now - m_span->currentData().toInt(), now);
}

void LinksView::refresh() {
    if (!isVisible())
        return;
    refreshList();
    refreshChosen();
}

void LinksView::refreshList() {
    const QList<station::LinkReport>& reports = m_workspace.station.links();
    m_stack->setCurrentIndex(reports.isEmpty() ? 0 : 1);
    const QSignalBlocker quiet(m_list);
    setRowCount(*m_list, reports.size());
    int current = 0;
    for (int row = 0; row < reports.size(); ++row) {
        const station::LinkReport& report = reports[row];
        const links::LinkState state = report.status.state;
        QTreeWidgetItem* item = m_list->topLevelItem(row);
        if (item->text(1) != station::label(state))
            item->setIcon(0, lampOf(state));
        const auto heard = m_lastHeard.constFind(report.settings.name);
        const QStringList cells = LinkLine::cells(
            report, heard == m_lastHeard.cend() ? std::nullopt : std::optional(*heard), utcNow());
        for (int column = 0; column < cells.size(); ++column) {
            item->setText(column, cells[column]);
            item->setToolTip(column, plainTip(cells[column]));
        }
        current = report.settings.name == m_paged.first ? row : current;
    }
    m_list->resizeColumnToContents(LinkLine::Waiting);
    m_list->setColumnWidth(LinkLine::Waiting, std::min(m_list->columnWidth(LinkLine::Waiting), width() / 3));
    constexpr int maxLinesShown = 8;
    m_list->setFixedHeight(m_list->header()->sizeHint().height() + 2 * m_list->frameWidth() +
                           m_list->sizeHintForRow(0) * std::min(m_list->topLevelItemCount(), maxLinesShown));
    if (m_list->currentItem() != m_list->topLevelItem(current))
        m_list->setCurrentItem(m_list->topLevelItem(current));
}

void LinksView::refreshChosen() {
    const station::LinkReport* report = chosen();
    if (!report)
        return;
    const links::LinkSettings& link = report->settings;
    if (const std::pair wanted{link.name, link.protocol}; std::exchange(m_paged, wanted) != wanted) {
        m_scroll->setWidget(m_page = new LinkPage(link, m_workspace.simulatedLines.value(link.name)));
        redraw();
    }
    m_page->display(*report);
    refreshCounters(*report);
    const std::optional<bool> canAnswer = links::LineCondition::of(report->status.monitor).canAnswer;
    m_answer->setVisible(canAnswer.has_value());
    m_answer->setEnabled(canAnswer.value_or(false));
    if (const QString verb = link.stopped ? tr("Start") : tr("Stop"); m_stop->text() != verb) {
        m_stop->setText(verb);
        m_stop->setIcon(icon(link.stopped ? u"start"_qs : u"stop"_qs));
    }
}

void LinksView::refreshCounters(const station::LinkReport& report) {
    const QList<links::Metric> metrics = metricsOfProtocol(report.settings.protocol);
    setRowCount(*m_counters, metrics.size());
    for (int row = 0; row < metrics.size(); ++row) {
        const links::Metric& metric = metrics[row];
        const double absent = metric.kind == links::Metric::Kind::Total ? 0 : qQNaN();
        QTreeWidgetItem* item = m_counters->topLevelItem(row);
        item->setText(0, metric.unit.isEmpty() ? metric.label : tr("%1 (%2)").arg(metric.label, metric.unit));
        item->setToolTip(0, plainTip(item->text(0)));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setText(1, metricText(report.status.metrics.value(metric.key, absent)));
    }
}

void LinksView::stopOrStart() {
    if (const station::LinkReport* report = chosen())
        m_workspace.station.command(
            this,
            [link = report->settings](station::Context& context) {
                return station::setLinkStopped(context, link.name, !link.stopped);
            },
            reportingTo(this));
}

void LinksView::answerNow() {
    if (const station::LinkReport* report = chosen())
        m_workspace.station.command(
            this,
            [name = report->settings.name, status = report->status](station::Context& context) {
                return station::askToAnswer(context, name, status);
            },
            reportingTo(this));
}

void LinksView::remove() {
    if (const station::LinkReport* report = chosen())
        askToRemoveLink(m_workspace, this, report->settings.name);
}

} // namespace wilco::widgets

#include "moc_links_view.cpp"
